#include "ui/state/session/race.h"

#include "ui/state/session/cursor.h"

namespace dwindle {

Race::Race(std::vector<std::shared_ptr<const Solution>> runs) : lanes(std::move(runs)) {
    for (const auto& lane : lanes) {
        course.iterations.resize(std::max(course.iterations.size(), lane->run.iterations.size()));
        for (const Iteration& iteration : lane->run.iterations) {
            Iteration& shared = course.iterations[iteration.k];
            shared.k = iteration.k;
            shared.outcome = Outcome::Step;
            shared.trials.resize(std::max<std::size_t>(shared.trials.size(), lastStopIn(iteration) + 1));
        }
    }
}

Setup setupOfRival(Setup setup, Method rival) {
    setup.options = withMethod(setup.options, rival);
    return setup;
}

std::vector<Method> usualRivals(const Options& options) {
    std::vector rivals{Method::DwindlingFilter, Method::TextbookFilter, Method::Merit, Method::TrustRegion};
    std::erase(rivals, methodOf(options));
    rivals.resize(mostLanes - 1);
    return rivals;
}

}  // namespace dwindle
