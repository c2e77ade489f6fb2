#pragma once

#include "ui/export/figures.h"
#include "ui/lessons/lesson.h"

namespace dwindle {

/// The whole run as a PDF: a page for each trial and each restoration, and one for an ending other than
/// convergence. Empty if cancelled.
std::optional<QByteArray> renderSlides(const Scene& scene, Theme theme, std::optional<QSize> size,
                                       const KeepGoing& keepGoing);

/// A page for each step and each answer, with its text and the problem.
std::optional<QByteArray> renderSlides(std::span<const Lesson> lessons, Theme theme,
                                       std::optional<QSize> size, const KeepGoing& keepGoing);

}  // namespace dwindle
