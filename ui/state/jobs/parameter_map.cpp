#include "ui/state/jobs/parameter_map.h"

#include <algorithm>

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

std::optional<ParameterMap> mapParameters(const Setup& setup, const ParameterMapView& view, int size,
                                          const Progress& progress) {
    ParameterMap map{size, std::vector<ParameterMap::Outcome>(static_cast<std::size_t>(size) * size)};
    const bool isWhole = forEachInParallel(size, progress, [&](int row) {
        const auto functions = makeFunctions(setup.problem());
        for (int column = 0; column < size; ++column) {
            const Options options =
                map.optionsAt({(column + 0.5) / size, (row + 0.5) / size}, setup.options, view);
            if (const std::optional<Result> result =
                    solve(*functions, setup.start, options, progress.cancelled)) {
                map.outcomes[row * size + column] = {result->status, isSolved(*result), result->counts};
            }
        }
    });
    return isWhole ? std::optional(std::move(map)) : std::nullopt;
}

}  // namespace dwindle
