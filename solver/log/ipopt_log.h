#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace dwindle {

/// The letter after alpha_pr. A log may hold any other letter too, which is kept.
enum class StepLetter : char {
    None = ' ',
    ObjectiveStep = 'f',
    CorrectedObjectiveStep = 'F',
    FilterStep = 'h',
    CorrectedFilterStep = 'H',
    PenaltyKept = 'k',
    CorrectedPenaltyKept = 'K',
    PenaltyUpdated = 'n',
    CorrectedPenaltyUpdated = 'N',
    RestorationBegins = 'R',
    Watchdog = 'w',
    SoftRestoration = 's',
    SoftRestorationEnds = 'S',
    Tiny = 't',
    TinyAgain = 'T',
    Restored = 'r'
};

constexpr bool isAmong(StepLetter letter, std::string_view letters) {
    return letters.find(static_cast<char>(letter)) != std::string_view::npos;
}

/// One row of Ipopt's iteration table: the point after a step, and that step.
struct LogLine {
    int iteration = 0;
    /// The r after the number.
    bool isInRestoration = false;
    double objective = 0;
    /// inf_pr and inf_du.
    double violation = 0;
    double dualError = 0;
    /// lg(mu)
    double lgWeight = 0;
    /// ||d||
    double stepNorm = 0;
    /// lg(rg), where the Hessian was corrected.
    std::optional<double> lgCorrection{};
    /// alpha_du and alpha_pr.
    double dualLength = 0;
    double primalLength = 0;
    StepLetter letter = StepLetter::None;
    /// ls
    int trials = 0;
    /// What follows on the line, as with print_info_string.
    std::string tags{};
    /// How often Ipopt warned, just before, that it could not evaluate a trial point.
    int undefinedTrials = 0;

    bool operator==(const LogLine&) const = default;
};

enum class LogExit : std::uint8_t {
    Optimal,
    Acceptable,
    FeasiblePoint,
    LocallyInfeasible,
    TinySteps,
    Diverging,
    StoppedByUser,
    IterationLimit,
    TimeLimit,
    RestorationFailed,
    NoStep,
    InvalidNumber,
    TooFewFreedoms,
    Inconsistent,
    InvalidOption,
    OutOfMemory,
    Other
};

/// A row of the summary under the table.
struct FinalMeasure {
    double scaled = 0;
    double unscaled = 0;

    bool operator==(const FinalMeasure&) const = default;
};

/// What Ipopt printed of one solve. Any part may be missing.
struct LoggedSolve {
    std::string version{};
    std::optional<int> variables{};
    std::optional<int> equations{};
    std::optional<int> inequalities{};
    std::vector<LogLine> lines{};
    /// Lines of the text, from 1, that begin as a row and do not end as one.
    std::vector<int> damagedLines{};
    std::optional<int> iterations{};
    std::optional<FinalMeasure> objective{};
    std::optional<FinalMeasure> dualError{};
    std::optional<FinalMeasure> violation{};
    std::optional<FinalMeasure> complementarity{};
    std::optional<LogExit> exit{};
    /// The words after "EXIT:".
    std::string exitWords{};

    bool operator==(const LoggedSolve&) const = default;
};

/// One solve or more, in the order of the text.
using IpoptLog = std::vector<LoggedSolve>;

}  // namespace dwindle
