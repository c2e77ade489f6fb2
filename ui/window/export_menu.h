#pragma once

#include <QMenu>

#include "ui/export/figures.h"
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
    void saveFigure(Figure figure);
    void copyFigure(Figure figure);
    void saveAnimation(Figure figure);
    /// Offers this run, this lesson and the whole course. `render` takes a scene, or a span of lessons.
    template <typename Render>
    void addSubjects(QMenu& menu, const FileKind& kind, Render render);
    /// Asks for a file, and shows the progress with a way to cancel.
    void saveSlowly(const QString& suggestedName, const FileKind& kind,
                    const std::function<std::optional<QByteArray>(const KeepGoing&)>& render);

    const Session& session_;
    const LessonPanel& lessonPanel_;
};

}  // namespace dwindle
