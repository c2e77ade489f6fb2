#pragma once

#include "ui/state/session/moment.h"

namespace dwindle {

/// What the window shows when nothing is asked for: a staircase, its envelope as a band along it, and a full
/// step that is rejected inside that band.
Scene openingScene();

/// Whether this is that picture, untouched.
bool isOpeningMoment(const Moment& moment);

}  // namespace dwindle
