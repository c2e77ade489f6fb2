#pragma once

#include <memory>

#include "solver/method/detour.h"
#include "solver/method/ingredients.h"
#include "solver/method/restoration/restoration.h"
#include "solver/released/referee.h"
#include "solver/released/scout.h"

namespace dwindle {

class Driver;

/// A solve in the units that it is given. Solver is the class to use.
class Algorithm {
public:
    Algorithm(Functions& functions, const Vector& start, const Options& options,
              const CancelCheck* cancelled);
    /// With other ingredients than the options name.
    Algorithm(Functions& functions, const Vector& start, const Options& options, const CancelCheck* cancelled,
              Ingredients ingredients);
    ~Algorithm();
    Algorithm(const Algorithm&) = delete;
    Algorithm& operator=(const Algorithm&) = delete;

    /// Does one iteration, and fills the record if there is one. Returns false if the run had ended instead.
    bool iterate(Iteration* record);

    Result& result();
    bool hasEnded() const;
    const Iterate& current() const;
    Evaluator& evaluator();

    /// Whether the run has just met trouble of a kind that very large or small units cause.
    bool suspectsItsUnits() const;
    /// Whether the paper's test would hold in the user's own units.
    bool meetsTestInUserUnits() const;
    /// Goes on with the counts of a run in other units. These differ from those by `change`, and from the
    /// user's by `scales`.
    void takeOverFrom(const Algorithm& before, const Scales& change, const Scales& scales);

private:
    std::unique_ptr<Driver> driver_;
};

}  // namespace dwindle
