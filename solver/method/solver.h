#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "solver/method/record.h"

namespace dwindle {

/// Asked often during a run; true abandons it.
using CancelCheck = std::function<bool()>;

/// Algorithm I of Pei, Kong and Dong, one iteration at a time.
class Solver {
public:
    /// Keeps a reference to the functions. Throws std::invalid_argument for invalid options or a start
    /// of the wrong length.
    Solver(Functions& functions, const Vector& start, const Options& options = {});
    ~Solver();

    /// Does one iteration and returns its record, or nothing once the run has ended.
    std::optional<Iteration> step();

    /// A step may first have to try other runs. This does at most one iteration of any of them, and returns
    /// whether step() would now return at once. It is for callers that must not be held up.
    bool prepare();

    /// How the run ended. Valid once step() has returned nothing.
    const Result& result() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// A whole run with every record, or nothing if it was cancelled.
std::optional<Run> recordRun(Functions& functions, const Vector& start, const Options& options,
                             const CancelCheck& cancelled);
Run recordRun(Functions& functions, const Vector& start, const Options& options = {});

/// Is shown all the records so far, after each iteration.
using RunWatcher = std::function<void(const std::vector<Iteration>&)>;
std::optional<Run> recordRun(Functions& functions, const Vector& start, const Options& options,
                             const CancelCheck& cancelled, const RunWatcher& watcher);

/// The same run without its records, or nothing if it was cancelled.
std::optional<Result> solve(Functions& functions, const Vector& start, const Options& options,
                            const CancelCheck& cancelled);
Result solve(Functions& functions, const Vector& start, const Options& options = {});

}  // namespace dwindle
