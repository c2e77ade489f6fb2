#include "ui/files/scene_changes.h"

#include "ui/files/built_ins.h"
#include "ui/files/options_json.h"
#include "ui/files/run_json.h"
#include "ui/files/scene_json.h"
#include "ui/files/views_json.h"
#include "ui/state/session/constants.h"

namespace dwindle {

namespace {

/// A key that is written only when in use is switched off by false or null.
QJsonObject changedKeys(const QJsonObject& before, QJsonObject after) {
    for (const QString& key : before.keys()) {
        if (!after.contains(key)) {
            after[key] = before[key].isBool() ? QJsonValue(false) : QJsonValue();
        } else if (after.value(key) == before[key]) {
            after.remove(key);
        }
    }
    return after;
}

QJsonObject setupChanges(Setup before, const Setup& after) {
    QJsonObject json;
    if (!after.hasProblemOf(before) || after.model->name != before.model->name) {
        json["problem"] = namedModelJson(after.model);
        before = before.withModel(writtenModel(after.model));
    }
    if (before.model->values != after.model->values) {
        json["constants"] = constantsJson(*after.model);
        before = withConstants(before, after.model->values);
    }
    if (!isSamePoint(before.start, after.start)) {
        json["start"] = toJson(after.start);
    }
    if (before.options != after.options) {
        json["options"] = changedKeys(toJson(before.options), toJson(after.options));
    }
    return json;
}

}  // namespace

QJsonValue namedModelJson(const std::shared_ptr<const Model>& model) {
    return writtenModel(model) == builtInProblem(model->name) ? QJsonValue(model->name) : modelJson(*model);
}

QJsonObject sceneChanges(Scene before, const Scene& after) {
    QJsonObject json = setupChanges(before.setup, after.setup);
    if (json.contains("problem")) {
        before.views.forgetFraming();
    }
    if (before.pinned != after.pinned) {
        json["pinned"] = after.pinned ? setupChanges(after.setup, *after.pinned) : QJsonValue();
    }
    if (before.cursor != after.cursor) {
        json["cursor"] = cursorJson(after.cursor);
    }
    const int variableCount = after.setup.problem().variableCount();
    QJsonObject inherited = toJson(before.views, variableCount);
    // A race shows a slice whichever plane is chosen, so the choice must be written even if the slice stays.
    if (before.views.plane == PathPlane::Step && after.views.plane == PathPlane::Variables) {
        inherited.remove("slice");
    }
    const QJsonObject views = changedKeys(inherited, toJson(after.views, variableCount));
    if (!views.isEmpty()) {
        json["views"] = views;
    }
    return json;
}

}  // namespace dwindle
