#include "ui/state/session/blank_start.h"

#include "solver/study/remedies.h"
#include "ui/state/jobs/stepwise_run.h"

namespace dwindle {

Setup withNewProblem(const Setup& setup, const std::shared_ptr<const Model>& model) {
    Setup fresh = setup.withModel(model);
    fresh.origin = model->problem.isStartBlank ? StartOrigin::Blank : StartOrigin::Given;
    return fresh;
}

Task<Setup> settleStart(Setup setup) {
    if (setup.origin != StartOrigin::Blank) {
        co_return std::move(setup);
    }
    setup.origin = StartOrigin::Given;
    const auto functions = makeFunctions(setup.problem());
    const TimedResult first = co_await solveStepwise(*functions, setup.start, setup.options);
    const Strand* strand = co_await ownStrand();
    if (std::optional<Vector> better =
            findBetterStart(*functions, setup.start, first.result, setup.options, patienceOf(*strand))) {
        setup.start = std::move(*better);
        setup.origin = first.result.status == Status::Undefined ? StartOrigin::InPlaceOfUndefined
                                                                : StartOrigin::InPlaceOfNoOptimum;
    }
    co_return std::move(setup);
}

}  // namespace dwindle
