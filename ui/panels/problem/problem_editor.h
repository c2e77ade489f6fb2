#pragma once

#include <QComboBox>
#include <QLabel>
#include <QStackedWidget>
#include <QTimer>

#include "ui/panels/problem/formula_edit.h"
#include "ui/state/session/session.h"

namespace dwindle {

/// The problem as formulas or as an AMPL model. What reads well goes to the session as it is typed; what does
/// not is marked, and the last good run stays on screen.
class ProblemEditor : public QWidget {
    Q_OBJECT

public:
    explicit ProblemEditor(Session& session);

    /// Whether it holds typing that has not reached the session.
    bool hasDraft() const { return hasDraft_; }
    /// That typing, if there is any.
    std::optional<ProblemText> draft() const;
    /// As if it had been typed.
    void restoreDraft(const ProblemText& text);
    void discardDraft();
    /// Begins to read what has been typed, without waiting for a pause.
    void finishTyping();
    /// Does so, and ends when it has been read. Gives whether it could be.
    Task<bool> readTyping();
    /// Takes a pasted text for the whole problem.
    void replaceWith(const QString& text);

signals:
    void draftChanged();
    /// A pasted problem has been read, and has taken the place of the one before.
    void problemReplaced();
    /// It has been left out of the box.
    void logPasted(const QString& text);

protected:
    void showEvent(QShowEvent* event) override;

private:
    enum class Form { Formulas, Ampl };

    QWidget* newFormulasPage();
    FormulaEdit* editOf(Field field) const;
    ProblemText typedText() const;
    Task<> chooseForm(Form form);
    void followScene();
    void showProblem(Form wanted);
    void showForm(Form form);
    void readText(const QString& name);
    void accept(const std::shared_ptr<const Model>& model);
    void showUnderstood();
    void showMessage(const QString& text, bool isError);

    Session& session_;
    QComboBox* form_;
    QComboBox* sense_;
    QStackedWidget* pages_;
    FormulaEdit* objective_;
    FormulaEdit* constraints_;
    FormulaEdit* start_;
    FormulaEdit* ampl_;
    QLabel* message_;
    /// The problem as it was understood.
    QLabel* understood_;
    /// What the boxes show, or showed before the draft.
    Setup shown_;
    bool hasDraft_ = false;
    /// The draft began as a pasted problem.
    bool isReplacing_ = false;
    QTimer pause_;
    BackgroundWorker reader_{this};
};

}  // namespace dwindle
