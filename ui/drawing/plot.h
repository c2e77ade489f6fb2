#pragma once

#include <optional>

#include <QElapsedTimer>
#include <qcustomplot.h>

#include "ui/drawing/canvas.h"
#include "ui/drawing/plot_key.h"
#include "ui/drawing/tickers.h"

namespace dwindle {

struct AxisPlan {
    QString label;
    Ticker ticker = numberTicker();
};

/// All of a plot but its data.
struct PlotPlan {
    /// A plot with neither title nor key gives their row to the data.
    QString title;
    AxisPlan x;
    AxisPlan y;
    Frame frame;
    std::vector<KeyItem> key;
    /// Set where the key changes while the data's room must not.
    std::optional<int> keyRows{};
    bool hasEqualScales = false;
    bool hasGrid = true;
};

/// What every plot shares: title, axes and key, pan, zoom, fit and hover, and drawing to a file.
/// QCustomPlot lays out and draws the axes. The data go through a Canvas, not through its items, which are
/// slow to add and misdraw far-off points. It paints straight onto the widget, with no buffer whose pixel
/// ratio could go stale on a move to a projector.
class Plot : public QCustomPlot {
    Q_OBJECT

public:
    explicit Plot(QWidget* parent = nullptr);

    /// Draws at the widget's size, on any device.
    void paintOn(QCPPainter& painter);
    /// As last painted.
    const Projection& projection() const { return projection_; }
    const std::vector<PlacedLabel>& labels() const { return annotations_.labels; }

    /// Puts a small control beside the title.
    void addControl(QWidget* control);
    enum class Controls { None, Corner, All };
    void showControls(Controls which);
    /// The same in the corner, where it stays when the others are hidden.
    void addCornerControl(QWidget* control);

    void fit() { chooseFrame(std::nullopt); }
    /// Leaves a map that is being computed as coarse as it is.
    virtual void stopRefining() {}

signals:
    void cursorChosen(dwindle::Cursor cursor);

protected:
    virtual PlotPlan plan(const Look& look) = 0;
    virtual void paintBelowAxes(Canvas& /*canvas*/) {}
    virtual void paintData(Canvas& canvas) = 0;
    /// The values at a point, for hovering.
    virtual QString describePoint(QPointF point) const = 0;

    /// The user has panned or zoomed, or asked for a fit.
    virtual void chooseFrame(std::optional<Frame> frame) { keepOwnFrame(frame); }
    /// Shows this in place of the planned frame, without telling the scene.
    void keepOwnFrame(std::optional<Frame> frame);

    /// A press where grabs() is true drags something, in place of panning.
    virtual bool grabs(QPointF /*pixel*/) const { return false; }
    virtual void takeHold(QPointF /*pixel*/) {}
    virtual void dragTo(QPointF /*point*/) {}
    virtual void drop() {}
    virtual void clickAt(QPointF /*point*/) {}

    /// As update(), but not for data that arrive while painting.
    void redraw();

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    QSize minimumSizeHint() const override { return {160, 110}; }
    QSize sizeHint() const override { return {480, 320}; }

private:
    enum class Press { None, Undecided, Panning, Dragging, Pinching };

    const Spot* spotNear(QPointF pixel) const;
    void showValuesAt(QPointF pixel);
    void pressAt(QPointF pixel);
    void moveTo(QPointF pixel);
    void releaseAt(QPointF pixel);
    /// One finger is a mouse, two pinch, and a double tap fits.
    void touch(const QTouchEvent& event);
    void pinch(const QLineF& fingers);

    /// All controls, and those among them that can be hidden.
    QWidget* corner_;
    QWidget* controls_;
    Projection projection_;
    std::optional<Frame> chosenFrame_;
    Annotations annotations_;
    bool isPainting_ = false;
    Press press_ = Press::None;
    QPointF pressedPixel_;
    Projection pressedProjection_;
    QLineF pressedFingers_;
    QElapsedTimer sinceTap_;
};

}  // namespace dwindle
