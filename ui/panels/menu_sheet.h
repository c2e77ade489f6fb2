#pragma once

#include <QAction>
#include <QWidget>

namespace dwindle {

/// Menus for a finger: one level at a time, as a list over the whole window, with no shortcuts.
void showMenuSheet(QWidget& window, const QList<QAction*>& actions);

}  // namespace dwindle
