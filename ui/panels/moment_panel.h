#pragma once

#include <QWidget>

#include "ui/state/session/session.h"

namespace dwindle {

/// A panel that shows the session's moment, and does no work while it is hidden.
class MomentPanel : public QWidget {
    Q_OBJECT

public:
    explicit MomentPanel(Session& session);

protected:
    Session& session() const { return session_; }
    /// Called only with a moment that has a solution.
    virtual void refresh(const Moment& moment) = 0;
    void refreshIfShown();
    /// Makes `content` fill the panel.
    void fillWith(QWidget* content);

    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    Session& session_;
    Moment moment_;
};

}  // namespace dwindle
