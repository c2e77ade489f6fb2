#include "ui/log/log_table.h"

#include <numeric>

#include <QEvent>
#include <QGuiApplication>
#include <QHeaderView>
#include <QScrollBar>

#include "ui/drawing/look.h"
#include "ui/log/line_words.h"
#include "ui/log/log_columns.h"
#include "ui/panels/plain_cell_delegate.h"

namespace dwindle {

class LogTable::Model : public TableModel {
public:
    explicit Model(LogTable& table) : TableModel(&table), table_(table) {}

    QVariant data(const QModelIndex& index, int role) const override {
        if (role != Qt::ToolTipRole || !index.isValid()) {
            return TableModel::data(index, role);
        }
        const LogLine& line = table_.lines_->at(index.row());
        const auto column = static_cast<LogColumn>(index.column());
        const QString own = column == LogColumn::PrimalLength ? meaningOfLetter(line.letter)
                            : column > LogColumn::Trials      ? meaningOfTags(line.tags)
                                                              : QString();
        return wrapping(own.isEmpty() ? helpOf(index.column()) : own);
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        const QVariant plain = TableModel::headerData(section, orientation, role);
        return role == Qt::ToolTipRole && plain.isValid() ? wrapping(plain.toString()) : plain;
    }

    QString helpOf(int column) const {
        return TableModel::headerData(column, Qt::Horizontal, Qt::ToolTipRole).toString();
    }

private:
    static QString wrapping(const QString& text) { return "<p>" + text.toHtmlEscaped() + "</p>"; }

    const LogTable& table_;
};

LogTable::LogTable()
    : model_(new Model(*this)),
      view_(newTableView(tr("Log"), model_)),
      words_(new QTextBrowser),
      parts_(new QBoxLayout(QBoxLayout::LeftToRight, this)) {
    view_->setItemDelegate(new PlainCellDelegate(view_));
    view_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    words_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    words_->setAccessibleName(tr("What the line says"));
    words_->setFrameShape(QFrame::NoFrame);
    words_->setFocusPolicy(Qt::NoFocus);
    parts_->setContentsMargins({});
    parts_->setSpacing(2);
    parts_->addWidget(view_);
    parts_->addWidget(words_);

    const auto ask = [this](int column) {
        asked_ = column;
        explain();
    };
    connect(view_->horizontalHeader(), &QHeaderView::sectionClicked, this, ask);
    connect(view_, &QTableView::clicked, this, [this, ask](const QModelIndex& index) {
        const int column = index.column();
        emit rowChosen(index.row());
        ask(column);
    });
    connect(
        view_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
        [this](const QModelIndex& index) {
            // By the keys. A press may be the start of a scroll.
            if (index.isValid() && index.row() != row_ && QGuiApplication::mouseButtons() == Qt::NoButton) {
                emit rowChosen(index.row());
            }
        });
}

void LogTable::showLines(SharedLines lines, int count, int row) {
    if (row != row_) {
        asked_.reset();
    }
    lines_ = std::move(lines);
    count_ = count;
    row_ = row;
    refill();
}

void LogTable::refill() {
    if (!lines_) {
        return;
    }
    // Rows that go take the current one with them, which is not the user's choice.
    const QSignalBlocker quiet(this);
    const Look look(palette(), font());
    const bool hasTags = std::ranges::any_of(*lines_, [](const LogLine& line) { return !line.tags.empty(); });
    model_->setColumns(logColumns(hasTags));
    model_->setRows(count_, [lines = lines_, ground = look.tint(look.ink, 0.1)](int row) {
        const QStringList cells = logCells(lines->at(row));
        return TableModel::Line{
            Row(cells.begin(), cells.end()), {}, lines->at(row).isInRestoration ? ground : QColor()};
    });
    QPalette colours;
    colours.setColor(QPalette::Highlight, look.tint(look.iterate, 0.22));
    colours.setColor(QPalette::HighlightedText, look.ink);
    view_->setPalette(colours);
    const int digits =
        count_ > 0 ? static_cast<int>(QString::number(lines_->at(count_ - 1).iteration).size()) : 1;
    const std::vector<int> widths{std::max(5, digits + 2), 15, 9, 9, 7, 9, 7, 9, 10, 4};
    view_->horizontalHeader()->setStretchLastSection(hasTags);
    fitToFont(*view_, widths);
    setColumnWidths(*view_, widths);
    shareRoom((std::reduce(widths.begin(), widths.end()) + (hasTags ? 11 : 3)) *
              fontMetrics().horizontalAdvance('0'));
    if (row_ < count_) {
        const int across = view_->horizontalScrollBar()->value();
        view_->selectRow(row_);
        view_->scrollTo(model_->index(row_, 0));
        view_->horizontalScrollBar()->setValue(across);
    }
    explain();
}

void LogTable::shareRoom(int tableWidth) {
    const int across = 100 * tableWidth / std::max(1, width()) + 1;
    const bool isBeside = across <= 75;
    const int share = isBeside ? std::max(40, across) : 62;
    parts_->setDirection(isBeside ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    parts_->setStretch(0, share);
    parts_->setStretch(1, 100 - share);
    parts_->activate();
}

void LogTable::explain() {
    QString html;
    if (row_ < count_) {
        html = "<b>" + headingOfLine(lines_->at(row_)) + "</b> " +
               explainLine(*lines_, row_).join(' ').toHtmlEscaped();
    }
    if (asked_ && *asked_ < model_->columnCount()) {
        html += QString("<p><b>%1.</b> %2</p>")
                    .arg(model_->headerData(*asked_, Qt::Horizontal, Qt::DisplayRole).toString().trimmed(),
                         model_->helpOf(*asked_).toHtmlEscaped());
    }
    words_->setHtml(html);
}

void LogTable::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        refill();
    }
}

void LogTable::resizeEvent(QResizeEvent* /*event*/) {
    refill();
}

}  // namespace dwindle
