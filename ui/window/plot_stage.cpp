#include "ui/window/plot_stage.h"

namespace dwindle {

namespace {

QList<QPointer<Plot>> plotsInView(const QWidget& window) {
    QList<QPointer<Plot>> plots;
    for (Plot* plot : window.findChildren<Plot*>()) {
        if (plot->isVisible() && plot->window() == &window) {
            plots << plot;
        }
    }
    std::ranges::sort(plots, {}, [&](const Plot* plot) {
        const QPoint corner = plot->mapTo(&window, QPoint());
        return std::pair(corner.y(), corner.x());
    });
    return plots;
}

}  // namespace

PlotStage::PlotStage(QWidget* usual) : usual_(usual) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(usual);
}

void PlotStage::putBack() {
    Plot* plot = std::exchange(alone_, nullptr);
    const bool isHidden = plot->isHidden();
    plot->removeEventFilter(this);
    layout()->removeWidget(plot);
    delete standIn_->parentWidget()->layout()->replaceWidget(standIn_, plot);
    plot->setHidden(isHidden);
    delete std::exchange(standIn_, nullptr);
}

void PlotStage::showAlone(Plot* plot) {
    if (plot == alone_) {
        return;
    }
    if (alone_) {
        putBack();
    } else {
        turns_ = plotsInView(*window());
    }
    if (plot && !plot->isHidden()) {
        alone_ = plot;
        standIn_ = new QWidget;
        delete plot->parentWidget()->layout()->replaceWidget(plot, standIn_);
        layout()->addWidget(plot);
        plot->show();
        plot->installEventFilter(this);
    }
    usual_->setHidden(alone_ != nullptr);
    emit aloneChanged();
}

void PlotStage::showNextAlone() {
    showAlone(alone_ ? turns_.value(turns_.indexOf(alone_) + 1) : plotsInView(*window()).value(0));
}

// The scene no longer has such a plot, as when a race begins.
bool PlotStage::eventFilter(QObject* watched, QEvent* event) {
    if (watched == alone_ && event->type() == QEvent::HideToParent) {
        showAlone(nullptr);
    }
    return false;
}

}  // namespace dwindle
