#pragma once

#include <QGridLayout>

#include "ui/panels/playback/length_slider.h"
#include "ui/panels/playback/player.h"

namespace dwindle {

/// What is always at hand under the plots: the α slider, the plot of μ(α) beside it, and a row below it.
class ControlBand : public QWidget {
    Q_OBJECT

public:
    /// The hall's buttons are shown only there.
    ControlBand(Session& session, Player& player, const QList<QAction*>& hallActions);

    LengthSlider& slider() const { return *slider_; }
    /// The row holds the step buttons, or in their place a strip of sliders.
    void arrange(bool isLectureHall, QWidget* strip);

private:
    LengthSlider* slider_;
    QWidget* transport_;
    QWidget* plotHolder_;
    QWidget* hallButtons_;
    QGridLayout* grid_;
};

}  // namespace dwindle
