#pragma once

#include <QByteArray>

#include "ui/lessons/lesson.h"

namespace dwindle {

/// The format that this program writes, and the newest that it reads.
inline constexpr int sceneFormatVersion = 1;

QByteArray writeScene(const Scene& scene);
/// Each step says only what it changes. There must be a step.
QByteArray writeLesson(const Lesson& lesson);

/// Reads a scene or a lesson from UTF-8 text. Throws UserError.
Document readSceneOrLesson(const QByteArray& text);

}  // namespace dwindle
