#include "ui/text/typesetting/latex_text.h"

#include <optional>

#include <QStringList>

namespace dwindle {
namespace {

/// `spellings` has a word for each of the characters.
std::optional<QString> spellingAmong(QChar character, QStringView characters, const char* spellings) {
    const auto index = static_cast<int>(characters.indexOf(character));
    return index < 0 ? std::nullopt : std::optional(QString(spellings).section(' ', index, index));
}

QString latexOfAscii(QChar character) {
    switch (character.unicode()) {
    case '\\':
        return "\\textbackslash{}";
    case '~':
    case '^':
        return QString("\\%1{}").arg(character);
    case '<':
    case '>':
    case '|':
        return QString("$%1$").arg(character);
    case '[':
    case '*':
        // Either would be taken as an argument of the line break before it.
        return QString("{%1}").arg(character);
    default:
        return QStringView(u"&%$#_{}").contains(character) ? '\\' + QString(character) : QString(character);
    }
}

/// Of a character without accents.
std::optional<QString> latexOfBase(QChar character) {
    if (character >= u' ' && character <= u'~') {
        return latexOfAscii(character);
    }
    if (const auto symbol = spellingAmong(character, u"αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ≤≥×·±∞∇∂√",
                                          "alpha beta gamma delta varepsilon zeta eta theta iota kappa "
                                          "lambda mu nu xi pi rho varsigma sigma "
                                          "tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi "
                                          "Sigma Upsilon Phi Psi Omega leq geq "
                                          "times cdot pm infty nabla partial surd")) {
        return "$\\" + *symbol + '$';
    }
    if (const auto letter = spellingAmong(character, u"ßæÆœŒøØłŁı", "ss ae AE oe OE o O l L i")) {
        return "{\\" + *letter + '}';
    }
    return spellingAmong(character, u"οΑΒΕΖΗΙΚΜΝΟΡΤΧ−–—‘’“”",
                         "$o$ A B E Z H I K M N O P T X $-$ -- --- ` ' `` ''");
}

/// Of a character that Unicode has taken apart, as é into e and its accent.
std::optional<QString> latexOfParts(const QString& parts) {
    QString latex;
    for (const QChar part : parts) {
        const std::optional<QString> accent = spellingAmong(
            part, u"\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327",
            "` ' ^ ~ = u . \" r H v d c");
        if (accent && !latex.isEmpty()) {
            latex = '\\' + *accent + '{' + latex + '}';
        } else if (const std::optional<QString> base = latexOfBase(part)) {
            latex += *base;
        } else if (!part.isMark() || latex.isEmpty()) {
            return std::nullopt;
        }
    }
    return latex;
}

}  // namespace

QString latexText(const QString& text) {
    QString latex;
    for (const char32_t character : text.simplified().normalized(QString::NormalizationForm_C).toUcs4()) {
        const QString parts = QString::fromUcs4(&character, 1).normalized(QString::NormalizationForm_KD);
        latex +=
            latexOfParts(parts).value_or(QString::asprintf("{[}U+%04X]", static_cast<unsigned>(character)));
    }
    return latex;
}

}  // namespace dwindle
