#pragma once

#include <memory>

#include "solver/method/linear_algebra/constraint_space.h"
#include "solver/method/restoration/violation_model.h"

namespace dwindle {

class ElasticSteps;

/// Reduces θ alone, one step at a time, through points where every function is defined.
class ViolationDescent {
public:
    ViolationDescent(Evaluator& evaluator, Eigen::Index n, Eigen::Index m);
    ~ViolationDescent();

    /// Forgets what earlier steps showed of how far the model can be trusted.
    void restart(const Point& at) {
        radius_ = at.size();
        isNearEdge_ = false;
    }

    /// Moves the point to a smaller θ. Returns false, and leaves it, if derivatives show no way down.
    bool step(Point& at);

    /// The model at the point, if by it θ is stationary and curves nowhere down. Otherwise null.
    const ViolationModel* modelIfStationary(const Point& at);

private:
    enum class Gain { TooLittle, Enough, Good };

    bool takeGaussNewtonStep(Point& at);
    bool takeTrustRegionStep(Point& at);
    bool takeElasticStep(Point& at);
    bool takeStepShortOfEdge(Point& at);
    /// Moves if θ² falls by enough of the share that a model has promised.
    Gain moveAsPromised(Point& at, double share);
    bool moveIfBelow(Point& at, double theta);

    Evaluator& evaluator_;
    ConstraintSpace space_;
    ViolationModel model_;
    /// Null if there are equations only.
    std::unique_ptr<ElasticSteps> elastic_;
    Point trial_;
    Vector step_;
    double radius_ = 1;
    /// Whether the descent began on a summit beside the edge of a function's domain.
    bool isNearEdge_ = false;
};

}  // namespace dwindle
