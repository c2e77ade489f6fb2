#include "ui/text/typesetting/statement.h"

#include <QRegularExpression>
#include <QStringList>

#include "solver/model/compiled_formulas.h"
#include "ui/text/constraint_words.h"
#include "ui/text/numbers.h"
#include "ui/text/typesetting/typesetter.h"

namespace dwindle {
namespace {

QString senseWord(const Problem& problem) {
    return problem.sense == Sense::Maximise ? "<b>maximise</b>" : "<b>minimise</b>";
}

QString signOf(WrittenConstraint::Relation relation) {
    if (relation == WrittenConstraint::Relation::Equal) {
        return "=";
    }
    return relation == WrittenConstraint::Relation::AtMost ? "≤" : "≥";
}

QString countedConstraints(const Problem& problem) {
    const int count = writtenConstraintCount(problem);
    if (count == 0) {
        return "bounds";
    }
    return formatCount(count, "constraint") + (boundedVariableCount(problem) > 0 ? " and bounds" : "");
}

/// As many constraints as there is room for, and then a count of the others.
QStringList typesetConstraints(const Typesetter& typesetter, const Problem& problem, int room, int most,
                               int roomForEach) {
    constexpr int leastWorthShowing = 8;
    const int count = static_cast<int>(problem.stated.size());
    QStringList shown;
    for (const WrittenConstraint& written : problem.formulas->written.stated) {
        if (const int done = static_cast<int>(shown.size()); room < leastWorthShowing || done == most) {
            shown << (done == 0 ? countedConstraints(problem) : QString("and %1 more").arg(count - done));
            break;
        }
        const Typeset constraint = typesetConstraint(typesetter, written, std::min(room, roomForEach));
        shown << constraint.html;
        room -= constraint.length;
    }
    return shown;
}

/// "r = 2, b = 10", for the constants that the formulas show by name.
QString typesetConstants(const Typesetter& typesetter, const Problem& problem, int most) {
    const ExpressionGraph& graph = problem.formulas->written.graph;
    QStringList shown;
    for (const auto& [id, name] : graph.constantNames()) {
        if (shown.size() == most) {
            shown << "…";
            break;
        }
        shown << typesetter.expression(id, 1).html + "&nbsp;=&nbsp;" + formatNumber(graph[id].number, 8);
    }
    return shown.join(", ");
}

QString statementRows(const Problem& problem, const QStringList& formulas, bool wraps) {
    const QStringList leads{senseWord(problem), "<b>subject to</b>"};
    QString rows;
    for (int row = 0; const QString& formula : formulas) {
        rows += "<tr><td style='white-space:pre'>" + leads.value(row++) +
                (wraps ? "</td><td>" : "</td><td style='white-space:pre'>") + formula + "</td></tr>";
    }
    constexpr int mostConstants = 12;
    const Typesetter typesetter(problem.formulas->written.graph, problem.variableNames);
    const QString constants = typesetConstants(typesetter, problem, mostConstants);
    return constants.isEmpty() ? rows : rows + "<tr><td><b>where</b></td><td>" + constants + "</td></tr>";
}

}  // namespace

Typeset typesetConstraint(const Typesetter& typesetter, const WrittenConstraint& constraint, int room) {
    const std::vector<NodeId>& parts = constraint.parts;
    const QString sign = signOf(constraint.relation);
    if (parts.size() == 2) {
        return typesetter.relation(parts[0], sign, parts[1], room);
    }
    const Typeset limit = typesetter.expression(parts[0], room / 3);
    const Typeset rest = typesetter.relation(parts[1], sign, parts[2], room - limit.length);
    return {limit.html + ' ' + sign + ' ' + rest.html, limit.length + 3 + rest.length};
}

QString statementLine(const Problem& problem, int room) {
    const WrittenFunctions& written = problem.formulas->written;
    const Typesetter typesetter(written.graph, problem.variableNames);
    const Typeset objective =
        typesetter.expression(written.objective.value, problem.stated.empty() ? room : 3 * room / 5);
    const QStringList constraints = typesetConstraints(typesetter, problem, room - objective.length,
                                                       static_cast<int>(problem.stated.size()), room);
    constexpr int roomForConstant = 12;
    const QString constants =
        room < roomForConstant ? QString() : typesetConstants(typesetter, problem, room / roomForConstant);
    return senseWord(problem) + "&nbsp; " + objective.html +
           (constraints.isEmpty() ? "" : " &nbsp; <b>subject to</b>&nbsp; " + constraints.join(",&nbsp; ")) +
           (constants.isEmpty() ? "" : " &nbsp; <b>where</b>&nbsp; " + constants);
}

QString statementPage(const Problem& problem) {
    constexpr int roomForObjective = 1000;
    constexpr int roomForConstraints = 2000;
    constexpr int mostRows = 25;
    constexpr int longestUnbroken = 90;
    const WrittenFunctions& written = problem.formulas->written;
    const Typesetter typesetter(written.graph, problem.variableNames);
    QStringList formulas =
        typesetConstraints(typesetter, problem, roomForConstraints, mostRows, roomForConstraints);
    formulas.prepend(typesetter.expression(written.objective.value, roomForObjective).html);
    // Left to itself, a tooltip breaks even a short formula into a narrow column.
    const bool wraps = std::ranges::any_of(formulas, [](QString formula) {
        return formula.remove(QRegularExpression("<[^>]*>")).size() > longestUnbroken;
    });
    return (wraps ? "<table cellpadding='3' width='800'>" : "<table cellpadding='3'>") +
           statementRows(problem, formulas, wraps) + "</table>";
}

QString statementPreview(const Problem& problem) {
    constexpr int roomForEach = 100;
    constexpr int mostRows = 8;
    const WrittenFunctions& written = problem.formulas->written;
    const Typesetter typesetter(written.graph, problem.variableNames);
    QStringList formulas = typesetConstraints(typesetter, problem, 4 * roomForEach, mostRows, roomForEach);
    formulas.prepend(typesetter.expression(written.objective.value, 2 * roomForEach).html);
    return "<table cellpadding='2'>" + statementRows(problem, formulas, true) + "</table>";
}

}  // namespace dwindle
