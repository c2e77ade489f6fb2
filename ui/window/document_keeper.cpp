#include "ui/window/document_keeper.h"

#include <QFileInfo>

#include "solver/model/input_limits.h"
#include "solver/model/problem_writer.h"
#include "ui/files/documents.h"
#include "ui/files/scene_file.h"
#include "ui/files/scene_link.h"
#include "ui/log/log_files.h"
#include "ui/log/log_window.h"
#include "ui/platform/errand.h"
#include "ui/platform/file_access.h"
#include "ui/window/exporting.h"
#include "ui/window/file_dialogs.h"

namespace dwindle {
namespace {

constexpr int mostRecentFiles = 8;

/// Asks only if the editor holds text that could not be read.
Task<bool> mayPassOverDraft(Workspace& workspace, QString text, Answer yes) {
    const bool isRead = co_await workspace.tabs().editor().readTyping();
    if (isRead) {
        co_return true;
    }
    const Question question{QObject::tr("Unfinished problem"), text, {Answer::Cancel, yes}};
    const Answer answer = co_await ask(&workspace, question);
    co_return answer == yes;
}

}  // namespace

DocumentKeeper::DocumentKeeper(Session& session, Workspace& workspace, Storage* storage)
    : QObject(&workspace), session_(session), workspace_(workspace), storage_(storage) {
    connect(&workspace.problemBar().chooser(), &ProblemChooser::chosen, this, &DocumentKeeper::switchProblem);
    connect(&workspace.problemBar(), &ProblemBar::lessonChosen, this,
            [this](const BuiltInLesson& lesson) { openPath(lesson.path); });
    const LessonPanel* lesson = &workspace.side().lessonPanel();
    connect(lesson, &LessonPanel::placeWanted, this, &DocumentKeeper::goToLessonPlace);
    connect(lesson, &LessonPanel::lessonWanted, this, &DocumentKeeper::turnToLesson);
    connect(lesson, &LessonPanel::closed, this, [this] { session_.setView(&Views::layers, Layers()); });
    connect(&workspace.tabs().editor(), &ProblemEditor::problemReplaced, this, [this] {
        workspace_.side().lessonPanel().closeLesson();
        session_.setCursor({});
    });
    connect(&session, &Session::sceneChanged, this, &DocumentKeeper::showTitle);
    connect(&reader_, &BackgroundWorker::busyChanged, this,
            [this](bool busy) { workspace_.setCursor(busy ? Qt::BusyCursor : Qt::ArrowCursor); });
}

void DocumentKeeper::ifAllowed(Task<bool> consent, std::function<void()> action) {
    Errand::launch(&workspace_, std::move(consent), std::move(action));
}

void DocumentKeeper::adopt(const Document& document) {
    scenePath_ = document.scenePath;
    sceneDigest_ = document.sceneDigest;
    isTrying_ = document.lesson.has_value();
    workspace_.side().lessonPanel().setLesson(document.lesson, document.place);
    session_.open(document.scene);
    if (document.exploredLength) {
        session_.explore(document.exploredLength);
    }
    workspace_.tabs().editor().discardDraft();
    workspace_.setFocus();
}

void DocumentKeeper::openPaths(const QStringList& paths) {
    reader_.startInOneStep([this, paths](const Job& job) {
        try {
            job.deliver([this, path = withModelFirst(paths).value(0), document = openFiles(paths)] {
                // Asked only now, so that a file that cannot be read costs nothing.
                ifAllowed(mayDiscard(), [this, path, document] {
                    adopt(document);
                    noteRecent(path);
                });
            });
        } catch (const LacksData& lack) {
            job.deliver([this, paths, lack] { Errand::launch(&workspace_, openWithMoreData(paths, lack)); });
        } catch (const UserError& error) {
            if (isMeantAsLog(paths)) {
                job.deliver([this, path = paths.constFirst()] { LogWindow::of(workspace_).openFile(path); });
                return;
            }
            job.deliver([this, message = error.message()] { showError(&workspace_, message); });
        }
    });
}

Task<> DocumentKeeper::openWithMoreData(QStringList paths, LacksData lack) {
    const QStringList data = co_await askForData(&workspace_, lack);
    if (!data.isEmpty()) {
        openPaths(paths + data);
    }
}

void DocumentKeeper::openLink(const QString& linkOrFragment) {
    reader_.startInOneStep([this, linkOrFragment](const Job& job) {
        try {
            job.deliver([this, document = readLink(linkOrFragment)] {
                ifAllowed(mayDiscard(), [this, document] { adopt(document); });
            });
        } catch (const UserError& error) {
            job.deliver([this, message = error.message()] { showError(&workspace_, message); });
        }
    });
}

void DocumentKeeper::askAndOpen() {
    Errand::launch(&workspace_, openChosen());
}

Task<> DocumentKeeper::openChosen() {
    const QString folder = recentFiles().isEmpty() ? QString() : QFileInfo(recentFiles().constFirst()).path();
    const QStringList paths = co_await askFilesToOpen(&workspace_, tr("Open"), folder, openFilter());
    if (!paths.isEmpty()) {
        openPaths(paths);
    }
}

void DocumentKeeper::switchProblem(const std::shared_ptr<const Model>& model) {
    ifAllowed(mayLeaveProblem(), [this, model] { takeProblem(model); });
}

void DocumentKeeper::takeProblem(const std::shared_ptr<const Model>& model) {
    const bool leavesEditsToUndo = hasUnsavedWork() && !session_.hasUnsavedProblem() && scenePath_.isEmpty();
    Scene scene = session_.scene();
    scene.setup = scene.setup.withModel(model);
    scene.pinned.reset();
    scene.cursor = {};
    scene.views.forgetFraming();
    if (isTrying_) {
        scene.views.layers = {};
    }
    // Save must not put another problem into the file that was open.
    scenePath_.clear();
    workspace_.side().lessonPanel().setLesson(std::nullopt);
    session_.goTo(scene, tr("choose %1").arg(model->name));
    if (leavesEditsToUndo) {
        session_.markModified();
    }
    workspace_.tabs().editor().discardDraft();
    workspace_.setFocus();
}

void DocumentKeeper::newProblem() {
    ifAllowed(mayLeaveProblem(), [this] {
        takeProblem(
            readModel(typedProblemName, TypedProblem{Sense::Minimise, "(x - 1)^2 + y^2", "x*y = 1", "3, 2"}));
        workspace_.showTab(Tab::Problem);
        workspace_.tabs().editor().setFocus();
    });
}

void DocumentKeeper::goToLessonPlace(LessonPlace place) {
    LessonPanel& panel = workspace_.side().lessonPanel();
    const std::optional<Lesson> lesson = panel.lesson();
    if (!lesson) {
        return;
    }
    const Passage& passage = lesson->at(place);
    // An answer with no picture of its own leaves the student's attempt in view.
    const bool keepsAttempt = place.isAnswer && panel.place() == LessonPlace{place.step} &&
                              passage.scene == lesson->at(panel.place()).scene && !passage.length;
    if (keepsAttempt) {
        panel.showPlace(place);
        return;
    }
    ifAllowed(mayLeaveProblem(), [this, &panel, passage, place] {
        // Save must not put another step into the file that was saved from this one.
        scenePath_.clear();
        isTrying_ = true;
        session_.goTo(passage.scene, tr("lesson step"));
        if (passage.length) {
            session_.explore(passage.length);
        }
        workspace_.tabs().editor().discardDraft();
        panel.showPlace(place);
    });
}

void DocumentKeeper::turnToLesson(const BuiltInLesson& lesson, bool atEnd) {
    ifAllowed(mayDiscard(), [this, path = lesson.path, atEnd] {
        if (Document document = openFile(path); document.lesson) {
            document.turnTo(atEnd ? document.lesson->places().back() : LessonPlace());
            adopt(document);
        }
    });
}

bool DocumentKeeper::hasOwnProblem() const {
    const Setup& setup = session_.setup();
    if (!session_.hasUnsavedProblem()) {
        return false;
    }
    if (isTrying_ && setup.model == builtInProblem(setup.model->name)) {
        return false;
    }
    const std::optional<Lesson>& lesson = workspace_.side().lessonPanel().lesson();
    return !lesson || std::ranges::none_of(lesson->places(), [&](LessonPlace place) {
        return lesson->at(place).scene.setup.hasProblemOf(setup);
    });
}

bool DocumentKeeper::hasUnsavedWork() const {
    return isTrying_ ? hasOwnProblem() : session_.isModified();
}

Document DocumentKeeper::shown() const {
    const LessonPanel& panel = workspace_.side().lessonPanel();
    return {.scene = session_.scene(),
            .lesson = panel.lesson(),
            .scenePath = scenePath_,
            .place = panel.place(),
            .exploredLength = session_.moment().exploredLength};
}

UnsavedWork DocumentKeeper::unsavedWork() const {
    // A built-in problem's moved start or sliders are not worth a question at the next start.
    return {{session_.scene(), std::nullopt, scenePath_, sceneDigest_},
            hasUnsavedWork() && (hasOwnProblem() || !scenePath_.isEmpty()),
            workspace_.tabs().editor().draft()};
}

void DocumentKeeper::restore(const UnsavedWork& work) {
    adopt(work.document);
    if (work.isSceneUnsaved) {
        session_.markUnsaved();
    }
    if (work.typing) {
        workspace_.showTab(Tab::Problem);
        workspace_.tabs().editor().restoreDraft(*work.typing);
    }
}

void DocumentKeeper::pasteProblem(const QString& text) {
    if (looksLikeLink(text)) {
        openLink(text);
    } else if (looksLikeLog(text)) {
        LogWindow::of(workspace_).paste(text);
    } else if (!text.trimmed().isEmpty()) {
        ifAllowed(mayDiscardDraft(), [this, text] {
            workspace_.showTab(Tab::Problem);
            workspace_.tabs().editor().replaceWith(text);
        });
    }
}

void DocumentKeeper::save() {
    ifAllowed(writeSceneFile(false));
}

void DocumentKeeper::saveAs() {
    ifAllowed(writeSceneFile(true));
}

void DocumentKeeper::saveModel() {
    Errand::launch(&workspace_, writeModelFile());
}

void DocumentKeeper::saveCopyOf(const BuiltInLesson& lesson) {
    Errand::launch(&workspace_, writeCopyOf(lesson));
}

Task<bool> DocumentKeeper::writeSceneFile(bool asksWhere) {
    const bool maySave = co_await maySaveWithoutDraft();
    if (!maySave) {
        co_return false;
    }
    const SaveTarget target{tr("Save the scene"),
                            session_.setup().model->name,
                            {tr("Dwindle scene"), sceneSuffix},
                            asksWhere ? QString() : scenePath_,
                            sceneDigest_};
    const QString path = co_await settleSavePath(&workspace_, target);
    if (path.isEmpty()) {
        co_return false;
    }
    const QByteArray bytes = writeScene(session_.scene());
    writeFile(path, bytes);
    scenePath_ = path;
    sceneDigest_ = digestOf(bytes);
    isTrying_ = false;
    noteRecent(path);
    session_.markSaved();
    co_return true;
}

Task<> DocumentKeeper::writeModelFile() {
    const bool maySave = co_await maySaveWithoutDraft();
    if (!maySave) {
        co_return;
    }
    const Setup setup = session_.setup();
    if (!requireProblem(&workspace_, setup)) {
        co_return;
    }
    const FileKind kind{tr("AMPL model"), "mod"};
    const QString path = co_await askSavePath(&workspace_, tr("Save the problem"), setup.model->name, kind);
    if (!path.isEmpty()) {
        // A model keeps its own text and comments, unless its start or a constant has been moved.
        const auto* ampl = std::get_if<AmplText>(&setup.model->text);
        const bool isAsWritten =
            ampl && setup.model->values.empty() && isSamePoint(setup.start, setup.problem().start);
        writeFile(path, QByteArray::fromStdString(isAsWritten ? ampl->text
                                                              : writeAmpl(setup.problem(), setup.start)));
        noteRecent(path);
    }
}

Task<> DocumentKeeper::writeCopyOf(BuiltInLesson lesson) {
    const FileKind kind{tr("Dwindle lesson"), sceneSuffix};
    const QString path =
        co_await askSavePath(&workspace_, tr("Save a copy of the lesson"), lesson.name, kind);
    if (!path.isEmpty()) {
        writeFile(path, readFile(lesson.path, limits::fileBytes));
    }
}

Task<bool> DocumentKeeper::maySaveWithoutDraft() {
    return mayPassOverDraft(
        workspace_,
        tr("The problem editor holds text with an error. Save the last good problem, which the plots show?"),
        Answer::Save);
}

Task<bool> DocumentKeeper::mayDiscardDraft() {
    return mayPassOverDraft(
        workspace_, tr("The problem editor holds text with an error, which cannot be saved. Discard it?"),
        Answer::Discard);
}

Task<bool> DocumentKeeper::mayLeaveProblem() {
    co_await workspace_.tabs().editor().readTyping();
    // A built-in problem's moved start or sliders come back with Undo, and are not worth a question.
    Task<bool> asking = hasOwnProblem() || !scenePath_.isEmpty() ? mayDiscard() : mayDiscardDraft();
    const bool mayLeave = co_await asking;
    co_return mayLeave;
}

Task<bool> DocumentKeeper::mayDiscard() {
    const bool mayLoseDraft = co_await mayDiscardDraft();
    if (!mayLoseDraft || !hasUnsavedWork()) {
        co_return mayLoseDraft;
    }
    Task<bool> asking = offerToSave(&workspace_, tr("Unsaved scene"),
                                    tr("The scene has changed. Save it first?"), writeSceneFile(false));
    const bool isSettled = co_await asking;
    co_return isSettled;
}

QStringList DocumentKeeper::recentFiles() const {
    return storage_ ? storage_->value(Setting::RecentFiles).toStringList() : QStringList();
}

void DocumentKeeper::noteRecent(const QString& path) {
    if (storage_ && !path.startsWith(':')) {
        QStringList paths = QStringList(QFileInfo(path).absoluteFilePath()) + recentFiles();
        paths.removeDuplicates();
        storage_->setValue(Setting::RecentFiles, paths.mid(0, mostRecentFiles));
    }
}

void DocumentKeeper::clearRecent() {
    if (storage_) {
        storage_->remove(Setting::RecentFiles);
    }
}

void DocumentKeeper::showTitle() {
    QString name = scenePath_.isEmpty() ? session_.setup().model->name : QFileInfo(scenePath_).fileName();
    workspace_.window()->setWindowTitle(name.replace("[*]", "[*][*]") + "[*] – Dwindle");
    workspace_.window()->setWindowModified(hasUnsavedWork());
}

}  // namespace dwindle
