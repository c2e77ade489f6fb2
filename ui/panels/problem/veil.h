#pragma once

#include <QWidget>

#include "ui/state/session/session.h"

namespace dwindle {

/// Dims a widget for as long as it shows the last good problem, and not the text in the editor. Covers it
/// wholly while a problem only stands in for a text that cannot be read.
class Veil : public QWidget {
    Q_OBJECT

public:
    /// It belongs to the widget that it covers.
    Veil(QWidget* covered, const Session& session, QString caption = {});

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void showMoment(const Moment& moment);

    QString caption_;
    bool isUnread_ = false;
};

}  // namespace dwindle
