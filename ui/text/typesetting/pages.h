#pragma once

#include <functional>

#include <QStringList>

namespace dwindle {

/// Splits running text into pages that fit, at the end of a sentence where it can. No word is lost.
QStringList splitIntoPages(const QString& text, const std::function<bool(const QString&)>& fits);

/// The same text, in which no line or page breaks beside an equals sign. Its length is unchanged.
QString withUnbrokenEquations(QString text);

}  // namespace dwindle
