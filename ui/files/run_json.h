#pragma once

#include <QJsonArray>
#include <QJsonObject>

#include "ui/state/session/setup.h"

namespace dwindle {

/// What is not finite becomes null.
QJsonValue toJson(double number);
QJsonArray toJson(const Vector& vector);
QJsonObject toJson(const Counts& counts);

/// The status, the kind of point, f, θ and the residual.
QJsonObject endingJson(const Result& result, const Problem& problem);

/// The whole run, as `dwindle solve --json` prints it.
QJsonObject toJson(const Solution& solution);

}  // namespace dwindle
