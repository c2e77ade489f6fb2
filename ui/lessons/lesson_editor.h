#pragma once

#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>

#include "ui/lessons/lesson.h"
#include "ui/lessons/lesson_draft.h"
#include "ui/window/document_keeper.h"

namespace dwindle {

/// Makes a lesson of the pictures that the window shows. The window stays in use, and shows the draft.
class LessonEditor : public QDialog {
    Q_OBJECT

public:
    LessonEditor(const Session& session, DocumentKeeper& keeper, LessonPanel& panel, QWidget* parent);
    ~LessonEditor() override;

    /// With the lesson that is open, or else with an empty one. If it is up already, it keeps its draft.
    void begin();
    /// Offers to save, and stays open if the user would rather. Gives whether it has closed.
    Task<bool> leave();
    void reject() override;

    /// Adds the draft, if it has changes that no file holds.
    void addUnsavedTo(UnsavedWork& work) const;
    /// Opens with such a draft.
    void resume(const Lesson& lesson, int step);

signals:
    void draftChanged();

private:
    using Field = LessonDraft::Field;

    QPushButton* newCommand(const QString& text, const std::function<void()>& action,
                            const std::function<bool()>& isPossible);
    QPlainTextEdit* newField(Field field, const QString& name, const QString& hint, int lines);
    QLayout* newStepButtons();
    QLayout* newFileButtons();
    void start(Lesson lesson, int step);
    void refresh();
    void showDraftInWindow();
    void showStepInWindow();
    /// The first formula that cannot be read, with its step. Empty if there is none.
    QString firstError() const;
    bool hasUnsavedWork() const;
    Task<bool> mayDiscard();
    Task<bool> save(bool asksWhere);

    const Session& session_;
    DocumentKeeper& keeper_;
    LessonPanel& panel_;
    LessonDraft draft_;
    /// The file that it came from, or was last saved to, and the digest of what that held then.
    QString path_;
    QByteArray digest_;
    /// A box is being typed in or filled, and must not be filled or read meanwhile.
    bool isBusy_ = false;
    QLineEdit* title_;
    QListWidget* steps_;
    QLabel* error_;
};

}  // namespace dwindle
