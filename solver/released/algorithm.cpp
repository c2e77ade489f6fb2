#include "solver/released/algorithm.h"

#include "solver/driver/driver.h"

namespace dwindle {

Algorithm::Algorithm(Functions& functions, const Vector& start, const Options& options,
                     const CancelCheck* cancelled)
    : Algorithm(functions, start, options, cancelled, Ingredients(options)) {}

Algorithm::Algorithm(Functions& functions, const Vector& start, const Options& options,
                     const CancelCheck* cancelled, Ingredients ingredients) {
    Options unscaled = options;
    unscaled.rescale = Rescale::Off;
    driver_ = std::make_unique<Driver>(functions, start, unscaled, std::move(ingredients), cancelled,
                                       Driver::Records::Kept);
}

Algorithm::~Algorithm() = default;

bool Algorithm::iterate(Iteration* record) {
    std::optional<Iteration> made = driver_->step();
    if (made && record != nullptr) {
        *record = std::move(*made);
    }
    return made.has_value();
}

Result& Algorithm::result() {
    return driver_->result();
}

bool Algorithm::hasEnded() const {
    return driver_->leg().hasEnded();
}

const Iterate& Algorithm::current() const {
    return driver_->leg().stepper().current();
}

Evaluator& Algorithm::evaluator() {
    return driver_->leg().stepper().evaluator();
}

bool Algorithm::suspectsItsUnits() const {
    return driver_->leg().isInDoubt() || driver_->leg().wasOverruled();
}

bool Algorithm::meetsTestInUserUnits() const {
    return driver_->leg().meetsTestInUserUnits();
}

void Algorithm::takeOverFrom(const Algorithm& before, const Scales& change, const Scales& scales) {
    driver_->takeOverFrom(*before.driver_, change, scales);
}

}  // namespace dwindle
