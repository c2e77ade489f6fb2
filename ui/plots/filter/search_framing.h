#pragma once

#include "ui/state/session/moment.h"

namespace dwindle {

/// The part of the filter plane that explains the moment, on linear axes. It always holds the iterate and the
/// edge that decides, and the trial unless that is far away. A short search keeps one frame throughout; in a
/// long one the frame closes in with the trials.
Frame frameSearch(const Moment& moment);

}  // namespace dwindle
