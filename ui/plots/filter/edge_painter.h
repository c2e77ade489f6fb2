#pragma once

#include "ui/plots/filter/region_painter.h"
#include "ui/text/rules/rule_words.h"

namespace dwindle {

/// Names and lights the lines of the filter plot: what a trial had to get past, and what a slider moves.
class EdgePainter {
public:
    /// `alpha` is the one being shown, which lags the moment's while the envelope thins.
    EdgePainter(Canvas& canvas, const Moment& moment, const FilterAxes& axes, double alpha);

    /// The wall, and what the iterate asks of a trial, with the values.
    void nameBounds() const;
    /// The line that says which test an iterate faces.
    void paintDivide() const;
    /// The edges that the lit parameter governs.
    void paintLit() const;
    /// The shading is for one α only, so an earlier trial is tied to the edge that refused it.
    void tieEarlierTrials() const;
    /// The entry or the wall that refused the moment's trial.
    void paintBlocker() const;
    /// On request, what a merit function would refuse, and the trials on which it would decide otherwise.
    void paintMeritOverlay() const;

private:
    enum class Direction { Upright, Level };

    void nameWall(const Region& wall) const;
    void nameSlantedEdge(const Region& region) const;
    std::vector<QPointF> slantedLine(const Staircase& corners, double slant) const;
    void stroke(const Region& region, const QPen& pen) const;
    QList<QLineF> outlineOf(const Region& region) const;
    QList<QLineF> edgesOf(const Region& region, Direction direction) const;
    /// Names the edges, or else points to the one at `corner`, which is out of view.
    void name(const QList<QLineF>& edges, Pair corner, Direction direction, const QString& text,
              const QColor& colour, bool isLit = false) const;
    void pointTo(QPointF point, const QString& text, const QColor& colour, bool isLit) const;
    QString boundText(Pair corner, Direction direction) const;
    /// Whether the lit parameter is among them.
    bool governs(std::span<const Parameter> parameters) const;
    QString litSymbol() const;
    void light(const Region& region, const QColor& colour, const QString& note) const;
    /// Whether it lies on ground that is open at the α shown.
    bool seemsAccepted(const Trial& trial) const;
    void tie(const Trial& trial, const Region& region, bool isNamed) const;

    Canvas& canvas_;
    const Look& look_;
    const Moment& moment_;
    const FilterAxes& axes_;
    const PlaneNames& names_;
    double alpha_;
    Refusals refusals_;
};

}  // namespace dwindle
