#include "ui/plots/filter/earlier_limits.h"

#include "ui/drawing/polyline.h"
#include "ui/text/rules/search_words.h"

namespace dwindle {

namespace {

QPointF nearestOn(const QList<QLineF>& edges, QPointF from) {
    std::vector<QPointF> feet;
    for (const QLineF& edge : edges) {
        feet.push_back(edge.pointAt(shareNearest(edge, from)));
    }
    return std::ranges::min(feet, {}, [&](QPointF foot) { return QLineF(from, foot).length(); });
}

}  // namespace

std::vector<EarlierLimit> earlierLimits(const Moment& moment, double alpha) {
    // Later limits lie on top of each other.
    constexpr std::size_t mostLimits = 6;
    std::vector<EarlierLimit> limits;
    const std::span<const Trial> trials = moment.trialsSoFar();
    if (trials.empty() || !moment.views.layers.shows(Layer::Ghosts)) {
        return limits;
    }
    const Refusals shown = Refusals::shown(moment, alpha);
    const Trial* focus = moment.focus();
    const bool isThrough = focus && isAccepted(moment.verdictOf(*focus).value_or(Verdict::RejectedUndefined));
    for (auto trial = trials.rbegin(); trial != trials.rend() && limits.size() < mostLimits; ++trial) {
        if (&*trial == focus || !moment.verdictOf(*trial) || isAccepted(trial->judgement.verdict)) {
            continue;
        }
        const bool seemsAccepted = !shown.regionAround(trial->pair);
        // The last limit is worth showing, too, where it would have refused the trial that gets through.
        const bool mayHaveThinned = limits.empty() && isThrough;
        const auto region =
            seemsAccepted || mayHaveThinned
                ? Refusals(moment, *trial).within(moment.views.layers).regionAround(trial->pair)
                : std::nullopt;
        if (region && (seemsAccepted || region->contains(focus->pair))) {
            limits.push_back({&*trial, *region, seemsAccepted});
        }
    }
    return limits;
}

QPen earlierLimitPen(const Trial& trial, const Look& look, Voice voice) {
    return look.pen(verdictMarker(trial.judgement.verdict, look).colour, voice == Voice::Full ? 1.6 : 1.1,
                    Qt::DotLine);
}

void paintEarlierLimits(Canvas& canvas, const Moment& moment, const FilterAxes& axes, double alpha) {
    int namesLeft = moment.views.layers.names(Layer::Ghosts) ? 2 : 0;
    for (const auto& [trial, region, seemsAccepted] : earlierLimits(moment, alpha)) {
        const QList<QLineF> outline = outlineOfRegion(canvas, region, axes);
        if (outline.isEmpty()) {
            continue;
        }
        const bool isNamed = namesLeft-- > 0;
        const QPen dotted = earlierLimitPen(*trial, canvas.look(), isNamed ? Voice::Full : Voice::Quiet);
        strokeRegion(canvas, region, axes, dotted);
        for (const QLineF& edge : outline) {
            canvas.labels().avoid(edge);
        }
        const QPointF place = axes.place(trial->pair);
        const QPointF pixel = canvas.projection().clampedPixel(place);
        const QPointF foot = nearestOn(outline, pixel);
        if (seemsAccepted && canvas.frame().contains(place) &&
            QLineF(pixel, foot).length() > 4 * canvas.look().unit) {
            canvas.line(place, canvas.projection().toPoint(foot), dotted);
        }
        if (isNamed) {
            canvas.labelAlong(outline,
                              QObject::tr("limit for %1").arg(nameOfTrial(*moment.iteration(), *trial)),
                              dotted.color());
        }
    }
}

}  // namespace dwindle
