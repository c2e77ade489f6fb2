#include "ui/state/session/fold.h"

namespace dwindle {

namespace {

std::optional<Fold> foldAt(Cursor cursor, const Run& run) {
    return cursor.iteration < iterationCount(run) ? foldOf(run.iterations[cursor.iteration]) : std::nullopt;
}

}  // namespace

std::optional<Fold> foldOf(const Iteration& iteration) {
    constexpr int longestUnfolded = 12;
    constexpr int keptFirst = 3;
    constexpr int keptLast = 1;
    const int count = static_cast<int>(iteration.trials.size());
    return count > longestUnfolded ? std::optional(Fold{keptFirst, count - keptLast - 1}) : std::nullopt;
}

Cursor nextShownStop(Cursor cursor, const Run& run) {
    const std::optional<Fold> fold = foldAt(cursor, run);
    return fold && cursor.trial + 1 == fold->first ? Cursor{cursor.iteration, fold->last}
                                                   : nextStop(cursor, run);
}

Cursor previousShownStop(Cursor cursor, const Run& run) {
    const std::optional<Fold> fold = foldAt(cursor, run);
    return fold && cursor.trial == fold->last ? Cursor{cursor.iteration, fold->first - 1}
                                              : previousStop(cursor, run);
}

std::vector<Cursor> shownStops(const Run& run) {
    std::vector<Cursor> stops{Cursor{}};
    while (stops.back().iteration < iterationCount(run)) {
        stops.push_back(nextShownStop(stops.back(), run));
    }
    return stops;
}

}  // namespace dwindle
