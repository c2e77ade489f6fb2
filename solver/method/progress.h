#pragma once

#include <bit>

#include "solver/method/safeguards.h"

namespace dwindle {

/// The one measure of progress: for how many iterates an error has not halved.
class ProgressMeasure {
public:
    void note(double error) {
        if (idle_ == 0 || error <= toHalve_ / 2) {
            toHalve_ = error;
            idle_ = 0;
        }
        ++idle_;
    }

    void forget() { idle_ = 0; }

    /// The iterate that last halved the error counts as the first.
    int idle() const { return idle_; }
    /// True once when patience runs out, and again after each doubling of it.
    bool triesPatience() const {
        return idle_ % safeguard::patience == 0 &&
               std::has_single_bit(static_cast<unsigned>(idle_ / safeguard::patience));
    }

private:
    double toHalve_ = 0;
    int idle_ = 0;
};

}  // namespace dwindle
