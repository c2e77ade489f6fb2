#pragma once

#include <QByteArray>

#include "ui/state/jobs/study.h"

namespace dwindle {

enum class TextFormat { Csv, Json, Latex };

/// CSV and JSON hold the whole run; LaTeX, the iteration table.
QByteArray exportText(const Solution& solution, TextFormat format);
QByteArray exportText(const Study& study, TextFormat format);

}  // namespace dwindle
