#include "ui/text/tables/study_tables.h"

#include <algorithm>

#include "solver/method/endings/ending.h"
#include "solver/method/names.h"
#include "solver/method/stop.h"
#include "ui/text/numbers.h"

namespace dwindle {

Table studyTable(const Study& study) {
    const bool hasInequalities = std::ranges::any_of(
        study.runs, [](const StudyRun& run) { return run.setup.problem().hasInequalities(); });
    Table table{
        {
            {"problem", "problem", "problem", "The problem's name", Content::Words},
            {"configuration", "configuration", "configuration", "The settings of this run", Content::Words},
            {"status", "status", "status", "How the run ended", Content::Words},
            {"point", "point", "point", "The kind of point; a maximum or saddle does not count as solved",
             Content::Words},
            {"iterations", "iterations", "it.", "Iterations"},
            {"trials", "trials", "trials", "Points tried in all searches"},
            {"value_evaluations", "#f only", "\\#$f$ only", "Evaluations of f and c without their gradients"},
            {"gradient_evaluations", "#∇", "\\#$\\nabla$", "Evaluations of the gradients, with f and c"},
            {"hessian_evaluations", "#∇²", "\\#$\\nabla^2$", "Evaluations of the Hessian"},
            {"restorations", "rest.", "rest.", "Restoration phases"},
            {"detours", "detours", "det.", "Detours through the classic filter"},
            {"f", "f", "$f$", "Objective at the end", Content::Numbers, 7},
            {"residual", "residual", "residual",
             QString("The stopping test's left side, max(θ, %1), at the end")
                 .arg(hasInequalities ? "√(2ω)" : "‖g − Ay‖"),
             Content::Numbers, 2},
            {"milliseconds", "ms", "ms", "Time of the run in milliseconds", Content::Numbers, 2},
        },
        {}};
    for (const StudyRun& run : study.runs) {
        const Result& result = run.result;
        const Counts& counts = result.counts;
        const Problem& problem = run.setup.problem();
        table.rows.push_back(
            {run.setup.model->name, study.configurations[run.configuration].name,
             toQString(nameOf(result.status)),
             result.point ? Cell(toQString(nameOf(writtenPoint(*result.point, problem.sense)))) : Cell(),
             counts.iterations, counts.trials, counts.valueEvaluations, counts.gradientEvaluations,
             counts.hessianEvaluations, counts.restorations, counts.detours,
             problem.writtenObjective(result.f),
             stoppingTest(result.residual, result.theta, run.setup.options.tolerance).left,
             1e3 * run.seconds});
    }
    return table;
}

QStringList studyFindings(const Study& study, StudyCost cost) {
    const CostTable costs = study.costs(cost);
    QStringList lines;
    for (std::size_t i = 0; i < study.configurations.size(); ++i) {
        int solved = 0;
        int less = 0;
        int same = 0;
        int more = 0;
        for (const auto& problem : costs) {
            solved += problem[i] ? 1 : 0;
            if (problem[i] && problem[0]) {
                ++(problem[i] == problem[0] ? same : (problem[i] < problem[0] ? less : more));
            }
        }
        QString line =
            QString("%1 solves %2 of %3").arg(study.configurations[i].name).arg(solved).arg(costs.size());
        if (i > 0) {
            line +=
                QString(
                    ". Where both succeed, it costs less than %1 on %3, the same on %4 and more on %5, in %2")
                    .arg(study.configurations[0].name, costName(cost))
                    .arg(less)
                    .arg(same)
                    .arg(more);
        }
        lines << line + '.';
    }
    return lines;
}

QStringList costNames() {
    return {"iterations", "trials", "gradients", "time", "evaluations"};
}

QString costName(StudyCost cost) {
    return costNames().at(static_cast<int>(cost));
}

}  // namespace dwindle
