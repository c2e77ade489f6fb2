#include "ui/panels/table_model.h"

#include <cmath>

#include <QHeaderView>

#include "ui/drawing/touch.h"
#include "ui/text/numbers.h"

namespace dwindle {
namespace {

QVariant sortKey(const Cell& cell, const Column& column) {
    if (const auto* number = std::get_if<double>(&cell)) {
        return std::isnan(*number) ? qInf() : *number;
    }
    if (const auto* count = std::get_if<int>(&cell)) {
        return *count;
    }
    const auto [stem, number] = splitOffNumber(cellText(cell, column));
    return stem.toLower() + QString::number(number).rightJustified(10, '0');
}

QVariant alignmentOf(const Column& column) {
    return (Qt::AlignVCenter | (column.content == Content::Words ? Qt::AlignLeft : Qt::AlignRight)).toInt();
}

}  // namespace

void TableModel::setColumns(std::vector<Column> columns, int iconColumn) {
    iconColumn_ = iconColumn;
    if (!columns.empty() && columns.size() == columns_.size()) {
        columns_ = std::move(columns);
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
        return;
    }
    beginResetModel();
    columns_ = std::move(columns);
    rowCount_ = 0;
    endResetModel();
}

void TableModel::setRows(int count, std::function<Line(int)> makeLine) {
    // Not by a reset, which would lose the view's place.
    if (count < rowCount_) {
        beginRemoveRows({}, count, rowCount_ - 1);
        rowCount_ = count;
        endRemoveRows();
    }
    makeLine_ = std::move(makeLine);
    lastRow_ = -1;
    if (rowCount_ > 0) {
        emit dataChanged(index(0, 0), index(rowCount_ - 1, columnCount() - 1));
    }
    if (count > rowCount_) {
        beginInsertRows({}, rowCount_, count - 1);
        rowCount_ = count;
        endInsertRows();
    }
}

int TableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : rowCount_;
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

const TableModel::Line& TableModel::line(int row) const {
    if (row != lastRow_) {
        lastLine_ = makeLine_(row);
        lastRow_ = row;
    }
    return lastLine_;
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Column& column = columns_[index.column()];
    const Line& shown = line(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return cellText(shown.cells[index.column()], column);
    case sortRole:
        return sortKey(shown.cells[index.column()], column);
    case Qt::TextAlignmentRole:
        return alignmentOf(column);
    case Qt::DecorationRole:
        return index.column() == iconColumn_ && !shown.icon.isNull() ? shown.icon : QVariant();
    case Qt::BackgroundRole:
        return shown.background.isValid() ? QBrush(shown.background) : QVariant();
    default:
        return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount()) {
        return {};
    }
    const Column& column = columns_[section];
    if (role == Qt::DisplayRole || role == Qt::ToolTipRole) {
        return role == Qt::DisplayRole ? ' ' + column.heading + ' ' : column.help;
    }
    return role == Qt::TextAlignmentRole ? alignmentOf(column) : QVariant();
}

QTableView* newTableView(const QString& name, QAbstractItemModel* model) {
    auto* view = new QTableView;
    view->setAccessibleName(name);
    view->setModel(model);
    view->setFrameShape(QFrame::NoFrame);
    view->setWordWrap(false);
    view->setTabKeyNavigation(false);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->setSelectionMode(QAbstractItemView::SingleSelection);
    view->verticalHeader()->hide();
    view->verticalHeader()->setMinimumSectionSize(1);
    view->verticalHeader()->setDefaultSectionSize(1);
    view->horizontalHeader()->setHighlightSections(false);
    view->horizontalHeader()->setStretchLastSection(true);
    return view;
}

void fitToFont(QTableView& view, const std::vector<int>& widths) {
    const QFontMetrics metrics = view.parentWidget()->fontMetrics();
    if (const int height = std::max(qRound(1.35 * metrics.height()), touchTarget(view));
        height != view.verticalHeader()->defaultSectionSize()) {
        view.verticalHeader()->setDefaultSectionSize(height);
        // A header has a font of its own, and does not follow the view's.
        view.horizontalHeader()->setFont(view.parentWidget()->font());
        setColumnWidths(view, widths);
    }
}

void setColumnWidths(QTableView& view, const std::vector<int>& widths) {
    const int digitWidth = view.parentWidget()->fontMetrics().horizontalAdvance('0');
    for (int column = 0; const int digits : widths) {
        view.setColumnWidth(column++, digits * digitWidth);
    }
}

}  // namespace dwindle
