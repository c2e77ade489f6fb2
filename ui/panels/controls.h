#pragma once

#include <QAction>
#include <QComboBox>
#include <QToolButton>

namespace dwindle {

/// Small controls that the Tab key reaches, but that a click leaves without the focus, so that the arrow keys
/// go on stepping.
QToolButton* newButton(const QString& text, const QString& help);
QToolButton* newButton(QAction* action);
/// The same with no frame until it is pointed at, for what should not draw the eye.
QToolButton* flat(QToolButton* button);
QComboBox* newChoice(const QString& name, const QStringList& items);

}  // namespace dwindle
