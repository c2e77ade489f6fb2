#pragma once

#include <bitset>
#include <span>

#include <QString>

namespace dwindle {

/// A part of the filter plot or the path plot that a lesson may keep back until it has been explained.
enum class Layer {
    Entries,
    Envelope,
    Wall,
    IterateTest,
    Switching,
    SearchCurve,
    Ghosts,
    Magnifier,
    Contours,
    Step
};

struct LayerInfo {
    Layer layer;
    /// In files.
    QString name;
    QString title;
};

/// In the order of the enum.
std::span<const LayerInfo> layerTable();

/// All are shown at first.
class Layers {
public:
    bool shows(Layer layer) const { return !hidden_[static_cast<std::size_t>(layer)]; }
    void setShown(Layer layer, bool shown) { hidden_[static_cast<std::size_t>(layer)] = !shown; }

    bool operator==(const Layers&) const = default;

private:
    std::bitset<32> hidden_;
};

}  // namespace dwindle
