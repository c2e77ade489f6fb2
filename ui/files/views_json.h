#pragma once

#include <QJsonObject>

#include "ui/files/json_field.h"
#include "ui/state/session/scene.h"

namespace dwindle {

QJsonObject toJson(const Views& views, int variableCount);

/// Views that the field does not mention stay as they are.
void readViews(const JsonField& field, int variableCount, Views& views);

}  // namespace dwindle
