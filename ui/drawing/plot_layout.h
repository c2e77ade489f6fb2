#pragma once

#include "ui/drawing/plot.h"

namespace dwindle {

/// Shares a plot's room among title, axes, key and data.
class PlotLayout {
public:
    PlotLayout(const PlotPlan& plan, QSize size, QSize controls, const Look& look);

    const Projection& projection() const { return projection_; }
    void arrangeAxes(QCustomPlot& plot) const;
    void paintCaptions(QPainter& painter) const;

private:
    double widestTickLabel(const Ticker& ticker, Span span) const;

    const PlotPlan& plan_;
    const Look& look_;
    QSize size_;
    /// A flat plot has its key beside the title, and its x label beside the axis.
    bool isFlat_;
    QString xLabel_;
    QRectF titleBox_;
    PlotKey key_;
    QPointF keyCorner_;
    Projection projection_;
};

}  // namespace dwindle
