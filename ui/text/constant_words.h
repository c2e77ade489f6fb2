#pragma once

#include <QString>

#include "ui/state/session/constants.h"

namespace dwindle {

/// "r = 2, budget = 10"
QString listConstants(const ConstantValues& values);

/// Those of the pinned problem that the present one has otherwise.
ConstantValues differingConstants(const Problem& pinned, const Problem& present);

QString describePriceTest(const PriceTest& test);

}  // namespace dwindle
