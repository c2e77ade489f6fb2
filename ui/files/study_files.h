#pragma once

#include <QJsonObject>

#include "ui/state/jobs/study.h"

namespace dwindle {

/// Studies these names and files, or with none that set of benchmark problems. One that cannot be read goes
/// into the study's errors, and the rest go on.
Task<Study> studyNamed(QStringList namesOrPaths, std::vector<Configuration> configurations,
                       Progress progress = {}, BenchmarkSet set = BenchmarkSet::Equations);

QJsonObject toJson(const Study& study);

}  // namespace dwindle
