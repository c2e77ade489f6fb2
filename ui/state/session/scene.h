#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "solver/method/methods.h"
#include "solver/method/option_table.h"
#include "ui/state/geometry/frame.h"
#include "ui/state/session/cursor.h"
#include "ui/state/session/layers.h"
#include "ui/state/session/setup.h"
#include "ui/state/session/step_traits.h"

namespace dwindle {

/// What the drawer shows. Several of these share a page of it.
enum class Tab {
    Trials,
    Why,
    Line,
    Algorithm,
    Iterations,
    History,
    ParameterMap,
    Start,
    Problem,
    Constraints,
    Step,
    Barrier,
    Log,
    /// The drawer is closed.
    None
};
enum class Basins { Off, On, BesideStrict };
enum class MapCost { Iterations, Trials };
/// Which plane the path plot shows of more than two variables.
enum class PathPlane { Step, Variables };

/// The two variables along the path plot's axes.
struct Slice {
    int across = 0;
    int up = 1;

    /// With one variable the path lies on a number line.
    QPointF place(const Vector& x) const { return {x[across], x.size() > 1 ? x[up] : 0}; }
    bool fits(int variableCount) const {
        return across != up && across < variableCount && up < std::max(variableCount, 2);
    }

    bool operator==(const Slice&) const = default;
};

struct ParameterMapView {
    Parameter across = Parameter::GammaTheta;
    Parameter up = Parameter::GammaOmega;
    MapCost cost = MapCost::Iterations;

    bool operator==(const ParameterMapView&) const = default;
};

/// How the run is shown. Nothing here changes the run.
struct Views {
    Tab tab = Tab::None;
    bool logFilter = false;
    bool logLine = false;
    bool wholeRun = false;
    bool stepParts = false;
    bool predict = false;
    Basins basins = Basins::Off;
    Slice slice;
    ParameterMapView map;
    /// Empty means framed by the program.
    std::optional<Frame> filterFrame;
    std::optional<Frame> pathFrame;
    bool gradients = false;
    PathPlane plane = PathPlane::Step;
    /// In the step's plane this takes the place of `slice` and `pathFrame`. It lasts for one iteration.
    std::optional<Frame> stepFrame{};
    Layers layers{};
    /// The methods that race the scene's own. Empty if there is no race.
    std::vector<Method> rivals{};
    /// For a method on f: what a merit function would refuse, over the filter plot, and its contours.
    bool meritLine = false;
    bool meritContours = false;
    /// The barrier's weight for the path plot's contours and central path. Empty means the run's own.
    std::optional<double> weight{};

    bool showsStepPlane(int variableCount) const {
        // Each lane's step has another plane, so a race shows one pair of variables.
        return variableCount > 2 && plane == PathPlane::Step && rivals.empty();
    }

    /// For another problem, to which the slice and the frames mean nothing.
    void forgetFraming() {
        slice = {};
        plane = PathPlane::Step;
        filterFrame = pathFrame = stepFrame = std::nullopt;
    }

    bool operator==(const Views&) const = default;
};

/// All that is needed to show the same picture again.
struct Scene {
    Setup setup;
    std::optional<Setup> pinned;
    Cursor cursor;
    Views views;

    /// Whether the scene's method, or any that races it, pays this parameter any heed.
    bool heeds(Parameter parameter) const {
        const bool drawsMerit =
            (views.meritLine || views.meritContours) && usualMeasure(setup.options) == Measure::Objective;
        if (parameter == Parameter::Penalty && drawsMerit) {
            return true;
        }
        return acts(parameter, setup.options) || std::ranges::any_of(views.rivals, [&](Method rival) {
                   const Options theirs = withMethod(setup.options, rival);
                   return acts(parameter, theirs) && homeNumbersOf(theirs) == homeNumbersOf(setup.options);
               });
    }

    /// Whether the scene's method has anything to show there.
    bool offers(Tab tab) const {
        const StepTraits traits = stepTraitsOf(setup.options);
        return (tab != Tab::Barrier || traits.recordsGaps) && (tab != Tab::Log || traits.recordsLog);
    }

    bool operator==(const Scene&) const = default;
};

}  // namespace dwindle
