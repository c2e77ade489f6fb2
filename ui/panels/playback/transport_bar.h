#pragma once

#include <QLabel>

#include "ui/panels/moment_panel.h"
#include "ui/panels/playback/player.h"

namespace dwindle {

/// The player's buttons, the timeline, and where the cursor is.
class TransportBar : public MomentPanel {
    Q_OBJECT

public:
    TransportBar(Session& session, Player& player);

    /// For a phone: no timeline, and the count in few words.
    void setBrief(bool isBrief);

protected:
    void refresh(const Moment& moment) override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void restyle();
    void fitPosition();

    Player& player_;
    QWidget* timeline_;
    QLabel* position_;
    bool isWordy_ = true;
};

}  // namespace dwindle
