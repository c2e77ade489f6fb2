#pragma once

#include "solver/model/functions.h"

namespace dwindle {

struct MultiplierRanges {
    /// Either may be infinite.
    Vector least;
    Vector most;
};

/// How far each entry of y can vary while Ay stays as it is, and each keeps to its side: that of the sign
/// given, or any for 0. An entry that cannot vary has exactly its value at both ends.
MultiplierRanges multiplierRanges(const Matrix& A, const Vector& y, const Vector& signs);

}  // namespace dwindle
