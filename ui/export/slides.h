#pragma once

#include "ui/export/figures.h"
#include "ui/lessons/lesson.h"

namespace dwindle {

/// The whole run as a PDF: a page for each trial and each restoration, and one for an ending other than
/// convergence.
Task<QByteArray> renderSlides(Scene scene, Theme theme, std::optional<QSize> size,
                              PictureCount report = nullptr);

/// A page for each step and each answer, with its text and the problem.
Task<QByteArray> renderSlides(std::vector<Lesson> lessons, Theme theme, std::optional<QSize> size,
                              PictureCount report = nullptr);

}  // namespace dwindle
