#pragma once

#include <QVariantAnimation>

#include "ui/state/geometry/frame.h"

namespace dwindle {

/// Takes the filter plot from one picture to the next: its frame, and the α of its envelope.
class Glide : public QVariantAnimation {
public:
    Glide();

    /// With no α, the envelope is the new picture's from the start.
    void beginFrom(const Frame& frame, std::optional<double> alpha);
    bool isUnderWay() const { return state() != Stopped; }

    /// What is shown now, on the way to these.
    Frame frameTowards(const Frame& frame) const;
    double alphaTowards(double alpha) const;

private:
    Frame fromFrame_;
    std::optional<double> fromAlpha_;
};

}  // namespace dwindle
