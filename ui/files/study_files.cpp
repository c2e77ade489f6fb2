#include "ui/files/study_files.h"

#include <QFileInfo>

#include "ui/files/built_ins.h"
#include "ui/files/documents.h"
#include "ui/files/model_files.h"
#include "ui/files/options_json.h"
#include "ui/files/run_json.h"
#include "ui/platform/file_access.h"

namespace dwindle {
namespace {

/// Data files belong to the model before them. A listing has NAME.dat just before NAME.mod, though.
std::vector<QStringList> modelsWithTheirData(QStringList namesOrPaths) {
    for (qsizetype i = 0; i + 1 < namesOrPaths.size(); ++i) {
        const QString& name = namesOrPaths.at(i);
        if (isDataFile(name) && namesOrPaths.indexOf(name.chopped(3) + "mod") == i + 1) {
            namesOrPaths.swapItemsAt(i, i + 1);
        }
    }
    std::vector<QStringList> groups;
    for (const QString& name : namesOrPaths) {
        if (groups.empty() || !isDataFile(name) || isDataFile(groups.back().constFirst())) {
            groups.emplace_back();
        }
        groups.back() << name;
    }
    return groups;
}

void addToStudy(const QStringList& names, std::vector<Setup>& problems, QStringList& errors) {
    try {
        const Document document = openAllNamed(names);
        checkProblemsAreRead(document, names.constFirst());
        Setup& setup = problems.emplace_back(document.scene.setup);
        // Several scenes may hold the same problem, and one model may come with different data.
        if (document.lesson || !document.scenePath.isEmpty() || names.size() > 1) {
            setup.model = std::make_shared<const Model>(Model{QFileInfo(names.constLast()).completeBaseName(),
                                                              setup.model->text, setup.problem(),
                                                              setup.model->values, setup.model->asWritten});
        }
    } catch (const UserError& error) {
        errors << error.message();
    }
}

}  // namespace

Task<Study> studyNamed(QStringList namesOrPaths, std::vector<Configuration> configurations, Progress progress,
                       BenchmarkSet set) {
    std::vector<Setup> problems;
    QStringList errors;
    const std::vector<QStringList> groups = modelsWithTheirData(namesOrPaths);
    for (const QStringList& names : groups) {
        addToStudy(names, problems, errors);
        co_await nextStep();
    }
    if (namesOrPaths.isEmpty()) {
        for (const auto& model : builtInBenchmarks(set)) {
            problems.push_back(Setup().withModel(model));
        }
    }
    Study study = co_await runStudy(problems, configurations, progress);
    study.errors = errors;
    co_return std::move(study);
}

QJsonObject toJson(const Study& study) {
    QJsonArray configurations;
    for (const Configuration& configuration : study.configurations) {
        configurations.append(
            QJsonObject{{"name", configuration.name}, {"options", toJson(configuration.options)}});
    }
    QJsonArray runs;
    for (const StudyRun& run : study.runs) {
        QJsonObject json = endingJson(run.result, run.setup.problem());
        const QJsonObject counts = toJson(run.result.counts);
        for (const QString& key : counts.keys()) {
            json[key] = counts[key];
        }
        json["problem"] = run.setup.model->name;
        json["configuration"] = study.configurations[run.configuration].name;
        json["solved"] = isSolved(run.result);
        json["seconds"] = run.seconds;
        runs.append(json);
    }
    return {{"configurations", configurations},
            {"runs", runs},
            {"errors", QJsonArray::fromStringList(study.errors)}};
}

}  // namespace dwindle
