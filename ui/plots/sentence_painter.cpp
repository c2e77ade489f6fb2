#include "ui/plots/sentence_painter.h"

#include <QTextLayout>
#include <QtMath>

#include "ui/drawing/markers.h"
#include "ui/text/typesetting/pages.h"

namespace dwindle {
namespace {

Marker markerOf(const Moment& moment, const Look& look) {
    if (moment.race) {
        return {Shape::Dot, look.iterate};
    }
    if (const Trial* trial = moment.focus()) {
        return verdictMarker(moment.verdictOf(*trial), look);
    }
    if (moment.stage() == Stage::NoStep) {
        return restorationMarker(look);
    }
    if (moment.stage() == Stage::End) {
        return isSolved(moment.run().result) ? Marker{Shape::Ring, look.accepted}
                                             : Marker{Shape::Barred, look.refusedByFilter};
    }
    return {Shape::Dot, look.iterate};
}

double sentenceIndent(const Look& look) {
    return 32 * look.unit;
}

double sentenceWidth(int boxWidth, const Look& look) {
    return std::max(boxWidth - sentenceIndent(look) - 4 * look.unit, 100.0);
}

int sentenceLineHeight(const Look& look) {
    return QFontMetrics(look.font).height();
}

int heightForLines(int lines, const Look& look) {
    return lines * sentenceLineHeight(look) + qRound(3 * look.unit);
}

void layOutSentence(QTextLayout& layout, const Sentence& sentence, const QColor& headlineColour, int boxWidth,
                    const Look& look) {
    const QString told = sentence.told.headline + ' ' + sentence.told.detail;
    layout.setText(withUnbrokenEquations(sentence.hint.isEmpty() ? told : told + ' ' + sentence.hint));
    layout.setFont(look.font);
    QTextOption wrapping;
    wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(wrapping);
    QTextCharFormat hinted;
    hinted.setFontWeight(QFont::Bold);
    QTextCharFormat headline = hinted;
    headline.setForeground(headlineColour);
    layout.setFormats({{0, static_cast<int>(sentence.told.headline.size()), headline},
                       {static_cast<int>(told.size()) + 1, static_cast<int>(sentence.hint.size()), hinted}});
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(sentenceWidth(boxWidth, look));
        line.setPosition(QPoint(0, line.lineNumber() * sentenceLineHeight(look)));
    }
    layout.endLayout();
}

}  // namespace

int heightForCharacters(int count, int boxWidth, const Look& look) {
    const double length = count * QFontMetricsF(look.font).averageCharWidth();
    return heightForLines(std::max(2, qCeil(length / sentenceWidth(boxWidth, look))), look);
}

int heightForSentence(const Sentence& sentence, int boxWidth, const Look& look) {
    QTextLayout layout;
    layOutSentence(layout, sentence, look.ink, boxWidth, look);
    return heightForLines(layout.lineCount(), look);
}

QColor colourOfSentence(const Moment& moment, const Look& look) {
    return markerOf(moment, look).colour;
}

void paintSentence(QPainter& painter, const QRect& box, const Moment& moment, const Sentence& sentence,
                   const Look& look) {
    const Marker marker = markerOf(moment, look).sized(7.5);
    const QColor ground = look.groundOf(moment.race ? nullptr : moment.iteration());
    const double middle = QRectF(box).center().y();
    painter.fillRect(box, blend(look.paper, ground, 0.6 * ground.alphaF()));
    painter.setRenderHint(QPainter::Antialiasing);
    paintMarker(painter, {box.left() + sentenceIndent(look) / 2, middle}, marker, look);

    QTextLayout layout;
    layOutSentence(layout, sentence, marker.colour, box.width(), look);
    painter.setPen(look.ink);
    layout.draw(&painter, {box.left() + sentenceIndent(look),
                           middle - layout.lineCount() * sentenceLineHeight(look) / 2.0});
}

}  // namespace dwindle
