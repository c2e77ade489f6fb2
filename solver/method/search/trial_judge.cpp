#include "solver/method/search/trial_judge.h"

#include "solver/method/measure.h"

namespace dwindle {

const Trial& TrialJudge::judgePoint(double alpha, Course course) {
    if (plane_ != nullptr) {
        point_.x = whole_.head(point_.x.size());
    }
    if (needsGradients(measure_)) {
        evaluator_.gradients(point_);
    } else {
        evaluator_.values(point_);
    }
    const Pair pair = plane_ != nullptr ? plane_->pairAt(point_, whole_) : pairOf(point_, y_, measure_);
    // A gradient can be finite where f is not, as 1/x is for log x, so ω alone would leave the domain.
    const bool defined = point_.hasFiniteValues() && std::isfinite(pair.value);
    last_.alpha = alpha;
    last_.f = point_.f;
    last_.pair = pair;
    last_.judgement = rule_.judge(alpha, pair, defined);
    last_.course = course;
    last_.box = box_;
    if (hasAccepted()) {
        completeAccepted();
    } else if (defined && last_.judgement.belowWall.holds) {
        wasLastBlockedByEntry_ = last_.judgement.verdict == Verdict::RejectedFilter;
    }
    ++count_;
    if (record_ != nullptr) {
        record_->emplace_back(last_).x = point_.x;
    }
    return last_;
}

void TrialJudge::completeAccepted() {
    if (needsGradients(measure_)) {
        return;
    }
    evaluator_.gradients(point_);
    // A step may end exactly where a root's slope is infinite, most often on a bound.
    if (!point_.isDefined()) {
        last_.judgement = rule_.judge(last_.alpha, last_.pair, false);
    }
}

void TrialJudge::takeOnWatch() {
    last_.judgement.verdict = Verdict::AcceptedOnWatch;
    completeAccepted();
    if (record_ != nullptr) {
        record_->back().judgement = last_.judgement;
    }
}

}  // namespace dwindle
