#include "ui/panels/playback/transport_bar.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QPainter>
#include <QPainterPath>

#include "ui/panels/controls.h"
#include "ui/panels/playback/timeline.h"

namespace dwindle {
namespace {

/// In a square from −8 to 8. The style's own icons stay black in a dark theme.
QPainterPath transportGlyph(Player::Move move, bool isPlaying) {
    QPainterPath path;
    const auto chevron = [&](double x) {
        path.addPolygon(
            QPolygonF({{x - 4, -6}, {x - 1.5, -6}, {x + 4, 0}, {x - 1.5, 6}, {x - 4, 6}, {x + 1.2, 0}}));
    };
    const int reach = std::abs(static_cast<int>(move) - static_cast<int>(Player::Move::Play));
    if (reach == 0 && isPlaying) {
        path.addRect(-5, -6, 3.5, 12);
        path.addRect(1.5, -6, 3.5, 12);
    } else if (reach == 0) {
        path.addPolygon(QPolygonF({{-4.5, -6.5}, {6.5, 0}, {-4.5, 6.5}}));
    } else if (reach == 1) {
        chevron(0);
    } else {
        chevron(-3);
        reach == 2 ? chevron(3) : path.addRect(3, -6, 2.5, 12);
    }
    return QTransform::fromScale(move < Player::Move::Play ? -1 : 1, 1).map(path);
}

QIcon transportIcon(Player::Move move, const QColor& colour) {
    constexpr int side = 96;
    QIcon icon;
    for (const QIcon::State state : {QIcon::Off, QIcon::On}) {
        QPixmap pixmap(side, side);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setWindow(-8, -8, 16, 16);
        painter.fillPath(transportGlyph(move, state == QIcon::On), colour);
        painter.end();
        icon.addPixmap(pixmap, QIcon::Normal, state);
    }
    return icon;
}

}  // namespace

TransportBar::TransportBar(Session& session, Player& player)
    : MomentPanel(session), player_(player), timeline_(new Timeline(session)), position_(new QLabel) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 0, 4, 0);
    row->setSpacing(2);
    for (QAction* move : player.moves()) {
        row->addWidget(flat(newButton(move)));
    }
    row->addWidget(timeline_, 1000);
    row->addStretch(1);
    position_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    row->addWidget(position_);
    restyle();
}

void TransportBar::setBrief(bool isBrief) {
    timeline_->setHidden(isBrief);
    layout()->setSpacing(isBrief ? 0 : 2);
    fitPosition();
}

void TransportBar::refresh(const Moment& moment) {
    const QString count = moment.isUnfinished() ? "…" : QString::number(iterationCount(moment.course()));
    const QString brief = QString("%1/%2").arg(moment.position().iteration).arg(count);
    const QString full = moment.isAtEndOfCourse()
                             ? tr("the end, k = %1").arg(count)
                             : tr("iteration %1 of %2").arg(moment.position().iteration).arg(count);
    const QString& text = isWordy_ ? full : brief;
    position_->setText(isWordy_ || fontMetrics().horizontalAdvance(text) <= position_->width() ? text
                                                                                               : QString());
}

void TransportBar::resizeEvent(QResizeEvent* /*event*/) {
    fitPosition();
}

void TransportBar::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        restyle();
    }
}

void TransportBar::restyle() {
    for (int i = 0; QAction * move : player_.moves()) {
        move->setIcon(transportIcon(static_cast<Player::Move>(i++),
                                    palette().color(QPalette::Active, QPalette::ButtonText)));
    }
    for (QToolButton* button : findChildren<QToolButton*>()) {
        button->setIconSize(QSize(1, 1) * qRound(1.3 * fontMetrics().height()));
    }
    fitPosition();
}

void TransportBar::fitPosition() {
    // For the buttons, the words and a timeline that can still be scrubbed.
    constexpr int linesForWords = 29;
    isWordy_ = !timeline_->isHidden() && width() >= linesForWords * fontMetrics().height();
    const QString longest =
        isWordy_ ? tr("iteration 000 of 000") : (timeline_->isHidden() ? "00/00" : "000/000");
    // A fixed size, or each step would lay the window out again.
    position_->setFixedSize(fontMetrics().horizontalAdvance(longest), fontMetrics().height() + 2);
    if (session().moment().solution) {
        refresh(session().moment());
    }
}

}  // namespace dwindle
