#pragma once

#include <QJsonObject>

#include "ui/state/session/setup.h"

namespace dwindle {

/// What a separate program needs in order to check each claim of the ending. It holds only those made.
QJsonObject evidenceJson(const Solution& solution, Functions& functions);

}  // namespace dwindle
