#include "ui/state/session/barrier_view.h"

namespace dwindle {
namespace {

std::optional<double> actingWeight(const BarrierPoint* point) {
    return point && point->gaps.size() > 0 ? std::optional(point->weight) : std::nullopt;
}

}  // namespace

const BarrierPoint* barrierPointAt(const Run& run, int k) {
    if (k >= iterationCount(run)) {
        return run.result.barrier ? &*run.result.barrier : nullptr;
    }
    const std::optional<BarrierStep>& step = run.iterations[k].barrier;
    return step ? &step->from : nullptr;
}

bool hasSlacks(const Run& run) {
    const BarrierPoint* start = barrierPointAt(run, 0);
    return start && start->slacks.size() > 0;
}

bool shareWeight(const Run& run, int k, int other) {
    const BarrierPoint* one = barrierPointAt(run, k);
    const BarrierPoint* two = barrierPointAt(run, other);
    return !one || !two || one->gaps.size() == 0 || one->weight == two->weight;
}

std::optional<double> weightOf(const Iteration& iteration) {
    return actingWeight(iteration.barrier ? &iteration.barrier->from : nullptr);
}

std::optional<double> ownWeight(const Moment& moment) {
    return actingWeight(moment.solution ? barrierPointAt(moment.run(), moment.cursor.iteration) : nullptr);
}

std::optional<double> shownWeight(const Moment& moment) {
    const std::optional<double> own = ownWeight(moment);
    return own && moment.views.weight ? moment.views.weight : own;
}

bool weightHasFallen(const Moment& moment) {
    const Iteration* iteration = moment.iteration();
    return iteration && iteration->barrier && iteration->barrier->emptying == Emptying::WeightFell;
}

std::vector<double> weightsSoFar(const Moment& moment) {
    std::vector<double> weights;
    for (int k = 0; k <= moment.lastShownIterate(); ++k) {
        const BarrierPoint* point = barrierPointAt(moment.run(), k);
        if (point && (weights.empty() || point->weight != weights.back())) {
            weights.push_back(point->weight);
        }
    }
    return weights;
}

std::vector<TriedShift> shiftsTriedIn(const Iteration& iteration) {
    std::vector<TriedShift> shifts;
    if (const std::optional<BarrierStep>& step = iteration.barrier) {
        for (const double refused : step->refusedShifts) {
            shifts.push_back({refused, false});
        }
        shifts.push_back({step->shift, step->stepNorm > 0 || !iteration.trials.empty()});
    }
    return shifts;
}

}  // namespace dwindle
