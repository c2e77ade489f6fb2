#pragma once

#include <optional>

#include "ui/plots/filter/region_painter.h"

namespace dwindle {

/// An inset that shows a margin too thin for the filter plot, at its true scale.
struct Magnifier {
    /// At the moment's α.
    Margin margin;
    Projection projection;
};

/// Empty where the margin that matters at this moment is wide enough to see, or there is none.
std::optional<Magnifier> planMagnifier(const Moment& moment, const FilterAxes& axes, const Projection& plot,
                                       const Look& look);

/// `alpha` is the one being shown, which lags the moment's while the envelope thins.
void paintMagnifier(Canvas& plot, const Magnifier& magnifier, const Moment& moment, const FilterAxes& axes,
                    double alpha);

}  // namespace dwindle
