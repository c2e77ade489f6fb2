#pragma once

#include <optional>

#include <QTimer>
#include <QWidget>

#include "ui/platform/task.h"

namespace dwindle {

/// Runs a task that needs the GUI thread, as it draws or asks the user, in slices between events.
class Errand : public QObject {
    Q_OBJECT

public:
    /// Begins at once, so a task that neither asks nor takes long has ended on return. It is dropped with its
    /// owner, over whom any UserError is shown. The owner may be null.
    static void launch(QWidget* owner, Task<> task);
    /// Goes on with `action` if the task gives true.
    static void launch(QWidget* owner, Task<bool> consent, std::function<void()> action);

    /// Whether it has work to do, and is not waiting for the user.
    bool isRunning() const { return nextSlice_.isActive(); }

private:
    Errand(QWidget* owner, Task<> task);
    void advance();

    QWidget* owner_;
    Strand strand_;
    std::optional<Task<>> task_;
    QTimer nextSlice_;
};

}  // namespace dwindle
