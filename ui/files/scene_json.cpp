#include "ui/files/scene_json.h"

#include <QJsonArray>

#include "solver/model/input_error.h"
#include "solver/model/input_limits.h"
#include "solver/model/program/script_reader.h"
#include "solver/model/text/unicode.h"
#include "ui/files/built_ins.h"
#include "ui/files/nl_json.h"
#include "ui/files/options_json.h"
#include "ui/files/run_json.h"
#include "ui/files/views_json.h"
#include "ui/state/session/constants.h"
#include "ui/text/numbers.h"

namespace dwindle {
namespace {

const QStringList setupKeys{"problem", "constants", "start", "options"};

/// The first release took every name for a variable, and its scenes keep that meaning. One is known by
/// formulas that are refused here, or that have other variables than its start.
std::shared_ptr<const Model> readSavedModel(const QString& name, const ProblemText& text,
                                            std::optional<int> variableCount) {
    const auto literally = [&]() -> std::shared_ptr<const Model> {
        const auto* typed = std::get_if<TypedProblem>(&text);
        const std::optional<TypedProblem> literal = typed ? withLiteralMeaning(*typed) : std::nullopt;
        auto model = literal ? readModel(name, *literal) : nullptr;
        return model && variableCount.value_or(model->problem.variableCount()) ==
                            model->problem.variableCount()
                   ? model
                   : nullptr;
    };
    try {
        auto model = readModel(name, text);
        const auto literal =
            variableCount && *variableCount != model->problem.variableCount() ? literally() : nullptr;
        return literal ? literal : model;
    } catch (const InputError&) {
        if (auto literal = literally()) {
            return literal;
        }
        throw;
    }
}

void readConstants(const JsonField& field, Setup& setup) {
    if (!field.value().isObject()) {
        field.refuse("this must give numbers by name, as in {\"r\": 2}.");
    }
    ConstantValues values;
    for (const QString& name : field.value().toObject().keys()) {
        values[name.toStdString()] = field.at(name).toNumber();
    }
    try {
        setup = withConstants(setup, values);
    } catch (const InputError& error) {
        field.refuse(toQString(error.describe()));
    }
}

std::shared_ptr<const Model> readModelField(const JsonField& field, std::optional<int> variableCount) {
    if (field.isText()) {
        if (auto model = builtInProblem(field.toText())) {
            return model;
        }
        field.refuse(QString("there is no built-in problem \"%1\".").arg(field.toText()));
    }
    const auto nameField = field.find("name");
    const QString name = nameField ? nameField->toText() : typedProblemName;
    const TypedProblem* typed = nullptr;
    ProblemText text;
    try {
        text = readProblemText(field);
        typed = std::get_if<TypedProblem>(&text);
        auto model = readSavedModel(name, text, variableCount);
        // An earlier release read some scripts otherwise than their language does.
        if (const int count = model->problem.variableCount();
            typed && variableCount.value_or(count) != count &&
            program::isWholeScript(typed->objective + '\n' + typed->constraints)) {
            throw InputError("The script has " + countOf(count, "variable") + ", but was saved with " +
                                 std::to_string(variableCount.value_or(0)) + ".",
                             {Field::Objective, 1, 1, 1});
        }
        return model;
    } catch (const InputError& error) {
        if (!typed) {
            field.refuse(toQString(error.describe()));
        }
        return unreadModel(name, *typed, 1, error);
    }
}

/// Only a start tells how many variables a text has that cannot be read.
void fitUnreadModel(const JsonField& start, Setup& setup) {
    const std::shared_ptr<const Model> model = setup.model;
    if (!model->error) {
        return;
    }
    if (!start.isList()) {
        start.refuse("this needs the problem, which cannot be read: " + toQString(model->error->describe()));
    }
    if (const int count = static_cast<int>(start.toList().size()); count != model->problem.variableCount()) {
        setup = setup.withModel(
            withConstants(unreadModel(model->name, std::get<TypedProblem>(model->text), count, *model->error),
                          model->values));
    }
}

void readSetup(const JsonField& field, Setup& setup) {
    const auto start = field.find("start");
    if (!setup.model || field.find("problem")) {
        const bool isCounted = start && start->isList() && !field.find("constants");
        setup = setup.withModel(readModelField(
            field.at("problem"),
            isCounted ? std::optional(static_cast<int>(start->toList().size())) : std::nullopt));
    }
    if (const auto constants = field.find("constants")) {
        readConstants(*constants, setup);
    }
    if (start) {
        fitUnreadModel(*start, setup);
    }
    if (start && start->isText()) {
        try {
            setup.start = readStart(start->toText().toStdString(), setup.problem().variableNames);
        } catch (const InputError& error) {
            start->refuse(error.what());
        }
    } else if (start) {
        for (Eigen::Index i = 0;
             const JsonField& entry : start->toList(setup.problem().variableNames.size())) {
            setup.start[i++] = entry.toNumber();
        }
    }
    if (const auto options = field.find("options")) {
        readOptions(*options, setup.options);
    }
}

Cursor readCursor(const JsonField& field) {
    if (field.isText()) {
        field.toChoice({"end"});
        return endOfRun;
    }
    field.allowOnly({"iteration", "trial"});
    const auto trial = field.find("trial");
    return {field.at("iteration").toIndex(), trial ? trial->toIndex() : Cursor::beforeTrials};
}

}  // namespace

ProblemText readProblemText(const JsonField& field) {
    if (std::optional<NlFiles> nl = readNlProblem(field, readLines)) {
        return std::move(*nl);
    }
    if (const auto ampl = field.find("ampl")) {
        field.allowOnly({"name", "ampl"});
        return AmplText{readLines(ampl)};
    }
    const Sense sense = field.find("maximize") ? Sense::Maximise : Sense::Minimise;
    const QString objectiveKey = sense == Sense::Maximise ? "maximize" : "minimize";
    field.allowOnly({"name", objectiveKey, "subject-to", "start"});
    return TypedProblem{sense, readLines(field.at(objectiveKey)), readLines(field.find("subject-to")),
                        readLines(field.find("start"))};
}

QStringList sceneKeys() {
    return setupKeys + QStringList{"pinned", "cursor", "views"};
}

QJsonObject modelJson(const Model& model) {
    if (const auto* typed = std::get_if<TypedProblem>(&model.text)) {
        return {{"name", model.name},
                {typed->sense == Sense::Maximise ? "maximize" : "minimize", toQString(typed->objective)},
                {"subject-to", toQString(typed->constraints)},
                {"start", toQString(typed->start)}};
    }
    if (const auto* nl = std::get_if<NlFiles>(&model.text)) {
        return nlProblemJson(model.name, *nl);
    }
    return {{"name", model.name}, {"ampl", toQString(std::get<AmplText>(model.text).text)}};
}

bool heedsLaterNumbers(const Scene& scene) {
    return scene.heeds(Parameter::Penalty) || scene.heeds(Parameter::Radius);
}

QJsonObject constantsJson(const Model& model) {
    QJsonObject json;
    for (const auto& [name, value] : model.values) {
        json[toQString(name)] = value;
    }
    return json;
}

QJsonObject setupJson(const Setup& setup, const Options& inherited, bool keepsIdleNumbers) {
    QJsonObject json{{"problem", modelJson(*setup.model)},
                     {"start", toJson(setup.start)},
                     {"options", sceneJson(setup.options, inherited, keepsIdleNumbers)}};
    if (!setup.model->values.empty()) {
        json["constants"] = constantsJson(*setup.model);
    }
    return json;
}

QJsonValue cursorJson(Cursor cursor) {
    if (cursor == endOfRun) {
        return "end";
    }
    QJsonObject json{{"iteration", cursor.iteration}};
    if (cursor.trial != Cursor::beforeTrials) {
        json["trial"] = cursor.trial;
    }
    return json;
}

std::string readLines(const std::optional<JsonField>& field) {
    if (!field || !field->isList()) {
        return field ? field->toText().toStdString() : "";
    }
    QStringList lines;
    for (const JsonField& line : field->toList()) {
        lines << line.toText();
    }
    return lines.join('\n').toStdString();
}

void readScene(const JsonField& field, Scene& scene) {
    readSetup(field, scene.setup);
    if (field.find("problem") ||
        (field.find("constants") && !scene.views.slice.fits(scene.setup.problem().variableCount()))) {
        scene.views.forgetFraming();
    }
    if (const auto pinned = field.find("pinned"); pinned && pinned->isNull()) {
        scene.pinned.reset();
    } else if (pinned) {
        pinned->allowOnly(setupKeys);
        readSetup(*pinned, scene.pinned.emplace(scene.setup));
    }
    if (const auto cursor = field.find("cursor")) {
        scene.cursor = readCursor(*cursor);
    }
    const bool isUnread = scene.setup.model->error.has_value();
    if (const auto views = field.find("views")) {
        readViews(*views, isUnread ? limits::variables : scene.setup.problem().variableCount(), scene.views);
    }
    if (isUnread) {
        scene.views.tab = Tab::Problem;
        scene.views.slice =
            scene.views.slice.fits(scene.setup.problem().variableCount()) ? scene.views.slice : Slice();
    }
}

std::optional<double> readLength(const JsonField& field, const Scene& scene) {
    const auto given = field.find("length");
    if (!given) {
        return std::nullopt;
    }
    const double length = given->toNumber();
    if (!(length > 0) || (scene.setup.options.steps != Steps::TrustRegion && length > 1)) {
        given->refuse("this must be above 0, and a step length at most 1.");
    }
    return length;
}

}  // namespace dwindle
