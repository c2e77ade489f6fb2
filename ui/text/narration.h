#pragma once

#include <QString>

#include "ui/state/session/moment.h"

namespace dwindle {

/// What is happening at a moment, as plain text.
struct Narration {
    QString headline;
    QString detail;
};

/// Brief leaves out advice and asides, for where the type is large and the room small.
enum class Wording { Full, Brief };

Narration narrate(const Moment& moment, Wording wording = Wording::Full);

/// How a pinned setup differs from the present one, such as "dwindling off".
QString describeDifference(const Setup& pinned, const Setup& present);

}  // namespace dwindle
