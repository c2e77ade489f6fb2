#pragma once

#include <optional>

#include "solver/method/evaluator.h"
#include "solver/method/iterate.h"
#include "solver/method/step/direction.h"

namespace dwindle {

/// p_k and y_{k+1}. The vectors belong to the finder, and last until it is next asked.
struct Step {
    const Vector& p;
    const Vector& y;
    bool hessianModified;
    /// Whether p is finite, and reduces the violation of the linearised constraints.
    bool isUsable;
    /// Whether a zero eigenvalue was replaced on the way to it.
    bool wasFlat = false;
};

/// Says where to go from an iterate.
class StepFinder {
public:
    virtual ~StepFinder() = default;

    /// Empty where the Hessian is not finite. A radius, given in every call or in none, bounds each |pᵢ|.
    virtual std::optional<Step> find(Evaluator& evaluator, Iterate& at,
                                     const std::optional<Safeguards>& safeguards,
                                     std::optional<double> radius) = 0;

    /// Replaces the step last found with the one in another box, from the same W.
    virtual Step findAgain(Iterate& at, double radius) = 0;

    /// The step that the last would be, if the constraints had the values c. Null if there is none.
    virtual const Vector* stepFor(const Iterate& at, const Vector& c) = 0;

    /// pᵀHp for the step last found.
    virtual double curvature(const Iterate& at) = 0;

    /// Whether the step last found was not usable only because of its box.
    virtual bool isBoxTooSmall(Iterate& at) = 0;

    /// Adds to a record what only views need to know of the step last found, which was from this iterate.
    virtual void describe(const Iterate& at, Iteration& record) = 0;
    virtual void describeMultipliers(const Iterate& at, Iteration& record) const = 0;

    /// The run has moved by the step last found.
    virtual void noteStep(const Point& from, const Point& to) = 0;
    /// The run has moved by other means, so that step's multiplier says nothing of where it is.
    virtual void noteRestoration() = 0;
};

}  // namespace dwindle
