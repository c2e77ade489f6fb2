#pragma once

#include "tests/bench/figures.h"

namespace dwindle::bench {

/// Dwindle and Ipopt on 1,000 generated models of a first course.
void compareOnCourseModels(Figures& figures);

}  // namespace dwindle::bench
