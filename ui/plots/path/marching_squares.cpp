#include "ui/plots/path/marching_squares.h"

namespace dwindle {

std::vector<double> chooseLevels(const std::vector<double>& values) {
    constexpr int levelCount = 13;
    const std::size_t stride = values.size() > 1000 ? 11 : 1;
    std::vector<double> sample;
    for (std::size_t i = 0; i < values.size(); i += stride) {
        if (std::isfinite(values[i])) {
            sample.push_back(values[i]);
        }
    }
    std::ranges::sort(sample);
    std::vector<double> levels;
    for (int i = 0; i <= levelCount + 1 && !sample.empty(); ++i) {
        const double share = std::pow(i / (levelCount + 1.0), 1.6);
        const double level = sample[static_cast<std::size_t>(share * static_cast<double>(sample.size() - 1))];
        if (levels.empty() || level - levels.back() > 1e-13 * std::abs(level)) {
            levels.push_back(level);
        }
    }
    return levels;
}

}  // namespace dwindle
