#pragma once

#include <QStringList>

namespace dwindle {

struct FormulaText {
    /// Rich text, which a browser reads too. Of a formula with an error, its source as it is.
    QString html;
    /// Empty if all is well.
    QString error{};
};

/// Sets a formula written in the small part of TeX that docs/teaching.md lists.
FormulaText typesetFormula(const QString& source);

/// The same for several, with rich text between them.
QString typesetFormulas(const QStringList& sources, const QString& separator);

}  // namespace dwindle
