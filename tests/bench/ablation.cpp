// Switches off each safeguard in turn, over every family of problems, and prints what that costs.
// An argument moves all the seeds.
#include <iostream>
#include <map>
#include <utility>

#include "solver/method/methods.h"
#include "solver/method/safeguards.h"
#include "solver/method/solver.h"
#include "solver/study/random_starts.h"
#include "tests/bench/awkward_problems.h"
#include "tests/bench/kkt_error.h"
#include "tests/study/benchmark_problems.h"
#include "tests/study/changed_units.h"
#include "tests/study/constructed_problems.h"
#include "tests/study/course_models.h"
#include "tests/study/hanging_chain.h"

namespace dwindle::bench {
namespace {

struct Case {
    std::string family;
    Problem problem;
    Options options{};
    Status status = Status::Converged;
    /// If known. Otherwise the end must pass the shared KKT test.
    std::optional<double> f{};
    UnitChange units{1, 1, 1};
};

void addGenerated(std::vector<Case>& cases, std::uint64_t first) {
    const Options rival = withMethod({}, Method::TextbookFilter);
    for (std::uint64_t seed = first; seed < first + 100; ++seed) {
        for (const course::Family& family : course::families) {
            const Problem problem = readFormulas(family.model(seed));
            cases.push_back({"course", problem});
            cases.push_back({"course", problem, seed % 2 == 0 ? rival : Options{.hessian = Hessian::Bfgs}});
        }
        for (const constructed::Kind& kind : constructed::kinds) {
            const constructed::Known known = kind.problem(seed);
            for (const Options& options : {Options(), rival}) {
                cases.push_back({"known", readFormulas(known.typed), options, known.status, known.f});
            }
        }
        for (int kind = 0; kind < awkwardKinds && seed < first + 30; ++kind) {
            const constructed::Known known = awkwardProblem(kind, seed);
            for (const Options& options : {Options(), rival}) {
                cases.push_back({"awkward", readFormulas(known.typed), options, known.status,
                                 std::isnan(known.f) ? std::nullopt : std::optional(known.f)});
            }
        }
        ModelText t(seed);
        const int links = t.whole(2, 12);
        const double span = links % 2 + t.number(0.15, 0.95) * (links - links % 2);
        cases.push_back({"chains",
                         readFormulas(hangingChain(links, span, t.chance(0.5))),
                         {},
                         Status::Converged,
                         chainEnergy(links, span)});
    }
}

void addPublished(std::vector<Case>& cases, std::uint64_t seed) {
    for (auto& [name, problem] : publishedProblems()) {
        if (problem.variableCount() > randomStartVariableLimit || name == "HS13") {
            continue;
        }
        const Result own = solve(*makeFunctions(problem), problem.start);
        for (const UnitChange& change : extremeUnits) {
            cases.push_back({"units", problem, {}, Status::Converged, own.f, change});
        }
        std::vector<Vector> starts = randomStarts(problem.start, 120, ++seed);
        starts.front().setZero();
        for (int count = 0; const Vector& start : starts) {
            problem.start = start;
            cases.push_back(
                {"starts", problem, {.hessian = ++count % 4 == 0 ? Hessian::Bfgs : Hessian::Exact}});
        }
    }
}

struct Cost {
    std::map<std::string, int> failures;
    double iterations = 0;
};

Cost costOf(const std::vector<Case>& cases) {
    Cost cost;
    for (const Case& each : cases) {
        const auto functions = makeFunctions(each.problem);
        InOtherUnits restated(*functions, each.units.f, each.units.c, each.units.x);
        const Result result = solve(restated, each.units.x * each.problem.start, each.options);
        const Vector x = result.x / each.units.x;
        const bool isRight =
            result.status == each.status &&
            (each.status != Status::Converged ||
             (each.f ? isFeasibleWithObjective(*functions, x, *each.f) : kktErrorAt(*functions, x) <= 1e-6));
        cost.failures[each.family] += isRight ? 0 : 1;
        cost.iterations += result.counts.iterations;
    }
    return cost;
}

void ablate(std::uint64_t seed) {
    std::vector<Case> cases;
    addGenerated(cases, seed);
    addPublished(cases, seed);
    const Cost usual = costOf(cases);
    std::cout << cases.size() << " runs, " << usual.iterations << " iterations. Failures:";
    for (const auto& [family, count] : usual.failures) {
        std::cout << ' ' << family << ' ' << count;
    }
    std::cout << "\nWithout each safeguard, further failures and iterations:\n";
    const auto without = [&]<typename Value>(const char* name, Value& safeguard,
                                             std::type_identity_t<Value> off) {
        const Value on = std::exchange(safeguard, off);
        const Cost cost = costOf(cases);
        safeguard = on;
        std::cout << name << ':' << std::showpos;
        for (const auto& [family, count] : cost.failures) {
            std::cout << ' ' << family << ' ' << count - usual.failures.at(family);
        }
        std::cout << ", " << std::round(1000 * (cost.iterations / usual.iterations - 1)) / 10 << "%\n"
                  << std::flush;
    };
    constexpr int never = 1'000'000;
#define WITHOUT(name, off) without(#name, safeguard::name, off)
    WITHOUT(shortSteps, never);
    WITHOUT(stagnation, never);
    WITHOUT(runawayStep, 1e300);
    WITHOUT(lastDetour, never);
    WITHOUT(hiddenGain, 0);
    WITHOUT(stepCap, 1e100);
    WITHOUT(softening, 1);
    WITHOUT(creepFloor, 0);
    WITHOUT(straying, never);
    WITHOUT(risingWall, 0);
    WITHOUT(faceWalk, false);
    WITHOUT(faceSoftening, false);
    WITHOUT(freshBfgs, false);
    WITHOUT(fittedMultiplier, false);
    WITHOUT(flatFloor, 0);
    WITHOUT(multiplierCap, 1e300);
    WITHOUT(faceStep, false);
    WITHOUT(wayDown, false);
    WITHOUT(rankLoss, 1e300);
    WITHOUT(restorationShare, 1);
    WITHOUT(extraRestoration, 0);
    WITHOUT(valley, never);
    WITHOUT(rays, 0);
    WITHOUT(restarts, 0);
    WITHOUT(summit, false);
    WITHOUT(patience, never);
    WITHOUT(slidePast, false);
    WITHOUT(check, false);
    WITHOUT(unitsAtStart, false);
    WITHOUT(unitReview, never);
}

}  // namespace
}  // namespace dwindle::bench

int main(int argc, char* argv[]) {
    try {
        dwindle::bench::ablate(argc > 1 ? std::stoull(argv[1]) : 10'000);
    } catch (const std::exception& error) {
        std::cerr << "dwindle-ablation: " << error.what() << '\n';
        return 1;
    }
}
