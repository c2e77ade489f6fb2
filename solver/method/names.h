#pragma once

#include <string_view>

#include "solver/method/record.h"

namespace dwindle {

/// The fixed words of the JSON output, such as "accepted-armijo" and "iteration-limit".
std::string_view nameOf(Verdict verdict);
std::string_view nameOf(Status status);
std::string_view nameOf(PointKind point);
std::string_view nameOf(Outcome outcome);
std::string_view nameOf(Measure measure);
std::string_view nameOf(Caveat caveat);
std::string_view nameOf(KindEvidence kind);
std::string_view nameOf(TrialKind kind);

}  // namespace dwindle
