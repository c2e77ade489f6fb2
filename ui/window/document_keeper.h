#pragma once

#include "ui/files/built_ins.h"
#include "ui/files/model_files.h"
#include "ui/files/unsaved_work.h"
#include "ui/lessons/lesson.h"
#include "ui/platform/storage.h"
#include "ui/window/workspace.h"

namespace dwindle {

/// Opens and saves what the window shows, and sees that no work is lost without asking.
/// What has to ask returns at once, and is done when the user has answered.
class DocumentKeeper : public QObject {
    Q_OBJECT

public:
    /// Without storage, no list of recent files is kept.
    DocumentKeeper(Session& session, Workspace& workspace, Storage* storage);

    /// Without asking about unsaved work.
    void adopt(const Document& document);
    void openPath(const QString& path) { openPaths({path}); }
    /// One file, or a model with its data. Where a model lacks data, it asks for some.
    void openPaths(const QStringList& paths);
    /// A link that cannot be read leaves the scene alone, and says why.
    void openLink(const QString& linkOrFragment);
    void askAndOpen();
    /// Keeps the options, as an edit that can be undone.
    void switchProblem(const std::shared_ptr<const Model>& model);
    void newProblem();
    /// Puts it in the editor in place of the problem, as an edit that can be undone. A link is opened.
    void pasteProblem(const QString& text);
    void goToLessonPlace(LessonPlace place);

    void save();
    void saveAs();
    void saveModel();
    void saveCopyOf(const BuiltInLesson& lesson);

    /// Offers to save. Gives false if the user would rather stay.
    Task<bool> mayDiscard();

    /// The scene, with the lesson and the step that it is shown in.
    Document shown() const;
    /// All but a lesson's draft.
    UnsavedWork unsavedWork() const;
    void restore(const UnsavedWork& work);

    QStringList recentFiles() const;
    void noteRecent(const QString& path);
    void clearRecent();

private:
    void ifAllowed(Task<bool> consent, std::function<void()> action = nullptr);
    Task<> openWithMoreData(QStringList paths, LacksData lack);
    Task<> openChosen();
    void takeProblem(const std::shared_ptr<const Model>& model);
    void turnToLesson(const BuiltInLesson& lesson, bool atEnd);
    /// A problem that is in no file, no lesson and no list.
    bool hasOwnProblem() const;
    bool hasUnsavedWork() const;
    Task<bool> maySaveWithoutDraft();
    Task<bool> mayDiscardDraft();
    Task<bool> mayLeaveProblem();
    /// Gives whether the file was written.
    Task<bool> writeSceneFile(bool asksWhere);
    Task<> writeModelFile();
    Task<> writeCopyOf(BuiltInLesson lesson);
    void showTitle();

    Session& session_;
    Workspace& workspace_;
    Storage* storage_;
    QString scenePath_;
    /// Of what that file held when it was opened or last saved.
    QByteArray sceneDigest_;
    /// The scene came from a lesson, so what is changed in it is an exercise, and no work to keep.
    bool isTrying_ = false;
    BackgroundWorker reader_{this};
};

}  // namespace dwindle
