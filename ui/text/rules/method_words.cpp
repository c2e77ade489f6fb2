#include "ui/text/rules/method_words.h"

#include <algorithm>
#include <array>

#include <QStringList>

#include "solver/method/methods.h"
#include "solver/method/option_table.h"
#include "ui/state/session/barrier_view.h"
#include "ui/text/numbers.h"

namespace dwindle {
namespace {

/// The named methods that the options are made of, the one with the rule first.
std::vector<Method> partsOfMethod(const Options& options) {
    if (const std::optional<Method> method = methodOf(options)) {
        return {*method};
    }
    Options plain = options;
    plain.correction = Correction::None;
    const bool addsBox = !methodOf(plain);
    if (addsBox) {
        plain.steps = Steps::LineSearch;
    }
    std::vector<Method> parts{methodOf(plain).value_or(Method::DwindlingFilter)};
    if (addsBox) {
        parts.push_back(Method::TrustRegion);
    }
    if (options.correction != Correction::None) {
        parts.push_back(Method::Correction);
    }
    return parts;
}

}  // namespace

QString methodName(const Options& options) {
    QString name;
    for (const Method part : partsOfMethod(options)) {
        if (name.isEmpty()) {
            name = toQString(methodInfo(part).name);
        } else {
            name += part == Method::TrustRegion ? " in a trust region" : " with corrections";
        }
    }
    return name;
}

QString methodKey(const Options& options) {
    QStringList keys;
    for (const Method part : partsOfMethod(options)) {
        keys << toQString(methodInfo(part).key);
    }
    return keys.join('+');
}

QString ownCombination(const Options& options) {
    return methodOf(options) == Method::Barrier && options.dwindlingPower > 0
               ? ". Its dwindling is ours, and not Ipopt's"
               : "";
}

QString methodCredit(const Options& options) {
    if (methodOf(options) == Method::DwindlingFilter) {
        return {};
    }
    QStringList sources;
    for (const Method part : partsOfMethod(options)) {
        sources << toQString(methodInfo(part).source);
    }
    return methodName(options) + ": " + sources.join("; ") + ownCombination(options);
}

bool hasMu(const Options& options) {
    return acts(Parameter::DwindlingPower, options) &&
           (options.dwindlingPower > 0 || usualMeasure(options) == Measure::Omega);
}

std::vector<Gauge> gaugesOf(const Run& run) {
    static const std::array<Gauge, 4> all{{
        {"penalty", "ν", "$\\nu$", "penalty", [](const Iteration& each) { return each.basis.penalty; }},
        {"funnel", "θ̄", "$\\bar\\theta$", "funnel", [](const Iteration& each) { return each.basis.funnel; }},
        {"barrier_weight", "μʙ", "$\\mu_B$", "barrier's weight", weightOf},
        {"radius", "Δ", "$\\Delta$", "radius", [](const Iteration& each) { return each.firstRadius; }},
    }};
    std::vector<Gauge> gauges;
    std::ranges::copy_if(all, std::back_inserter(gauges), [&](const Gauge& gauge) {
        return !run.iterations.empty() && gauge.of(run.iterations.front()).has_value();
    });
    return gauges;
}

}  // namespace dwindle
