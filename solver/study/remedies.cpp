#include "solver/study/remedies.h"

#include <utility>

#include "solver/method/random.h"
#include "solver/study/way_down.h"

namespace dwindle {
namespace {

/// The plainest come first.
std::vector<Vector> startsToOffer(const Vector& given) {
    constexpr int scatteredCount = 200;
    const Eigen::Index n = given.size();
    const Vector rising = Vector::LinSpaced(n, 1, static_cast<double>(n));
    std::vector<Vector> starts;
    for (const double size : {1.0, 0.5, 0.1, 2.0, 10.0, 0.01, 100.0, 1e3, 1e6, -1.0, -10.0, -1e3}) {
        starts.emplace_back((given.array() == 0).select(size, given));
        starts.emplace_back(Vector::Constant(n, size));
        if (size >= 1) {
            starts.emplace_back(size * rising);
            starts.emplace_back(size * rising.reverse());
        }
    }
    Random random(1);
    for (int count = 0; count < scatteredCount; ++count) {
        for (double& coordinate : starts.emplace_back(n)) {
            const double digit = 1 + std::floor(9 * random.uniform());
            const double side = count % 2 == 0 || random.uniform() < 0.5 ? 1 : -1;
            coordinate = side * digit * std::pow(10.0, std::floor(4 * random.uniform())) / 100;
        }
    }
    return starts;
}

bool isUndefinedAtStart(const Result& result) {
    return result.status == Status::Undefined && result.counts.iterations == 0;
}

struct Offers {
    /// The first from which the run is solved, and the first from which it gets under way.
    std::optional<Vector> solving;
    std::optional<Vector> defined;
};

Offers tryOtherStarts(Functions& functions, const Vector& start, const Options& options,
                      const CancelCheck& cancelled) {
    // An undefined start costs one evaluation, but any other a whole run, and a person is waiting.
    int runsLeft = 12;
    Eigen::Index evaluationsLeft = std::max<Eigen::Index>(1'000'000 / (start.size() * start.size()), 300);
    bool isCancelled = false;
    const CancelCheck isOver = [&] {
        isCancelled = cancelled && cancelled();
        return isCancelled || --evaluationsLeft < 0;
    };
    Offers offers;
    Vector last = start;
    for (const Vector& candidate : startsToOffer(start)) {
        if (std::exchange(last, candidate) == candidate) {
            continue;
        }
        const Eigen::Index before = evaluationsLeft;
        const std::optional<Result> tried = solve(functions, candidate, options, isOver);
        // A run that is cut short has got under way if it has lasted longer than an undefined one does.
        if (tried ? !isUndefinedAtStart(*tried) : before > 10 + functions.constraintCount()) {
            offers.defined = offers.defined.value_or(candidate);
            --runsLeft;
        }
        if (tried && isSolved(*tried)) {
            offers.solving = candidate;
        }
        if (!tried || offers.solving || runsLeft == 0) {
            break;
        }
    }
    return isCancelled ? Offers() : offers;
}

}  // namespace

std::vector<int> variablesRunningNegative(const Vector& start, const Result& result) {
    std::vector<int> variables;
    for (int i = 0; result.status == Status::Unbounded && i < start.size(); ++i) {
        if (start[i] >= 0 && result.x[i] < 0) {
            variables.push_back(i);
        }
    }
    return variables;
}

std::optional<Vector> findWorkingStart(Functions& functions, const Vector& start, const Result& result,
                                       const Options& options, const CancelCheck& cancelled) {
    if (!isUndefinedAtStart(result)) {
        return std::nullopt;
    }
    const Offers offers = tryOtherStarts(functions, start, options, cancelled);
    return offers.solving ? offers.solving : offers.defined;
}

std::optional<Vector> findBetterStart(Functions& functions, const Vector& start, const Result& result,
                                      const Options& options, const CancelCheck& cancelled) {
    if (isUndefinedAtStart(result)) {
        return findWorkingStart(functions, start, result, options, cancelled);
    }
    // A run that was cut short, or whose linear constraints conflict, owes its end to no start.
    if (isSolved(result) || result.status == Status::Unbounded || result.status == Status::IterationLimit ||
        result.caveat == Caveat::StoppedEarly || functions.isLinear()) {
        return std::nullopt;
    }
    const std::optional<Vector> below = findStartBelow(functions, result, options, cancelled);
    return below ? below : tryOtherStarts(functions, start, options, cancelled).solving;
}

}  // namespace dwindle
