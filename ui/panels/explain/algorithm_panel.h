#pragma once

#include "ui/panels/explain/text_panel.h"

namespace dwindle {

/// The method as a short listing, with the line now running lit.
class AlgorithmPanel : public TextPanel {
    Q_OBJECT

public:
    explicit AlgorithmPanel(Session& session) : TextPanel(session, tr("Algorithm")) {}

    static QString describe(const Moment& moment, const Look& look);

protected:
    QString write(const Moment& moment, const Look& look) const override { return describe(moment, look); }
};

}  // namespace dwindle
