#pragma once

#include <array>

#include "ui/platform/threads.h"
#include "ui/state/session/scene.h"

namespace dwindle {

inline constexpr std::array parameterMapSizes{8, 24, 72};

/// The runs of one setup as two parameters go over their sliders.
struct ParameterMap {
    struct Outcome {
        Status status = Status::Stalled;
        bool isSolved = false;
        Counts counts;

        bool operator==(const Outcome&) const = default;
    };

    int size = 0;
    /// Row by row from the bottom.
    std::vector<Outcome> outcomes;

    /// The options of the cell at a pair of slider positions. Setting them gives exactly that cell's run.
    Options optionsAt(QPointF positions, Options options, const ParameterMapView& view) const;
    const Outcome& at(QPointF positions) const;
};

/// The same view, but with parameters that act in place of any that the method ignores.
ParameterMapView actingView(ParameterMapView view, const Options& options);

/// The value at a slider position, in no more digits than a hand can set.
double roundedValueAt(const ParameterInfo& parameter, double position);

Task<ParameterMap> mapParameters(Setup setup, ParameterMapView view, int size, Progress progress = {});

}  // namespace dwindle
