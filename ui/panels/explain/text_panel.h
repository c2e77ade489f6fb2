#pragma once

#include <QTextBrowser>

#include "ui/drawing/look.h"
#include "ui/panels/moment_panel.h"

namespace dwindle {

/// A panel that writes about the moment in rich text.
class TextPanel : public MomentPanel {
    Q_OBJECT

protected:
    TextPanel(Session& session, const QString& name);

    /// An anchor named "now" is scrolled into view.
    virtual QString write(const Moment& moment, const Look& look) const = 0;

private:
    void refresh(const Moment& moment) final;

    QTextBrowser* browser_;
    QString html_;
};

}  // namespace dwindle
