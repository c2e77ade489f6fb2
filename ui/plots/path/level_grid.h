#pragma once

#include <functional>
#include <vector>

#include <QLineF>

#include "ui/state/geometry/frame.h"

namespace dwindle {

/// A cheap, smooth function sampled over a frame, for its contours.
class LevelGrid {
public:
    LevelGrid(const Frame& frame, const std::function<double(QPointF)>& function);

    std::vector<QLineF> linesAt(double level) const;
    /// A few levels whose contours spread over the frame.
    std::vector<double> spreadLevels() const;

private:
    QPointF node(int column, int row) const;

    Frame frame_;
    std::vector<double> values_;
};

}  // namespace dwindle
