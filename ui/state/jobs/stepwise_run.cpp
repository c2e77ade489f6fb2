#include "ui/state/jobs/stepwise_run.h"

#include <chrono>

namespace dwindle {
namespace {

double secondsSince(std::chrono::steady_clock::time_point then) {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - then).count();
}

}  // namespace

Task<TimedResult> solveStepwise(Functions& functions, const Vector& start, const Options& options) {
    const Strand* strand = co_await nextStep();
    auto began = std::chrono::steady_clock::now();
    TimedResult timed;
    if (std::optional<Result> result = solve(functions, start, options, strand->isInterrupted)) {
        timed.seconds = secondsSince(began);
        timed.result = std::move(*result);
        co_return std::move(timed);
    }
    co_await nextStep();
    Solver solver(functions, start, options);
    for (bool goesOn = true; goesOn;) {
        began = std::chrono::steady_clock::now();
        goesOn = !solver.prepare() || solver.step().has_value();
        timed.seconds += secondsSince(began);
        co_await nextStep();
    }
    timed.result = solver.result();
    co_return std::move(timed);
}

Task<std::optional<Run>> recordStepwise(Functions& functions, const Vector& start, const Options& options,
                                        std::function<bool(const std::vector<Iteration>&)> isEnough) {
    const Strand* strand = co_await nextStep();
    bool hasEnough = false;
    std::optional<Run> whole = recordRun(
        functions, start, options, [&] { return hasEnough || strand->isInterrupted(); },
        [&](const std::vector<Iteration>& records) {
            hasEnough = hasEnough || (isEnough && isEnough(records));
        });
    if (whole || hasEnough) {
        co_return std::move(whole);
    }
    co_await nextStep();
    Solver solver(functions, start, options);
    Run run;
    run.options = options;
    for (bool goesOn = true; goesOn;) {
        if (solver.prepare()) {
            std::optional<Iteration> record = solver.step();
            goesOn = record.has_value();
            if (record) {
                run.iterations.push_back(std::move(*record));
                if (isEnough && isEnough(run.iterations)) {
                    co_return std::nullopt;
                }
            }
        }
        co_await nextStep();
    }
    run.result = solver.result();
    co_return std::move(run);
}

CancelCheck patienceOf(const Strand& strand) {
    if (!strand.isSliced) {
        return strand.isInterrupted;
    }
    return [began = std::chrono::steady_clock::now()] { return secondsSince(began) > 0.25; };
}

}  // namespace dwindle
