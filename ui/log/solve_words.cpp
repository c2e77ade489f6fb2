#include "ui/log/solve_words.h"

#include <cmath>
#include <functional>

#include <QObject>

#include "ui/log/line_words.h"
#include "ui/log/log_columns.h"
#include "ui/text/numbers.h"

namespace dwindle {
namespace {

struct ExitMeaning {
    QString claims;
    QString doesNotClaim{};
};

ExitMeaning meaningOfExit(LogExit exit) {
    const QString noSolution =
        QObject::tr("That the last point is a solution, or feasible. Nor that there is none.");
    switch (exit) {
    case LogExit::Optimal:
        return {QObject::tr(
                    "The last point meets the first-order conditions, to the tolerances that were set: it is "
                    "feasible, and the multipliers balance the gradient."),
                QObject::tr(
                    "That it is the global minimum, or the only one. Curvature is not tested, so unless the "
                    "problem is convex it may even be a saddle point or a maximum.")};
    case LogExit::Acceptable:
        return {
            QObject::tr(
                "The point that is returned meets the first-order conditions to the looser 'acceptable' "
                "tolerances. Ipopt did not reach the ones that were asked for."),
            QObject::tr(
                "That it is feasible enough for you: by default a violation of 0.01 is acceptable. Nor that "
                "it is a minimum, local or global.")};
    case LogExit::FeasiblePoint:
        return {QObject::tr("There are as many equations as variables, and the last point meets them."),
                QObject::tr("Anything about the objective, or that no other point meets them.")};
    case LogExit::LocallyInfeasible:
        return {
            QObject::tr(
                "Restoration came to a point that violates the constraints, and at which no small move "
                "reduces the sum of the violations, to first order."),
            QObject::tr(
                "That the problem has no feasible point. Unless the constraints are convex, another start "
                "may find one.")};
    case LogExit::TinySteps:
        return {QObject::tr("The steps have become as small as rounding, before the tolerances were met."),
                QObject::tr("That the point is a solution, or that it is not. It may be as exact as this "
                            "scaling allows.")};
    case LogExit::Diverging:
        return {
            QObject::tr("A variable has passed diverging_iterates_tol in size, by default 1e20."),
            QObject::tr(
                "That the problem is unbounded. That needs the points to stay feasible while the objective "
                "falls without end.")};
    case LogExit::StoppedByUser:
        return {QObject::tr("The calling program asked Ipopt to stop."), noSolution};
    case LogExit::IterationLimit:
        return {QObject::tr("The iterations that max_iter allows are used up."), noSolution};
    case LogExit::TimeLimit:
        return {QObject::tr("The time that was allowed is used up."), noSolution};
    case LogExit::RestorationFailed:
        return {
            QObject::tr("No step could be accepted, and restoration found no point to go on from."),
            QObject::tr(
                "That the problem is infeasible. Dependent constraints, functions that are not smooth and "
                "wrong derivatives can all end so, and the log does not tell which.")};
    case LogExit::NoStep:
        return {
            QObject::tr("The linear system for the step could not be solved, even with a corrected Hessian."),
            noSolution};
    case LogExit::InvalidNumber:
        return {QObject::tr(
                    "A function or a derivative was NaN or infinite where Ipopt could not step back, such as "
                    "at the start."),
                QObject::tr("Which function it was, or that the problem has no solution.")};
    case LogExit::TooFewFreedoms:
        return {QObject::tr(
                    "There are more equations than variables that are not fixed, so Ipopt did not begin."),
                QObject::tr("That the equations conflict. Some may only repeat others.")};
    case LogExit::Inconsistent:
        return {QObject::tr(
                    "The bounds or constraints cannot be met as they are written, so Ipopt did not begin."),
                QObject::tr("Which of them conflict.")};
    case LogExit::InvalidOption:
        return {QObject::tr("An option is wrong, or names a linear solver that cannot be loaded."),
                QObject::tr("Anything about the problem.")};
    case LogExit::OutOfMemory:
        return {QObject::tr("Memory ran out."), noSolution};
    case LogExit::Other:
        break;
    }
    return {QObject::tr("Dwindle does not know this message, and cannot say.")};
}

/// "3, 7–9 and 12", cut short after a few.
QString listOfStretches(const std::vector<int>& numbers) {
    constexpr qsizetype mostListed = 6;
    QStringList stretches;
    for (std::size_t first = 0, next = 1; first < numbers.size(); ++next) {
        if (next == numbers.size() || numbers[next] - 1 > numbers[next - 1]) {
            const int last = numbers[next - 1];
            stretches << QString::number(numbers[first]) +
                             (last > numbers[first] ? QString("–%1").arg(last) : QString());
            first = next;
        }
    }
    return stretches.size() > mostListed ? stretches.mid(0, mostListed).join(", ") + QObject::tr(" and later")
                                         : stretches.join(", ");
}

/// "What: 3 times, at 4–6.", or nothing if it never happened.
QString whereItHappened(const QString& what, const LoggedSolve& solve,
                        const std::function<bool(std::size_t)>& happens) {
    std::vector<int> iterations;
    for (std::size_t index = 0; index < solve.lines.size(); ++index) {
        if (happens(index)) {
            iterations.push_back(solve.lines[index].iteration);
        }
    }
    if (iterations.size() < 2) {
        return iterations.empty() ? QString()
                                  : QObject::tr("%1 at iteration %2.").arg(what).arg(iterations.front());
    }
    return QObject::tr("%1 %2 times, at %3.")
        .arg(what)
        .arg(iterations.size())
        .arg(listOfStretches(iterations));
}

QStringList eventWords(const LoggedSolve& solve) {
    const std::vector<LogLine>& lines = solve.lines;
    const auto lettered = [&](std::string_view letters) {
        return [&lines, letters](std::size_t i) { return isAmong(lines[i].letter, letters); };
    };
    QStringList words{
        whereItHappened(QObject::tr("Restoration began"), solve, lettered("R")),
        whereItHappened(QObject::tr("The Hessian was corrected"), solve,
                        [&](std::size_t i) { return lines[i].lgCorrection.has_value(); }),
        whereItHappened(QObject::tr("The search backtracked"), solve,
                        [&](std::size_t i) { return lines[i].trials > 1 && lettered("fhkn")(i); }),
        whereItHappened(QObject::tr("A second-order correction was accepted"), solve, lettered("FHKN")),
        whereItHappened(QObject::tr("The watchdog took a step"), solve, lettered("w")),
        whereItHappened(QObject::tr("Soft restoration took a step"), solve, lettered("sS")),
        whereItHappened(QObject::tr("The step was as small as rounding"), solve, lettered("tT")),
        whereItHappened(QObject::tr("A trial could not be evaluated"), solve,
                        [&](std::size_t i) { return lines[i].undefinedTrials > 0; })};
    words.removeAll(QString());
    if (words.isEmpty() && lines.size() > 1 && std::ranges::none_of(lines, &LogLine::isInRestoration)) {
        words << QObject::tr("No step shows backtracking, a corrected Hessian or restoration.");
    }
    return words;
}

QStringList endWords(const LoggedSolve& solve) {
    QStringList measures;
    for (const auto& [name, measure] : {std::pair(QObject::tr("objective"), solve.objective),
                                        std::pair(QObject::tr("violation"), solve.violation),
                                        std::pair(QObject::tr("dual infeasibility"), solve.dualError),
                                        std::pair(QObject::tr("complementarity"), solve.complementarity)}) {
        if (measure) {
            measures << name + ' ' +
                            formatNumber(measure->unscaled, measures.isEmpty() && solve.objective ? 8 : 3);
        }
    }
    QStringList words;
    if (!measures.isEmpty()) {
        words << QObject::tr("Unscaled: %1.").arg(measures.join(", "));
    }
    if (solve.lines.empty()) {
        return words;
    }
    const LogLine& last = solve.lines.back();
    if (measures.isEmpty()) {
        words << QObject::tr("The last line has objective %1, inf_pr %2 and inf_du %3.")
                     .arg(formatNumber(last.objective, 8), formatNumber(last.violation, 3),
                          formatNumber(last.dualError, 3));
    }
    if (last.isInRestoration) {
        words << QObject::tr("The last line is in restoration, so its objective was not being minimised.");
    } else if (last.lgCorrection) {
        words << QObject::tr(
            "The Hessian was still corrected in the last step. Near a strict, regular minimum it needs "
            "no correction.");
    }
    return words;
}

QStringList extentWords(const LoggedSolve& solve) {
    const std::vector<LogLine>& lines = solve.lines;
    QStringList words;
    if (!solve.version.empty()) {
        words << QString("Ipopt %1.").arg(toQString(solve.version));
    }
    if (solve.variables && solve.equations && solve.inequalities) {
        words << QObject::tr("%1, %2 and %3.")
                     .arg(formatCount(*solve.variables, "variable"),
                          formatCount(*solve.equations, "equation"),
                          formatCount(*solve.inequalities, "inequality constraint"));
    }
    if (solve.iterations) {
        words << formatCount(*solve.iterations, "iteration") + '.';
    }
    if (lines.empty()) {
        words << QObject::tr("There is no row of the iteration table.");
    } else if (lines.front().iteration > 0 || solve.iterations != lines.back().iteration) {
        words << QObject::tr("The table goes from iteration %1 to %2.")
                     .arg(lines.front().iteration)
                     .arg(lines.back().iteration);
    }
    const auto isGap = [](const LogLine& a, const LogLine& b) { return b.iteration - a.iteration > 1; };
    if (std::ranges::adjacent_find(lines, isGap) != lines.end()) {
        words << QObject::tr("It skips iterations, of which nothing is known.");
    }
    if (!solve.damagedLines.empty()) {
        words << QObject::tr("Left out as cut or damaged: line %1 of the text.")
                     .arg(listOfStretches(solve.damagedLines));
    }
    return words;
}

QString wrappedForTerminal(const QString& text, int indent) {
    constexpr int width = 100;
    QString wrapped;
    QString line;
    for (const QString& word : text.split(' ')) {
        if (!line.isEmpty() && indent + line.size() + word.size() >= width) {
            wrapped += QString(indent, ' ') + std::exchange(line, {}) + '\n';
        }
        line += (line.isEmpty() ? "" : " ") + word;
    }
    return wrapped + QString(indent, ' ') + line + '\n';
}

}  // namespace

QString exitLine(const LoggedSolve& solve) {
    return solve.exit ? "EXIT: " + toQString(solve.exitWords) : QObject::tr("No EXIT line");
}

std::vector<LogFinding> findingsOf(const LoggedSolve& solve) {
    const ExitMeaning exit = solve.exit ? meaningOfExit(*solve.exit) : ExitMeaning();
    std::vector<LogFinding> findings{
        {QObject::tr("It may be cut short"),
         solve.exit ? QString()
                    : QObject::tr("The log does not say how the solve ended, or whether it has.")},
        {QObject::tr("It claims"), exit.claims},
        {QObject::tr("It does not claim"), exit.doesNotClaim},
        {QObject::tr("At the end"), endWords(solve).join(' ')},
        {QObject::tr("On the way"), eventWords(solve).join(' ')},
        {QObject::tr("The log"), extentWords(solve).join(' ')}};
    std::erase_if(findings, [](const LogFinding& finding) { return finding.text.isEmpty(); });
    return findings;
}

QString logReport(const IpoptLog& log, LogDetail detail) {
    QStringList reports;
    for (const LoggedSolve& solve : log) {
        QString report = log.size() > 1
                             ? QObject::tr("Solve %1 of %2\n\n").arg(reports.size() + 1).arg(log.size())
                             : QString();
        if (detail == LogDetail::EveryLine && !solve.lines.empty()) {
            report += logHeader() + '\n';
            for (std::size_t index = 0; index < solve.lines.size(); ++index) {
                report += logRow(solve.lines[index]) + '\n' +
                          wrappedForTerminal(explainLine(solve.lines, index).join(' '), 6);
            }
            report += '\n';
        }
        report += exitLine(solve) + '\n';
        for (const LogFinding& finding : findingsOf(solve)) {
            report += wrappedForTerminal(finding.heading + ": " + finding.text, 2);
        }
        reports << report;
    }
    return reports.join('\n');
}

}  // namespace dwindle
