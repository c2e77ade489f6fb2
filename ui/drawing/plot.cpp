#include "ui/drawing/plot.h"

#include <QHBoxLayout>
#include <QScopedValueRollback>

#include "ui/drawing/plot_layout.h"
#include "ui/drawing/stamps.h"

namespace dwindle {

Plot::Plot(QWidget* parent) : QCustomPlot(parent), corner_(new QWidget(this)), controls_(new QWidget) {
    // The base class has queued a replot, which would allocate buffers that are never used.
    setViewport({0, 0, 1, 1});
    setFocusPolicy(Qt::NoFocus);
    setAttribute(Qt::WA_AcceptTouchEvents);
    axisRect()->setAutoMargins(QCP::msNone);
    for (QWidget* box : {corner_, controls_}) {
        auto* row = new QHBoxLayout(box);
        row->setContentsMargins(box == corner_ ? QMargins(0, 2, 2, 0) : QMargins());
        row->setSpacing(0);
    }
    corner_->layout()->addWidget(controls_);
    auto* corner = new QGridLayout(this);
    corner->setContentsMargins({});
    corner->setSizeConstraint(QLayout::SetNoConstraint);
    corner->addWidget(corner_, 0, 0, Qt::AlignTop | Qt::AlignRight);
    corner_->hide();
}

void Plot::addControl(QWidget* control) {
    controls_->layout()->addWidget(control);
    corner_->show();
}

void Plot::addCornerControl(QWidget* control) {
    corner_->layout()->addWidget(control);
    corner_->show();
}

void Plot::showControls(Controls which) {
    controls_->setVisible(which == Controls::All);
    corner_->setVisible(which != Controls::None &&
                        corner_->layout()->count() + controls_->layout()->count() > 1);
    update();
}

void Plot::paintOn(QCPPainter& painter) {
    const QScopedValueRollback painting(isPainting_, true);
    const Look look(palette(), font());
    PlotPlan planned = plan(look);
    planned.frame = chosenFrame_.value_or(planned.frame).drawable();
    const PlotLayout layout(planned, size(), corner_->isHidden() ? QSize() : corner_->size(), look);
    projection_ = layout.projection();
    layout.arrangeAxes(*this);
    setPlottingHint(QCP::phCacheLabels, isOnScreen(painter));
    setBufferDevicePixelRatio(painter.deviceTransform().m11());

    painter.fillRect(rect(), look.paper);
    Canvas canvas(painter, projection_, look);
    paintBelowAxes(canvas);
    draw(&painter);
    painter.setRenderHint(QPainter::Antialiasing);
    layout.paintCaptions(painter);
    paintData(canvas);
    annotations_ = canvas.finish();
}

void Plot::keepOwnFrame(std::optional<Frame> frame) {
    chosenFrame_ = frame;
    update();
}

void Plot::redraw() {
    if (!isPainting_) {
        update();
    }
}

void Plot::paintEvent(QPaintEvent* /*event*/) {
    QCPPainter painter(this);
    paintOn(painter);
}

void Plot::resizeEvent(QResizeEvent* /*event*/) {}

}  // namespace dwindle
