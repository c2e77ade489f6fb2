#include "ui/lessons/lesson_json.h"

#include <algorithm>

#include <QJsonArray>

#include "ui/files/scene_changes.h"
#include "ui/files/scene_json.h"
#include "ui/text/numbers.h"
#include "ui/text/typesetting/formula_text.h"

namespace dwindle {
namespace {

// A lesson that names no tab may still speak of this one.
constexpr Tab tabOfLessons = Tab::Trials;

QStringList passageKeys() {
    return sceneKeys() + QStringList{"text", "formula", "claims"};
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
    json["problem"] = namedModelJson(before.setup.model);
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
