// Qt loads this into the real program, where it stands in for a user at the keyboard.

#include <algorithm>

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QGenericPlugin>
#include <QTest>
#include <QTimer>

namespace {

void chooseEntry(const QString& text) {
    for (const QWidget* window : QApplication::topLevelWidgets()) {
        for (QAction* action : window->findChildren<QAction*>()) {
            if (action->text().remove('&') == text) {
                action->trigger();
                return;
            }
        }
    }
    qFatal("No menu has %s", qPrintable(text));
}

/// With no text, it clicks.
void useControl(const QString& name, const QString& text) {
    for (QWidget* widget : QApplication::allWidgets()) {
        const bool isBox = widget->inherits("QPlainTextEdit") || widget->inherits("QLineEdit");
        if (widget->accessibleName() == name && isBox != text.isEmpty()) {
            if (auto* button = qobject_cast<QAbstractButton*>(widget)) {
                button->click();
            } else {
                QTest::keyClick(widget, Qt::Key_A, Qt::ControlModifier);
                QTest::keyClicks(widget, text);
            }
            return;
        }
    }
    qFatal("No control is called %s", qPrintable(name));
}

void waitForTitle(const QString& part) {
    while (std::ranges::none_of(QApplication::topLevelWidgets(), [&](const QWidget* window) {
        return window->windowTitle().contains(part);
    })) {
        QTest::qWait(10);
    }
}

/// Each line of TYPIST_SCRIPT is "menu|ENTRY", "wait|PART OF THE TITLE", "CONTROL|TEXT" or "BUTTON".
void followScript() {
    for (const QString& line : qEnvironmentVariable("TYPIST_SCRIPT").split('\n', Qt::SkipEmptyParts)) {
        const QString name = line.section('|', 0, 0);
        const QString text = line.section('|', 1);
        if (name == "menu") {
            chooseEntry(text);
        } else if (name == "wait") {
            waitForTitle(text);
        } else {
            useControl(name, text);
        }
    }
}

}  // namespace

class TypistPlugin : public QGenericPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID QGenericPluginFactoryInterface_iid FILE "typist_plugin.json")

public:
    QObject* create(const QString& /*name*/, const QString& /*specification*/) override {
        auto* typist = new QObject;
        QTimer::singleShot(0, typist, followScript);
        return typist;
    }
};

#include "typist_plugin.moc"
