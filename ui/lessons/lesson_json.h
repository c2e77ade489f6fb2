#pragma once

#include <QJsonObject>

#include "ui/files/json_field.h"
#include "ui/lessons/lesson.h"

namespace dwindle {

/// Each step may bring a problem of its own to read.
inline constexpr int mostLessonSteps = 100;

/// All of a lesson's file but its format and version. There must be a step.
QJsonObject lessonJson(const Lesson& lesson);

/// The steps build on `scene`. Throws UserError.
Lesson readLesson(const JsonField& root, Scene scene);

}  // namespace dwindle
