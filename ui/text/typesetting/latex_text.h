#pragma once

#include <QString>

namespace dwindle {

/// Any text as one line of ASCII that pdflatex takes with no package. A character that it has no way to draw
/// is given by its number, as [U+4E2D].
QString latexText(const QString& text);

}  // namespace dwindle
