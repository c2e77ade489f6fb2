#pragma once

#include <QTimer>
#include <QWidget>

#include "ui/files/unsaved_work.h"
#include "ui/platform/storage.h"
#include "ui/platform/task.h"

namespace dwindle {

/// Keeps a copy of a window's unsaved work as it changes, and offers what a killed program has left.
class Safekeeper : public QObject {
    Q_OBJECT

public:
    Safekeeper(const Storage& storage, std::function<UnsavedWork()> presentWork, QWidget* window);

    /// The copy follows in a moment.
    void noteChange();
    /// The copy is made now.
    void keep();
    /// The user has saved or discarded everything, and the window closes.
    void dismiss();
    /// Offers each abandoned piece of work in turn, the newest first, until one is restored or put off.
    Task<> offerAbandoned(std::function<void(const UnsavedWork&)> restore);

private:
    const Storage& storage_;
    std::function<UnsavedWork()> presentWork_;
    QWidget* window_;
    /// Null once dismissed.
    std::unique_ptr<Shelf> shelf_;
    QByteArray kept_;
    bool hasWarned_ = false;
    QTimer delay_;
};

}  // namespace dwindle
