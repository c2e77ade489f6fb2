#include "solver/driver/driver.h"

#include "solver/diagnosis/nearby.h"
#include "solver/method/steppers.h"

namespace dwindle {

Driver::Driver(Functions& functions, const Vector& start, const Options& options, Ingredients ingredients,
               const CancelCheck* cancelled, Records records)
    : functions_(functions),
      start_(start),
      options_(options),
      keepsRecords_(records == Records::Kept),
      check_([this, cancelled] {
          ++evaluations_;
          return cancelled != nullptr && (*cancelled)();
      }),
      own_{std::make_unique<Leg>(functions, start, options, std::move(ingredients), &check_,
                                 firstScales(functions, start, options, &check_))} {
    options_.tolerance = judgedTolerance(options);
    if (safeguard::unitsAtStart && mayRescale(options)) {
        trials_ = {Trial::BetterUnits};
    }
}

bool Driver::prepare() {
    if (!hasEnded_ && !hasRecordReady()) {
        advance();
    }
    return hasEnded_ || hasRecordReady();
}

std::optional<Iteration> Driver::step() {
    while (!prepare()) {
    }
    if (own_.records.empty()) {
        return std::nullopt;
    }
    Iteration record = std::move(own_.records.front());
    own_.records.pop_front();
    return record;
}

void Driver::takeOverFrom(const Driver& before, const Scales& change, const Scales& scales) {
    own_.leg->takeOverFrom(*before.own_.leg, change, scales);
    evaluations_ += before.evaluations_;
}

void Driver::advance() {
    if (side_.leg) {
        advanceTrial();
    } else if (!trials_.empty()) {
        beginTrial(result().counts.iterations == 0 && !own_.leg->hasEnded() ? Occasion::Start
                                                                            : Occasion::Trouble);
    } else if (!own_.leg->hasEnded()) {
        advanceOwn();
    } else {
        end();
    }
}

void Driver::iterate(Branch& branch, bool keepsRecords) {
    if (!keepsRecords) {
        branch.leg->iterate(nullptr);
    } else if (!branch.leg->iterate(&branch.records.emplace_back())) {
        branch.records.pop_back();
    }
}

void Driver::advanceOwn() {
    iterate(own_, keepsRecords_);
    const Leg& leg = *own_.leg;
    // Newton's steps with no test go astray in any units, and are there to show it.
    if (leg.isInDoubt() && mayRescale(options_) && options_.rule != Acceptance::None) {
        trials_.push_back(Trial::BetterUnits);
    }
    // Without the detour's safeguards a method can wander for ever, and with them it would be another method.
    // Far out, rounding can make any place look flat.
    const bool mayWander = leg.hasEnded()
                               ? isFarOut() && (leg.isInDoubt() || result().point == PointKind::Degenerate)
                               : leg.isInDoubt();
    if (safeguard::check && usualMeasure(options_) != Measure::Omega && mayWander) {
        trials_.insert(trials_.end(), {Trial::CheckFromHere, Trial::CheckFromStart});
    }
}

bool Driver::isFarOut() const {
    const Stepper& own = own_.leg->stepper();
    return own.trail().bounds().isFarOut(own.current().point);
}

void Driver::beginTrial(Occasion occasion) {
    side_.firstK = result().counts.iterations;
    if (trials_.front() == Trial::BetterUnits) {
        side_.leg = own_.leg->inBetterUnits(occasion);
        if (!side_.leg) {
            trials_.erase(trials_.begin());
        }
        return;
    }
    const Options usual{.tolerance = options_.tolerance, .hessian = options_.hessian};
    side_.leg = std::make_unique<Leg>(functions_,
                                      trials_.front() == Trial::CheckFromHere ? own_.leg->place() : start_,
                                      usual, Ingredients(usual), &check_);
}

// A trial has nothing to lose, so it changes its units whenever they cease to fit.
void Driver::advanceTrial() {
    const bool isForUnits = trials_.front() == Trial::BetterUnits;
    const int before = side_.leg->result().counts.iterations;
    iterate(side_, keepsRecords_ && isForUnits);
    Leg& leg = *side_.leg;
    const int k = leg.result().counts.iterations;
    std::unique_ptr<Leg> next;
    if (options_.rescale == Rescale::Auto && k > before &&
        (leg.isInDoubt() || (!leg.hasEnded() && k % safeguard::unitReview == 0))) {
        const bool isInTrouble = leg.isInDoubt() || leg.wasOverruled();
        next = isInTrouble || !leg.meetsTestInUserUnits()
                   ? leg.inBetterUnits(isInTrouble ? Occasion::Trouble : Occasion::Review)
                   : nullptr;
    }
    if (next) {
        side_.leg = std::move(next);
    } else if (leg.hasEnded()) {
        trials_.erase(trials_.begin());
        isForUnits ? weighUnits() : weighCheck();
        side_ = {};
    }
}

// Units that were chosen far away can make any violation look small, so points are tried again in the run's
// own.
Point Driver::inOwnUnits(const Vector& x) {
    Evaluator& evaluator = own_.leg->stepper().evaluator();
    const Evaluator::Checking checking(evaluator);
    Point point = evaluator.newPoint();
    point.x = x;
    evaluator.gradients(point);
    return point;
}

Driver::Finding Driver::findingOf(const Branch& branch) {
    const Result& found = branch.leg->result();
    if (found.status != Status::Converged && found.status != Status::Unbounded) {
        return found.status == Status::Infeasible ? Finding::NoSolution : Finding::Nothing;
    }
    Stepper& own = own_.leg->stepper();
    const Evaluator::Checking checking(own.evaluator());
    const bool isFall = found.status == Status::Unbounded;
    const Point point = inOwnUnits(isFall ? found.evidence.fall.front().x : found.x);
    if (&branch != &own_ && ((isFall && !point.isFeasibleForItsSize(options_.tolerance)) ||
                             !isFeasibleBeyondDoubt(own.evaluator(), point, own.trail()))) {
        return Finding::Nothing;
    }
    if (!isSolved(found)) {
        return found.status == Status::Converged ? Finding::StationaryPoint : Finding::NoSolution;
    }
    const Vector y =
        point.inequalities != nullptr ? point.inequalities->joinMultipliers(found.y, found.z) : found.y;
    return stoppingTest(residualOf(point.omega(y)), point.theta, options_.tolerance).holds
               ? Finding::Solution
               : Finding::SolutionToRounding;
}

void Driver::weighUnits() {
    const Finding finding = findingOf(side_);
    if (finding == Finding::Solution) {
        takeOver(side_);
    } else if (finding > fallbackFinding_) {
        fallbackFinding_ = finding;
        fallback_ = std::move(side_);
    }
}

void Driver::weighCheck() {
    Result& found = side_.leg->result();
    const Finding finding = findingOf(side_);
    if (finding == Finding::Nothing || found.status == Status::Infeasible) {
        seekFeasibility(found);
    } else if (found.status == Status::Unbounded) {
        own_.leg->finish({.status = Status::Unbounded,
                          .caveat = Caveat::FoundByCheck,
                          .evidence = std::move(found.evidence)});
    }
    if (finding != Finding::Nothing && found.point != PointKind::Degenerate) {
        trials_.clear();
    }
}

void Driver::seekFeasibility(const Result& check) {
    Stepper& own = own_.leg->stepper();
    const double theta = own.trail().hasBeenFeasible() ? 0 : inOwnUnits(check.x).theta;
    if (!(theta > options_.tolerance)) {
        return;
    }
    // A run that has ended far out was kept by rounding from finding what the check has.
    if (!own_.leg->hasEnded()) {
        own.demandFeasibility();
    } else if (const Point& end = own.current().point;
               check.status == Status::Infeasible &&
               (theta <= end.theta || end.isFeasibleForItsSize(options_.tolerance))) {
        own_.leg->restoreFrom(check.x);
    }
}

void Driver::takeOver(Branch& branch) {
    std::erase_if(own_.records, [&](const Iteration& record) { return record.k >= branch.firstK; });
    std::ranges::move(branch.records, std::back_inserter(own_.records));
    own_.leg = std::move(branch.leg);
    fallback_ = {};
    trials_.clear();
}

void Driver::end() {
    if (fallback_.leg) {
        // Of two runs that find as much, one that had fitting units all along is the plainer to read.
        const Finding own = findingOf(own_);
        if (fallbackFinding_ > own || (fallbackFinding_ == own && fallback_.firstK == 0)) {
            takeOver(fallback_);
        }
    }
    fallback_ = {};
    Counts& counts = result().counts;
    counts.checkEvaluations =
        evaluations_ - counts.valueEvaluations - counts.gradientEvaluations - counts.hessianEvaluations;
    hasEnded_ = true;
}

}  // namespace dwindle
