#include "solver/method/option_table.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <cmath>
#include <limits>
#include <type_traits>

#include "solver/method/steppers.h"

namespace dwindle {
namespace {

constexpr double unlimited = std::numeric_limits<double>::infinity();
constexpr Interval openUnit{0, 1, false, false};
constexpr Interval positive{0, unlimited, false, false};

// Where a Fraction slider turns from logarithmic to linear.
constexpr double kneeValue = 0.1;
constexpr double kneePosition = 0.45;

template <auto member, typename Value>
Value getMember(const Options& options) {
    return static_cast<Value>(options.*member);
}

template <auto member, typename Value>
void setMember(Options& options, Value value) {
    options.*member = static_cast<std::remove_reference_t<decltype(options.*member)>>(value);
}

template <auto member>
constexpr ParameterInfo parameterRow(Parameter id, std::string_view name, std::string_view symbol,
                                     Interval valid, Interval slider, Scale scale, std::string_view help,
                                     std::string_view wordForZero = {}) {
    return {id,
            name,
            symbol,
            valid,
            slider,
            scale,
            help,
            getMember<member, double>,
            setMember<member, double>,
            wordForZero};
}

bool alwaysActs(const Options& /*options*/) {
    return true;
}

bool isLineSearchFilter(const Options& options) {
    return options.rule == Acceptance::Filter && options.steps == Steps::LineSearch;
}

bool hasEnvelope(const Options& options) {
    return ruleInUse(options) == Acceptance::Filter && options.steps != Steps::TrustRegion;
}

bool testsItsTrials(const Options& options) {
    return ruleInUse(options) != Acceptance::None;
}

bool isSqp(const Options& options) {
    return options.steps != Steps::Barrier;
}

template <auto member>
VariantInfo variantRow(std::string_view name, std::vector<std::string_view> words, std::string_view help,
                       bool (*actsUnder)(const Options&) = alwaysActs) {
    return {name, std::move(words), help, getMember<member, int>, setMember<member, int>, actsUnder};
}

constexpr std::array parameters{
    parameterRow<&Options::gammaTheta>(
        Parameter::GammaTheta, "gamma-theta", "γθ", openUnit, {1e-8, 0.99}, Scale::Fraction,
        "Margin in θ: the share by which a full step must cut the constraint violation"),
    parameterRow<&Options::gammaOmega>(
        Parameter::GammaOmega, "gamma-omega", "γω", openUnit, {1e-8, 0.99}, Scale::Fraction,
        "Margin in ω: how far a full step must cut the optimality error, per unit of θ"),
    parameterRow<&Options::phi>(Parameter::Phi, "phi", "φ", {1, unlimited, false, false}, {1.01, 4},
                                Scale::Linear,
                                "Switching, on θ: the power of θ in the condition that chooses between the "
                                "Armijo and the decrease test"),
    parameterRow<&Options::tau>(Parameter::Tau, "tau", "τ", {1, unlimited, true, false}, {1, 4},
                                Scale::Linear,
                                "Switching, on slope: the power of the slope in the condition that chooses "
                                "between the Armijo and the decrease test"),
    parameterRow<&Options::delta>(Parameter::Delta, "delta", "δ", positive, {1e-4, 1e4}, Scale::Logarithmic,
                                  "Switching weight: the larger, the rarer the Armijo test"),
    parameterRow<&Options::dwindlingPower>(
        Parameter::DwindlingPower, "dwindling-power", "q", {0, unlimited, true, false}, {0, 4}, Scale::Linear,
        "Dwindling power: μ(α) = α^q. The theory needs q > 1, and 0 turns dwindling off"),
    parameterRow<&Options::eta>(Parameter::Eta, "eta", "η", {0, 0.5, false, false}, {0.01, 0.49},
                                Scale::Linear,
                                "Armijo share: how much of the predicted decrease a step must achieve"),
    parameterRow<&Options::gammaAlpha>(
        Parameter::GammaAlpha, "gamma-alpha", "γα", {0, 1, false, true}, {1e-8, 1}, Scale::Logarithmic,
        "Smallest step: a factor in it. The larger, the sooner restoration begins"),
    parameterRow<&Options::backtrack>(Parameter::Backtrack, "backtrack", "×α", {0.25, 0.75}, {0.25, 0.75},
                                      Scale::Linear,
                                      "Backtracking: the factor by which α shrinks after a rejected trial"),
    parameterRow<&Options::tolerance>(
        Parameter::Tolerance, "tolerance", "ε", positive, {1e-12, 1e-1}, Scale::Logarithmic,
        "Tolerance: the run has converged once it is feasible and optimal to within this"),
    parameterRow<&Options::maxIterations>(Parameter::MaxIterations, "max-iterations", "kmax", {0, 100000},
                                          {0, 500}, Scale::Whole,
                                          "Iteration limit: the run stops after this many"),
    parameterRow<&Options::penalty>(
        Parameter::Penalty, "penalty", "ν", {0, unlimited, true, false}, {1e-2, 1e4}, Scale::Logarithmic,
        "Penalty: the weight of θ in the merit function f + νθ. A number holds it, and auto lets it grow",
        "auto"),
    parameterRow<&Options::radius>(
        Parameter::Radius, "radius", "Δ", positive, {1e-2, 1e2}, Scale::Logarithmic,
        "First radius: how far the trust region's box reaches along each variable"),
};

std::string shortestText(double value) {
    std::array<char, 32> digits{};
    return {
        digits.data(),
        std::to_chars(digits.data(), digits.data() + digits.size(), value, std::chars_format::general).ptr};
}

}  // namespace

bool Interval::contains(double value) const {
    return (includesLow ? value >= low : value > low) && (includesHigh ? value <= high : value < high);
}

double ParameterInfo::valueAt(double position) const {
    const auto geometric = [](double from, double to, double share) {
        return from * std::pow(to / from, share);
    };
    if (position >= 1) {
        return slider.high;
    }
    switch (scale) {
    case Scale::Logarithmic:
        return geometric(slider.low, slider.high, position);
    case Scale::Fraction:
        return position < kneePosition
                   ? geometric(slider.low, kneeValue, position / kneePosition)
                   : std::lerp(kneeValue, slider.high, (position - kneePosition) / (1 - kneePosition));
    case Scale::Whole:
        return std::round(std::lerp(slider.low, slider.high, position));
    case Scale::Linear:
        break;
    }
    return std::lerp(slider.low, slider.high, position);
}

double ParameterInfo::positionOf(double value) const {
    const double shown = std::clamp(value, slider.low, slider.high);
    const auto logShare = [&](double to) { return std::log(shown / slider.low) / std::log(to / slider.low); };
    if (scale == Scale::Logarithmic) {
        return logShare(slider.high);
    }
    if (scale == Scale::Fraction) {
        return shown < kneeValue
                   ? kneePosition * logShare(kneeValue)
                   : std::lerp(kneePosition, 1.0, (shown - kneeValue) / (slider.high - kneeValue));
    }
    return (shown - slider.low) / (slider.high - slider.low);
}

std::optional<std::string> ParameterInfo::objectionTo(double value) const {
    if (valid.contains(value) && (scale != Scale::Whole || value == std::floor(value))) {
        return std::nullopt;
    }
    std::string rule = scale == Scale::Whole ? "a whole number, " : "";
    rule += (valid.includesLow ? "at least " : "above ") + shortestText(valid.low);
    if (valid.high != unlimited) {
        rule += (valid.includesHigh ? " and at most " : " and below ") + shortestText(valid.high);
    }
    return std::string(name) + " is " + shortestText(value) + ", but must be " + rule + ".";
}

std::optional<int> VariantInfo::indexOf(std::string_view word) const {
    const auto found = std::ranges::find_if(words, [&](std::string_view known) {
        return std::ranges::equal(known, word,
                                  [](unsigned char a, unsigned char b) { return a == std::tolower(b); });
    });
    return found == words.end() ? std::nullopt : std::optional(static_cast<int>(found - words.begin()));
}

std::string VariantInfo::objectionTo(std::string_view word) const {
    std::string choices;
    for (const std::string_view known : words) {
        choices.append(choices.empty() ? "" : known == words.back() ? " or " : ", ").append(known);
    }
    return std::string(name) + " is '" + std::string(word) + "', but must be " + choices + ".";
}

std::span<const ParameterInfo> parameterTable() {
    return parameters;
}

const ParameterInfo& parameterInfo(Parameter id) {
    return parameters.at(static_cast<std::size_t>(id));
}

std::span<const VariantInfo> variantTable() {
    static const std::array variants{
        variantRow<&Options::measure>(
            "measure", {"omega", "objective"},
            "The filter's second measure: the paper's optimality error ω, or the classic objective f",
            isLineSearchFilter),
        variantRow<&Options::envelope>(
            "envelope", {"trial", "frozen"},
            "Stored margins dwindle with each trial, or stay frozen as they were stored", hasEnvelope),
        variantRow<&Options::hessian>("hessian", {"exact", "bfgs"},
                                      "The exact Hessian of the Lagrangian, or a damped BFGS approximation"),
        variantRow<&Options::multipliers>(
            "multipliers", {"qp", "least-squares"},
            "Multipliers from the step's own equations, or from a least-squares fit to the gradient", isSqp),
        variantRow<&Options::rescale>(
            "rescale", {"auto", "off"},
            "Multiply f, the constraints and x by powers of ten where their sizes call for it, or never",
            [](const Options& options) {
                Options allowed = options;
                allowed.rescale = Rescale::Auto;
                return mayRescale(allowed);
            }),
        variantRow<&Options::rule>(
            "rule", {"filter", "merit", "funnel", "none"},
            "What accepts a trial: a filter, the merit function f + νθ, a funnel on θ, or no test at all",
            isSqp),
        variantRow<&Options::correction>(
            "correction", {"none", "second-order"},
            "Whether a refused full step is bent back towards the constraints before it is shortened",
            testsItsTrials),
        variantRow<&Options::steps>("steps", {"line-search", "trust-region", "barrier"},
                                    "After a rejection, shorten the step, or solve for it again in a smaller "
                                    "box. Or step on a barrier function"),
    };
    return variants;
}

bool acts(Parameter parameter, const Options& options) {
    const Acceptance rule = ruleInUse(options);
    const bool switches = rule == Acceptance::Filter || rule == Acceptance::Funnel;
    const bool shortens = options.steps != Steps::TrustRegion && testsItsTrials(options);
    switch (parameter) {
    case Parameter::GammaTheta:
    case Parameter::Phi:
    case Parameter::Tau:
    case Parameter::Delta:
        return switches;
    case Parameter::GammaOmega:
        return rule == Acceptance::Filter;
    case Parameter::DwindlingPower:
        return switches && shortens;
    case Parameter::Eta:
        return testsItsTrials(options);
    case Parameter::GammaAlpha:
    case Parameter::Backtrack:
        return shortens;
    case Parameter::Penalty:
        return rule == Acceptance::Merit;
    case Parameter::Radius:
        return options.steps == Steps::TrustRegion;
    case Parameter::Tolerance:
    case Parameter::MaxIterations:
        break;
    }
    return true;
}

std::optional<std::string> objectionTo(const Options& options) {
    for (const ParameterInfo& info : parameters) {
        if (auto objection = info.objectionTo(info.get(options))) {
            return objection;
        }
    }
    if (options.measure == Measure::Barrier) {
        return "measure is barrier, but must be omega or objective. Choose the barrier method by steps.";
    }
    return std::nullopt;
}

}  // namespace dwindle
