#pragma once

#include "ui/state/session/moment.h"

namespace dwindle {

/// All that is closed to a trial of one α, as the moment's rule reports it.
struct Refusals {
    /// At the moment's stop, with the margins of this α.
    Refusals(const Moment& moment, double alpha);
    /// As they were for any trial of the moment's search.
    Refusals(const Moment& moment, const Trial& trial);

    /// Without the regions whose layers are hidden.
    Refusals within(const Layers& layers) const;
    static Refusals shown(const Moment& moment, double alpha) {
        return Refusals(moment, alpha).within(moment.views.layers);
    }

    /// What the iterate refuses, or during restoration all that is short of its target. Empty at the end.
    std::optional<Region> own;
    bool isRestoring = false;
    std::vector<Region> stored;

    /// The first region, in the order of the tests, that holds the point.
    std::optional<Region> regionAround(Pair point) const;
    /// Round each of the rule's stored points, oldest first.
    std::vector<Margin> storedMargins() const;

private:
    void takeOwnFrom(const Rule& rule, double alpha);
};

}  // namespace dwindle
