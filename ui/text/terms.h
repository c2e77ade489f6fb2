#pragma once

#include <vector>

#include <QString>

#include "solver/method/option_table.h"
#include "solver/method/record.h"
#include "solver/model/problem.h"

namespace dwindle {

/// "converged to a minimum", "stalled"
QString endingPhrase(const Result& result, Sense sense);
/// The ending with its counts.
QString runSummary(const Result& result, Sense sense);

/// With the method's own second measure in place of ω.
QString symbolUnder(const Options& options, Parameter parameter);

/// The symbol with a real subscript, as rich text.
QString richSymbol(const ParameterInfo& parameter);

/// Text that a tooltip or label shows as it is, whatever characters it holds.
QString asPlainRichText(const QString& text);

struct GlossaryEntry {
    QString term;
    QString meaning;
};

/// With the meanings that hold for this method and problem: inequalities widen some, and add others.
std::vector<GlossaryEntry> glossary(const Problem& problem, const Options& options = {});

}  // namespace dwindle
