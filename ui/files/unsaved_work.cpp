#include "ui/files/unsaved_work.h"

#include <QJsonArray>
#include <QJsonDocument>

#include "ui/files/scene_file.h"
#include "ui/files/scene_json.h"

namespace dwindle {
namespace {

const QString unsavedFormat = "dwindle-unsaved";
constexpr int unsavedFormatVersion = 1;

QJsonObject keptFileJson(const QByteArray& text, const QString& path, const QByteArray& digest) {
    return {
        {"text", QString::fromUtf8(text)}, {"path", path}, {"sha256", QString::fromLatin1(digest.toHex())}};
}

/// The lesson format refuses a formula with an error, so those of the steps are kept beside it.
QJsonObject keptLessonJson(Lesson lesson, int step) {
    QJsonArray formulas;
    for (LessonStep& each : lesson.steps) {
        formulas << std::exchange(each.formulas, {}).join('\n');
    }
    QJsonObject json = keptFileJson(writeLesson(lesson), lesson.path, lesson.digest);
    json["formulas"] = formulas;
    json["step"] = step;
    return json;
}

Document readKeptFile(const JsonField& field) {
    Document document = readSceneOrLesson(field.at("text").toText().toUtf8());
    document.noteFile(field.at("path").toText(), QByteArray::fromHex(field.at("sha256").toText().toLatin1()));
    return document;
}

Lesson readKeptLesson(const JsonField& field) {
    Lesson lesson = readKeptFile(field).lesson.value_or(Lesson());
    if (lesson.steps.empty()) {
        field.refuse("this is no lesson.");
    }
    for (int i = 0; const JsonField& formulas : field.at("formulas").toList(lesson.steps.size())) {
        lesson.steps[i++].formulas = formulas.toText().split('\n', Qt::SkipEmptyParts);
    }
    return lesson;
}

}  // namespace

QByteArray writeUnsavedWork(const UnsavedWork& work) {
    const Document& document = work.document;
    QJsonObject json{
        {"format", unsavedFormat},
        {"version", unsavedFormatVersion},
        {"scene", keptFileJson(writeScene(document.scene), document.scenePath, document.sceneDigest)},
        {"scene-unsaved", work.isSceneUnsaved}};
    if (work.typing) {
        json["typing"] = modelJson({typedProblemName, *work.typing, {}});
    }
    if (work.lesson) {
        json["lesson"] = keptLessonJson(*work.lesson, work.step);
    }
    return QJsonDocument(json).toJson();
}

UnsavedWork readUnsavedWork(const QByteArray& text) {
    const JsonField root = JsonField::parse(text);
    root.at("format").toChoice({unsavedFormat});
    if (root.at("version").toIndex() > unsavedFormatVersion) {
        root.refuse("it was kept by a newer Dwindle.");
    }
    UnsavedWork work{readKeptFile(root.at("scene")), root.at("scene-unsaved").toBool()};
    if (const auto typing = root.find("typing")) {
        work.typing = readProblemText(*typing);
    }
    if (const auto lesson = root.find("lesson")) {
        work.lesson = readKeptLesson(*lesson);
        work.step = lesson->at("step").toIndex();
    }
    return work;
}

}  // namespace dwindle
