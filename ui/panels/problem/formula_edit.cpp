#include "ui/panels/problem/formula_edit.h"

#include <QMimeData>
#include <QTextBlock>

namespace dwindle {
namespace {

/// Places count code points; Qt counts UTF-16 units, and a pasted 𝑥 is two of those.
int unitsIn(const QString& line, int codePoints) {
    int units = 0;
    for (; codePoints > 0 && units < line.size(); --codePoints) {
        units += line[units].isHighSurrogate() ? 2 : 1;
    }
    return units;
}

QTextCharFormat errorFormatIn(const QPalette& palette) {
    QColor colour = palette.color(QPalette::BrightText);
    QTextCharFormat format;
    format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    format.setUnderlineColor(colour);
    colour.setAlpha(70);
    format.setBackground(colour);
    return format;
}

}  // namespace

FormulaEdit::FormulaEdit(const QString& name, const QString& example) {
    setAccessibleName(name);
    setPlaceholderText(example);
    setTabChangesFocus(true);
}

void FormulaEdit::setText(const std::string& text) {
    if (text != this->text()) {
        const QSignalBlocker quiet(this);
        setPlainText(QString::fromStdString(text));
    }
}

void FormulaEdit::typeOver(const std::string& text) {
    QTextCursor all(document());
    all.select(QTextCursor::Document);
    all.insertText(QString::fromStdString(text));
    moveCursor(QTextCursor::Start);
}

void FormulaEdit::insertFromMimeData(const QMimeData* source) {
    if (!pasteHandler_ || !pasteHandler_(source->text())) {
        QPlainTextEdit::insertFromMimeData(source);
    }
}

void FormulaEdit::markError(const Place& place) {
    const QTextBlock block = document()->findBlockByNumber(place.line - 1);
    if (!block.isValid()) {
        return;
    }
    const QString line = block.text();
    // What is missing at the end of a line is marked on its last character.
    const int from =
        std::max(0, std::min(unitsIn(line, place.column - 1), static_cast<int>(line.size()) - 1));
    const int to = place.column > 0 ? unitsIn(line, place.column - 1 + std::max(1, place.length))
                                    : static_cast<int>(line.size());
    QTextEdit::ExtraSelection mark{QTextCursor(block), {}};
    mark.cursor.setPosition(block.position() + from);
    mark.cursor.setPosition(block.position() + to, QTextCursor::KeepAnchor);
    mark.format = errorFormatIn(palette());
    setExtraSelections({mark});
    // A pasted text may be longer than the box. The caret of someone who is typing stays.
    if (!hasFocus() || textCursor().atStart()) {
        QTextCursor caret(block);
        caret.setPosition(block.position() + from);
        setTextCursor(caret);
    }
}

void FormulaEdit::changeEvent(QEvent* event) {
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && !extraSelections().isEmpty()) {
        setExtraSelections({{extraSelections().constFirst().cursor, errorFormatIn(palette())}});
    }
}

void FormulaEdit::focusOutEvent(QFocusEvent* event) {
    QPlainTextEdit::focusOutEvent(event);
    emit focusLost();
}

bool FormulaEdit::canInsertFromMimeData(const QMimeData* source) const {
    return !source->hasUrls() && QPlainTextEdit::canInsertFromMimeData(source);
}

}  // namespace dwindle
