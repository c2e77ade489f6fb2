#pragma once

#include <functional>

#include <QAbstractTableModel>
#include <QTableView>

#include "ui/text/tables/table.h"

namespace dwindle {

/// A read-only table whose rows are made only as a view asks for them, so that a long run costs nothing.
class TableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// Gives numbers as numbers, for sorting.
    static constexpr int sortRole = Qt::UserRole;

    struct Line {
        Row cells;
        /// Shown in the column given to setColumns().
        QPixmap icon{};
        QColor background{};
    };

    using QAbstractTableModel::QAbstractTableModel;

    void setColumns(std::vector<Column> columns, int iconColumn = -1);
    void setRows(int count, std::function<Line(int)> makeLine);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    const Line& line(int row) const;

    std::vector<Column> columns_;
    int iconColumn_ = -1;
    int rowCount_ = 0;
    std::function<Line(int)> makeLine_;
    /// A view asks for the cells of a row one after another.
    mutable int lastRow_ = -1;
    mutable Line lastLine_;
};

/// A view of whole rows, in the style of all our tables.
QTableView* newTableView(const QString& name, QAbstractItemModel* model);

/// Sets the row height, and the columns' widths in digits of the view's font. The last takes the rest.
/// It does nothing until the font changes, so that widths which the user has dragged stay.
void fitToFont(QTableView& view, const std::vector<int>& widths);
void setColumnWidths(QTableView& view, const std::vector<int>& widths);

}  // namespace dwindle
