#include "ui/state/jobs/parameter_map.h"

#include <algorithm>

#include "ui/state/jobs/stepwise_run.h"

namespace dwindle {
namespace {

constexpr Span sliderPositions{0, 1};

}  // namespace

ParameterMapView actingView(ParameterMapView view, const Options& options) {
    using enum Parameter;
    // The last two always act.
    constexpr std::array standIns{Penalty, Radius, GammaTheta, Delta, Eta, Tolerance, MaxIterations};
    for (Parameter* axis : {&view.across, &view.up}) {
        for (const Parameter standIn : standIns) {
            if (!acts(*axis, options) && acts(standIn, options) && standIn != view.across &&
                standIn != view.up) {
                *axis = standIn;
            }
        }
    }
    return view;
}

double roundedValueAt(const ParameterInfo& parameter, double position) {
    const double value = parameter.valueAt(position);
    const int digits = parameter.scale == Scale::Logarithmic || value < 1 ? 2 : 3;
    return std::clamp(QString::number(value, 'g', digits).toDouble(), parameter.slider.low,
                      parameter.slider.high);
}

Options ParameterMap::optionsAt(QPointF positions, Options options, const ParameterMapView& view) const {
    for (const auto& [id, position] :
         {std::pair(view.across, positions.x()), std::pair(view.up, positions.y())}) {
        const ParameterInfo& parameter = parameterInfo(id);
        parameter.set(options,
                      roundedValueAt(parameter, (sliderPositions.cellOf(position, size) + 0.5) / size));
    }
    return options;
}

const ParameterMap::Outcome& ParameterMap::at(QPointF positions) const {
    return outcomes[sliderPositions.cellOf(positions.y(), size) * size +
                    sliderPositions.cellOf(positions.x(), size)];
}

Task<ParameterMap> mapParameters(Setup setup, ParameterMapView view, int size, Progress progress) {
    ParameterMap map{size, std::vector<ParameterMap::Outcome>(static_cast<std::size_t>(size) * size)};
    const std::function<Task<>(int)> mapRow = [&](int row) -> Task<> {
        const auto functions = makeFunctions(setup.problem());
        for (int column = 0; column < size; ++column) {
            const Options options =
                map.optionsAt({(column + 0.5) / size, (row + 0.5) / size}, setup.options, view);
            const TimedResult run = co_await solveStepwise(*functions, setup.start, options);
            map.outcomes[row * size + column] = {run.result.status, isSolved(run.result), run.result.counts};
        }
    };
    co_await forEachInParallel(size, progress, mapRow);
    co_return std::move(map);
}

}  // namespace dwindle
