#pragma once

#include <QPointer>

#include "ui/drawing/plot.h"

namespace dwindle {

/// The place of the main plots, which any plot of the window can take for itself.
class PlotStage : public QWidget {
    Q_OBJECT

public:
    explicit PlotStage(QWidget* usual);

    Plot* alone() const { return alone_; }
    /// Null puts the plot back where it came from.
    void showAlone(Plot* plot);
    /// Each plot that was in view in turn, in the order of reading, and then all of them again.
    void showNextAlone();

signals:
    void aloneChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void putBack();

    QWidget* usual_;
    Plot* alone_ = nullptr;
    /// Keeps its place in the layout that it came from.
    QWidget* standIn_ = nullptr;
    QList<QPointer<Plot>> turns_;
};

}  // namespace dwindle
