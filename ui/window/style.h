#pragma once

#include <QFont>
#include <QSize>

#include "ui/drawing/look.h"

namespace dwindle {

/// Sets the application's widget style: Fusion, which obeys our palettes everywhere, with sliders that grow
/// with the type and jump to a click.
void installStyle();
/// Has that style make every control large enough for a finger, or as usual again.
void setTouchTargets(bool on);

void applyTheme(Theme theme);

enum class Arrangement { Desk, Hall, Column };

/// One column for a phone or a tablet held upright, whatever else has been asked for.
Arrangement arrangementFor(QSize window, bool wantsHall);

struct TypeSizes {
    int labelPixels = 0;
    /// The sentence, and in the hall a lesson's text.
    int sentencePixels = 0;
};

/// The type grows with the window. In the hall it can be read from the back row: labels of at least 1/48 of
/// the height, and sentences of 1/32.
TypeSizes typeFor(Arrangement arrangement, QSize window);

}  // namespace dwindle
