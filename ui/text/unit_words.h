#pragma once

#include <QString>

#include "ui/state/session/setup.h"

namespace dwindle {

/// "f × 10⁶; x, y × 10³", naming no more than `most` things for each factor.
QString describeScales(const Scales& scales, const Problem& problem, int most);

/// What to say where iterate k is the first in other units. Otherwise empty. Factors that need more than
/// `room` characters are left to the Why tab.
QString describeUnitChange(const Solution& solution, int k, int room = 50);

}  // namespace dwindle
