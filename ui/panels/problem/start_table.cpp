#include "ui/panels/problem/start_table.h"

#include <QHBoxLayout>
#include <QHeaderView>

#include "solver/model/input_error.h"
#include "ui/drawing/touch.h"
#include "ui/panels/controls.h"
#include "ui/panels/narrow.h"
#include "ui/panels/table_model.h"
#include "ui/text/numbers.h"

namespace dwindle {
namespace {

constexpr int startColumn = 1;

}  // namespace

StartTable::StartTable(Session& session)
    : MomentPanel(session), table_(new QTableWidget(0, 4)), message_(new QLabel) {
    table_->setAccessibleName(tr("Start"));
    table_->setHorizontalHeaderLabels({tr("variable"), tr("start"), tr("iterate"), tr("direction p")});
    table_->setFrameShape(QFrame::NoFrame);
    table_->setTabKeyNavigation(false);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setEditTriggers(table_->editTriggers() | QAbstractItemView::SelectedClicked);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(1);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    message_->setTextFormat(Qt::PlainText);
    message_->setWordWrap(true);
    QToolButton* reset = newButton(tr("Back to the problem's own start"), tr("Undo every move of the start"));

    auto* beside = new QVBoxLayout;
    beside->addWidget(message_);
    beside->addWidget(reset);
    beside->addStretch();
    QBoxLayout* row = newTurningRow();
    setLayout(row);
    row->setContentsMargins(0, 0, 6, 0);
    row->addWidget(table_, 2);
    row->addLayout(beside, 1);
    connect(table_, &QTableWidget::cellChanged, this, &StartTable::readCell);
    connect(reset, &QToolButton::clicked, &session,
            [&session] { session.setStart(session.setup().problem().start); });
}

void StartTable::refresh(const Moment& moment) {
    const QSignalBlocker quiet(table_);
    const Vector& start = moment.solution->setup.start;
    const Vector p = moment.hasStep() && !moment.boxMisses() ? moment.step() : Vector();
    table_->setRowCount(moment.problem().variableCount());
    fitToFont(*table_, {});
    for (int row = 0; row < table_->rowCount(); ++row) {
        const QStringList texts{variableLabel(moment.problem().variableNames[row]), formatExact(start[row]),
                                formatNumber(moment.x()[row], 8),
                                p.size() > 0 ? formatNumber(p[row], 6) : QString()};
        for (int column = 0; column < texts.size(); ++column) {
            if (!table_->item(row, column)) {
                table_->setItem(row, column, new QTableWidgetItem);
                table_->item(row, column)->setTextAlignment(Qt::AlignCenter);
                table_->item(row, column)
                    ->setFlags(column == startColumn ? table_->item(row, column)->flags()
                                                     : Qt::ItemIsEnabled);
            }
            table_->item(row, column)->setText(texts[column]);
        }
    }
    message_->setForegroundRole(QPalette::WindowText);
    message_->setText(touchTarget(*this) > 0 ? tr("Tap a start value twice to change it.")
                                             : tr("Double-click a start value to change it."));
}

void StartTable::readCell(int row) {
    Vector start = session().setup().start;
    if (row >= start.size()) {
        return;
    }
    try {
        const QString text = table_->item(row, startColumn)->text();
        if (text.contains('=')) {
            start = readStart(text.toStdString(), session().setup().problem().variableNames);
        } else {
            start[row] = readNumber(text.toStdString());
        }
        session().setStart(start);
    } catch (const InputError& error) {
        const QSignalBlocker quiet(table_);
        table_->item(row, startColumn)->setText(formatExact(start[row]));
        message_->setForegroundRole(QPalette::BrightText);
        message_->setText(table_->item(row, 0)->text() + ": " + error.what());
    }
}

}  // namespace dwindle
