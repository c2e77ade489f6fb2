#pragma once

#include <QString>

#include "solver/model/problem.h"
#include "solver/model/written_functions.h"
#include "ui/text/typesetting/typesetter.h"

namespace dwindle {

/// In its author's order and with its own signs, in about `room` characters.
Typeset typesetConstraint(const Typesetter& typesetter, const WrittenConstraint& constraint, int room);

/// "minimise … subject to …" as one line of rich text, with about `room` characters of formulas. It counts
/// the constraints that it leaves out.
QString statementLine(const Problem& problem, int room);

/// The same with a row for each constraint, and whole unless it would overflow a screen.
QString statementPage(const Problem& problem);

/// The same in a few rows that wrap, for a glance.
QString statementPreview(const Problem& problem);

}  // namespace dwindle
