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

protected:
    void refresh(const Moment& moment) override;
    void changeEvent(QEvent* event) override;

private:
    void restyle();

    Player& player_;
    QLabel* position_;
};

}  // namespace dwindle
