#pragma once

#include "ui/drawing/look.h"
#include "ui/state/session/moment.h"

namespace dwindle {

/// The Why tab as rich text. In a race, each method's under its name.
QString whyText(const Moment& moment, const Look& look);

/// What the scene's tab holds, where that is a listing or a table, as rich text. Otherwise empty.
QString tabText(const Moment& moment, const Look& look);

/// What the sliders would tell: the setting and the ending of the run, and of a pinned one. Plain text.
QStringList settingLines(const Moment& moment);

}  // namespace dwindle
