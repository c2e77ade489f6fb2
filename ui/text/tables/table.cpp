#include "ui/text/tables/table.h"

#include <algorithm>
#include <cmath>

#include <QStringList>

#include "ui/text/numbers.h"
#include "ui/text/typesetting/latex_text.h"

namespace dwindle {
namespace {

template <typename Write>
QStringList writeCells(const Table& table, const Row& row, Write write) {
    QStringList cells;
    for (std::size_t i = 0; i < row.size(); ++i) {
        cells << write(row[i], table.columns[i]);
    }
    return cells;
}

QStringList headings(const Table& table, QString Column::*form) {
    QStringList texts;
    for (const Column& column : table.columns) {
        texts << column.*form;
    }
    return texts;
}

QString csvText(QString text) {
    if (!text.isEmpty() && QStringView(u"=+-@\t\r").contains(text[0])) {
        text.prepend('\'');
    }
    const bool needsQuotes =
        std::ranges::any_of(text, [](QChar c) { return QStringView(u",;\"\n\r").contains(c); });
    return needsQuotes ? '"' + text.replace('"', "\"\"") + '"' : text;
}

QString csvCell(const Cell& cell, const Column& column) {
    if (const auto* number = std::get_if<double>(&cell)) {
        return std::isfinite(*number) ? formatExact(*number) : "";
    }
    return std::holds_alternative<QString>(cell) ? csvText(std::get<QString>(cell)) : cellText(cell, column);
}

QString latexCell(const Cell& cell, const Column& column) {
    const auto* number = std::get_if<double>(&cell);
    if (!number) {
        return latexText(cellText(cell, column));
    }
    if (!std::isfinite(*number)) {
        return "--";
    }
    const QStringList parts = cellText(cell, column).replace(u'−', '-').split('e');
    return '$' + (parts.size() == 1 ? parts[0] : QString("%1 \\times 10^{%2}").arg(parts[0], parts[1])) + '$';
}

}  // namespace

QString cellText(const Cell& cell, const Column& column) {
    if (const auto* number = std::get_if<double>(&cell)) {
        return formatNumber(*number, column.digits);
    }
    if (const auto* count = std::get_if<int>(&cell)) {
        return QString::number(*count);
    }
    return std::holds_alternative<QString>(cell) ? std::get<QString>(cell) : QString();
}

QString toText(const Table& table) {
    std::vector<QStringList> lines{headings(table, &Column::heading)};
    for (const Row& row : table.rows) {
        lines.push_back(writeCells(table, row, [](const Cell& cell, const Column& column) {
            return cellText(cell, column).replace(u'−', '-').simplified();
        }));
    }
    QString key;
    for (int i = 0; i < std::ssize(table.columns); ++i) {
        const Column& column = table.columns[i];
        qsizetype width = 0;
        for (const QStringList& line : lines) {
            width = std::max(width, line[i].size());
        }
        for (QStringList& line : lines) {
            line[i] = column.content == Content::Words ? line[i].leftJustified(width)
                                                       : line[i].rightJustified(width);
        }
        key += column.heading.leftJustified(14) + column.help + '\n';
    }
    QString text;
    for (const QStringList& line : lines) {
        QString joined = line.join("  ");
        while (joined.endsWith(' ')) {
            joined.chop(1);
        }
        text += joined + '\n';
    }
    return text + '\n' + key;
}

QString toCsv(const Table& table) {
    QStringList keys = headings(table, &Column::key);
    std::ranges::transform(keys, keys.begin(), csvText);
    QString text = keys.join(',') + '\n';
    for (const Row& row : table.rows) {
        text += writeCells(table, row, csvCell).join(',') + '\n';
    }
    return text;
}

QString toLatex(const Table& table, const QString& title) {
    constexpr std::size_t rowsOnAPage = 45;
    const bool isLong = table.rows.size() > rowsOnAPage;
    const QString environment = isLong ? "longtable" : "tabular";
    QString alignment;
    for (const Column& column : table.columns) {
        alignment += column.content == Content::Words ? 'l' : 'r';
    }
    QString text = "% " + title.simplified() + (isLong ? "\n% Needs \\usepackage{longtable}\n" : "\n");
    text += QString("\\begin{%1}{%2}\n\\hline\n").arg(environment, alignment);
    text += headings(table, &Column::latex).join(" & ") + " \\\\\n\\hline\n" + (isLong ? "\\endhead\n" : "");
    for (const Row& row : table.rows) {
        text += writeCells(table, row, latexCell).join(" & ") + " \\\\\n";
    }
    return text + QString("\\hline\n\\end{%1}\n").arg(environment);
}

}  // namespace dwindle
