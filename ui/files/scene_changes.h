#pragma once

#include <QJsonObject>

#include "ui/state/session/scene.h"

namespace dwindle {

/// A built-in problem goes by its name.
QJsonValue namedModelJson(const std::shared_ptr<const Model>& model);

/// What readScene() needs to turn the first into the second.
QJsonObject sceneChanges(Scene before, const Scene& after);

}  // namespace dwindle
