#pragma once

#include <variant>
#include <vector>

#include <QColor>
#include <QString>

#include "solver/model/functions.h"

namespace dwindle {

/// A name or a sign, as rich text and as LaTeX.
struct MathWord {
    QString html;
    QString latex;
};

/// One line of mathematics: words, and matrices of numbers or of words, row by row.
using MatrixLine = std::vector<std::variant<MathWord, Matrix, std::vector<std::vector<MathWord>>>>;

/// Side by side, as many as fit into a row.
QString matricesAsHtml(const std::vector<MatrixLine>& lines, const QColor& ink);

/// Displayed formulas, which need no package.
QString matricesAsLatex(const std::vector<MatrixLine>& lines);

}  // namespace dwindle
