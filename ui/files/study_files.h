#pragma once

#include <QJsonObject>

#include "ui/state/jobs/study.h"

namespace dwindle {

/// Studies these names and files, or with none that set of benchmark problems. One that cannot be read goes
/// into the study's errors, and the rest go on. Empty if cancelled.
std::optional<Study> studyNamed(const QStringList& namesOrPaths,
                                const std::vector<Configuration>& configurations, const Progress& progress,
                                BenchmarkSet set = BenchmarkSet::Equations);

QJsonObject toJson(const Study& study);

}  // namespace dwindle
