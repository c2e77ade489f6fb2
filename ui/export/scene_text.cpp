#include "ui/export/scene_text.h"

#include "solver/log/run_log.h"
#include "ui/log/line_words.h"
#include "ui/log/log_columns.h"
#include "ui/log/log_panel.h"
#include "ui/panels/explain/algorithm_panel.h"
#include "ui/panels/explain/step_panel.h"
#include "ui/panels/explain/why_panel.h"
#include "ui/text/narration.h"
#include "ui/text/rules/method_words.h"
#include "ui/text/tables/constraint_table.h"
#include "ui/text/tables/run_tables.h"
#include "ui/text/terms.h"

namespace dwindle {
namespace {

constexpr int mostExportedRows = 12;

QString richTable(const Table& table, const QString& note) {
    const auto align = [](const Column& column) {
        return column.content == Content::Numbers ? "right" : "left";
    };
    QString html = "<table width='100%' cellspacing='0' cellpadding='2'><tr>";
    for (const Column& column : table.columns) {
        html +=
            QString("<th align='%1'>&nbsp;&nbsp;%2</th>").arg(align(column), column.heading.toHtmlEscaped());
    }
    for (const Row& row : table.rows) {
        html += "</tr><tr>";
        for (std::size_t i = 0; i < row.size() && i < table.columns.size(); ++i) {
            html += QString("<td align='%1'>&nbsp;&nbsp;%2</td>")
                        .arg(align(table.columns[i]), cellText(row[i], table.columns[i]).toHtmlEscaped());
        }
    }
    return html + "</tr></table>" + (note.isEmpty() ? QString() : "<p>" + note.toHtmlEscaped() + "</p>");
}

/// The rows round the cursor.
QString iterationsText(const Moment& moment) {
    const int last =
        std::min(moment.lastShownIterate(), std::max(moment.cursor.iteration + 2, mostExportedRows - 1));
    Table table{iterationColumns(*moment.solution), {}};
    for (int k = std::max(0, last + 1 - mostExportedRows); k <= last; ++k) {
        table.rows.push_back(iterationRow(*moment.solution, k, moment.hasDecided(k)));
    }
    return richTable(table, {});
}

/// The lines up to the cursor's, and what that says.
QString runLogText(const Moment& moment) {
    constexpr int mostLines = 6;
    const std::vector<LogLine> lines = logLinesOf(moment.run());
    if (lines.empty()) {
        return {};
    }
    const int row = logSoFar(moment, lines.size()).row;
    Table table{logColumns(false), {}};
    for (int k = std::max(0, row + 1 - mostLines); k <= row; ++k) {
        const QStringList cells = logCells(lines[k]);
        table.rows.emplace_back(cells.begin(), cells.end());
    }
    return richTable(table, headingOfLine(lines[row]) + ' ' + explainLine(lines, row).join(' '));
}

QString constraintsText(const Moment& moment) {
    const ConstraintTable constraints(*moment.solution, moment.cursor.iteration,
                                      moment.focus() ? moment.focus()->x : moment.x());
    Table table{constraints.columns(), {}};
    for (int i = 0; i < std::min(constraints.rowCount(), mostExportedRows); ++i) {
        table.rows.push_back(constraints.row(i));
    }
    const int left = constraints.rowCount() - mostExportedRows;
    return richTable(
        table, (left > 0 ? QObject::tr("And %1 more. ").arg(left) : QString()) + constraints.priceNote());
}

}  // namespace

QString whyText(const Moment& moment, const Look& look) {
    if (!moment.race) {
        return WhyPanel::describe(moment, look);
    }
    QString html;
    for (int i = 0; i < std::ssize(moment.race->lanes); ++i) {
        const Moment lane = moment.lane(i);
        html +=
            "<h4>" + methodName(lane.options()).toHtmlEscaped() + "</h4>" + WhyPanel::describe(lane, look);
    }
    return html;
}

QString tabText(const Moment& moment, const Look& look) {
    switch (moment.views.tab) {
    case Tab::Algorithm:
        return AlgorithmPanel::describe(moment, look);
    case Tab::Step:
        return StepPanel::describe(moment, look);
    case Tab::Iterations:
        return iterationsText(moment);
    case Tab::Log:
        return runLogText(moment);
    case Tab::Constraints:
        return constraintsText(moment);
    default:
        return {};
    }
}

QStringList settingLines(const Moment& moment) {
    const Setup& setup = moment.solution->setup;
    Setup usual = setup;
    usual.options = {};
    const QString setting =
        setup == usual ? QObject::tr("at the defaults") : describeDifference(setup, usual);
    QStringList lines{QObject::tr("This run (%1): %2.")
                          .arg(setting, runSummary(moment.run().result, moment.problem().sense))};
    if (const auto& pinned = moment.pinned) {
        lines << QObject::tr("Pinned (%1): %2.")
                     .arg(describeDifference(pinned->setup, setup),
                          runSummary(pinned->run.result, pinned->setup.problem().sense));
    }
    return lines;
}

}  // namespace dwindle
