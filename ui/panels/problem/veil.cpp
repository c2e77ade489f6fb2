#include "ui/panels/problem/veil.h"

#include <utility>

#include <QEvent>
#include <QPainter>

#include "ui/drawing/look.h"

namespace dwindle {

Veil::Veil(QWidget* covered, const Session& session, QString caption)
    : QWidget(covered), caption_(std::move(caption)) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    covered->installEventFilter(this);
    connect(&session, &Session::momentChanged, this, &Veil::showMoment);
    showMoment(session.moment());
}

void Veil::showMoment(const Moment& moment) {
    const bool isUnread = moment.solution && moment.solution->setup.model->error;
    if (std::exchange(isUnread_, isUnread) != isUnread || (moment.isOutdated || isUnread) == isHidden()) {
        setGeometry(parentWidget()->rect());
        raise();
        setVisible(moment.isOutdated || isUnread);
        update();
    }
}

bool Veil::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        setGeometry(parentWidget()->rect());
    }
    return false;
}

void Veil::paintEvent(QPaintEvent* /*event*/) {
    const Look look(palette(), font());
    QPainter painter(this);
    QColor haze = palette().color(QPalette::Window);
    haze.setAlphaF(isUnread_ ? 1 : 0.75F);
    painter.fillRect(rect(), haze);
    if (!caption_.isEmpty()) {
        constexpr int flags = Qt::AlignCenter | Qt::TextWordWrap;
        const QString caption =
            isUnread_
                ? tr("The problem's text has an error, marked in the Problem tab. The settings are kept.")
                : caption_;
        const int pad = fontMetrics().height();
        painter.setFont(look.boldFont());
        const QRect words = painter.boundingRect(rect().adjusted(2 * pad, 0, -2 * pad, 0), flags, caption);
        painter.setPen(look.ink);
        painter.setBrush(look.paper);
        painter.drawRect(words.adjusted(-pad, -pad / 2, pad, pad / 2));
        painter.drawText(words.adjusted(-1, 0, 1, 0), flags, caption);
    }
}

}  // namespace dwindle
