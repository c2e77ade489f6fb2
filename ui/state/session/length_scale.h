#pragma once

#include "ui/state/session/moment.h"

namespace dwindle {

/// The α that can be dragged at a moment, or the Δ, and where each lies on a slider.
class LengthScale {
public:
    explicit LengthScale(const Moment& moment);

    /// At a share of the slider from 0 to 1, in no more digits than a hand can set.
    double at(double share) const;
    double shareOf(double length) const;
    double nearest(double length) const { return at(shareOf(std::max(length, shortest_))); }
    /// It is even in α, unless the search's trials would then crowd against zero.
    bool isLogarithmic() const { return isLogarithmic_; }

private:
    bool isLogarithmic_ = false;
    double shortest_ = 0.002;
    double longest_ = 1;
};

/// The trials of the moment's search that may be marked on it: in Predict mode, those so far.
std::span<const Trial> notchesOf(const Moment& moment);

/// The α or Δ that is shown.
double shownLength(const Moment& moment);

}  // namespace dwindle
