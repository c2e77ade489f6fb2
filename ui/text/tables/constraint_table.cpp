#include "ui/text/tables/constraint_table.h"

#include <cmath>
#include <numeric>

#include <QStringList>

#include "solver/method/stop.h"
#include "solver/model/compiled_formulas.h"
#include "ui/state/session/moment.h"
#include "ui/state/session/step_traits.h"
#include "ui/text/constraint_words.h"
#include "ui/text/numbers.h"

namespace dwindle {
namespace {

/// Under a barrier each has a price, however slack it is.
ActiveSet everyInequalityOf(const Problem& problem) {
    const auto upTo = [](int count) {
        std::vector<int> all(count);
        std::iota(all.begin(), all.end(), 0);
        return all;
    };
    return {upTo(problem.constraintCount), upTo(problem.variableCount()), upTo(problem.variableCount())};
}

}  // namespace

ConstraintTable::ConstraintTable(const Solution& solution, int k, const Vector& x)
    : problem_(solution.setup.problem()),
      tolerance_(judgedTolerance(solution.run.options)),
      scales_(scalesAt(solution.run, k)),
      isResult_(k >= iterationCount(solution.run)),
      isConverged_(isResult_ && solution.run.result.status == Status::Converged &&
                   solution.run.result.caveat != Caveat::StoppedEarly),
      x_(x),
      c_(Vector::Constant(problem_.constraintCount, qQNaN())) {
    if (isResult_) {
        const Result& result = solution.run.result;
        states_ = constraintStates(problem_, x, result.y, result.z, result.active);
        hasActiveSet_ = std::isfinite(result.residual);
        hasPrices_ = hasActiveSet_ && hasMultipliers(result);
        caveat_ = result.caveat;
        ranges_ = priceRanges(problem_, result);
    } else {
        const Iteration& iteration = solution.run.iterations[k];
        hasPrices_ = !lacksStep(iteration);
        tellsActive_ = stepTraitsOf(solution.run.options).hasActiveSet;
        hasActiveSet_ = hasPrices_ && tellsActive_;
        states_ = constraintStates(problem_, x, iteration.y, iteration.z,
                                   tellsActive_ ? iteration.active : everyInequalityOf(problem_));
    }
    const auto& [lower, upper] = problem_.formulas->bounds;
    if (lower.size() == 0 || (x.array() >= lower.array() && x.array() <= upper.array()).all()) {
        makeFunctions(problem_)->values(x, c_);
    }
}

std::vector<Column> ConstraintTable::columns() const {
    std::vector<Column> all{
        {{}, "constraint", {}, "As it was written", Content::Words},
        {{}, "shadow price", {}, priceMeaning(), Content::Numbers, 7},
        {{},
         "value",
         {},
         "Of the side with the variables; left minus right if both have some",
         Content::Numbers,
         7},
        {{}, "standing", {}, "How far the value is from the nearest limit", Content::Words},
        {{},
         isResult_ ? "active" : "active in the step",
         {},
         isResult_ ? "Whether it holds as an equation at the end"
                   : "Whether the step p holds its linearisation as an equation. The point itself may not "
                     "be on it yet",
         Content::Words}};
    all.resize(all.size() - (tellsActive_ ? 0 : 1));
    return all;
}

bool ConstraintTable::isEquation(int index) const {
    const std::vector<ConstraintSide>& sides = problem_.stated[index].sides;
    return !sides.empty() && sides.front().kind == ConstraintSide::Kind::Equation;
}

bool ConstraintTable::isActiveInequality(int index) const {
    return hasActiveSet_ && states_[index].isActive && !isEquation(index);
}

double ConstraintTable::slackOf(int index) const {
    double slack = qInf();
    for (const ConstraintSide& side : problem_.stated[index].sides) {
        slack = std::min(slack, side.kind == ConstraintSide::Kind::Inequality
                                    ? c_[side.index]
                                    : side.sign * (x_[side.index] - side.limit));
    }
    return slack;
}

double ConstraintTable::toleranceOf(int index) const {
    const std::vector<ConstraintSide>& sides = problem_.stated[index].sides;
    if (!scales_.isRescaled() || sides.empty()) {
        return tolerance_;
    }
    const bool isRow = isEquation(index) || sides.front().kind == ConstraintSide::Kind::Inequality;
    return tolerance_ / (isRow ? scales_.constraints : scales_.variables)[sides.front().index];
}

QString ConstraintTable::standing(int index) const {
    const double violation = states_[index].violation;
    if (std::isnan(violation)) {
        return "undefined";
    }
    if (violation > toleranceOf(index)) {
        return "violated by " + formatNumber(violation, 3);
    }
    const double gap = violation > 0 || isEquation(index) ? violation : slackOf(index);
    if (gap > toleranceOf(index)) {
        return std::isinf(gap) ? "slack" : "slack by " + formatNumber(gap, 3);
    }
    return (isEquation(index) ? "holds" : "at its limit") +
           (gap > 0 ? ", to " + formatNumber(gap, 1) : QString());
}

QString ConstraintTable::twoPrices(int index, int digits) const {
    const auto rate = [digits](double value) {
        return std::isinf(value) ? QString("infeasible") : formatNumber(value, digits);
    };
    return QString("rise %1, fall %2").arg(rate(ranges_[index].rise), rate(ranges_[index].fall));
}

Row ConstraintTable::row(int index) const {
    const ConstraintState& state = states_[index];
    QString active = state.isActive ? "yes" : "no";
    if (isEquation(index)) {
        active = "always";
    } else if (!hasActiveSet_) {
        active = isResult_ ? "" : "no step";
    }
    const Cell noPrice = hasActiveSet_ ? Cell(QString("none")) : Cell();
    const Cell price = hasOnePrice(index) ? Cell(state.shadowPrice) : Cell(twoPrices(index, 4));
    Row cells{toQString(problem_.stated[index].text), hasPrices_ ? price : noPrice, state.value,
              standing(index)};
    if (tellsActive_) {
        cells.emplace_back(active);
    }
    return cells;
}

QString ConstraintTable::namedPrices(int most, int digits) const {
    constexpr int roomForEach = 60;
    if (!hasPrices_) {
        return {};
    }
    QStringList entries;
    int active = 0;
    for (int i = 0; i < rowCount(); ++i) {
        if (states_[i].isActive && ++active <= most) {
            entries << (hasOnePrice(i) ? formatNumber(states_[i].shadowPrice, digits)
                                       : '(' + twoPrices(i, digits) + ')') +
                           " for " + shortConstraintText(problem_.stated[i], roomForEach);
        }
    }
    if (active > most) {
        entries << "…";
    }
    if (const int idle = rowCount() - active; idle > 0) {
        entries << (idle == 1 ? "0 for the one that is not active"
                              : QString("0 for the %1 that are not active").arg(idle));
    }
    return entries.join("; ");
}

QString ConstraintTable::priceMeaning() const {
    return QString(isConverged_ ? "The multiplier: " : "The multiplier, so far an estimate: ") +
           "the rate at which f at the solution changes as the constraint's limit rises (its constant side, "
           "or else its right side)";
}

QString ConstraintTable::priceNote() const {
    constexpr int mostNamed = 6;
    constexpr int roomForEach = 40;
    QStringList dependent;
    for (int i = 0; i < rowCount(); ++i) {
        if (!hasOnePrice(i)) {
            dependent << (dependent.size() < mostNamed ? shortConstraintText(problem_.stated[i], roomForEach)
                                                       : "…");
        }
    }
    if (!dependent.isEmpty()) {
        return QString(
                   "The shadow prices are not unique, as these active constraints depend on one another: %1. "
                   "Each has one rate of f per unit of its limit for a rise, and another for a fall.")
            .arg(dependent.mid(0, mostNamed + 1).join("; "));
    }
    if (caveat_ == Caveat::NoMultiplier || caveat_ == Caveat::InfiniteSlope) {
        return "There are no shadow prices, as no multiplier exists at this point.";
    }
    if (caveat_ == Caveat::Kink) {
        return "No shadow prices are given, as multipliers need gradients, and a kink has none.";
    }
    return QString(
               "The shadow price (the multiplier, signed for the problem as written) %1 the rate at which f "
               "at the solution changes as the constraint's limit rises.")
        .arg(isConverged_ ? "is" : "estimates");
}

}  // namespace dwindle
