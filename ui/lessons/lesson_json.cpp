#include "ui/lessons/lesson_json.h"

#include <algorithm>

#include <QJsonArray>

#include "ui/files/built_ins.h"
#include "ui/files/options_json.h"
#include "ui/files/run_json.h"
#include "ui/files/scene_json.h"
#include "ui/files/views_json.h"
#include "ui/state/session/constants.h"
#include "ui/text/numbers.h"
#include "ui/text/typesetting/formula_text.h"

namespace dwindle {
namespace {

// A lesson that names no tab may still speak of this one.
constexpr Tab tabOfLessons = Tab::Trials;

QStringList passageKeys() {
    return sceneKeys() + QStringList{"text", "formula", "claims"};
}

/// A built-in problem goes by its name.
QJsonValue lessonModelJson(const std::shared_ptr<const Model>& model) {
    return writtenModel(model) == builtInProblem(model->name) ? QJsonValue(model->name) : modelJson(*model);
}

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
        json["problem"] = lessonModelJson(after.model);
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

/// What readScene() needs to turn the first into the second.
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

QJsonObject passageJson(const Scene& before, const Passage& passage) {
    QJsonObject json = sceneChanges(before, passage.scene);
    json["text"] = passage.text;
    if (!passage.formulas.isEmpty()) {
        json["formula"] = QJsonArray::fromStringList(passage.formulas);
    }
    if (!passage.claims.isNull()) {
        json["claims"] = passage.claims;
    }
    return json;
}

Passage readPassage(const JsonField& field, Scene scene) {
    readScene(field, scene);
    Passage passage{toQString(readLines(field.at("text"))), std::move(scene)};
    if (const auto formulas = field.find("formula")) {
        for (const JsonField& formula : formulas->isList() ? formulas->toList() : std::vector{*formulas}) {
            passage.formulas << formula.toText();
            if (const QString error = typesetFormula(formula.toText()).error; !error.isEmpty()) {
                formula.refuse(error);
            }
        }
    }
    if (const auto claims = field.find("claims")) {
        passage.claims = claims->value();
    }
    return passage;
}

Passage readAnswer(const JsonField& field, const Scene& scene) {
    if (field.isText() || field.isList()) {
        return {toQString(readLines(field)), scene};
    }
    field.allowOnly(passageKeys());
    return readPassage(field, scene);
}

}  // namespace

QJsonObject lessonJson(const Lesson& lesson) {
    Scene before;
    before.setup = lesson.steps.front().scene.setup;
    before.views.tab = tabOfLessons;
    QJsonObject json =
        setupJson(before.setup, {}, std::ranges::any_of(lesson.steps, heedsLaterNumbers, &LessonStep::scene));
    json["title"] = lesson.title;
    json["problem"] = lessonModelJson(before.setup.model);
    if (!lesson.introduces.isEmpty()) {
        json["introduces"] = QJsonArray::fromStringList(lesson.introduces);
    }
    QJsonArray steps;
    for (const LessonStep& step : lesson.steps) {
        QJsonObject written = passageJson(before, step);
        if (step.answer) {
            const QJsonObject answer = passageJson(step.scene, *step.answer);
            written["answer"] = answer.size() == 1 ? answer["text"] : answer;
        }
        steps << written;
        before = step.scene;
    }
    json["steps"] = steps;
    return json;
}

Lesson readLesson(const JsonField& root, Scene scene) {
    Lesson lesson{root.at("title").toText(), {}};
    if (const auto views = root.find("views"); !views || !views->find("tab")) {
        scene.views.tab = tabOfLessons;
    }
    if (const auto terms = root.find("introduces")) {
        for (const JsonField& term : terms->toList()) {
            lesson.introduces << term.toText();
        }
    }
    const std::vector<JsonField> steps = root.at("steps").toList();
    if (steps.empty() || std::ssize(steps) > mostLessonSteps) {
        root.at("steps").refuse(QString("a lesson has from 1 to %1 steps.").arg(mostLessonSteps));
    }
    for (const JsonField& field : steps) {
        field.allowOnly(passageKeys() + QStringList{"answer"});
        LessonStep step{readPassage(field, scene)};
        scene = step.scene;
        if (const auto answer = field.find("answer")) {
            step.answer = readAnswer(*answer, scene);
        }
        lesson.steps.push_back(std::move(step));
    }
    return lesson;
}

}  // namespace dwindle
