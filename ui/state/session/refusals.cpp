#include "ui/state/session/refusals.h"

#include "solver/method/ingredients.h"

namespace dwindle {

Refusals::Refusals(const Moment& moment, const Trial& trial) {
    const auto rule = makeRule(moment.options(), basisOf(*moment.iteration(), trial));
    stored = rule->storedRegions(trial.alpha);
    takeOwnFrom(*rule, trial.alpha);
}

void Refusals::takeOwnFrom(const Rule& rule, double alpha) {
    for (Region& region : rule.ownRegions(alpha)) {
        if (region.appliesAt(alpha)) {
            own = std::move(region);
        }
    }
}

Refusals::Refusals(const Moment& moment, double alpha) {
    const auto rule = moment.rule();
    stored = rule->storedRegions(alpha);
    const Iteration* iteration = moment.iteration();
    if (!iteration) {
        return;
    }
    if (moment.focus() || moment.despairs() || (moment.stage() == Stage::BeforeTrials && moment.hasStep())) {
        takeOwnFrom(*rule, alpha);
    } else if (iteration->restoration) {
        isRestoring = true;
        own = Region{Test::Decrease, {{iteration->restoration->target, Region::noCorner}}};
    }
}

Refusals Refusals::within(const Layers& layers) const {
    Refusals refusals = *this;
    if (!layers.shows(Layer::IterateTest)) {
        refusals.own.reset();
    }
    std::erase_if(refusals.stored, [&](const Region& region) {
        return !layers.shows(region.test == Test::Wall ? Layer::Wall : Layer::Entries);
    });
    for (Region& region : refusals.stored) {
        if (!layers.shows(Layer::Envelope) && !region.core.empty()) {
            region.corners.clear();
        }
    }
    return refusals;
}

std::optional<Region> Refusals::regionAround(Pair point) const {
    for (const Region& region : stored) {
        if (region.contains(point)) {
            return region;
        }
    }
    return own && own->contains(point) ? own : std::nullopt;
}

std::vector<Margin> Refusals::storedMargins() const {
    std::vector<Margin> margins;
    for (const Region& region : stored) {
        margins.insert(margins.end(), region.margins.begin(), region.margins.end());
    }
    return margins;
}

}  // namespace dwindle
