#pragma once

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QTemporaryDir>

#include "tests/ui/window_test.h"
#include "ui/window/style.h"

namespace dwindle::testing {

/// What the tests that answer the window's dialogs share.
class DialogTest : public WindowTest {
protected:
    static void prepareDialogs() {
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        QStandardPaths::setTestModeEnabled(true);
        installStyle();
    }

    static bool isAsking() { return QApplication::activeModalWidget() != nullptr; }
    template <typename Dialog>
    Dialog& dialog() {
        settle(*window);
        if (auto* found = qobject_cast<Dialog*>(QApplication::activeModalWidget())) {
            return *found;
        }
        throw std::runtime_error("That dialog is not up.");
    }
    /// Clicks the button with this text, or with none presses Esc. Gives what was asked.
    QString answer(const QString& text = {}) {
        auto& box = dialog<QMessageBox>();
        QString asked = box.text();
        if (text.isEmpty()) {
            QTest::keyClick(&box, Qt::Key_Escape);
        } else {
            const QList<QAbstractButton*> buttons = box.buttons();
            const auto button = std::ranges::find_if(
                buttons, [&](const QAbstractButton* each) { return each->text().remove('&') == text; });
            if (button == buttons.end()) {
                throw std::runtime_error(("No " + text + " under: " + asked).toStdString());
            }
            (*button)->click();
        }
        afterAnswer();
        return asked;
    }
    /// With no path, it cancels.
    void answerPath(const QString& path) {
        QDialog& chooser = dialog<QFileDialog>();
        chooser.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        path.isEmpty() ? chooser.reject() : chooser.accept();
        afterAnswer();
    }
    /// The entry with this text, in the menu with that title.
    void choose(const QString& title, const QString& text) {
        for (const QMenu* menu : window->findChildren<QMenu*>()) {
            for (QAction* action : menu->actions()) {
                if (menu->title().remove('&').startsWith(title) && action->text().remove('&') == text) {
                    action->trigger();
                    return;
                }
            }
        }
        throw std::runtime_error("No menu has " + text.toStdString());
    }
    void typeObjective(const QString& text) {
        choose("Edit", "Edit the problem");
        type(control<QPlainTextEdit>("Objective"), text);
    }

    QTemporaryDir folder;

private:
    void afterAnswer() {
        settle(*window);
        // No window manager is there to give the keys back.
        if (window->isVisible() && !isAsking()) {
            window->activateWindow();
            settle(*window);
        }
    }
};

}  // namespace dwindle::testing
