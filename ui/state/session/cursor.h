#pragma once

#include <limits>
#include <optional>

#include "solver/method/record.h"

namespace dwindle {

/// A stop in a run. An iteration has one before its first trial, one at each trial, and one after them if it
/// ended without a step. The last stop is the result, at iteration == the number of iterations.
struct Cursor {
    static constexpr int beforeTrials = -1;
    static constexpr int last = std::numeric_limits<int>::max();

    int iteration = 0;
    int trial = beforeTrials;

    bool operator==(const Cursor&) const = default;
    bool isBefore(Cursor other) const {
        return iteration != other.iteration ? iteration < other.iteration : trial < other.trial;
    }
};

inline constexpr Cursor endOfRun{Cursor::last, Cursor::beforeTrials};

int iterationCount(const Run& run);
int lastStopIn(const Iteration& iteration);

/// The nearest stop that this run has.
Cursor clamped(Cursor cursor, const Run& run);

/// These take a stop of the run and return one.
Cursor nextStop(Cursor cursor, const Run& run);
Cursor previousStop(Cursor cursor, const Run& run);
Cursor nextIteration(Cursor cursor, const Run& run);
Cursor previousIteration(Cursor cursor, const Run& run);

/// Stops counted from 0 through the whole run.
int stopIndex(Cursor cursor, const Run& run);
Cursor stopAt(int index, const Run& run);

/// The first stop of `run` at which `other` is somewhere else or decides otherwise.
std::optional<Cursor> firstDifference(const Run& run, const Run& other);

}  // namespace dwindle
