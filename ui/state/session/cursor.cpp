#include "ui/state/session/cursor.h"

#include <algorithm>

#include "ui/state/session/setup.h"

namespace dwindle {
namespace {

int stopsIn(const Iteration& iteration) {
    return lastStopIn(iteration) - Cursor::beforeTrials + 1;
}

}  // namespace

int iterationCount(const Run& run) {
    return static_cast<int>(run.iterations.size());
}

int lastStopIn(const Iteration& iteration) {
    return static_cast<int>(iteration.trials.size()) - (iteration.outcome == Outcome::Step ? 1 : 0);
}

Cursor clamped(Cursor cursor, const Run& run) {
    if (cursor.iteration < 0) {
        return {};
    }
    if (cursor.iteration >= iterationCount(run)) {
        return {iterationCount(run)};
    }
    return {cursor.iteration,
            std::clamp(cursor.trial, Cursor::beforeTrials, lastStopIn(run.iterations[cursor.iteration]))};
}

Cursor nextStop(Cursor cursor, const Run& run) {
    const Cursor next = clamped({cursor.iteration, cursor.trial + 1}, run);
    return next == cursor ? nextIteration(cursor, run) : next;
}

Cursor previousStop(Cursor cursor, const Run& run) {
    return cursor.trial == Cursor::beforeTrials ? clamped({cursor.iteration - 1, Cursor::last}, run)
                                                : Cursor{cursor.iteration, cursor.trial - 1};
}

Cursor nextIteration(Cursor cursor, const Run& run) {
    return clamped({cursor.iteration + 1}, run);
}

Cursor previousIteration(Cursor cursor, const Run& run) {
    return clamped({cursor.iteration - (cursor.trial == Cursor::beforeTrials ? 1 : 0)}, run);
}

int stopIndex(Cursor cursor, const Run& run) {
    const Cursor stop = clamped(cursor, run);
    int index = stop.trial - Cursor::beforeTrials;
    for (int k = 0; k < stop.iteration; ++k) {
        index += stopsIn(run.iterations[k]);
    }
    return index;
}

Cursor stopAt(int index, const Run& run) {
    index = std::max(index, 0);
    for (const Iteration& iteration : run.iterations) {
        if (index < stopsIn(iteration)) {
            return {iteration.k, index + Cursor::beforeTrials};
        }
        index -= stopsIn(iteration);
    }
    return {iterationCount(run)};
}

std::optional<Cursor> firstDifference(const Run& run, const Run& other) {
    const int shared = std::min(iterationCount(run), iterationCount(other));
    for (int k = 0; k < shared; ++k) {
        const Iteration& ours = run.iterations[k];
        const Iteration& theirs = other.iterations[k];
        // A step that both accept, by whichever test, leaves the runs together.
        const auto [mine, yours] =
            std::ranges::mismatch(ours.trials, theirs.trials, [](const Trial& a, const Trial& b) {
                return isSamePoint(a.x, b.x) &&
                       isAccepted(a.judgement.verdict) == isAccepted(b.judgement.verdict);
            });
        if (mine != ours.trials.end() || yours != theirs.trials.end() ||
            !isSamePoint(ours.next, theirs.next)) {
            return clamped({k, static_cast<int>(mine - ours.trials.begin())}, run);
        }
    }
    if (iterationCount(run) == iterationCount(other) && isSamePoint(run.result.x, other.result.x)) {
        return std::nullopt;
    }
    return Cursor{shared};
}

}  // namespace dwindle
