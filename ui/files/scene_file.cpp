#include "ui/files/scene_file.h"

#include <QJsonDocument>

#include "ui/files/scene_json.h"
#include "ui/files/views_json.h"
#include "ui/lessons/lesson_json.h"
#include "ui/state/jobs/parameter_map.h"

namespace dwindle {
namespace {

const QString sceneFormat = "dwindle-scene";
const QString lessonFormat = "dwindle-lesson";

QByteArray fileInFormat(const QString& format, QJsonObject json) {
    json["format"] = format;
    json["version"] = sceneFormatVersion;
    return QJsonDocument(json).toJson();
}

}  // namespace

QByteArray writeScene(const Scene& scene) {
    Views views = scene.views;
    const Options& options = scene.setup.options;
    // What a rival has left behind shows nothing here, and would only shut out the first release.
    if (usualMeasure(options) == Measure::Omega) {
        views.meritLine = views.meritContours = false;
    }
    if (!scene.offers(Tab::Barrier)) {
        views.weight.reset();
    }
    views.tab = scene.offers(views.tab) ? views.tab : Tab::Iterations;
    if (options.rule == Acceptance::Filter && options.steps == Steps::LineSearch) {
        views.map = actingView(views.map, options);
    }
    QJsonObject json = setupJson(scene.setup, {}, heedsLaterNumbers(scene));
    json["cursor"] = cursorJson(scene.cursor);
    json["views"] = toJson(views, scene.setup.problem().variableCount());
    if (scene.pinned) {
        json["pinned"] = setupJson(*scene.pinned, options, heedsLaterNumbers(scene));
    }
    return fileInFormat(sceneFormat, json);
}

QByteArray writeLesson(const Lesson& lesson) {
    return fileInFormat(lessonFormat, lessonJson(lesson));
}

Document readSceneOrLesson(const QByteArray& text) {
    const JsonField root = JsonField::parse(text);
    if (!root.find("format")) {
        root.refuse("this is not a Dwindle scene or lesson, as it has no \"format\".");
    }
    const bool isLesson = root.at("format").toChoice({sceneFormat, lessonFormat}) == 1;
    const int version = root.at("version").toIndex();
    if (version > sceneFormatVersion) {
        root.refuse(
            QString("it was saved by a newer Dwindle, in format version %1. This one reads up to version %2.")
                .arg(version)
                .arg(sceneFormatVersion));
    }
    if (version < 1) {
        root.at("version").refuse("format versions begin at 1.");
    }
    root.allowOnly(sceneKeys() + QStringList{"format", "version"} +
                   (isLesson ? QStringList{"title", "introduces", "steps"} : QStringList()));
    Document document;
    readScene(root, document.scene);
    if (isLesson) {
        document.lesson = readLesson(root, document.scene);
        document.turnTo({});
    }
    return document;
}

}  // namespace dwindle
