#pragma once

#include <QWidget>

#include "ui/export/figures.h"
#include "ui/files/text_export.h"
#include "ui/platform/dialogs.h"

namespace dwindle {

/// All that decides an exported figure.
struct FigureOrder {
    Figure figure = Figure::Both;
    Scene scene;
    /// An α or Δ that is being tried.
    std::optional<double> length;
    SheetStyle style;
};

/// Whether the problem's text can be read. If not, it says so: there is then no run to export.
bool requireProblem(QWidget* parent, const Setup& setup);

std::vector<FileKind> pictureKinds();

/// These ask for a file, and throw UserError if it cannot be written. Long work shows its progress.
Task<> savePicture(QWidget* parent, QString suggestedName, Picture picture,
                   std::vector<FileKind> kinds = pictureKinds());
Task<> saveFigure(QWidget* parent, FigureOrder order, FileKind kind);
Task<> saveSlowly(QWidget* parent, QString suggestedName, FileKind kind,
                  std::function<Task<QByteArray>(PictureCount)> render);
Task<> saveText(QWidget* parent, QString suggestedName, TextFormat format, QByteArray bytes);

void copyPicture(const Picture& picture);
Task<> copyFigure(QWidget* parent, FigureOrder order);

/// Figures are exported in the theme that is on screen.
Theme themeOf(const QWidget& widget);

}  // namespace dwindle
