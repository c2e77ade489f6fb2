#pragma once

#include <limits>
#include <vector>

#include "solver/model/expression/graph.h"
#include "solver/model/nl/header.h"

namespace dwindle::nl {

struct Range {
    double lower = -std::numeric_limits<double>::infinity();
    double upper = std::numeric_limits<double>::infinity();
};

/// What the segments after the header say. Each list is in the file's order.
struct Contents {
    ExpressionGraph graph;
    /// The first, or 0 if there is none.
    NodeId objective = noNode;
    bool maximised = false;
    std::vector<NodeId> bodies;
    std::vector<Range> ranges;
    std::vector<Range> bounds;
    std::vector<double> start;
    bool hasStart = false;
    bool hasStartingMultipliers = false;
};

/// Reads to the end of the file, and refuses one that lacks anything that its header declares.
Contents readSegments(Fields& fields, const Header& header);

}  // namespace dwindle::nl
