#pragma once

#include <QToolButton>

#include "ui/panels/explain/text_panel.h"

namespace dwindle {

/// The numbers of the cursor's step as matrices, to be checked by hand: g, A, H, the linear system, p and y.
class StepPanel : public TextPanel {
    Q_OBJECT

public:
    explicit StepPanel(Session& session);

    static QString describe(const Moment& moment, const Look& look);
    /// Empty where there are none to show.
    static QString latex(const Moment& moment);

protected:
    QString write(const Moment& moment, const Look& look) const override;

private:
    QToolButton* copy_;
};

}  // namespace dwindle
