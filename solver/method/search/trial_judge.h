#pragma once

#include <vector>

#include "solver/method/acceptance/rule.h"
#include "solver/method/evaluator.h"

namespace dwindle {

/// Places the points of a method that has further coordinates after x, and measures of its own.
class TrialPlane {
public:
    virtual ~TrialPlane() = default;
    virtual Pair pairAt(const Point& point, const Vector& whole) const = 0;
};

/// Puts points before a rule for one search: evaluates each, counts it and records it.
class TrialJudge {
public:
    /// `y` is y_{k+1}. Trials are evaluated into `point`, and added to `record` if there is one.
    TrialJudge(Evaluator& evaluator, const Rule& rule, Measure measure, const Vector& y, Point& point,
               std::vector<Trial>* record)
        : evaluator_(evaluator), rule_(rule), measure_(measure), y_(y), point_(point), record_(record) {}

    /// Judges any point as a step of length α.
    template <typename Expression>
    const Trial& judge(const Eigen::MatrixBase<Expression>& x, double alpha, Course course,
                       TrialKind kind = TrialKind::Step) {
        (plane_ != nullptr ? whole_ : point_.x) = x;
        last_.kind = kind;
        return judgePoint(alpha, course);
    }

    /// The trials that follow are whole points of this plane, to which a reference is kept.
    void setPlane(const TrialPlane& plane) { plane_ = &plane; }
    /// Overrules the last verdict. The point must be defined.
    void takeOnWatch();
    /// The trust region of the trials that follow.
    void setBox(Box box) { box_ = box; }

    /// Whether the last trial was accepted. The point then holds it, with its gradients.
    bool hasAccepted() const { return isAccepted(last_.judgement.verdict); }
    int count() const { return count_; }
    /// Its own x is left empty.
    const Trial& last() const { return last_; }
    /// The last trial's x and c.
    const Point& point() const { return point_; }
    /// Under a plane, all its coordinates.
    const Vector& whole() const { return whole_; }
    /// Whether an entry of the filter made the last rejection that was not the wall's.
    bool wasLastBlockedByEntry() const { return wasLastBlockedByEntry_; }

private:
    const Trial& judgePoint(double alpha, Course course);
    void completeAccepted();

    Evaluator& evaluator_;
    const Rule& rule_;
    Measure measure_;
    const Vector& y_;
    Point& point_;
    std::vector<Trial>* record_;
    int count_ = 0;
    Trial last_;
    std::optional<Box> box_;
    const TrialPlane* plane_ = nullptr;
    Vector whole_;
    bool wasLastBlockedByEntry_ = false;
};

}  // namespace dwindle
