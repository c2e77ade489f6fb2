#include "solver/driver/scaled_functions.h"

namespace dwindle {

ScaledFunctions::ScaledFunctions(Functions& functions, const Scales& scales)
    : user_(functions),
      scales_(scales.isRescaled() ? scales
                                  : Scales{1, Vector::Ones(functions.constraintCount()),
                                           Vector::Ones(functions.variableCount())}),
      userBounds_(functions.variableBounds()),
      workingBounds_(userBounds_) {
    for (Vector* limits : {&workingBounds_.lower, &workingBounds_.upper}) {
        if (limits->size() == scales_.variables.size()) {
            *limits = workingPoint(*limits);
        }
    }
}

double ScaledFunctions::values(const Vector& x, Vector& c) {
    const double f = user_.values(placed(x), c);
    c.array() *= scales_.constraints.array();
    return scales_.objective * f;
}

double ScaledFunctions::gradients(const Vector& x, Vector& c, Vector& g, Matrix& A) {
    const double f = user_.gradients(placed(x), c, g, A);
    c.array() *= scales_.constraints.array();
    g.array() *= scales_.objective / scales_.variables.array();
    for (Eigen::Index j = 0; j < A.cols(); ++j) {
        A.col(j).array() *= scales_.constraints[j] / scales_.variables.array();
    }
    return scales_.objective * f;
}

void ScaledFunctions::hessian(const Vector& x, double objectiveWeight, const Vector& y, Matrix& W) {
    y_ = y.cwiseProduct(scales_.constraints);
    user_.hessian(placed(x), objectiveWeight * scales_.objective, y_, W);
    for (Eigen::Index j = 0; j < W.cols(); ++j) {
        W.col(j).array() /= scales_.variables[j] * scales_.variables.array();
    }
}

WrittenLimit ScaledFunctions::writtenLimit(int index) const {
    WrittenLimit written = user_.writtenLimit(index);
    written.limit *= scales_.constraints[index];
    return written;
}

const Vector& ScaledFunctions::placed(const Vector& x) {
    toUserPoint(x, x_);
    return x_;
}

Vector ScaledFunctions::userPoint(const Vector& x) const {
    Vector point;
    toUserPoint(x, point);
    return point;
}

void ScaledFunctions::toUserPoint(const Vector& x, Vector& point) const {
    point = x.cwiseQuotient(scales_.variables);
    for (Eigen::Index i = 0; i < anchor_.size(); ++i) {
        point[i] = x[i] == anchor_[i] * scales_.variables[i] ? anchor_[i] : point[i];
    }
    for (Eigen::Index i = 0; i < userBounds_.lower.size(); ++i) {
        if (x[i] <= workingBounds_.lower[i] || point[i] < userBounds_.lower[i]) {
            point[i] = userBounds_.lower[i];
        }
    }
    for (Eigen::Index i = 0; i < userBounds_.upper.size(); ++i) {
        if (x[i] >= workingBounds_.upper[i] || point[i] > userBounds_.upper[i]) {
            point[i] = userBounds_.upper[i];
        }
    }
}

Vector ScaledFunctions::anchorAt(const Vector& x) {
    anchor_ = x;
    return workingPoint(x);
}

Vector ScaledFunctions::workingMultipliers(const Vector& y) const {
    return scales_.objective * y.cwiseQuotient(scales_.constraints);
}

Vector ScaledFunctions::workingBoundMultipliers(const Vector& z) const {
    return z.size() > 0 ? Vector(scales_.objective * z.cwiseQuotient(scales_.variables)) : z;
}

void ScaledFunctions::toUserMultipliers(Vector& y, Vector& z) const {
    y.array() *= scales_.constraints.array() / scales_.objective;
    if (z.size() > 0) {
        z.array() *= scales_.variables.array() / scales_.objective;
    }
}

void ScaledFunctions::toUserUnits(Trial& trial) const {
    trial.x = userPoint(trial.x);
    trial.f /= scales_.objective;
}

void ScaledFunctions::toUserUnits(FeasiblePoint& sample) const {
    sample = {userPoint(sample.x), sample.f / scales_.objective};
}

void ScaledFunctions::toUserUnits(Iteration& record) const {
    record.scales = scales_;
    record.x = userPoint(record.x);
    record.next = userPoint(record.next);
    record.f /= scales_.objective;
    record.p.array() /= scales_.variables.array();
    record.rangePart.array() /= scales_.variables.array();
    toUserMultipliers(record.y, record.z);
    for (Eigen::Index j = 0; j < record.modelHessian.cols(); ++j) {
        record.modelHessian.col(j).array() *=
            scales_.variables[j] / scales_.objective * scales_.variables.array();
    }
    if (record.modelGradient.size() > 0) {
        record.modelGradient.array() *= scales_.variables.array() / scales_.objective;
    }
    if (record.anchor) {
        record.anchor = {userPoint(record.anchor->x), record.anchor->p.cwiseQuotient(scales_.variables)};
    }
    for (Trial& trial : record.trials) {
        toUserUnits(trial);
    }
    if (record.restoration) {
        for (RestorationPoint& point : record.restoration->points) {
            point.x = userPoint(point.x);
        }
    }
}

void ScaledFunctions::toUserUnits(Result& result) const {
    result.scales = scales_;
    result.x = userPoint(result.x);
    result.f /= scales_.objective;
    toUserMultipliers(result.y, result.z);
    Evidence& evidence = result.evidence;
    for (std::vector<FeasiblePoint>* samples : {&evidence.nearby, &evidence.fall}) {
        std::ranges::for_each(*samples, [this](FeasiblePoint& sample) { toUserUnits(sample); });
    }
    if (evidence.tie) {
        toUserUnits(*evidence.tie);
    }
    if (!evidence.conflict.empty()) {
        toUserMultipliers(evidence.conflictY, evidence.conflictZ);
    }
}

}  // namespace dwindle
