#pragma once

#include <QMenu>

#include "ui/export/figures.h"
#include "ui/files/text_export.h"
#include "ui/lessons/lesson_panel.h"
#include "ui/window/file_dialogs.h"

namespace dwindle {

/// Figures, animations, pages, slides and tables of the scene or the lessons, to a file or the clipboard.
class ExportMenu : public QMenu {
    Q_OBJECT

public:
    ExportMenu(const Session& session, const LessonPanel& lessonPanel, QWidget* window);

    /// Gives a plot, or a group of them, a context menu that saves and copies its figure.
    void offerOn(QWidget& plots, Figure figure);

private:
    void launch(Task<> task);
    /// With a progress bar, if the run or a map takes long.
    Task<std::unique_ptr<FigureSheet>> drawFigure(Figure figure);
    Task<> saveFigure(Figure figure);
    Task<> copyFigure(Figure figure);
    Task<> saveAnimation(Figure figure);
    Task<> saveRun(TextFormat format);
    /// Offers this run, this lesson and the whole course. `render` takes a scene, or lessons.
    template <typename Render>
    void addSubjects(QMenu& menu, const FileKind& kind, Render render);
    /// Asks for a file, and shows the progress with a way to cancel.
    Task<> saveSlowly(QString suggestedName, FileKind kind,
                      std::function<Task<QByteArray>(PictureCount)> render);

    const Session& session_;
    const LessonPanel& lessonPanel_;
};

}  // namespace dwindle
