#include "ui/lessons/lesson_editor.h"

#include <QFormLayout>
#include <QGridLayout>
#include <QScopedValueRollback>

#include "ui/files/documents.h"
#include "ui/files/scene_file.h"
#include "ui/lessons/lesson_json.h"
#include "ui/panels/narrow.h"
#include "ui/platform/errand.h"
#include "ui/platform/file_access.h"
#include "ui/text/typesetting/formula_text.h"
#include "ui/window/file_dialogs.h"

namespace dwindle {
namespace {

/// A verdict that Predict has revealed stays revealed.
Scene sceneAsShown(const Session& session) {
    Scene scene = session.scene();
    scene.views.predict = scene.views.predict && (session.moment().awaitsGuess || !session.moment().trial());
    return scene;
}

}  // namespace

LessonEditor::LessonEditor(const Session& session, DocumentKeeper& keeper, LessonPanel& panel,
                           QWidget* parent)
    : QDialog(parent),
      session_(session),
      keeper_(keeper),
      panel_(panel),
      title_(new QLineEdit),
      steps_(new QListWidget),
      error_(new QLabel) {
    setWindowTitle(tr("Write a lesson[*]"));
    title_->setAccessibleName(tr("Title"));
    title_->setPlaceholderText(tr("The lesson's title"));
    steps_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    steps_->setAccessibleName(tr("Steps"));
    steps_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    error_->setTextFormat(Qt::PlainText);
    error_->setWordWrap(true);
    error_->hide();

    const auto hasAnswer = [this] {
        return draft_.current() >= 0 && draft_.lesson().steps[draft_.current()].answer;
    };
    auto* outline = new QVBoxLayout;
    outline->addWidget(title_);
    outline->addWidget(steps_);
    outline->addLayout(newStepButtons());
    auto* form = new QFormLayout;
    QBoxLayout* halves = newTurningRow();
    setLayout(halves);
    halves->addLayout(outline, 2);
    halves->addLayout(form, 3);
    form->addRow(tr("Text"), newField(Field::Text, tr("Step text"), tr("What the picture shows"), 3));
    form->addRow(tr("Formulas"), newField(Field::Formulas, tr("Step formulas"),
                                          tr("One to a line, as in \\mu = \\alpha^2"), 2));
    form->addRow(tr("Answer"),
                 newField(Field::Answer, tr("Step answer"), tr("If the text asks a question"), 2));
    form->addRow(
        QString(),
        newCommand(
            tr("Show the present picture with the answer"),
            [this] { draft_.setAnswerPicture(sceneAsShown(session_), session_.moment().exploredLength); },
            hasAnswer));
    form->addRow(tr("Recorded"), newField(Field::Recorded, tr("Step text on a recorded page"),
                                          tr("What a web page says instead, if the text needs a slider"), 1));
    form->addRow(error_);
    form->addRow(newFileButtons());

    // Low and wide, so that the plots and the sliders stay in view.
    resize(3 * parent->width() / 4, sizeHint().height());
    move(parent->mapToGlobal(QPoint(0, parent->height() - height() - 4 * fontMetrics().height())));
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    fitIntoNarrowWindow(*this);

    connect(title_, &QLineEdit::textEdited, this,
            [this](const QString& text) { draft_.type(Field::Title, text); });
    connect(steps_, &QListWidget::currentRowChanged, this, [this](int row) {
        draft_.choose(row);
        showStepInWindow();
    });
    connect(steps_, &QListWidget::itemActivated, this, &LessonEditor::showStepInWindow);
    connect(&draft_, &LessonDraft::changed, this, &LessonEditor::refresh);
    connect(&draft_.undoStack(), &QUndoStack::cleanChanged, title_, [this](bool isClean) {
        setWindowModified(!isClean);
        emit draftChanged();
    });
    connect(&draft_, &LessonDraft::changed, this, &LessonEditor::draftChanged);
    connect(this, &QDialog::finished, this, &LessonEditor::draftChanged);
}

LessonEditor::~LessonEditor() {
    draft_.undoStack().disconnect();
}

QPushButton* LessonEditor::newCommand(const QString& text, const std::function<void()>& action,
                                      const std::function<bool()>& isPossible) {
    auto* button = new QPushButton(text);
    button->setAccessibleName(text);
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, action);
    const auto enable = [button, isPossible] { button->setEnabled(isPossible()); };
    connect(&draft_, &LessonDraft::changed, button, enable);
    connect(&draft_.undoStack(), &QUndoStack::indexChanged, button, enable);
    return button;
}

QPlainTextEdit* LessonEditor::newField(Field field, const QString& name, const QString& hint, int lines) {
    auto* box = new QPlainTextEdit;
    box->setAccessibleName(name);
    box->setPlaceholderText(hint);
    box->setTabChangesFocus(true);
    box->setFixedHeight((lines + 1) * fontMetrics().lineSpacing());
    connect(box, &QPlainTextEdit::textChanged, this, [this, box, field] {
        if (!isBusy_) {
            const QScopedValueRollback typing(isBusy_, true);
            draft_.type(field, box->toPlainText());
        }
    });
    connect(&draft_, &LessonDraft::changed, box, [this, box, field] {
        box->setEnabled(draft_.current() >= 0);
        if (!isBusy_) {
            const QScopedValueRollback filling(isBusy_, true);
            box->setPlainText(draft_.textOf(field));
        }
    });
    if (field == Field::Text) {
        setFocusProxy(box);
    }
    return box;
}

QLayout* LessonEditor::newStepButtons() {
    const auto count = [this] { return static_cast<int>(draft_.lesson().steps.size()); };
    const auto hasStep = [this] { return draft_.current() >= 0; };
    const auto add = [this] {
        draft_.addStep(sceneAsShown(session_), session_.moment().exploredLength);
        setFocus();
    };
    auto* grid = new QGridLayout;
    grid->addWidget(newCommand(tr("Add the present picture as a step"), add,
                               [count] { return count() < mostLessonSteps; }),
                    0, 0, 1, 4);
    grid->addWidget(
        newCommand(
            tr("Replace picture"),
            [this] { draft_.setPicture(sceneAsShown(session_), session_.moment().exploredLength); }, hasStep),
        1, 0);
    grid->addWidget(newCommand(
                        tr("Up"), [this] { draft_.moveStep(-1); }, [this] { return draft_.current() > 0; }),
                    1, 1);
    grid->addWidget(newCommand(
                        tr("Down"), [this] { draft_.moveStep(1); },
                        [this, count] { return draft_.current() + 1 < count(); }),
                    1, 2);
    grid->addWidget(newCommand(
                        tr("Delete"), [this] { draft_.removeStep(); }, hasStep),
                    1, 3);
    return grid;
}

QLayout* LessonEditor::newFileButtons() {
    QUndoStack* stack = &draft_.undoStack();
    const auto hasStep = [this] { return draft_.current() >= 0; };
    const auto startAnew = [this] { Errand::launch(this, mayDiscard(), [this] { start({}, 0); }); };
    auto* row = new QHBoxLayout;
    const auto add = [row](QPushButton* button, QKeySequence::StandardKey key) {
        button->setShortcut(key);
        row->addWidget(button);
    };
    add(newCommand(
            tr("Undo"), [stack] { stack->undo(); }, [stack] { return stack->canUndo(); }),
        QKeySequence::Undo);
    add(newCommand(
            tr("Redo"), [stack] { stack->redo(); }, [stack] { return stack->canRedo(); }),
        QKeySequence::Redo);
    add(newCommand(tr("New"), startAnew, hasStep), QKeySequence::New);
    add(newCommand(
            tr("Save as…"), [this] { Errand::launch(this, save(true), nullptr); }, hasStep),
        QKeySequence::SaveAs);
    add(newCommand(
            tr("Save"), [this] { Errand::launch(this, save(false), nullptr); }, hasStep),
        QKeySequence::Save);
    return row;
}

void LessonEditor::begin() {
    if (!isVisible()) {
        start(panel_.lesson().value_or(Lesson()), panel_.place().step);
    }
    show();
    raise();
    activateWindow();
}

void LessonEditor::resume(const Lesson& lesson, int step) {
    start(lesson, step);
    draft_.undoStack().resetClean();
    show();
}

void LessonEditor::addUnsavedTo(UnsavedWork& work) const {
    if (isVisible() && hasUnsavedWork()) {
        Lesson& lesson = work.lesson.emplace(draft_.lesson());
        lesson.path = path_;
        lesson.digest = digest_;
        work.step = draft_.current();
        // A typed problem is no safer for being in a step of the draft.
        work.isSceneUnsaved = work.isSceneUnsaved || session_.hasUnsavedProblem();
    }
}

void LessonEditor::start(Lesson lesson, int step) {
    // A draft is no lesson of the course.
    path_ = std::exchange(lesson.path, {});
    digest_ = std::exchange(lesson.digest, {});
    draft_.begin(lesson, step);
}

void LessonEditor::refresh() {
    const Lesson& lesson = draft_.lesson();
    if (title_->text() != lesson.title) {
        title_->setText(lesson.title);
    }
    const QSignalBlocker quiet(steps_);
    while (steps_->count() > std::ssize(lesson.steps)) {
        delete steps_->takeItem(0);
    }
    for (int i = 0; const LessonStep& step : lesson.steps) {
        QListWidgetItem* item = i < steps_->count() ? steps_->item(i) : new QListWidgetItem(steps_);
        item->setText(QString::number(++i) + "  " +
                      (step.text.isEmpty() ? tr("(no text yet)") : step.text.simplified()));
    }
    steps_->setCurrentRow(draft_.current());
    error_->setText(firstError());
    error_->setHidden(error_->text().isEmpty());
    showDraftInWindow();
}

void LessonEditor::showDraftInWindow() {
    panel_.setLesson(draft_.current() < 0 ? std::nullopt : std::optional(draft_.lesson()),
                     {std::max(0, draft_.current())});
}

void LessonEditor::showStepInWindow() {
    showDraftInWindow();
    keeper_.goToLessonPlace({draft_.current()});
}

QString LessonEditor::firstError() const {
    for (int number = 1; const LessonStep& step : draft_.lesson().steps) {
        for (const QString& formula : step.formulas) {
            if (const QString error = typesetFormula(formula).error; !error.isEmpty()) {
                return tr("Step %1: %2").arg(number).arg(error);
            }
        }
        ++number;
    }
    return {};
}

Task<bool> LessonEditor::save(bool asksWhere) {
    if (const QString error = firstError(); !error.isEmpty()) {
        throw UserError(tr("The lesson is not saved yet. ") + error);
    }
    const QString title = draft_.lesson().title;
    const SaveTarget target{tr("Save the lesson"),
                            title.isEmpty() ? tr("lesson") : title,
                            {tr("Dwindle lesson"), sceneSuffix},
                            asksWhere || path_.startsWith(':') ? QString() : path_,
                            digest_};
    const QString path = co_await settleSavePath(this, target);
    if (path.isEmpty()) {
        co_return false;
    }
    const QByteArray bytes = writeLesson(draft_.lesson());
    writeFile(path, bytes);
    path_ = path;
    digest_ = digestOf(bytes);
    keeper_.noteRecent(path);
    draft_.undoStack().setClean();
    co_return true;
}

bool LessonEditor::hasUnsavedWork() const {
    return !draft_.isSaved() && draft_.current() >= 0;
}

Task<bool> LessonEditor::mayDiscard() {
    if (!hasUnsavedWork()) {
        co_return true;
    }
    Task<bool> asking =
        offerToSave(this, tr("Unsaved lesson"), tr("The lesson has changed. Save it first?"), save(false));
    const bool isSettled = co_await asking;
    co_return isSettled;
}

void LessonEditor::reject() {
    Errand::launch(this, leave(), nullptr);
}

Task<bool> LessonEditor::leave() {
    const bool mayLeave = co_await mayDiscard();
    if (!mayLeave) {
        co_return false;
    }
    // The window is left with what a file holds, and never with a draft that nothing would guard.
    if (panel_.lesson() == draft_.lesson()) {
        QUndoStack& stack = draft_.undoStack();
        stack.setIndex(std::max(0, stack.cleanIndex()));
        if (std::optional<Lesson> kept = panel_.lesson(); kept && stack.isClean()) {
            kept->path = path_;
            kept->digest = digest_;
            panel_.setLesson(kept, panel_.place());
        } else {
            panel_.setLesson(std::nullopt);
        }
    }
    QDialog::reject();
    co_return true;
}

}  // namespace dwindle
