#pragma once

#include <QString>

#include "ui/state/session/setup.h"

namespace dwindle {

/// How a run ended and what to try, by the names of the problem's own variables where that helps.
struct Advice {
    QString whatHappened;
    QString whatToTry;

    QString whole() const { return (whatHappened + ' ' + whatToTry).trimmed(); }
};

Advice adviseOn(const Solution& solution);

}  // namespace dwindle
