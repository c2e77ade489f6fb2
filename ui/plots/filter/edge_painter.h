#pragma once

#include "ui/plots/filter/region_painter.h"
#include "ui/text/rules/rule_words.h"

namespace dwindle {

/// Names and lights the lines of the filter plot: the edge that decides, and what a slider moves.
class EdgePainter {
public:
    /// `alpha` is the one being shown, which lags the moment's while the envelope thins. Until it has caught
    /// up, nothing has decided.
    EdgePainter(Canvas& canvas, const Moment& moment, const FilterAxes& axes, double alpha);

    void paintGround() const { paintRegions(canvas_, refusals_, axes_, voiceOfOwn()); }
    /// What the iterate asks of a trial, with the values.
    void nameOwnEdge() const;
    /// The magnifier names it, where there is one.
    void nameEnvelope(bool isMagnified) const;
    void nameWalls() const;
    /// The line on which the switching condition is an equation.
    void paintDivide() const;
    /// The edges that the lit parameter governs.
    void paintLit() const;
    /// The entry or the wall that refused the moment's trial.
    void paintBlocker() const;
    /// On request, what a merit function would refuse, and the trials on which it would decide otherwise.
    void paintMeritOverlay() const;

private:
    enum class Direction { Upright, Level };

    bool decides(Test test) const { return deciding_ && deciding_->test == test; }
    Voice voiceOfOwn() const;
    void nameWall(const Region& wall) const;
    void paintMeritLine(const Rule& merit) const;
    void nameSlantedEdge(const Region& region) const;
    void stroke(const Region& region, const QPen& pen) const { strokeRegion(canvas_, region, axes_, pen); }
    QList<QLineF> outlineOf(const Region& region) const { return outlineOfRegion(canvas_, region, axes_); }
    QList<QLineF> edgesOf(const Region& region, Direction direction) const;
    /// Names the edges, or else points to the one at `corner`, which is out of view.
    void name(const QList<QLineF>& edges, Pair corner, Direction direction, const QString& text,
              const QColor& colour, bool isLit = false) const;
    void pointTo(QPointF point, const QString& text, const QColor& colour, bool isLit) const;
    QString boundText(Pair corner, Direction direction) const;
    /// "θ ≤ 0.5 or ω ≤ 2", without a side that no trial can reach.
    QString boundsText(Pair corner, const QString& separator) const;
    /// The part of the envelope's outline that this corner makes.
    QList<QLineF> stairAt(Pair corner) const;
    /// Whether the lit parameter is among them.
    bool governs(std::span<const Parameter> parameters) const;
    QString litSymbol() const;
    void light(const Region& region, const QColor& colour, const QString& note) const;

    Canvas& canvas_;
    const Look& look_;
    const Moment& moment_;
    const FilterAxes& axes_;
    const PlaneNames& names_;
    double alpha_;
    Refusals refusals_;
    std::optional<AppliedTest> deciding_;
};

}  // namespace dwindle
