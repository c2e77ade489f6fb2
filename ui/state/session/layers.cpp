#include "ui/state/session/layers.h"

#include <vector>

#include <QObject>

namespace dwindle {

std::span<const LayerInfo> layerTable() {
    static const std::vector<LayerInfo> layers{
        {Layer::Entries, "entries", QObject::tr("Entries, and what they dominate")},
        {Layer::Envelope, "envelope", QObject::tr("The entries' margins")},
        {Layer::Wall, "wall", QObject::tr("The wall")},
        {Layer::IterateTest, "iterate-test", QObject::tr("What the iterate refuses")},
        {Layer::Switching, "switching", QObject::tr("Switching curve")},
        {Layer::SearchCurve, "search-curve", QObject::tr("The curve of x + αp")},
        {Layer::Ghosts, "ghosts", QObject::tr("Ghosts: earlier limits, and the old multiplier")},
        {Layer::Magnifier, "magnifier", QObject::tr("Magnifier")},
        {Layer::Contours, "contours", QObject::tr("Contours of f")},
        {Layer::Step, "step", QObject::tr("The step p")},
    };
    return layers;
}

}  // namespace dwindle
