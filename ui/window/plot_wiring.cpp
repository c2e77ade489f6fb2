#include "ui/window/plot_wiring.h"

#include "ui/panels/controls.h"
#include "ui/window/plot_stage.h"

namespace dwindle {

void connectPlot(RunPlot& plot, Session& session) {
    QObject::connect(&session, &Session::momentChanged, &plot, &RunPlot::setMoment);
    QObject::connect(&plot, &RunPlot::cursorChosen, &session, &Session::setCursor);
    QObject::connect(
        &plot, &RunPlot::frameChosen, &session,
        [&session](FrameOfViews which, std::optional<Frame> frame) { session.setView(which, frame); });
    QObject::connect(&plot, &RunPlot::lengthDragged, &session, &Session::explore);
    plot.setMoment(session.moment());
}

void offerAlone(Plot& plot) {
    QToolButton* button =
        flat(newButton("↗", QObject::tr("Let this plot fill the window, or bring the others back (Z)")));
    button->setAccessibleName(QObject::tr("%1 alone").arg(plot.accessibleName()));
    // Later, as the button moves with the plot.
    QObject::connect(
        button, &QToolButton::clicked, &plot,
        [&plot] {
            if (auto* stage = plot.window()->findChild<PlotStage*>()) {
                stage->showAlone(stage->alone() == &plot ? nullptr : &plot);
            }
        },
        Qt::QueuedConnection);
    plot.addCornerControl(button);
}

void addButtonWhileEnabled(QAction* action, Plot& plot) {
    QToolButton* button = flat(newButton(action));
    plot.addControl(button);
    const auto follow = [button, action] { button->setHidden(!action->isEnabled()); };
    QObject::connect(action, &QAction::changed, button, follow);
    follow();
}

void connectPath(PathPlot& plot, Session& session) {
    connectPlot(plot, session);
    QObject::connect(&plot, &PathPlot::startDragged, &session, [&session](const Vector& start) {
        // The plot may still show the problem before.
        if (session.moment().solution->setup.hasProblemOf(session.setup())) {
            session.setStart(start, Gesture::Continuing);
        }
    });
    QObject::connect(&plot, &PathPlot::startDropped, &session, &Session::endGesture);
}

}  // namespace dwindle
