#pragma once

#include "ui/plots/path/path_plot.h"
#include "ui/state/session/session.h"

namespace dwindle {

/// Has a plot show the session's moments, and has the session do what the user does to the plot.
void connectPlot(RunPlot& plot, Session& session);
/// The same, and dragging moves the start.
void connectPath(PathPlot& plot, Session& session);

/// A button that frames the plot afresh.
QWidget* newFitButton(Plot& plot);

}  // namespace dwindle
