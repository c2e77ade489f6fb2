#pragma once

#include <QString>

#include "ui/state/session/moment.h"

namespace dwindle {

/// `form` with the name of the phase in place of %1, where the iteration is outside the method's usual
/// course. Otherwise, and at the end of a run, empty.
QString phaseNote(const Iteration* iteration, const QString& form);

/// " (detour)", to follow the second measure's name. A run may end on one.
QString phaseOfPlane(const Moment& moment);

/// Why the detour began or ended at this iteration; empty if it did neither.
QString describeDetourEvent(const Iteration& iteration);

}  // namespace dwindle
