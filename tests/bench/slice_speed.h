#pragma once

#include "tests/bench/figures.h"

namespace dwindle::bench {

/// Long work on one thread, as in a browser: the longest slice of each hard case, and what slicing costs.
void measureSlices(Figures& figures);

}  // namespace dwindle::bench
