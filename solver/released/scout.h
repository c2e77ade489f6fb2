#pragma once

#include "solver/method/solver.h"

namespace dwindle {

/// The default method as a check on a run that uses f. A solve makes such checks itself.
class Scout {
public:
    /// Keeps a reference to the functions.
    Scout(Functions& functions, const Options& options, const CancelCheck* cancelled);

    /// Whether the run's method needs a scout at all, and whether one is due before iteration k.
    bool isNeeded() const { return isNeeded_; }
    bool isDueAt(int k) const;

    /// How the default method ends from x, or else from the start. Its evaluations count as checks.
    Result report(const Vector& x, const Vector& start, Counts& counts) const;

private:
    Result runFrom(const Vector& x, Counts& counts) const;

    Functions& functions_;
    Options options_;
    const CancelCheck* cancelled_;
    bool isNeeded_;
};

}  // namespace dwindle
