#pragma once

#include <span>

#include <QStringList>

#include "solver/log/ipopt_log.h"

namespace dwindle {

/// "h: accepted for …". Empty for none.
QString meaningOfLetter(StepLetter letter);

/// Empty unless all are tags that Ipopt documents.
QString meaningOfTags(const std::string& tags);

/// "Line 3: …", and which step it tells of.
QString headingOfLine(const LogLine& line);
/// What this line says, by itself and beside the one before it: a sentence or two for each thing.
QStringList explainLine(std::span<const LogLine> lines, std::size_t index);

}  // namespace dwindle
