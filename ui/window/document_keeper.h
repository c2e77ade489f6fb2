#pragma once

#include <QSettings>

#include "ui/files/built_ins.h"
#include "ui/lessons/lesson.h"
#include "ui/window/workspace.h"

namespace dwindle {

/// Opens and saves what the window shows, and sees that no work is lost without asking.
class DocumentKeeper : public QObject {
    Q_OBJECT

public:
    /// Without settings, no list of recent files is kept.
    DocumentKeeper(Session& session, Workspace& workspace, QSettings* settings);

    /// Without asking about unsaved work.
    void adopt(const Document& document);
    void openPath(const QString& path) { openPaths({path}); }
    /// One file, or a model with its data. Where a model lacks data, it asks for some.
    void openPaths(const QStringList& paths);
    void askAndOpen();
    /// Keeps the options, as an edit that can be undone.
    void switchProblem(const std::shared_ptr<const Model>& model);
    void newProblem();
    /// Puts it in the editor in place of the problem, as an edit that can be undone.
    void pasteProblem(const QString& text);
    void goToLessonPlace(LessonPlace place);

    /// These return whether the file was written.
    bool save();
    bool saveAs();
    void saveModel();
    void saveCopyOf(const BuiltInLesson& lesson);

    /// Offers to save. Returns false if the user would rather stay.
    bool mayDiscard();

    QStringList recentFiles() const;
    void noteRecent(const QString& path);
    void clearRecent();

private:
    void turnToLesson(const BuiltInLesson& lesson, bool atEnd);
    /// A problem that is in no file, no lesson and no list.
    bool hasOwnProblem() const;
    bool hasUnsavedWork() const;
    bool maySaveWithoutDraft();
    bool mayDiscardDraft();
    bool mayLeaveProblem();
    bool writeSceneTo(const QString& path);
    void showTitle();

    Session& session_;
    Workspace& workspace_;
    QSettings* settings_;
    QString scenePath_;
    /// The scene came from a lesson, so what is changed in it is an exercise, and no work to keep.
    bool isTrying_ = false;
    BackgroundWorker reader_{this};
};

}  // namespace dwindle
