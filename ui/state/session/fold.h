#pragma once

#include <optional>
#include <vector>

#include "ui/state/session/cursor.h"

namespace dwindle {

/// The trials in the middle of a long search, all rejected, which the window shows as one stop: the last of
/// them. Each is still a stop that a scene or a command can name.
struct Fold {
    int first = 0;
    int last = 0;

    int count() const { return last - first + 1; }
    bool hides(int trial) const { return trial >= first && trial < last; }
};

std::optional<Fold> foldOf(const Iteration& iteration);

/// As nextStop() and previousStop(), but over a fold in one move.
Cursor nextShownStop(Cursor cursor, const Run& run);
Cursor previousShownStop(Cursor cursor, const Run& run);

/// Every stop that no fold hides, in order.
std::vector<Cursor> shownStops(const Run& run);

}  // namespace dwindle
