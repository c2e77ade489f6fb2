#pragma once

#include "solver/method/iterate.h"

namespace dwindle {

/// The inequalities that an iterate touches, as nearly as the tolerance lets it be known.
struct Contact {
    Contact() = default;
    Contact(const Iterate& at, double tolerance);

    /// The equations, and then the pressed inequalities.
    Inequalities::Rows held;
    /// With a positive multiplier, so that f rises on leaving them.
    Inequalities::Rows pressed;
    /// With none, which leaves one side open.
    Inequalities::Rows grazed;

    Inequalities::Rows touching() const;
};

}  // namespace dwindle
