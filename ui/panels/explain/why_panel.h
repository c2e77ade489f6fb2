#pragma once

#include "ui/panels/explain/text_panel.h"

namespace dwindle {

/// The tests of the trial at the cursor: each as a formula, with the numbers put in, and its answer.
class WhyPanel : public TextPanel {
    Q_OBJECT

public:
    explicit WhyPanel(Session& session) : TextPanel(session, tr("Why")) {}

    /// Stacked, each test's numbers stand below its formula.
    static QString describe(const Moment& moment, const Look& look, bool isStacked = false);

protected:
    QString write(const Moment& moment, const Look& look) const override;
    void resizeEvent(QResizeEvent* /*event*/) override { refreshIfShown(); }
};

}  // namespace dwindle
