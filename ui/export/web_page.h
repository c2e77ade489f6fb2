#pragma once

#include "ui/export/figures.h"
#include "ui/lessons/lesson.h"

namespace dwindle {

/// One HTML file that needs nothing else, and plays recorded pictures. With `figure`, it shows that one in
/// place of what the window would. These are empty if cancelled, and throw UserError.
std::optional<QByteArray> renderWebPage(std::span<const Lesson> lessons, Theme theme,
                                        std::optional<Figure> figure, const KeepGoing& keepGoing);
std::optional<QByteArray> renderWebPage(const Scene& scene, Theme theme, std::optional<Figure> figure,
                                        const KeepGoing& keepGoing);

}  // namespace dwindle
