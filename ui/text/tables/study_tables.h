#pragma once

#include "ui/state/jobs/study.h"
#include "ui/text/tables/table.h"

namespace dwindle {

/// A row for each run.
Table studyTable(const Study& study);

/// A line for each configuration: how many it solves, and how it fares against the first.
QStringList studyFindings(const Study& study, StudyCost cost);

/// "iterations"
QString costName(StudyCost cost);
QStringList costNames();

}  // namespace dwindle
