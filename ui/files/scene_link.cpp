#include "ui/files/scene_link.h"

#include <QJsonDocument>
#include <QRegularExpression>
#include <QUrl>

#include "ui/files/built_ins.h"
#include "ui/files/documents.h"
#include "ui/files/run_json.h"
#include "ui/files/scene_changes.h"
#include "ui/files/scene_json.h"
#include "ui/state/session/constants.h"

namespace dwindle {

namespace {

// Deflate packs at most 1032 bytes into one, so the first limit also bounds the memory that reading takes.
constexpr qsizetype longestFragment = 32'000;
constexpr qsizetype largestLinkedScene = 1 << 20;
// qCompress() puts the size in front of zlib's stream. The stream has its own check sum, and a link only
// that.
constexpr int sizeBytes = 4;
constexpr auto urlSafe = QByteArray::Base64UrlEncoding | QByteArray::OmitTrailingEquals;

/// "lesson-filter/3", or "lesson-filter/3a" for that step's answer. Empty unless the lesson is built in.
QString lessonAddressOf(const Document& document) {
    const BuiltInLesson* builtIn = document.lesson ? lessonBeside(*document.lesson, 0) : nullptr;
    return builtIn ? QString("%1/%2%3").arg(builtIn->name, QString::number(document.place.step + 1),
                                            document.place.isAnswer ? "a" : "")
                   : QString();
}

Document lessonAt(const QString& address) {
    static const QRegularExpression form(R"(^(lesson-[a-z0-9-]{1,60})/(\d{1,3})(a?)$)");
    const QRegularExpressionMatch parts = form.match(address);
    if (!parts.hasMatch()) {
        throw UserError("its lesson and step are cut short or damaged.");
    }
    const auto builtIn = std::ranges::find(builtInLessons(), parts.captured(1), &BuiltInLesson::name);
    if (builtIn == builtInLessons().end()) {
        throw UserError(QString("this Dwindle has no lesson called '%1'.").arg(parts.captured(1)));
    }
    Document document = openFile(builtIn->path);
    const Lesson lesson = document.lesson.value_or(Lesson());
    document.place = {parts.captured(2).toInt() - 1, parts.capturedLength(3) > 0};
    if (std::ranges::count(lesson.places(), document.place) == 0) {
        throw UserError(
            QString("'%1' has no step %2.").arg(builtIn->name, parts.captured(2) + parts.captured(3)));
    }
    document.turnTo(document.place);
    return document;
}

/// The frames that the window chooses by itself are no change.
bool showsItsStep(const Document& document, const Lesson& lesson) {
    Scene step = lesson.at(document.place).scene;
    step.views.pathFrame = step.views.pathFrame ? step.views.pathFrame : document.scene.views.pathFrame;
    return step == document.scene && document.exploredLength == lesson.at(document.place).length;
}

QByteArray linkedJson(const Document& document) {
    const Setup& setup = document.scene.setup;
    Scene plain;
    plain.setup = plain.setup.withModel(writtenModel(setup.model));
    QJsonObject json = sceneChanges(plain, document.scene);
    json["problem"] = namedModelJson(setup.model);
    // As in a file, the start says how many variables the text had when it was written.
    if (json["problem"].isObject()) {
        json["start"] = toJson(setup.start);
    }
    if (const QString address = lessonAddressOf(document); !address.isEmpty()) {
        json["lesson"] = address;
    }
    if (document.exploredLength) {
        json["length"] = *document.exploredLength;
    }
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

QByteArray unpacked(const QString& packed) {
    const auto bytes =
        QByteArray::fromBase64Encoding(packed.toLatin1(), urlSafe | QByteArray::AbortOnBase64DecodingErrors);
    QByteArray text = bytes && !bytes.decoded.isEmpty()
                          ? qUncompress(QByteArray("\0\1\0\0", sizeBytes) + bytes.decoded)
                          : QByteArray();
    if (text.isEmpty()) {
        throw UserError("it is cut short or damaged. Ask for it again, and copy all of it.");
    }
    if (text.size() > largestLinkedScene) {
        throw UserError("it unpacks to more than 1 MiB, which is the limit.");
    }
    return text;
}

Document linkedDocument(const QByteArray& text) {
    const JsonField root = JsonField::parse(text);
    root.allowOnly(sceneKeys() + QStringList{"lesson", "length"});
    const auto lesson = root.find("lesson");
    Document document = lesson ? lessonAt(lesson->toText()) : Document();
    document.scene = {};
    readScene(root, document.scene);
    document.exploredLength = readLength(root, document.scene);
    return document;
}

Document readFragment(QString fragment) {
    fragment.truncate(4 * longestFragment);
    // Mail wraps long lines, escapes some signs, and takes the sentence's last one into the link.
    static const QRegularExpression strays(R"(\s|[.,;:!?)\]>"']+\s*$)");
    fragment = QUrl::fromPercentEncoding(fragment.toUtf8()).remove(strays);
    if (fragment.size() > longestFragment) {
        throw UserError(QString("it is longer than %1 characters, which is the limit.").arg(longestFragment));
    }
    const int version = fragment.section('/', 0, 0).toInt();
    if (version < 1) {
        throw UserError("what follows its # is no scene of Dwindle's.");
    }
    if (version > linkFormatVersion) {
        throw UserError(
            QString("it was made by a newer Dwindle, in link format %1. This one reads up to format %2.")
                .arg(version)
                .arg(linkFormatVersion));
    }
    const QString rest = fragment.section('/', 1);
    return rest.startsWith("lesson-") ? lessonAt(rest) : linkedDocument(unpacked(rest));
}

}  // namespace

QString linkFragment(const Document& document) {
    const QString version = QString::number(linkFormatVersion) + '/';
    if (const QString address = lessonAddressOf(document);
        !address.isEmpty() && document.lesson && showsItsStep(document, *document.lesson)) {
        return version + address;
    }
    const QByteArray json = linkedJson(document);
    QString fragment = version + qCompress(json, 9).mid(sizeBytes).toBase64(urlSafe);
    if (json.size() > largestLinkedScene || fragment.size() > longestFragment) {
        throw UserError("This problem is too large for a link. Save the scene, and hand out the file.");
    }
    return fragment;
}

QString pageAddressIn(QString typed) {
    typed = typed.trimmed();
    const QUrl url(typed.contains("://") ? typed : "https://" + typed);
    const bool isPage = url.isLocalFile() || (url.scheme().startsWith("http") && !url.host().isEmpty());
    return url.isValid() && isPage ? url.toString(QUrl::RemoveFragment | QUrl::FullyEncoded) : QString();
}

bool looksLikeLink(const QString& text) {
    static const QRegularExpression form(
        R"(^\s*<?((https?|file)://[^\s#]*#\S|#\d+(/|%2F)(lesson-|[\w-]{12})))");
    return form.match(text).hasMatch();
}

Document readLink(const QString& linkOrFragment) {
    try {
        return readFragment(linkOrFragment.mid(linkOrFragment.indexOf('#') + 1));
    } catch (const UserError& error) {
        throw BadLink("This link cannot be opened: " + error.message());
    }
}

}  // namespace dwindle
