#pragma once

#include "ui/state/session/moment.h"

namespace dwindle {

/// The merit function's rule as it would stand at this moment, whatever rule the run has. ν is held if the
/// options hold it, and has otherwise grown along the run's own steps. Null for a run on ω.
std::unique_ptr<const Rule> meritRuleAt(const Moment& moment);

/// The same, if the views lay it over another rule's search.
std::unique_ptr<const Rule> meritOverlay(const Moment& moment);

/// Whether the overlay would take this trial, if its own rule decided otherwise and that may be shown.
std::optional<bool> dissentOfMerit(const Moment& moment, const Trial& trial);

}  // namespace dwindle
