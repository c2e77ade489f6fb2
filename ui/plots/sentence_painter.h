#pragma once

#include <QPainter>

#include "ui/drawing/look.h"
#include "ui/state/session/moment.h"
#include "ui/text/narration.h"

namespace dwindle {

/// A moment's sentence as it is shown. The hint follows it in bold.
struct Sentence {
    Narration told;
    QString hint;
};

/// The height of a box that holds this many characters of ordinary text, and of one that holds this sentence.
/// A sentence is always in the look's font, and never in a smaller one.
int heightForCharacters(int count, int boxWidth, const Look& look);
int heightForSentence(const Sentence& sentence, int boxWidth, const Look& look);

/// Of its headline and its marker.
QColor colourOfSentence(const Moment& moment, const Look& look);

/// Paints the sentence beside the marker of the moment's verdict.
void paintSentence(QPainter& painter, const QRect& box, const Moment& moment, const Sentence& sentence,
                   const Look& look);

}  // namespace dwindle
