#pragma once

#include <QWidget>

#include "ui/drawing/look.h"
#include "ui/export/picture_file.h"
#include "ui/files/text_export.h"

namespace dwindle {

/// These ask for a file, and throw UserError if it cannot be written.
Task<> savePicture(QWidget* parent, QString suggestedName, Picture picture);
Task<> saveText(QWidget* parent, QString suggestedName, TextFormat format, QByteArray bytes);

void copyPicture(const Picture& picture);

/// Figures are exported in the theme that is on screen.
Theme themeOf(const QWidget& widget);

}  // namespace dwindle
