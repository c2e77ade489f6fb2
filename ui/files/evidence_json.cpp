#include "ui/files/evidence_json.h"

#include "solver/diagnosis/residuals.h"
#include "solver/method/names.h"
#include "ui/files/run_json.h"
#include "ui/text/numbers.h"

namespace dwindle {
namespace {

QJsonObject sampleJson(const FeasiblePoint& sample, const Problem& problem) {
    return {{"x", toJson(sample.x)}, {"f", toJson(problem.writtenObjective(sample.f))}};
}

QJsonArray samplesJson(const std::vector<FeasiblePoint>& samples, const Problem& problem) {
    constexpr qsizetype mostSamples = 64;
    QJsonArray entries;
    for (const FeasiblePoint& sample : samples) {
        if (entries.size() < mostSamples) {
            entries.append(sampleJson(sample, problem));
        }
    }
    return entries;
}

QJsonObject residualJson(const Residual& residual) {
    return {{"residual", toJson(residual.size)}, {"scale", toJson(residual.scale)}};
}

void addMeasurements(QJsonObject& json, const Solution& solution, Functions& functions) {
    const Result& result = solution.run.result;
    const auto [kkt, curvature] = measureEnd(functions, result, solution.run.options);
    json["feasibility"] = residualJson(kkt.feasibility);
    if (hasMultipliers(result)) {
        json["stationarity"] = residualJson(kkt.stationarity);
        json["complementarity"] = residualJson(kkt.complementarity);
    }
    if (result.evidence.kind == KindEvidence::Curvature) {
        json["curvature"] = curvature ? QJsonObject{{"least", toJson(curvature->first)},
                                                    {"greatest", toJson(curvature->second)}}
                                      : QJsonValue();
    }
}

}  // namespace

QJsonObject evidenceJson(const Solution& solution, Functions& functions) {
    const Problem& problem = solution.setup.problem();
    const Evidence& evidence = solution.run.result.evidence;
    QJsonObject json;
    if (solution.run.result.status == Status::Converged) {
        addMeasurements(json, solution, functions);
        json["kind_from"] = toQString(nameOf(evidence.kind));
        json["global"] = evidence.kind == KindEvidence::Linearity;
    }
    if (evidence.tie) {
        json["another_optimum"] = sampleJson(*evidence.tie, problem);
    }
    if (!evidence.nearby.empty()) {
        json["nearby"] = samplesJson(evidence.nearby, problem);
    }
    if (!evidence.fall.empty()) {
        json["unbounded_along"] = samplesJson(evidence.fall, problem);
    }
    if (!evidence.conflict.empty()) {
        QJsonArray names;
        for (const std::string& name : evidence.conflict) {
            names.append(toQString(name));
        }
        json["conflict"] = QJsonObject{
            {"names", names}, {"y", toJson(evidence.conflictY)}, {"z", toJson(evidence.conflictZ)}};
    }
    return json;
}

}  // namespace dwindle
