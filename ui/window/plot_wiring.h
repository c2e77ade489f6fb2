#pragma once

#include "ui/plots/path/path_plot.h"
#include "ui/state/session/session.h"

namespace dwindle {

/// Has a plot show the session's moments, and has the session do what the user does to the plot.
void connectPlot(RunPlot& plot, Session& session);
/// The same, and dragging moves the start.
void connectPath(PathPlot& plot, Session& session);

/// Gives a plot the button that has it fill the window, and brings the others back.
void offerAlone(Plot& plot);

/// Gives a plot a button that takes no room while the method has no use for it.
void addButtonWhileEnabled(QAction* action, Plot& plot);

}  // namespace dwindle
