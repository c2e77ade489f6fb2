#include "solver/method/solver.h"

#include <stdexcept>

#include "solver/driver/driver.h"
#include "solver/method/option_table.h"

namespace dwindle {
namespace {

Driver checkedRun(Functions& functions, const Vector& start, const Options& options,
                  const CancelCheck& cancelled, Driver::Records records = Driver::Records::Kept) {
    if (const auto objection = objectionTo(options)) {
        throw std::invalid_argument(*objection);
    }
    if (start.size() != functions.variableCount()) {
        throw std::invalid_argument("The start has " + std::to_string(start.size()) +
                                    " values, but the problem has " +
                                    std::to_string(functions.variableCount()) + " variables.");
    }
    return {functions, start, options, Ingredients(options), cancelled ? &cancelled : nullptr, records};
}

template <typename Work>
auto unlessCancelled(Work work) -> std::optional<decltype(work())> {
    try {
        return work();
    } catch (const RunCancelled&) {
        return std::nullopt;
    }
}

Run runWithRecords(Driver driver, const Options& options, const RunWatcher& watcher = {}) {
    Run run{options, {}, {}};
    while (auto iteration = driver.step()) {
        run.iterations.push_back(std::move(*iteration));
        if (watcher) {
            watcher(run.iterations);
        }
    }
    run.result = std::move(driver.result());
    return run;
}

Result runWithoutRecords(Driver driver) {
    while (!driver.prepare()) {
    }
    return std::move(driver.result());
}

}  // namespace

struct Solver::State {
    Driver driver;
};

Solver::Solver(Functions& functions, const Vector& start, const Options& options)
    : state_(new State{checkedRun(functions, start, options, {})}) {}

Solver::~Solver() = default;

std::optional<Iteration> Solver::step() {
    return state_->driver.step();
}

bool Solver::prepare() {
    return state_->driver.prepare();
}

const Result& Solver::result() const {
    return state_->driver.result();
}

std::optional<Run> recordRun(Functions& functions, const Vector& start, const Options& options,
                             const CancelCheck& cancelled) {
    return recordRun(functions, start, options, cancelled, {});
}

std::optional<Run> recordRun(Functions& functions, const Vector& start, const Options& options,
                             const CancelCheck& cancelled, const RunWatcher& watcher) {
    return unlessCancelled(
        [&] { return runWithRecords(checkedRun(functions, start, options, cancelled), options, watcher); });
}

Run recordRun(Functions& functions, const Vector& start, const Options& options) {
    return runWithRecords(checkedRun(functions, start, options, {}), options);
}

std::optional<Result> solve(Functions& functions, const Vector& start, const Options& options,
                            const CancelCheck& cancelled) {
    return unlessCancelled([&] {
        return runWithoutRecords(checkedRun(functions, start, options, cancelled, Driver::Records::None));
    });
}

Result solve(Functions& functions, const Vector& start, const Options& options) {
    return runWithoutRecords(checkedRun(functions, start, options, {}, Driver::Records::None));
}

}  // namespace dwindle
