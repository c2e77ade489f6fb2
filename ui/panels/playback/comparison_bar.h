#pragma once

#include <QLabel>

#include "ui/panels/moment_panel.h"

namespace dwindle {

/// How the pinned run and the present one ended, and the way to where they part.
class ComparisonBar : public MomentPanel {
    Q_OBJECT

public:
    ComparisonBar(Session& session, QAction* jump, QAction* unpin);

protected:
    void refresh(const Moment& moment) override;

private:
    QLabel* pinned_;
    QLabel* present_;
};

}  // namespace dwindle
