#pragma once

#include "solver/study/constraint_report.h"
#include "ui/state/session/setup.h"
#include "ui/text/tables/table.h"

namespace dwindle {

/// How the stated constraints stand at one point of a run, with the multipliers and the active set of
/// iteration k's step, or of the result. The solution must outlive it.
class ConstraintTable {
public:
    ConstraintTable(const Solution& solution, int k, const Vector& x);

    std::vector<Column> columns() const;
    int rowCount() const { return static_cast<int>(states_.size()); }
    Row row(int index) const;
    /// Whether this is an inequality or a bound, and in the active set.
    bool isActiveInequality(int index) const;

    /// "0.5 for x + y ≤ 1; 0 for the 2 that are not active", naming no more than `most`.
    QString namedPrices(int most, int digits) const;
    bool arePricesUnique() const { return std::ranges::all_of(ranges_, &PriceRange::isUnique); }
    /// What a shadow price is, and whether these are only estimates.
    QString priceMeaning() const;
    /// The same as a sentence, or why there are none.
    QString priceNote() const;

private:
    bool hasOnePrice(int index) const { return ranges_.empty() || ranges_[index].isUnique(); }
    /// "rise 0, fall 1"
    QString twoPrices(int index, int digits) const;
    bool isEquation(int index) const;
    /// The distance to the nearest limit.
    double slackOf(int index) const;
    /// How near its limit the constraint counts as on it, in the user's units.
    double toleranceOf(int index) const;
    QString standing(int index) const;

    const Problem& problem_;
    double tolerance_;
    const Scales& scales_;
    bool isResult_;
    /// The prices are then no longer estimates.
    bool isConverged_;
    /// Not so during a run whose steps have no active set.
    bool tellsActive_ = true;
    /// Not so where no step was found, or nothing could be evaluated.
    bool hasActiveSet_ = false;
    /// Not so at a cusp or a kink either.
    bool hasPrices_ = false;
    Caveat caveat_ = Caveat::None;
    Vector x_;
    /// The method's constraints at x.
    Vector c_;
    std::vector<ConstraintState> states_;
    /// Empty but at the end of a converged run.
    std::vector<PriceRange> ranges_;
};

}  // namespace dwindle
