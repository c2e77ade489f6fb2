#pragma once

#include "solver/method/record.h"

namespace dwindle {

/// A problem in working units, and the way between those and the user's.
class ScaledFunctions final : public Functions {
public:
    /// Keeps a reference to the functions. Scales that change nothing are allowed.
    ScaledFunctions(Functions& functions, const Scales& scales);

    int variableCount() const override { return user_.variableCount(); }
    int constraintCount() const override { return user_.constraintCount(); }
    double values(const Vector& x, Vector& c) override;
    double gradients(const Vector& x, Vector& c, Vector& g, Matrix& A) override;
    void hessian(const Vector& x, double objectiveWeight, const Vector& y, Matrix& W) override;
    std::string objectiveName() const override { return user_.objectiveName(); }
    std::string constraintName(int index) const override { return user_.constraintName(index); }
    std::string nameOfVariable(int index) const override { return user_.nameOfVariable(index); }
    bool isInequality(int index) const override { return user_.isInequality(index); }
    VariableBounds variableBounds() const override { return workingBounds_; }
    bool mayHaveKinks() const override { return user_.mayHaveKinks(); }
    bool isLinear() const override { return user_.isLinear(); }
    WrittenLimit writtenLimit(int index) const override;

    /// With every vector at its full length.
    const Scales& scales() const { return scales_; }

    /// For points and steps alike.
    Vector workingPoint(const Vector& x) const { return x.cwiseProduct(scales_.variables); }
    /// A point on a bound stays exactly on it.
    Vector userPoint(const Vector& x) const;
    /// workingPoint(), such that userPoint() gives this very point back, with no rounding.
    Vector anchorAt(const Vector& x);
    Vector workingMultipliers(const Vector& y) const;
    Vector workingBoundMultipliers(const Vector& z) const;

    /// These leave θ, the second measure, the filter and the residual as the method saw them.
    void toUserUnits(Trial& trial) const;
    void toUserUnits(FeasiblePoint& sample) const;
    void toUserUnits(Iteration& record) const;
    void toUserUnits(Result& result) const;

private:
    /// userPoint(), in storage that lasts until the next call.
    const Vector& placed(const Vector& x);
    void toUserPoint(const Vector& x, Vector& point) const;
    void toUserMultipliers(Vector& y, Vector& z) const;

    Functions& user_;
    Scales scales_;
    VariableBounds userBounds_;
    VariableBounds workingBounds_;
    Vector anchor_;
    Vector x_;
    Vector y_;
};

}  // namespace dwindle
