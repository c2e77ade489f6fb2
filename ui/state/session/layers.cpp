#include "ui/state/session/layers.h"

#include <vector>

#include <QObject>

namespace dwindle {

std::span<const LayerInfo> layerTable() {
    static const std::vector<LayerInfo> layers{
        {Layer::Entries, "entries", QObject::tr("Entries, and what they dominate")},
        {Layer::Envelope, "envelope", QObject::tr("The envelope")},
        {Layer::Wall, "wall", QObject::tr("The upper bound on θ")},
        {Layer::IterateTest, "iterate-test", QObject::tr("Sufficient decrease, and the Armijo condition")},
        {Layer::Switching, "switching", QObject::tr("The switching condition")},
        {Layer::SearchCurve, "search-curve", QObject::tr("The curve of x + αp")},
        {Layer::Ghosts, "ghosts", QObject::tr("Earlier trials' limits, and the old multiplier")},
        {Layer::Magnifier, "magnifier", QObject::tr("Magnifier")},
        {Layer::Contours, "contours", QObject::tr("Contours of f")},
        {Layer::Step, "step", QObject::tr("The step p")},
    };
    return layers;
}

}  // namespace dwindle
