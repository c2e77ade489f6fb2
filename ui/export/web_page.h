#pragma once

#include "ui/export/figures.h"
#include "ui/lessons/lesson.h"

namespace dwindle {

/// One HTML file that needs nothing else, and plays recorded pictures. With `figure`, it shows that one in
/// place of what the window would. These throw UserError.
Task<QByteArray> renderWebPage(std::vector<Lesson> lessons, Theme theme, std::optional<Figure> figure,
                               PictureCount report = nullptr);
Task<QByteArray> renderWebPage(const Scene& scene, Theme theme, std::optional<Figure> figure,
                               PictureCount report = nullptr);

}  // namespace dwindle
