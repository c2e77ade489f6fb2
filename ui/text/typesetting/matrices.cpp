#include "ui/text/typesetting/matrices.h"

#include <QRegularExpression>

#include "ui/text/numbers.h"

namespace dwindle {

namespace {

using WordGrid = std::vector<std::vector<MathWord>>;

MathWord numberWord(double value) {
    static const QRegularExpression exponent("e(.*)");
    const QString text = formatNumber(value, 5);
    return {text, QString(text).replace(u'−', '-').replace(exponent, R"( \times 10^{\1})")};
}

WordGrid gridOf(const MatrixLine::value_type& part) {
    const auto* matrix = std::get_if<Matrix>(&part);
    if (!matrix) {
        return std::get<WordGrid>(part);
    }
    WordGrid grid(matrix->rows());
    for (Eigen::Index row = 0; row < matrix->rows(); ++row) {
        for (const double entry : matrix->row(row)) {
            // Rounding would print as 1.1e−16, and mean 0.
            const bool isNoise = std::abs(entry) < 1e-14 * matrix->cwiseAbs().maxCoeff();
            grid[row].push_back(numberWord(isNoise ? 0 : entry));
        }
    }
    return grid;
}

QString gridHtml(const WordGrid& grid, const QColor& ink) {
    const auto bracket = [&](const QString& side) {
        return QString(
                   "<td rowspan='%1' style='border-top:%2; border-bottom:%2; border-%3:%2; padding:0 "
                   "2px'></td>")
            .arg(QString::number(grid.size()), "1px solid " + ink.name(), side);
    };
    QString html = "<table cellspacing='0' cellpadding='0' style='border-collapse:collapse'>";
    for (const std::vector<MathWord>& row : grid) {
        const bool isFirst = &row == &grid.front();
        html += "<tr>" + (isFirst ? bracket("left") : QString());
        for (const MathWord& word : row) {
            html += "<td align='right' style='white-space:nowrap; padding:0 4px'>" + word.html + "</td>";
        }
        html += (isFirst ? bracket("right") : QString()) + "</tr>";
    }
    return html + "</table>";
}

QString gridLatex(const WordGrid& grid) {
    QStringList rows;
    for (const std::vector<MathWord>& row : grid) {
        QStringList entries;
        for (const MathWord& word : row) {
            entries << word.latex;
        }
        rows << entries.join(" & ");
    }
    return QString(R"(\left[\begin{array}{%1} %2 \end{array}\right])")
        .arg(QString(static_cast<qsizetype>(grid.front().size()), 'r'), rows.join(R"( \\ )"));
}

}  // namespace

QString matricesAsHtml(const std::vector<MatrixLine>& lines, const QColor& ink) {
    QString html;
    for (const MatrixLine& line : lines) {
        html += "<table cellspacing='2' style='float:left; margin-right:14px; margin-bottom:4px'><tr>";
        for (const auto& part : line) {
            const auto* word = std::get_if<MathWord>(&part);
            html += "<td valign='middle' style='white-space:nowrap'>" +
                    (word ? word->html : gridHtml(gridOf(part), ink)) + "</td>";
        }
        html += "</tr></table>";
    }
    return html;
}

QString matricesAsLatex(const std::vector<MatrixLine>& lines) {
    QString latex;
    for (const MatrixLine& line : lines) {
        QStringList parts;
        for (const auto& part : line) {
            const auto* word = std::get_if<MathWord>(&part);
            parts << (word ? word->latex : gridLatex(gridOf(part)));
        }
        latex += "\\[ " + parts.join(' ') + " \\]\n";
    }
    return latex;
}

}  // namespace dwindle
