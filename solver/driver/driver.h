#pragma once

#include <list>

#include "solver/driver/leg.h"

namespace dwindle {

/// A whole solve. The run stays in the user's units. Where it is in doubt, other runs are tried beside it,
/// one iteration at a time: the same method in better units, and for a method on f the default method as a
/// check. Only this class starts a run, and none is taken over unless it is seen to end better.
class Driver {
public:
    enum class Records { Kept, None };

    /// Keeps references to the functions and the check.
    Driver(Functions& functions, const Vector& start, const Options& options, Ingredients ingredients,
           const CancelCheck* cancelled, Records records);
    Driver(const Driver&) = delete;
    Driver& operator=(const Driver&) = delete;

    /// As Solver's.
    bool prepare();
    std::optional<Iteration> step();
    Result& result() { return own_.leg->result(); }

    /// For the released class Algorithm.
    Leg& leg() const { return *own_.leg; }
    void takeOverFrom(const Driver& before, const Scales& change, const Scales& scales);

private:
    enum class Trial { BetterUnits, CheckFromHere, CheckFromStart };

    /// How much an ending has shown, from least to most.
    enum class Finding { Nothing, NoSolution, StationaryPoint, SolutionToRounding, Solution };

    /// A run, and those of its records that have not been handed out.
    struct Branch {
        std::unique_ptr<Leg> leg;
        std::list<Iteration> records{};
        /// The number of its first iteration.
        int firstK = 0;
    };

    bool hasRecordReady() const { return !own_.records.empty() && !fallback_.leg; }
    void advance();
    void iterate(Branch& branch, bool keepsRecords);
    void advanceOwn();
    bool isFarOut() const;
    void advanceTrial();
    void beginTrial(Occasion occasion);
    Point inOwnUnits(const Vector& x);
    Finding findingOf(const Branch& branch);
    void weighUnits();
    void weighCheck();
    /// Sends the run to restoration, if neither it nor this check has found a feasible point.
    void seekFeasibility(const Result& check);
    void takeOver(Branch& branch);
    void end();

    Functions& functions_;
    Vector start_;
    Options options_;
    bool keepsRecords_;
    /// Every evaluation of every run asks the check, which counts them.
    int evaluations_ = 0;
    CancelCheck check_;

    Branch own_;
    /// The trials still to make. The first is under way if side_ has a leg.
    std::vector<Trial> trials_;
    Branch side_;
    /// A run in other units that found something, though no point that meets ε in the user's. It counts if
    /// the own run finds less.
    Branch fallback_;
    Finding fallbackFinding_ = Finding::Nothing;
    bool hasEnded_ = false;
};

}  // namespace dwindle
