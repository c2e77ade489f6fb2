#pragma once

#include "ui/drawing/tickers.h"
#include "ui/state/geometry/frame.h"

namespace dwindle {

/// A logarithmic axis on which zero has a place: a marked floor below the smallest value.
class LogScale {
public:
    /// Values below `negligible` may share the floor with zero, so that rounding noise takes no room.
    explicit LogScale(double negligible) : negligible_(negligible) {}

    void include(double value);

    /// Minus infinity for a negative value.
    double place(double value) const;
    double valueAt(double place) const;
    double floor() const;
    bool usesFloor() const { return hasZero_ || hasNegligible_; }
    Span span() const;
    Ticker ticker() const;

private:
    double negligible_;
    Span exponents_;
    bool hasZero_ = false;
    bool hasNegligible_ = false;
};

}  // namespace dwindle
