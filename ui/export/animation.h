#pragma once

#include "ui/export/figures.h"

namespace dwindle {

struct AnimationPlan {
    Figure figure = Figure::Both;
    Theme theme = Theme::Light;
    std::optional<QSize> size{};
    Cursor first{};
    Cursor last = endOfRun;
};

/// The run as an animated GIF, stop by stop, with the plots' own transitions between them. Throws UserError.
Task<QByteArray> renderAnimation(Scene scene, AnimationPlan plan, PictureCount report = nullptr);

}  // namespace dwindle
