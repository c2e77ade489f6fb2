#include "ui/window/document_keeper.h"

#include <QFileDialog>
#include <QMessageBox>

#include "solver/model/input_limits.h"
#include "solver/model/problem_writer.h"
#include "ui/files/documents.h"
#include "ui/files/scene_file.h"
#include "ui/platform/file_access.h"
#include "ui/window/file_dialogs.h"

namespace dwindle {
namespace {

const QString recentKey = "recentFiles";
constexpr int mostRecentFiles = 8;

/// Asks only if the editor holds text that could not be read.
bool mayPassOverDraft(Workspace& workspace, const QString& question, QMessageBox::StandardButton yes) {
    ProblemEditor& editor = workspace.tabs().editor();
    editor.finishTyping();
    return !editor.hasDraft() ||
           QMessageBox::question(&workspace, QObject::tr("Unfinished problem"), question,
                                 yes | QMessageBox::Cancel, QMessageBox::Cancel) == yes;
}

}  // namespace

DocumentKeeper::DocumentKeeper(Session& session, Workspace& workspace, QSettings* settings)
    : QObject(&workspace), session_(session), workspace_(workspace), settings_(settings) {
    connect(&workspace.problemBar().chooser(), &ProblemChooser::chosen, this, &DocumentKeeper::switchProblem);
    connect(&workspace.problemBar(), &ProblemBar::lessonChosen, this,
            [this](const BuiltInLesson& lesson) { openPath(lesson.path); });
    const LessonPanel* lesson = &workspace.side().lessonPanel();
    connect(lesson, &LessonPanel::placeWanted, this, &DocumentKeeper::goToLessonPlace);
    connect(lesson, &LessonPanel::lessonWanted, this, &DocumentKeeper::turnToLesson);
    connect(lesson, &LessonPanel::closed, this, [this] { session_.setView(&Views::layers, Layers()); });
    connect(&session, &Session::sceneChanged, this, &DocumentKeeper::showTitle);
    connect(&reader_, &BackgroundWorker::busyChanged, this,
            [this](bool busy) { workspace_.setCursor(busy ? Qt::BusyCursor : Qt::ArrowCursor); });
}

void DocumentKeeper::adopt(const Document& document) {
    scenePath_ = document.scenePath;
    isTrying_ = document.lesson.has_value();
    workspace_.side().lessonPanel().setLesson(document.lesson);
    session_.open(document.scene);
    workspace_.tabs().editor().discardDraft();
    workspace_.setFocus();
}

void DocumentKeeper::openPaths(const QStringList& paths) {
    reader_.start([this, paths](const Job& job) {
        try {
            job.deliver([this, path = withModelFirst(paths).value(0), document = openFiles(paths)] {
                // Asked only now, so that a file that cannot be read costs nothing.
                if (mayDiscard()) {
                    adopt(document);
                    noteRecent(path);
                }
            });
        } catch (const LacksData& lack) {
            job.deliver([this, paths, lack] {
                if (const QString data = askForData(&workspace_, lack); !data.isEmpty()) {
                    openPaths(paths + QStringList(data));
                }
            });
        } catch (const UserError& error) {
            job.deliver([this, message = error.message()] { showError(&workspace_, message); });
        }
    });
}

void DocumentKeeper::askAndOpen() {
    const QString folder = recentFiles().isEmpty() ? QString() : QFileInfo(recentFiles().constFirst()).path();
    if (const QStringList paths =
            QFileDialog::getOpenFileNames(&workspace_, tr("Open"), folder, openFilter());
        !paths.isEmpty()) {
        openPaths(paths);
    }
}

void DocumentKeeper::switchProblem(const std::shared_ptr<const Model>& model) {
    if (!mayLeaveProblem()) {
        return;
    }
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
    const auto model =
        readModel(typedProblemName, TypedProblem{Sense::Minimise, "(x - 1)^2 + y^2", "x*y = 1", "3, 2"});
    switchProblem(model);
    if (session_.setup().model == model) {
        workspace_.showTab(Tab::Problem);
        workspace_.tabs().editor().setFocus();
    }
}

void DocumentKeeper::goToLessonPlace(LessonPlace place) {
    LessonPanel& panel = workspace_.side().lessonPanel();
    const std::optional<Lesson> lesson = panel.lesson();
    if (!lesson) {
        return;
    }
    const Scene& scene = lesson->at(place).scene;
    // An answer with no picture of its own leaves the student's attempt in view.
    const bool keepsAttempt = place.isAnswer && panel.place() == LessonPlace{place.step} &&
                              scene == lesson->at(panel.place()).scene;
    if (!keepsAttempt) {
        if (!mayLeaveProblem()) {
            return;
        }
        // Save must not put another step into the file that was saved from this one.
        scenePath_.clear();
        isTrying_ = true;
        session_.goTo(scene, tr("lesson step"));
        workspace_.tabs().editor().discardDraft();
    }
    panel.showPlace(place);
}

void DocumentKeeper::turnToLesson(const BuiltInLesson& lesson, bool atEnd) {
    Document document = openFile(lesson.path);
    if (document.lesson && mayDiscard()) {
        const LessonPlace place = atEnd ? document.lesson->places().back() : LessonPlace();
        document.scene = document.lesson->at(place).scene;
        adopt(document);
        workspace_.side().lessonPanel().showPlace(place);
    }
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

void DocumentKeeper::pasteProblem(const QString& text) {
    if (!text.trimmed().isEmpty() && mayDiscardDraft()) {
        workspace_.showTab(Tab::Problem);
        workspace_.tabs().editor().replaceWith(text);
    }
}

bool DocumentKeeper::save() {
    return scenePath_.isEmpty() ? saveAs() : maySaveWithoutDraft() && writeSceneTo(scenePath_);
}

bool DocumentKeeper::saveAs() {
    if (!maySaveWithoutDraft()) {
        return false;
    }
    const QString path = askSavePath(&workspace_, tr("Save the scene"), session_.setup().model->name,
                                     {{tr("Dwindle scene"), sceneSuffix}});
    return !path.isEmpty() && writeSceneTo(path);
}

bool DocumentKeeper::writeSceneTo(const QString& path) {
    return reportingErrors(&workspace_, [&] {
        writeFile(path, writeScene(session_.scene()));
        scenePath_ = path;
        isTrying_ = false;
        noteRecent(path);
        session_.markSaved();
    });
}

void DocumentKeeper::saveModel() {
    if (!maySaveWithoutDraft()) {
        return;
    }
    const Setup setup = session_.setup();
    if (const QString path =
            askSavePath(&workspace_, tr("Save the problem"), setup.model->name, {{tr("AMPL model"), "mod"}});
        !path.isEmpty()) {
        // A model keeps its own text and comments, unless its start or a constant has been moved.
        const auto* ampl = std::get_if<AmplText>(&setup.model->text);
        const bool isAsWritten =
            ampl && setup.model->values.empty() && isSamePoint(setup.start, setup.problem().start);
        reportingErrors(&workspace_, [&] {
            writeFile(path, QByteArray::fromStdString(isAsWritten ? ampl->text
                                                                  : writeAmpl(setup.problem(), setup.start)));
            noteRecent(path);
        });
    }
}

void DocumentKeeper::saveCopyOf(const BuiltInLesson& lesson) {
    if (const QString path = askSavePath(&workspace_, tr("Save a copy of the lesson"), lesson.name,
                                         {{tr("Dwindle lesson"), sceneSuffix}});
        !path.isEmpty()) {
        reportingErrors(&workspace_, [&] { writeFile(path, readFile(lesson.path, limits::fileBytes)); });
    }
}

bool DocumentKeeper::maySaveWithoutDraft() {
    return mayPassOverDraft(
        workspace_,
        tr("The problem editor holds text with an error. Save the last good problem, which the plots show?"),
        QMessageBox::Save);
}

bool DocumentKeeper::mayDiscardDraft() {
    return mayPassOverDraft(
        workspace_, tr("The problem editor holds text with an error, which cannot be saved. Discard it?"),
        QMessageBox::Discard);
}

bool DocumentKeeper::mayLeaveProblem() {
    workspace_.tabs().editor().finishTyping();
    // A built-in problem's moved start or sliders come back with Undo, and are not worth a question.
    return hasOwnProblem() || !scenePath_.isEmpty() ? mayDiscard() : mayDiscardDraft();
}

bool DocumentKeeper::mayDiscard() {
    if (!mayDiscardDraft()) {
        return false;
    }
    if (!hasUnsavedWork()) {
        return true;
    }
    const auto answer = QMessageBox::question(
        &workspace_, tr("Unsaved scene"), tr("The scene has changed. Save it first?"),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

QStringList DocumentKeeper::recentFiles() const {
    return settings_ ? settings_->value(recentKey).toStringList() : QStringList();
}

void DocumentKeeper::noteRecent(const QString& path) {
    if (settings_ && !path.startsWith(':')) {
        QStringList paths = QStringList(QFileInfo(path).absoluteFilePath()) + recentFiles();
        paths.removeDuplicates();
        settings_->setValue(recentKey, paths.mid(0, mostRecentFiles));
    }
}

void DocumentKeeper::clearRecent() {
    if (settings_) {
        settings_->remove(recentKey);
    }
}

void DocumentKeeper::showTitle() {
    QString name = scenePath_.isEmpty() ? session_.setup().model->name : QFileInfo(scenePath_).fileName();
    workspace_.window()->setWindowTitle(name.replace("[*]", "[*][*]") + "[*] – Dwindle");
    workspace_.window()->setWindowModified(hasUnsavedWork());
}

}  // namespace dwindle
