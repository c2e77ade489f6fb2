#pragma once

#include <limits>

#include <QPointF>

namespace dwindle {

/// A range of one axis. It begins empty and grows round the finite values that it is given.
struct Span {
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();

    void include(double value);
    bool isEmpty() const { return low > high; }
    bool contains(double value) const { return value >= low && value <= high; }
    double size() const { return high - low; }
    double middle() const { return low / 2 + high / 2; }
    double at(double share) const { return low + share * size(); }
    /// Which of so many equal cells holds the value, or is nearest to it.
    int cellOf(double value, int cells) const;
    /// Wider at each end by a share of its size.
    Span padded(double below, double above) const;
    /// The nearest span that an axis can show: finite, and wider than rounding.
    Span drawable() const;

    bool operator==(const Span&) const = default;
};

/// The part of the plane that a plot shows.
struct Frame {
    Span x;
    Span y;

    void include(QPointF point);
    bool contains(QPointF point) const { return x.contains(point.x()) && y.contains(point.y()); }
    Frame drawable() const { return {x.drawable(), y.drawable()}; }

    bool operator==(const Frame&) const = default;
};

}  // namespace dwindle
