#include "ui/panels/problem/problem_editor.h"

#include <QGridLayout>
#include <QRegularExpression>
#include <QScrollArea>

#include "solver/log/log_reader.h"
#include "solver/model/problem_writer.h"
#include "ui/drawing/touch.h"
#include "ui/files/built_ins.h"
#include "ui/panels/controls.h"
#include "ui/panels/narrow.h"
#include "ui/platform/errand.h"
#include "ui/state/session/blank_start.h"
#include "ui/state/session/constants.h"
#include "ui/text/constant_words.h"
#include "ui/text/constraint_words.h"
#include "ui/text/numbers.h"
#include "ui/text/typesetting/statement.h"

namespace dwindle {
namespace {

// Qt lays out a whole line at each keystroke, which takes a second for a line of a megabyte.
constexpr std::size_t longestEditable = 100'000;

std::size_t lengthOf(const ProblemText& text) {
    if (const auto* nl = std::get_if<NlFiles>(&text)) {
        return nl->nl.size();
    }
    const auto* typed = std::get_if<TypedProblem>(&text);
    return typed ? typed->objective.size() + typed->constraints.size() : std::get<AmplText>(text).text.size();
}

std::optional<TypedProblem> asFormulas(const Setup& setup) {
    const auto* typed = std::get_if<TypedProblem>(&setup.model->text);
    if (!typed) {
        return writeFormulas(setup.problem(), setup.start);
    }
    TypedProblem formulas = *typed;
    if (!isSamePoint(setup.start, setup.problem().start)) {
        formulas.start = writeStart(setup.start);
    }
    return formulas;
}

std::string asAmpl(const Setup& setup) {
    const auto* ampl = std::get_if<AmplText>(&setup.model->text);
    return ampl ? ampl->text : writeAmpl(setup.problem(), setup.start);
}

QString editedName(const QString& name) {
    const QString mark = QObject::tr(", edited");
    return name == typedProblemName || name.endsWith(mark) ? name : name + mark;
}

bool looksLikeAmpl(const QString& text) {
    static const QRegularExpression variable(R"((^|[;\n])\s*var\s+\w[^;\n]*;)");
    static const QRegularExpression objective(R"((^|[;\n])\s*m(in|ax)imize\s+\w+\s*:)");
    return text.contains(variable) && text.contains(objective);
}

QString notesOn(const Model& model) {
    QString text = model.values.empty() ? QString()
                                        : QObject::tr(" Set by slider: %1.").arg(listConstants(model.values));
    for (const std::string& note : model.problem.notes) {
        text += ' ' + toQString(note);
    }
    return text;
}

}  // namespace

ProblemEditor::ProblemEditor(Session& session)
    : session_(session),
      form_(newChoice(tr("Form of the problem"), {tr("Formulas"), tr("AMPL model")})),
      sense_(newChoice(tr("Minimise or maximise"), {tr("Minimise"), tr("Maximise")})),
      pages_(new QStackedWidget),
      objective_(new FormulaEdit(tr("Objective"), "(x − 1)² + y²")),
      constraints_(new FormulaEdit(tr("Constraints"), tr("such as x·y = 1\nor x + y <= r\nor const r = 4"))),
      start_(new FormulaEdit(tr("Start values"), tr("blank: a script's own, or 0"))),
      ampl_(new FormulaEdit(tr("AMPL model"), "var x := 1;\nminimize f: x^2;")),
      message_(new QLabel),
      understood_(new QLabel) {
    pages_->addWidget(newFormulasPage());
    pages_->addWidget(ampl_);
    message_->setAccessibleName(tr("Editor message"));
    message_->setTextFormat(Qt::PlainText);
    message_->setWordWrap(true);
    understood_->setAccessibleName(tr("The problem as it was understood"));
    understood_->setToolTip(understood_->accessibleName());
    understood_->setTextFormat(Qt::RichText);
    understood_->setWordWrap(true);
    understood_->setAlignment(Qt::AlignTop);
    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidgetResizable(true);
    scroller->setWidget(understood_);
    for (QWidget* part : std::initializer_list<QWidget*>{pages_, scroller}) {
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    }
    QBoxLayout* row = newTurningRow();
    row->addWidget(pages_, 7);
    row->addWidget(scroller, 3);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(6, 6, 6, 2);
    grid->addLayout(row, 0, 0, 1, 2);
    grid->addWidget(message_, 1, 0);
    grid->addWidget(form_, 1, 1);
    grid->setColumnStretch(0, 1);
    grid->setRowStretch(0, 1);

    pause_.setSingleShot(true);
    pause_.setInterval(200);
    const auto noteTyping = [this] {
        hasDraft_ = true;
        reader_.cancel();
        pause_.start();
        emit draftChanged();
    };
    for (FormulaEdit* edit : {objective_, constraints_, start_, ampl_}) {
        connect(edit, &FormulaEdit::textChanged, this, noteTyping);
        connect(edit, &FormulaEdit::focusLost, &session, &Session::endGesture);
        edit->setPasteHandler([this, edit](const QString& text) {
            if (looksLikeIpoptLog(text.toStdString())) {
                emit logPasted(text);
                return true;
            }
            const bool isWhole = std::cmp_greater(text.size(), longestEditable) ||
                                 (looksLikeAmpl(text) ? edit != ampl_
                                                      : !(edit == ampl_ && text.contains(';')) &&
                                                            asWholeProblem(text.toStdString()));
            if (isWhole) {
                replaceWith(text);
            }
            return isWhole;
        });
    }
    connect(sense_, &QComboBox::activated, this, noteTyping);
    connect(&pause_, &QTimer::timeout, this, [this] { readText(editedName(session_.setup().model->name)); });
    connect(form_, &QComboBox::activated, this,
            [this](int index) { Errand::launch(this, chooseForm(static_cast<Form>(index))); });
    connect(&session, &Session::sceneChanged, this, &ProblemEditor::followScene);
}

QWidget* ProblemEditor::newFormulasPage() {
    auto* page = new QWidget;
    auto* left = new QGridLayout;
    left->addWidget(sense_, 0, 0, Qt::AlignTop);
    left->addWidget(objective_, 0, 1);
    left->addWidget(new QLabel(tr("Start at")), 1, 0, Qt::AlignTop | Qt::AlignRight);
    left->addWidget(start_, 1, 1);
    left->setRowStretch(0, 2);
    left->setRowStretch(1, 1);
    auto* right = new QHBoxLayout;
    right->addWidget(new QLabel(tr("subject to")), 0, Qt::AlignTop);
    right->addWidget(constraints_);
    QBoxLayout* halves = newTurningRow();
    halves->setContentsMargins({});
    halves->addLayout(left, 1);
    halves->addLayout(right, 1);
    page->setLayout(halves);
    setTabOrder(objective_, constraints_);
    setTabOrder(constraints_, start_);
    setFocusProxy(objective_);
    return page;
}

FormulaEdit* ProblemEditor::editOf(Field field) const {
    switch (field) {
    case Field::Objective:
        return objective_;
    case Field::Constraints:
        return constraints_;
    case Field::Start:
        return start_;
    case Field::Model:
        break;
    }
    return ampl_;
}

ProblemText ProblemEditor::typedText() const {
    if (static_cast<Form>(pages_->currentIndex()) == Form::Ampl) {
        return AmplText{ampl_->text()};
    }
    return TypedProblem{static_cast<Sense>(sense_->currentIndex()), objective_->text(), constraints_->text(),
                        start_->text()};
}

std::optional<ProblemText> ProblemEditor::draft() const {
    return hasDraft_ ? std::optional(typedText()) : std::nullopt;
}

void ProblemEditor::restoreDraft(const ProblemText& text) {
    if (const auto* typed = std::get_if<TypedProblem>(&text)) {
        showForm(Form::Formulas);
        sense_->setCurrentIndex(static_cast<int>(typed->sense));
        objective_->setText(typed->objective);
        constraints_->setText(typed->constraints);
        start_->setText(typed->start);
    } else if (const auto* ampl = std::get_if<AmplText>(&text)) {
        showForm(Form::Ampl);
        ampl_->setReadOnly(false);
        ampl_->setText(ampl->text);
    }
    hasDraft_ = true;
    readText(editedName(session_.setup().model->name));
    emit draftChanged();
}

void ProblemEditor::discardDraft() {
    pause_.stop();
    reader_.cancel();
    hasDraft_ = isReplacing_ = false;
    shown_ = {};
    session_.setOutdated(false);
    followScene();
    emit draftChanged();
}

void ProblemEditor::finishTyping() {
    if (pause_.isActive()) {
        pause_.stop();
        readText(editedName(session_.setup().model->name));
    }
}

Task<bool> ProblemEditor::readTyping() {
    finishTyping();
    co_await BackgroundWorker::allDoneUnder(*this);
    co_return !hasDraft_;
}

void ProblemEditor::replaceWith(const QString& text) {
    if (std::cmp_greater(text.size(), longestEditable)) {
        showMessage(tr("This text is too long to edit here. Save it as a model, and open that."), true);
        return;
    }
    const std::string pasted = text.trimmed().toStdString();
    const bool isAmpl = looksLikeAmpl(text);
    showForm(isAmpl ? Form::Ampl : Form::Formulas);
    if (isAmpl) {
        ampl_->setReadOnly(false);
        ampl_->typeOver(pasted);
    } else {
        const TypedProblem typed =
            asWholeProblem(pasted).value_or(TypedProblem{Sense::Minimise, pasted, {}, {}});
        sense_->setCurrentIndex(static_cast<int>(typed.sense));
        objective_->typeOver(typed.objective);
        constraints_->typeOver(typed.constraints);
        start_->typeOver({});
    }
    pause_.stop();
    session_.endGesture();
    isReplacing_ = true;
    readText(typedProblemName);
}

void ProblemEditor::showEvent(QShowEvent* /*event*/) {
    followScene();
}

void ProblemEditor::followScene() {
    const Setup& setup = session_.setup();
    const bool isSameProblem = setup.hasProblemOf(shown_);
    // A start that was found for a blank one stays out of the box, where it would not fit the next edit.
    const bool isStillBlank = shown_.origin == StartOrigin::Blank && setup.origin != StartOrigin::Given;
    shown_.start = isSameProblem && isStillBlank ? setup.start : shown_.start;
    const bool isShown = isSameProblem && isSamePoint(setup.start, shown_.start) &&
                         setup.model->values == shown_.model->values;
    if (isVisible() && !hasDraft_ && !isShown) {
        // A user's own model keeps its form: an edit of its formulas would lose its sums, sets and comments.
        const bool isOwnModel = std::holds_alternative<AmplText>(setup.model->text) &&
                                writtenModel(setup.model) != builtInProblem(setup.model->name);
        showProblem(isSameProblem ? static_cast<Form>(pages_->currentIndex())
                                  : (isOwnModel ? Form::Ampl : Form::Formulas));
    }
}

Task<> ProblemEditor::chooseForm(Form form) {
    const bool isRead = co_await readTyping();
    if (!isRead) {
        form_->setCurrentIndex(pages_->currentIndex());
        message_->setText(tr("Mend the marked error first, or its text would be lost."));
    } else {
        showProblem(form);
    }
}

void ProblemEditor::showProblem(Form wanted) {
    shown_ = session_.setup();
    const bool isEditable = lengthOf(shown_.model->text) <= longestEditable;
    std::optional<TypedProblem> formulas =
        (wanted == Form::Formulas || shown_.model->error) && isEditable ? asFormulas(shown_) : std::nullopt;
    if (formulas && lengthOf(*formulas) > longestEditable) {
        formulas.reset();
    }
    ampl_->setReadOnly(!isEditable);
    if (formulas) {
        sense_->setCurrentIndex(static_cast<int>(shown_.problem().sense));
        objective_->setText(formulas->objective);
        constraints_->setText(formulas->constraints);
        start_->setText(formulas->start);
    } else {
        ampl_->setText(isEditable
                           ? asAmpl(shown_)
                           : tr("# This problem is too long to edit here. Use a text editor.").toStdString());
    }
    showForm(formulas ? Form::Formulas : Form::Ampl);
    showUnderstood();
    if (const std::optional<InputError>& error = shown_.model->error) {
        understood_->clear();
        showMessage(toQString(error->describe()), true);
        editOf(error->place().field)->markError(error->place());
        return;
    }
    showMessage(
        (!formulas && wanted == Form::Formulas
             ? tr("This model cannot be shown as plain formulas.")
             : tr("Type over it: the plots follow.") +
                   (touchTarget(*this) > 0 ? QString() : tr(" Esc gives the keys back to stepping."))) +
            notesOn(*shown_.model),
        false);
}

void ProblemEditor::showForm(Form form) {
    pages_->setCurrentIndex(static_cast<int>(form));
    form_->setCurrentIndex(pages_->currentIndex());
    setFocusProxy(form == Form::Formulas ? objective_ : ampl_);
}

void ProblemEditor::showUnderstood() {
    understood_->setText(statementPreview(shown_.problem()));
}

void ProblemEditor::readText(const QString& name) {
    reader_.startInOneStep([this, text = typedText(), name,
                            earlier = session_.setup().model](const Job& job) {
        try {
            job.deliver([this, model = withSettingsOf(earlier, readModel(name, text))] { accept(model); });
        } catch (const InputError& error) {
            job.deliver([this, error] {
                showMessage(toQString(error.describe()), true);
                editOf(error.place().field)->markError(error.place());
                session_.setOutdated(true);
            });
        }
    });
}

void ProblemEditor::accept(const std::shared_ptr<const Model>& model) {
    hasDraft_ = false;
    shown_ = withNewProblem(session_.setup(), model);
    sense_->setCurrentIndex(static_cast<int>(model->problem.sense));
    showUnderstood();
    QStringList names;
    for (const std::string& name :
         std::span(model->problem.variableNames).first(std::min(8, model->problem.variableCount()))) {
        names << toQString(name);
    }
    const int bounded = boundedVariableCount(model->problem);
    showMessage(tr("Read: %1 (%2) and %3%4.")
                        .arg(formatCount(model->problem.variableCount(), "variable"),
                             names.join(", ") + (names.size() < model->problem.variableCount() ? ", …" : ""),
                             formatCount(writtenConstraintCount(model->problem), "constraint"),
                             bounded > 0 ? tr(", with bounds on %1").arg(formatCount(bounded, "variable"))
                                         : QString()) +
                    notesOn(*model),
                false);
    session_.edit(shown_, tr("edit the problem"), Gesture::Continuing);
    session_.setOutdated(false);
    if (std::exchange(isReplacing_, false)) {
        emit problemReplaced();
    }
    emit draftChanged();
}

void ProblemEditor::showMessage(const QString& text, bool isError) {
    message_->setText(text);
    understood_->setEnabled(!isError);
    message_->setForegroundRole(isError ? QPalette::BrightText : QPalette::WindowText);
    for (FormulaEdit* edit : {objective_, constraints_, start_, ampl_}) {
        edit->clearMark();
    }
}

}  // namespace dwindle
