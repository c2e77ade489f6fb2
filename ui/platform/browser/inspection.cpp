#include <QApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QMenu>
#include <QMenuBar>

#include "ui/platform/browser/page.h"
#include "ui/platform/browser/script.h"

namespace dwindle {
namespace {

QJsonObject boxOnPage(const QWidget& widget, const QRect& part) {
    const QPoint corner = widget.mapToGlobal(part.topLeft());
    return {{"x", corner.x()}, {"y", corner.y()}, {"width", part.width()}, {"height", part.height()}};
}

template <typename Menu>
QJsonArray entriesOf(const Menu& menu) {
    QJsonArray entries;
    for (QAction* action : menu.actions()) {
        if (action->isVisible() && !action->isSeparator()) {
            entries << QJsonObject{{"text", action->text().remove('&')},
                                   {"box", boxOnPage(menu, menu.actionGeometry(action))},
                                   {"isEnabled", action->isEnabled()},
                                   {"isChecked", action->isChecked()},
                                   {"isMenu", action->menu() != nullptr}};
        }
    }
    return entries;
}

QJsonObject inspect(const QWidget& widget) {
    QJsonArray kinds;
    for (const QMetaObject* kind = widget.metaObject(); kind; kind = kind->superClass()) {
        kinds << QString(kind->className()).remove("dwindle::");
    }
    QJsonObject found{{"kinds", kinds},
                      {"name", widget.accessibleName()},
                      {"description", widget.accessibleDescription()},
                      {"window", widget.window()->windowTitle()},
                      {"isWindow", widget.isWindow()},
                      {"hasFocus", widget.hasFocus()},
                      {"box", boxOnPage(widget, widget.visibleRegion().boundingRect())}};
    for (const char* property : {"text", "plainText", "value", "checked", "enabled"}) {
        if (const QVariant value = widget.property(property); value.isValid()) {
            found.insert(property, QJsonValue::fromVariant(value));
        }
    }
    if (const auto* menu = qobject_cast<const QMenu*>(&widget)) {
        found.insert("entries", entriesOf(*menu));
    } else if (const auto* bar = qobject_cast<const QMenuBar*>(&widget)) {
        found.insert("entries", entriesOf(*bar));
    }
    return found;
}

}  // namespace

void answerInspections() {
    listenToPage("inspect", [](const Script&) {
        QJsonArray widgets;
        for (const QWidget* window : QApplication::topLevelWidgets()) {
            if (!window->isVisible()) {
                continue;
            }
            widgets << inspect(*window);
            for (const QWidget* widget : window->findChildren<QWidget*>()) {
                if (widget->isVisible() && widget->window() == window) {
                    widgets << inspect(*widget);
                }
            }
        }
        return Script(QJsonDocument(widgets).toJson(QJsonDocument::Compact).toStdString());
    });
}

}  // namespace dwindle
