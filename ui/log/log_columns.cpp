#include "ui/log/log_columns.h"

#include <QObject>

#include "ui/text/numbers.h"

namespace dwindle {

std::vector<Column> logColumns(bool withTags) {
    std::vector<Column> columns{
        {"iter",
         "iter",
         {},
         QObject::tr("The number of the iteration. Line k is iterate k, with the step that led to it. An r "
                     "marks restoration, which reduces the violation alone.")},
        {"objective",
         "objective",
         {},
         QObject::tr(
             "The objective at this point, unscaled. Steps are judged by the barrier function, which adds a "
             "term for each bound, so this may rise. Some tools negate an objective that is maximised.")},
        {"inf_pr",
         "inf_pr",
         {},
         QObject::tr(
             "Primal infeasibility: the largest violation of a constraint, unscaled. It is 0 at a feasible "
             "point. The filter's θ is another measure: a sum, scaled, and with slacks.")},
        {"inf_du",
         "inf_du",
         {},
         QObject::tr(
             "Dual infeasibility: the largest entry of the Lagrangian's gradient, scaled. It is 0 where the "
             "multipliers balance the objective's gradient. In restoration it is that of restoration's own "
             "problem.")},
        {"lg_mu",
         "lg(mu)",
         {},
         QObject::tr(
             "log₁₀ of the barrier's weight in this step. The weight keeps the point off its bounds, and is "
             "lowered towards 0. Restoration has a weight of its own.")},
        {"d",
         "||d||",
         {},
         QObject::tr(
             "The largest entry of the step's direction, slacks included, before alpha_pr shortens it.")},
        {"lg_rg",
         "lg(rg)",
         {},
         QObject::tr("log₁₀ of what was added to the Hessian's diagonal, to make it curve upward along the "
                     "constraints. A dash means that nothing was added.")},
        {"alpha_du",
         "alpha_du",
         {},
         QObject::tr(
             "The step length of the bounds' multipliers. Below 1, it was cut to keep them positive.")},
        {"alpha_pr",
         "alpha_pr",
         {},
         QObject::tr("The step length of the variables: 1 is the full step. The letter says how the step was "
                     "taken.")},
        {"ls",
         "ls",
         {},
         QObject::tr("How many step lengths the line search tried. Second-order corrections are not counted. "
                     "After an R it is one more.")}};
    if (withTags) {
        columns.push_back(
            {"tags",
             QObject::tr("tags"),
             {},
             QObject::tr("What follows the row. With print_info_string, Ipopt's notes on the step."),
             Content::Words});
    }
    return columns;
}

QStringList logCells(const LogLine& line) {
    const auto brief = [](double value) { return QString::number(value, 'e', 2); };
    return {QString::number(line.iteration) + (line.isInRestoration ? 'r' : ' '),
            QString::number(line.objective, 'e', 7),
            brief(line.violation),
            brief(line.dualError),
            QString::number(line.lgWeight, 'f', 1),
            brief(line.stepNorm),
            line.lgCorrection ? QString::number(*line.lgCorrection, 'f', 1) : "- ",
            brief(line.dualLength),
            brief(line.primalLength) + static_cast<char>(line.letter),
            QString::number(line.trials),
            toQString(line.tags)};
}

QString logHeader() {
    return "iter    objective    inf_pr   inf_du lg(mu)  ||d||  lg(rg) alpha_du alpha_pr  ls";
}

QString logRow(const LogLine& line) {
    constexpr std::array widths{5, 14, 7, 7, 5, 7, 5, 7, 8, 3};
    const QStringList cells = logCells(line);
    QString row;
    for (int column = 0; const int width : widths) {
        const auto kind = static_cast<LogColumn>(column);
        const bool isJoined = kind <= LogColumn::Objective || kind == LogColumn::Trials;
        row += (isJoined ? "" : " ") + cells[column++].rightJustified(width);
    }
    return line.tags.empty() ? row : row + ' ' + cells.back();
}

QString logText(std::span<const LogLine> lines) {
    constexpr int rowsUnderHeader = 10;
    QString text;
    for (int index = 0; const LogLine& line : lines) {
        text += (index++ % rowsUnderHeader == 0 ? logHeader() + '\n' : QString()) + logRow(line) + '\n';
    }
    return text;
}

Table logTable(const IpoptLog& log) {
    Table table{logColumns(true), {}};
    for (const char* key : {"letter", "restoration", "solve"}) {
        table.columns.push_back({key, key, {}, {}});
    }
    for (int number = 0; const LoggedSolve& solve : log) {
        ++number;
        for (const LogLine& line : solve.lines) {
            table.rows.push_back(
                {line.iteration, line.objective, line.violation, line.dualError, line.lgWeight, line.stepNorm,
                 line.lgCorrection ? Cell(*line.lgCorrection) : Cell(), line.dualLength, line.primalLength,
                 line.trials, toQString(line.tags), QString(static_cast<char>(line.letter)).trimmed(),
                 static_cast<int>(line.isInRestoration), number});
        }
    }
    return table;
}

}  // namespace dwindle
