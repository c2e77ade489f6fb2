#pragma once

#include <stdexcept>

#include <QApplication>
#include <QMouseEvent>

#include "ui/files/built_ins.h"
#include "ui/files/documents.h"
#include "ui/platform/errand.h"
#include "ui/plots/run_plot.h"
#include "ui/window/main_window.h"

namespace dwindle::testing {

inline Document classroomDocument() {
    return {classroomScene(), {}, {}};
}

/// Finds a control as a screen reader would.
template <typename Widget>
Widget& named(const QWidget& window, const QString& name) {
    for (Widget* widget : window.findChildren<Widget*>()) {
        if (widget->accessibleName() == name) {
            return *widget;
        }
    }
    throw std::runtime_error("No control is called " + name.toStdString());
}

/// Until the run is ready and painted at rest, with all that painting asks for, and every errand is done or
/// waits for an answer.
inline void settle(QWidget& window) {
    for (int pass = 0; pass < 3; ++pass) {
        BackgroundWorker::finishAllUnder(window);
        do {
            QCoreApplication::processEvents();
        } while (std::ranges::any_of(window.findChildren<Errand*>(), &Errand::isRunning));
    }
    for (RunPlot* plot : window.findChildren<RunPlot*>()) {
        if (plot->seekTransition(1)) {
            plot->repaint();
        }
    }
}

inline void sendMouse(QWidget& widget, QEvent::Type type, QPointF at) {
    QMouseEvent event(type, at, widget.mapToGlobal(at),
                      type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                      type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, {});
    QCoreApplication::sendEvent(&widget, &event);
}

/// A strict run on the ellipse that creeps until the limit of 500 iterations.
inline Scene creepingScene() {
    Scene scene = classroomScene();
    scene.setup.options = {.strict = true};
    for (int i = 0; i < 1000; ++i) {
        scene.setup.start = Vector{{-3 + 0.1 * (i % 60), -0.5 - 0.002 * i}};
        const Run run = solveSetup(scene.setup).run;
        if (run.result.status == Status::IterationLimit) {
            return scene;
        }
    }
    throw std::runtime_error("No start creeps.");
}

}  // namespace dwindle::testing
