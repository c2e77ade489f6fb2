#include "ui/panels/problem/problem_chooser.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QFocusEvent>
#include <QLineEdit>
#include <QStandardItemModel>

#include "ui/files/built_ins.h"
#include "ui/text/constraint_words.h"
#include "ui/text/numbers.h"

namespace dwindle {
namespace {

// A heading has neither, so it is never found or chosen.
constexpr int nameRole = Qt::UserRole;
constexpr int searchRole = Qt::UserRole + 1;

QStandardItem* newHeading(ProblemGroup group) {
    const QStringList headings{QObject::tr("For teaching"), QObject::tr("Benchmarks: equations"),
                               QObject::tr("Benchmarks: inequalities")};
    auto* heading = new QStandardItem(headings.at(static_cast<int>(group)));
    heading->setFlags(Qt::NoItemFlags);
    QFont bold;
    bold.setBold(true);
    heading->setFont(bold);
    return heading;
}

QString chooserLine(const Model& model) {
    return model.name + QString("   n = %1, m = %2")
                            .arg(model.problem.variableCount())
                            .arg(writtenConstraintCount(model.problem));
}

}  // namespace

ProblemChooser::ProblemChooser(const Session& session)
    : session_(session), preview_(new ProblemPreview(this)) {
    setAccessibleName(tr("Problem"));
    setToolTip(
        tr("The built-in problems, with n variables and m constraints, bounds apart. Type to search."));
    setEditable(true);
    setFocusPolicy(Qt::StrongFocus);
    setInsertPolicy(QComboBox::NoInsert);
    setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    setMaxVisibleItems(22);
    completer()->setCompletionRole(searchRole);
    completer()->setCompletionMode(QCompleter::PopupCompletion);
    completer()->setFilterMode(Qt::MatchContains);
    completer()->setMaxVisibleItems(maxVisibleItems());
    connect(this, &QComboBox::activated, this, &ProblemChooser::choose);
    connect(lineEdit(), &QLineEdit::returnPressed, this, &ProblemChooser::chooseBestMatch);
    connect(this, &QComboBox::highlighted, this,
            [this](int row) { preview(*view(), model()->index(row, 0)); });
    QAbstractItemView* matches = completer()->popup();
    const auto previewMatch = [this, matches](const QModelIndex& index) { preview(*matches, index); };
    matches->setMouseTracking(true);
    connect(matches, &QAbstractItemView::entered, this, previewMatch);
    connect(completer(), qOverload<const QModelIndex&>(&QCompleter::highlighted), this, previewMatch);
    // Once the matches have been listed, the one that Enter would choose.
    connect(
        lineEdit(), &QLineEdit::textEdited, this,
        [this, matches] { preview(*matches, model()->index(bestMatch(), 0)); }, Qt::QueuedConnection);
    connect(&session, &Session::sceneChanged, this, &ProblemChooser::showCurrent);
    showCurrent();
}

void ProblemChooser::fill() {
    if (count() > 0) {
        return;
    }
    auto* items = qobject_cast<QStandardItemModel*>(model());
    std::optional<ProblemGroup> group;
    for (const auto& builtIn : builtInProblems()) {
        if (const ProblemGroup own = groupOf(builtIn->problem); std::exchange(group, own) != own) {
            items->appendRow(newHeading(own));
        }
        auto* item = new QStandardItem(chooserLine(*builtIn));
        item->setData(builtIn->name, nameRole);
        item->setData(item->text(), searchRole);
        item->setData(toQString(builtIn->problem.title), Qt::AccessibleDescriptionRole);
        items->appendRow(item);
    }
    setCurrentIndex(findText(chooserLine(*session_.setup().model)));
    showCurrent();
}

void ProblemChooser::showPopup() {
    fill();
    QComboBox::showPopup();
    preview(*view(), view()->currentIndex());
}

void ProblemChooser::preview(QAbstractItemView& list, const QModelIndex& index) {
    if (const auto shown = builtInProblem(index.data(nameRole).toString()); shown && list.isVisible()) {
        preview_->showBeside(list, *shown);
    } else {
        preview_->hide();
    }
}

void ProblemChooser::choose(int index) {
    if (const auto picked = builtInProblem(itemData(index, nameRole).toString())) {
        clearFocus();
        emit chosen(picked);
    }
    showCurrent();
}

int ProblemChooser::bestMatch() const {
    const QString typed = currentText().trimmed();
    // "HS6" means HS6, though HS61 holds it too.
    const int named = findData(typed + ' ', searchRole, Qt::MatchStartsWith);
    return named >= 0 ? named : findData(typed, searchRole, Qt::MatchContains);
}

void ProblemChooser::chooseBestMatch() {
    if (const int index = bestMatch(); lineEdit()->isModified() && index >= 0) {
        choose(index);
    }
}

void ProblemChooser::showCurrent() {
    if (const QString line = chooserLine(*session_.setup().model); line != currentText()) {
        setCurrentIndex(findText(line));
        setEditText(line);
        lineEdit()->setCursorPosition(0);
    }
}

void ProblemChooser::focusInEvent(QFocusEvent* event) {
    fill();
    QComboBox::focusInEvent(event);
    if (event->reason() != Qt::PopupFocusReason) {
        // After the click that brought the focus, so that typing replaces the line.
        QMetaObject::invokeMethod(
            this,
            [this] {
                if (hasFocus()) {
                    lineEdit()->selectAll();
                }
            },
            Qt::QueuedConnection);
    }
}

void ProblemChooser::focusOutEvent(QFocusEvent* event) {
    if (event->reason() != Qt::PopupFocusReason) {
        showCurrent();
    }
    QComboBox::focusOutEvent(event);
}

}  // namespace dwindle
