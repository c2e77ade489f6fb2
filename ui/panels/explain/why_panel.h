#pragma once

#include "ui/panels/explain/text_panel.h"

namespace dwindle {

/// The tests of the trial at the cursor: each as a formula, with the numbers put in, and its answer.
class WhyPanel : public TextPanel {
    Q_OBJECT

public:
    explicit WhyPanel(Session& session) : TextPanel(session, tr("Why")) {}

    static QString describe(const Moment& moment, const Look& look);

protected:
    QString write(const Moment& moment, const Look& look) const override { return describe(moment, look); }
};

}  // namespace dwindle
