#include "ui/plots/filter/magnifier.h"

#include <algorithm>
#include <cmath>

#include "ui/text/numbers.h"

namespace dwindle {
namespace {

constexpr double thinMarginPixels = 3;

/// The entry that blocked the trial; else the iterate, if its margin applies; else the newest entry in view.
std::optional<Margin> chooseMargin(const Moment& moment, const FilterAxes& axes, const Frame& frame) {
    const auto isInView = [&](const Margin& margin) { return frame.contains(axes.place(margin.from)); };
    if (const Trial* trial = moment.focus(); trial && moment.verdictOf(*trial)) {
        if (const AppliedTest test = decidingTest(moment.testsOf(*trial));
            test.margin && isInView(*test.margin)) {
            return test.margin;
        }
    }
    const Refusals refusals(moment, moment.alpha());
    if (refusals.own && !refusals.own->margins.empty() && isInView(refusals.own->margins.front())) {
        return refusals.own->margins.front();
    }
    for (const Region& region : refusals.stored) {
        const auto newest =
            std::find_if(region.margins.rbegin(), region.margins.rend(), [&](const Margin& margin) {
                return isInView(margin) && std::ranges::find(region.core, margin.from) != region.core.end();
            });
        if (newest != region.margins.rend()) {
            return *newest;
        }
    }
    return std::nullopt;
}

/// The margin round the same point, as these refusals have it.
Margin sameMarginIn(const Refusals& refusals, const Margin& margin) {
    const std::vector<Margin> margins =
        margin.storedIn || !refusals.own ? refusals.storedMargins() : refusals.own->margins;
    const auto found = std::ranges::find(margins, margin.storedIn, &Margin::storedIn);
    return found != margins.end() ? *found : margin;
}

/// Thin on both sides, or thin on the one side that the trial is close to.
bool isTooThin(Pair pair, Pair corner, const Moment& moment, const FilterAxes& axes, const Projection& plot) {
    const Trial* trial = moment.focus();
    const bool isRejected =
        trial && !isAccepted(moment.verdictOf(*trial).value_or(Verdict::AcceptedDecrease));
    const QPointF edge = plot.toPixel(axes.place(corner));
    const QPointF margin = plot.toPixel(axes.place(pair)) - edge;
    const QPointF away = trial ? plot.toPixel(axes.place(trial->pair)) - edge : QPointF(qInf(), qInf());
    const bool isThinAcross = margin.x() < thinMarginPixels;
    const bool isThinUp = -margin.y() < thinMarginPixels;
    // A trial that lies deep in the shade needs no closer look, unless the margin's slider is in hand.
    if (isRejected && !moment.litParameter && away.x() > 2 * thinMarginPixels &&
        -away.y() > 2 * thinMarginPixels) {
        return false;
    }
    return (isThinAcross && (isThinUp || std::abs(away.x()) < 2 * thinMarginPixels)) ||
           (isThinUp && std::abs(away.y()) < 2 * thinMarginPixels);
}

/// Whichever corner of the plot hides fewest of this iteration's points, shown yet or not.
QRectF emptiestCorner(const Moment& moment, Pair magnified, const FilterAxes& axes, const Projection& plot,
                      QSizeF size, const Look& look) {
    struct Weighted {
        QPointF pixel;
        int weight;
    };
    std::vector<Weighted> points;
    const auto add = [&](Pair pair, int weight) {
        points.push_back({plot.clampedPixel(axes.place(pair)), weight});
    };
    add(moment.current(), 300);
    for (const Margin& entry : Refusals(moment, 1).storedMargins()) {
        if (plot.frame.contains(axes.place(entry.from))) {
            add(entry.from, entry.from == magnified ? 300 : 30);
        }
    }
    if (const Iteration* iteration = moment.iteration()) {
        for (const Trial& trial : iteration->trials) {
            add(trial.pair, 40);
        }
    }
    for (const LineSamples::Sample& sample :
         moment.line ? std::span(moment.line->samples) : std::span<const LineSamples::Sample>()) {
        if (plot.frame.contains(axes.place(sample.pair))) {
            add(sample.pair, 1);
        }
    }
    // The strip along the edges is left to the arrows of points outside.
    const double edge = 30 * look.unit;
    const QRectF room = plot.area.adjusted(edge / 3, edge, -edge, -edge / 3);
    std::vector<QRectF> boxes;
    for (const double top : {room.top(), room.bottom() - size.height()}) {
        for (const double left : {room.right() - size.width(), room.left()}) {
            boxes.emplace_back(QRectF(QPointF(left, top), size).toRect());
        }
    }
    return std::ranges::min(boxes, {}, [&](const QRectF& box) {
        const QRectF reach = box.adjusted(-edge / 3, -edge / 3, edge / 3, edge / 3);
        int hidden = 0;
        for (const auto& [pixel, weight] : points) {
            hidden += reach.contains(pixel) ? weight : 0;
        }
        return hidden;
    });
}

}  // namespace

std::optional<Magnifier> planMagnifier(const Moment& moment, const FilterAxes& axes, const Projection& plot,
                                       const Look& look) {
    const QSizeF size(156 * look.unit, std::min(118 * look.unit, 0.48 * plot.area.height()));
    const std::optional<Margin> margin = chooseMargin(moment, axes, plot.frame);
    if (!margin || axes.isThetaZero() || !(moment.focus() || moment.stage() == Stage::BeforeTrials) ||
        plot.area.width() < 1.7 * size.width() || size.height() < 70 * look.unit) {
        return std::nullopt;
    }
    const Pair pair = margin->from;
    if (margin->corner == pair || !isTooThin(pair, margin->corner, moment, axes, plot)) {
        return std::nullopt;
    }
    // A margin that is plain to see at μ = 1 has been seen to thin, and matters again only beside the trial.
    const Pair fullCorner{pair.theta - margin->fullWidth.theta, pair.value - margin->fullWidth.value};
    if (const Trial* trial = moment.focus();
        trial && !moment.litParameter && !isTooThin(pair, fullCorner, moment, axes, plot)) {
        const QPointF away = plot.toPixel(axes.place(trial->pair)) - plot.toPixel(axes.place(margin->corner));
        if (std::min(std::abs(away.x()), std::abs(away.y())) > 2 * thinMarginPixels ||
            moment.exploredLength) {
            return std::nullopt;
        }
    }
    // The scale holds while μ falls 64-fold, so that the margin is seen to thin before the next zoom.
    const double steadyMu = std::pow(64, std::ceil(std::log(margin->mu) / std::log(64) - 1e-9));
    const auto around = [&](double value, double fullWidth) {
        const double width = std::max(steadyMu * fullWidth, 1e-15 * std::abs(value));
        return Span{value - 1.5 * width, value + 0.8 * width};
    };
    // While a slider moves the scale holds too, or the margin would seem not to.
    const std::optional<Margin> before =
        moment.beforeGesture ? chooseMargin(*moment.beforeGesture, axes, plot.frame) : std::nullopt;
    const Pair fullWidth = before && before->from == pair ? before->fullWidth : margin->fullWidth;
    const Frame frame{around(pair.theta, fullWidth.theta), around(pair.value, fullWidth.value)};
    if (!(frame.x.size() > 0 && frame.y.size() > 0)) {
        return std::nullopt;
    }
    return Magnifier{*margin, {emptiestCorner(moment, pair, axes, plot, size, look), frame}};
}

void paintMagnifier(Canvas& plot, const Magnifier& magnifier, const Moment& moment, const FilterAxes& axes,
                    double alpha) {
    const Look& look = plot.look();
    QPainter& painter = plot.painter();
    const double line = QFontMetricsF(look.font).height();
    const QRectF box = magnifier.projection.area;
    const QPointF source = plot.projection().toPixel(axes.place(magnifier.margin.from));
    const QLineF leader(source, {std::clamp(source.x(), box.left(), box.right()),
                                 std::clamp(source.y(), box.top(), box.bottom())});
    const double ring = 11 * look.unit;
    painter.setPen(QPen(look.faint, 1));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(source, ring, ring);
    if (leader.length() > ring) {
        painter.drawLine(leader.pointAt(ring / leader.length()), leader.p2());
    }
    painter.fillRect(box, look.paper);

    Canvas inset(painter,
                 {box.adjusted(0, std::round(line), 0, -std::round(line)), magnifier.projection.frame}, look);
    const FilterAxes linear;
    const Refusals refusals(moment, alpha);
    const Margin shown = sameMarginIn(refusals, magnifier.margin);
    paintRegions(inset, refusals, linear);
    inset.mark(linear.place(shown.from),
               shown.storedIn ? Marker{Shape::Square, look.ink, 4.5} : Marker{Shape::Dot, look.iterate, 5});
    if (const Trial* trial = moment.focus(); trial && alpha == trial->alpha) {
        inset.markOrPointTo(linear.place(trial->pair), verdictMarker(moment.verdictOf(*trial), look));
    }

    painter.setFont(look.font);
    painter.setPen(look.ink);
    painter.drawText(box, Qt::AlignHCenter | Qt::AlignTop, QObject::tr("margin, magnified"));
    painter.drawText(box, Qt::AlignHCenter | Qt::AlignBottom | Qt::TextDontClip,
                     QString("%1 by %2")
                         .arg(formatNumber(shown.from.theta - shown.corner.theta, 2),
                              formatNumber(shown.from.value - shown.corner.value, 2)));
    painter.setPen(look.pen(look.faint, 1));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(box);
    plot.labels().keepClear(box);
}

}  // namespace dwindle
