#include "ui/drawing/plot_layout.h"

#include "ui/drawing/stamps.h"

namespace dwindle {
namespace {

constexpr double outerGap = 6;

QRectF titleBoxFor(const QString& title, QSize size, QSize controls, const Look& look) {
    const QFontMetricsF metrics(look.boldFont());
    const double room = size.width() - std::max(0, controls.width()) - 2 * outerGap * look.unit;
    return {outerGap * look.unit, 0, std::min(room, textSize(look.boldFont(), title).width() + 2),
            std::max<double>(controls.height() + 2, 1.75 * metrics.height())};
}

struct AxisRange {
    Ticker ticker;
    QCPRange range;
};

/// QCustomPlot silently ignores a range beyond 1e250, so it is given such a range in larger units.
AxisRange rangeFor(const Ticker& ticker, Span span) {
    constexpr double hugeUnit = 1e100;
    if (std::max(-span.low, span.high) < hugeUnit * hugeUnit) {
        return {ticker, {span.low, span.high}};
    }
    const Ticker scaled = scaledTicker(hugeUnit);
    scaled->setTickCount(ticker->tickCount());
    return {scaled, {span.low / hugeUnit, span.high / hugeUnit}};
}

Frame withEqualScales(const Frame& frame, QSizeF pixels) {
    const double perPixel = std::max(frame.x.size() / pixels.width(), frame.y.size() / pixels.height());
    const auto widened = [perPixel](Span span, double length) {
        const double extra = (perPixel * length - span.size()) / 2;
        return extra > 1e-9 * span.size() ? Span{span.low - extra, span.high + extra} : span;
    };
    return Frame{widened(frame.x, pixels.width()), widened(frame.y, pixels.height())}.drawable();
}

}  // namespace

PlotLayout::PlotLayout(const PlotPlan& plan, QSize size, QSize controls, const Look& look)
    : plan_(plan),
      look_(look),
      size_(size),
      isFlat_(size.height() < 250 * look.unit && size.width() > 1.4 * size.height()),
      // Beside a short axis there is room only for the symbol, which two spaces set off from its meaning.
      xLabel_(isFlat_ && 4 * textSize(look.font, plan.x.label).width() > size.width()
                  ? plan.x.label.section("  ", 0, 0)
                  : plan.x.label),
      titleBox_(titleBoxFor(plan.title, size, controls, look)),
      key_(plan.key,
           size.width() - 2 * outerGap * look.unit -
               (isFlat_ ? titleBox_.right() + std::max(0, controls.width()) : 0),
           plan.keyRows, look) {
    const double line = QFontMetricsF(look.font).height();
    const double gap = outerGap * look.unit;
    const bool isBare = plan.title.isEmpty() && plan.key.empty();
    const double top = isBare ? gap : std::max(titleBox_.bottom(), isFlat_ ? key_.height() + gap : 0);
    const double bottom = size.height() - (isFlat_ ? line + gap : 2 * line + 1.6 * gap + key_.height());
    const double right =
        size.width() - (isFlat_ ? textSize(look.font, xLabel_).width() + 3 * gap : 2.5 * gap);
    keyCorner_ = isFlat_ ? QPointF(titleBox_.right() + 2 * gap, (top - key_.height()) / 2)
                         : QPointF(gap, size.height() - gap / 2 - key_.height());

    const double height = std::max(8.0, bottom - top);
    plan.y.ticker->setTickCount(std::clamp(qRound(height / (3.2 * line)), 3, 8));
    // Room for the usual labels is always kept, so that the axis does not jump between iterations.
    const double ticks =
        std::max(isBare ? 0 : textSize(look.font, isFlat_ || plan.hasEqualScales ? "−0.0" : "0.000").width(),
                 widestTickLabel(plan.y.ticker, plan.frame.y));
    const double left = (plan.y.label.isEmpty() ? 0 : line + gap / 2) + ticks + 1.5 * gap;
    projection_.area = QRect(qRound(left), qRound(top), qRound(std::max(8.0, right - left)), qRound(height));
    projection_.frame =
        plan.hasEqualScales ? withEqualScales(plan.frame, projection_.area.size()) : plan.frame;

    const double tickRoom =
        std::max(4 * line, 1.6 * widestTickLabel(plan.x.ticker, projection_.frame.x) + line);
    plan.x.ticker->setTickCount(std::clamp(static_cast<int>(projection_.area.width() / tickRoom), 1, 10));
}

double PlotLayout::widestTickLabel(const Ticker& ticker, Span span) const {
    QVector<double> ticks;
    QVector<QString> labels;
    const AxisRange axis = rangeFor(ticker, span);
    axis.ticker->generate(axis.range, QLocale::c(), 'g', 6, ticks, nullptr, &labels);
    double widest = 0;
    for (const QString& label : labels) {
        widest = std::max(widest, textSize(look_.font, label).width());
    }
    return widest;
}

void PlotLayout::arrangeAxes(QCustomPlot& plot) const {
    const QRect area = projection_.area.toRect();
    plot.setViewport({{}, size_});
    plot.axisRect()->setMinimumSize(0, 0);
    plot.axisRect()->setMargins(
        {area.left(), area.top(), size_.width() - area.right() - 1, size_.height() - area.bottom() - 1});
    const auto arrange = [&](QCPAxis& axis, const AxisPlan& plan, Span span) {
        const AxisRange shown = rangeFor(plan.ticker, span);
        axis.setTicker(shown.ticker);
        axis.setRange(shown.range);
        axis.setNumberFormat("g");
        axis.setTickLabelFont(look_.font);
        axis.setTickLabelColor(look_.tint(look_.ink, 0.8));
        axis.setTickLabelPadding(qRound(2 * look_.unit));
        axis.setTickLength(0, qRound(3 * look_.unit));
        axis.setSubTicks(false);
        axis.setBasePen(QPen(look_.faint, 1));
        axis.setTickPen(QPen(look_.faint, 1));
        QColor gridColour = look_.ink;
        gridColour.setAlpha(20);
        axis.grid()->setVisible(plan_.hasGrid);
        axis.grid()->setPen(QPen(gridColour, 1));
        axis.grid()->setZeroLinePen(Qt::NoPen);
    };
    arrange(*plot.xAxis, plan_.x, projection_.frame.x);
    arrange(*plot.yAxis, plan_.y, projection_.frame.y);
}

void PlotLayout::paintCaptions(QPainter& painter) const {
    const QRectF& area = projection_.area;
    const double line = QFontMetricsF(look_.font).height();
    const double gap = outerGap * look_.unit;
    const QFont bold = look_.boldFont();
    const bool titleFits = textSize(bold, plan_.title).width() <= titleBox_.width();
    stampText(painter, titleBox_,
              titleFits ? plan_.title
                        : QFontMetricsF(bold).elidedText(plan_.title, Qt::ElideRight, titleBox_.width()),
              {bold, look_.ink, Qt::AlignVCenter});
    stampText(painter,
              isFlat_ ? QRectF(area.right(), area.bottom() - line, size_.width() - area.right(), line)
                      : QRectF(area.left(), area.bottom() + line + gap, area.width(), line),
              xLabel_, {look_.font, look_.ink});
    // A single symbol stays upright, as ω on its side reads as 3.
    painter.save();
    painter.translate(gap / 2 + line / 2, area.center().y());
    painter.rotate(plan_.y.label.size() > 2 ? -90 : 0);
    stampText(painter, {-area.height() / 2, -line / 2, area.height(), line}, plan_.y.label,
              {look_.font, look_.ink});
    painter.restore();
    key_.paint(painter, keyCorner_);
}

}  // namespace dwindle
