#include "ui/text/typesetting/pages.h"

namespace dwindle {

QStringList splitIntoPages(const QString& text, const std::function<bool(const QString&)>& fits) {
    const QStringList words = text.split(' ');
    QStringList pages;
    for (qsizetype first = 0; first < words.size();) {
        const auto page = [&](qsizetype count) { return words.mid(first, count).join(' '); };
        qsizetype count = 1;
        qsizetype wholeSentences = 0;
        for (; first + count < words.size() && fits(page(count + 1)); ++count) {
            const QString& word = words[first + count];
            if (word.endsWith('.') || word.endsWith('?') || word.endsWith('!')) {
                wholeSentences = count + 1;
            }
        }
        if (first + count < words.size() && wholeSentences > 0) {
            count = wholeSentences;
        }
        pages << page(count);
        first += count;
    }
    return pages;
}

QString withUnbrokenEquations(QString text) {
    return text.replace(" = ", QChar(QChar::Nbsp) + QString("=") + QChar(QChar::Nbsp));
}

}  // namespace dwindle
