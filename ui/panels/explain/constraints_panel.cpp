#include "ui/panels/explain/constraints_panel.h"

#include <QHeaderView>
#include <QVBoxLayout>

#include "solver/model/compiled_formulas.h"
#include "ui/drawing/look.h"
#include "ui/text/numbers.h"
#include "ui/text/rules/search_words.h"
#include "ui/text/rules/step_words.h"
#include "ui/text/tables/constraint_table.h"
#include "ui/text/typesetting/statement.h"

namespace dwindle {
namespace {

QString placeOfValues(const Moment& moment) {
    if (const Trial* trial = moment.focus()) {
        return (trial->kind == TrialKind::Step ? QObject::tr("At the trial %1.")
                                               : QObject::tr("At the trial (%1)."))
            .arg(nameOfTrial(*moment.iteration(), *trial));
    }
    return moment.iteration() ? QObject::tr("At iterate %1.").arg(moment.cursor.iteration)
                              : QObject::tr("At the end.");
}

QString noteOnConstraints(const Moment& moment, const ConstraintTable& table) {
    if (moment.problem().stated.empty()) {
        return QObject::tr("This problem has no constraints.");
    }
    const StepWords& words = stepWordsFor(moment.options());
    return "<b>" + placeOfValues(moment) + "</b> " +
           (moment.iteration() ? words.whoseMultipliers(*moment.iteration()) + ' ' : QString()) +
           table.priceNote() +
           (moment.problem().hasInequalities() && !words.inequalityNote().isEmpty()
                ? QObject::tr(" <i>Inequalities are our extension, not the paper's.</i>")
                : QString());
}

}  // namespace

ConstraintsPanel::ConstraintsPanel(Session& session)
    : MomentPanel(session), view_(newTableView(tr("Constraints at the cursor"), &model_)), note_(new QLabel) {
    view_->setFocusPolicy(Qt::NoFocus);
    view_->setSelectionMode(QAbstractItemView::NoSelection);
    view_->setItemDelegateForColumn(0, &formulas_);
    view_->horizontalHeader()->setStretchLastSection(false);
    note_->setAccessibleName(tr("Note on the constraints"));
    note_->setTextFormat(Qt::RichText);
    note_->setWordWrap(true);
    note_->setContentsMargins(4, 0, 4, 0);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(view_, 1);
    column->addWidget(note_);
}

void ConstraintsPanel::typesetFormulasOf(const std::shared_ptr<const Model>& model) {
    if (std::exchange(typesetModel_, model) == model) {
        return;
    }
    const WrittenFunctions& written = model->problem.formulas->written;
    formulas_.setWriter(
        [model, &written, typesetter = Typesetter(written.graph, model->problem.variableNames)](
            int row, int room) { return typesetConstraint(typesetter, written.stated[row], room).html; });
}

void ConstraintsPanel::refresh(const Moment& moment) {
    const Look look(palette(), font());
    const auto table = std::make_shared<const ConstraintTable>(
        *moment.solution, moment.cursor.iteration, moment.focus() ? moment.focus()->x : moment.x());
    const int columnsBefore = model_.columnCount();
    model_.setColumns(table->columns());
    // The table refers to the solution, so the rows keep that alive.
    model_.setRows(table->rowCount(), [table, solution = moment.solution, look](int row) {
        return TableModel::Line{
            .cells = table->row(row),
            .background = table->isActiveInequality(row) ? look.tint(look.ink, 0.1) : QColor()};
    });
    typesetFormulasOf(moment.solution->setup.model);
    const std::vector widths{30, 15, 15, 20, 16};
    fitToFont(*view_, widths);
    if (model_.columnCount() != columnsBefore) {
        setColumnWidths(*view_, widths);
    }
    view_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    note_->setText(noteOnConstraints(moment, *table));
}

}  // namespace dwindle
