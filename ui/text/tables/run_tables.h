#pragma once

#include "ui/state/session/setup.h"
#include "ui/text/tables/table.h"

namespace dwindle {

/// How an iteration ended, in a word or two.
QString outcomeWords(const Iteration& iteration, const Options& options);

std::vector<Column> iterationColumns(const Solution& solution);

/// Row k, where k may also be the result. An undecided row leaves out how its line search ends.
Row iterationRow(const Solution& solution, int k, bool isDecided = true);

Table iterationTable(const Solution& solution);

/// The whole run for a spreadsheet: a row for each iterate, trial and inner point of restoration.
Table pointTable(const Solution& solution);

/// The iteration table with its key, the ending and the constraints, for a terminal.
QString runReport(const Solution& solution);

}  // namespace dwindle
