#include "solver/method/steppers.h"

#include "solver/method/barrier/barrier_stepper.h"
#include "solver/method/barrier/gradient_scales.h"
#include "solver/method/sqp_stepper.h"

namespace dwindle {

Scales firstScales(Functions& functions, const Vector& start, const Options& options,
                   const CancelCheck* cancelled) {
    return options.steps == Steps::Barrier ? gradientScales(functions, start, cancelled) : Scales();
}

// The barrier method keeps its own units, and a ν that the user holds weighs the user's f against the user's
// θ.
bool mayRescale(const Options& options) {
    return options.rescale == Rescale::Auto && !options.strict && options.steps != Steps::Barrier &&
           !holdsPenalty(options);
}

std::unique_ptr<Stepper> makeStepper(Functions& functions, const Vector& start, const Options& options,
                                     Ingredients ingredients, const Scales& scales, Counts& counts,
                                     const CancelCheck* cancelled) {
    if (options.steps == Steps::Barrier) {
        return std::make_unique<BarrierStepper>(functions, start, options, scales, counts, cancelled);
    }
    return std::make_unique<SqpStepper>(functions, start, options, std::move(ingredients), counts, cancelled);
}

}  // namespace dwindle
