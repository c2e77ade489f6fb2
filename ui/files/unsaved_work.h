#pragma once

#include "ui/lessons/lesson.h"

namespace dwindle {

/// What a window would lose if the program were killed.
struct UnsavedWork {
    /// The scene in the window, with the file that it came from. It has no lesson.
    Document document;
    /// Otherwise the scene is only the setting of what follows.
    bool isSceneUnsaved = false;
    /// Text in the problem editor that has not reached the scene, as it has an error.
    std::optional<ProblemText> typing{};
    /// A lesson that is being written, and the step in hand. Its formulas may have errors.
    std::optional<Lesson> lesson{};
    int step = 0;

    bool isEmpty() const { return !isSceneUnsaved && !typing && !lesson; }
};

QByteArray writeUnsavedWork(const UnsavedWork& work);
/// Throws UserError.
UnsavedWork readUnsavedWork(const QByteArray& text);

}  // namespace dwindle
