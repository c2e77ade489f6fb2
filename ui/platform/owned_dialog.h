#pragma once

#include <QDialog>
#include <QPointer>

#include "ui/platform/task.h"

namespace dwindle {

/// Takes a dialog away when its task ends or is dropped, unless its parent has taken it first.
template <typename Dialog>
class OwnedDialog {
public:
    explicit OwnedDialog(QWidget* parent) : dialog_(new Dialog(parent)) {}
    OwnedDialog(const OwnedDialog&) = delete;
    OwnedDialog& operator=(const OwnedDialog&) = delete;
    ~OwnedDialog() {
        if (dialog_) {
            dialog_->deleteLater();
        }
    }

    Dialog* operator->() const { return dialog_; }
    Dialog& operator*() const { return *dialog_; }

private:
    QPointer<Dialog> dialog_;
};

Task<> showUntilAnswered(QDialog& dialog);

}  // namespace dwindle
