#pragma once

#include <QWidget>

namespace dwindle {

/// A link as a QR code, as large as the widget that it covers allows. A click or a tap closes it.
class QrView : public QWidget {
    Q_OBJECT

public:
    explicit QrView(QWidget* covered);

    /// Throws UserError if no code holds it.
    void showLink(const QString& link);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* /*event*/) override {}
    void mouseReleaseEvent(QMouseEvent* /*event*/) override { hide(); }

private:
    /// A pixel for each module.
    QImage code_;
    QString address_;
};

}  // namespace dwindle
