#pragma once

#include "solver/method/record.h"

namespace dwindle {

/// What a run has found. The members are Result's.
struct Conclusion {
    Status status = Status::Stalled;
    std::string cause{};
    std::optional<PointKind> point{};
    bool curvesDown = false;
    Caveat caveat = Caveat::None;
    Evidence evidence{};
};

}  // namespace dwindle
