#pragma once

#include <variant>
#include <vector>

#include <QString>

namespace dwindle {

using Cell = std::variant<std::monostate, int, double, QString>;
using Row = std::vector<Cell>;

enum class Content { Numbers, Words };

struct Column {
    /// In CSV files: plain ASCII.
    QString key;
    QString heading;
    QString latex;
    QString help;
    Content content = Content::Numbers;
    int digits = 4;
};

struct Table {
    std::vector<Column> columns;
    std::vector<Row> rows;
};

QString cellText(const Cell& cell, const Column& column);

/// Aligned columns for a terminal, followed by a key to them.
QString toText(const Table& table);
/// Numbers in full. Text that a spreadsheet would run as a formula gets a leading apostrophe.
QString toCsv(const Table& table);
QString toLatex(const Table& table, const QString& title);

}  // namespace dwindle
