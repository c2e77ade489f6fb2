#include "ui/files/json_field.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "ui/platform/file_access.h"

namespace dwindle {

JsonField JsonField::parse(const QByteArray& text) {
    if (text.trimmed().isEmpty()) {
        throw UserError("the file is empty.");
    }
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (error.error != QJsonParseError::NoError) {
        throw UserError(QString("line %1: the file is damaged or is not JSON (%2).")
                            .arg(text.left(error.offset).count('\n') + 1)
                            .arg(error.errorString()));
    }
    if (!document.isObject()) {
        throw UserError("the file holds a JSON list, not a Dwindle scene or lesson.");
    }
    return {document.object(), {}};
}

std::optional<JsonField> JsonField::find(const QString& key) const {
    require(value_.isObject(), "an object in { }");
    const QJsonValue member = value_[key];
    return member.isUndefined()
               ? std::nullopt
               : std::optional(JsonField(member, place_.isEmpty() ? key : place_ + '.' + key));
}

JsonField JsonField::at(const QString& key) const {
    if (std::optional<JsonField> member = find(key)) {
        return *member;
    }
    refuse(QString("\"%1\" is missing.").arg(key));
}

void JsonField::allowOnly(const QStringList& keys) const {
    require(value_.isObject(), "an object in { }");
    for (const QString& key : value_.toObject().keys()) {
        if (!keys.contains(key)) {
            refuse(QString("\"%1\" is not known here. Known are: %2.").arg(key, keys.join(", ")));
        }
    }
}

bool JsonField::toBool() const {
    require(value_.isBool(), "true or false");
    return value_.toBool();
}

double JsonField::toNumber() const {
    require(value_.isDouble(), "a number");
    return value_.toDouble();
}

int JsonField::toIndex() const {
    require(value_.toInt(-1) >= 0, "a whole number, 0 or more");
    return value_.toInt();
}

QString JsonField::toText() const {
    require(isText(), "text in quotes");
    return value_.toString();
}

int JsonField::toChoice(const QStringList& words) const {
    const qsizetype index = words.indexOf(toText().toLower());
    require(index >= 0, "one of " + words.join(", "));
    return static_cast<int>(index);
}

std::vector<JsonField> JsonField::toList() const {
    require(isList(), "a list in [ ]");
    std::vector<JsonField> items;
    for (const auto& item : value_.toArray()) {
        items.push_back({item, place_ + '[' + QString::number(items.size()) + ']'});
    }
    return items;
}

std::vector<JsonField> JsonField::toList(std::size_t length) const {
    std::vector<JsonField> items = toList();
    require(items.size() == length, QString("a list of %1, not of %2").arg(length).arg(items.size()));
    return items;
}

void JsonField::refuse(const QString& cause) const {
    throw UserError(place_.isEmpty() ? cause : "in " + place_ + ": " + cause);
}

void JsonField::require(bool condition, const QString& kind) const {
    if (!condition) {
        refuse("this must be " + kind + '.');
    }
}

}  // namespace dwindle
