#include "ui/plots/filter/edge_painter.h"

#include <algorithm>

#include "solver/method/ingredients.h"
#include "solver/method/measure.h"
#include "ui/drawing/polyline.h"
#include "ui/state/session/merit_view.h"
#include "ui/text/numbers.h"

namespace dwindle {
EdgePainter::EdgePainter(Canvas& canvas, const Moment& moment, const FilterAxes& axes, double alpha)
    : canvas_(canvas),
      look_(canvas.look()),
      moment_(moment),
      axes_(axes),
      names_(wordsFor(moment.options()).names()),
      alpha_(alpha),
      refusals_(Refusals::shown(moment, alpha)) {
    if (const Trial* trial = moment.focus(); trial && moment.verdictOf(*trial) && alpha == trial->alpha) {
        deciding_ = decidingTest(moment.testsOf(*trial));
    }
}

Voice EdgePainter::voiceOfOwn() const {
    const bool isOverruled = decides(Test::Entries) || decides(Test::Wall) || decides(Test::Defined);
    const bool isTouched =
        refusals_.own && (governs(refusals_.own->movesUpright) || governs(refusals_.own->movesLevel));
    return isOverruled && !isTouched && !moment_.views.layers.names(Layer::IterateTest) ? Voice::Quiet
                                                                                        : Voice::Full;
}

QList<QLineF> EdgePainter::edgesOf(const Region& region, Direction direction) const {
    QList<QLineF> edges = outlineOf(region);
    if (region.slant != 0) {
        return direction == Direction::Level ? edges : QList<QLineF>();
    }
    edges.removeIf([&](const QLineF& edge) {
        return direction == Direction::Upright ? std::abs(edge.dy()) <= std::abs(edge.dx())
                                               : std::abs(edge.dx()) <= std::abs(edge.dy());
    });
    return edges;
}

QString EdgePainter::boundText(Pair corner, Direction direction) const {
    const auto part = direction == Direction::Upright ? &Pair::theta : &Pair::value;
    // Enough digits to tell it from the iterate's, however thin the margin, and from the trial's.
    int digits = std::clamp(digitsToTellApart(corner.*part, moment_.current().*part) - 1, 3, 9);
    if (const Trial* trial = moment_.focus()) {
        digits = std::max(digits, digitsToTellApart(corner.*part, trial->pair.*part) - 2);
    }
    return (direction == Direction::Upright ? "θ" : valueSymbol(moment_)) + " ≤ " +
           formatNumber(corner.*part, digits);
}

QString EdgePainter::boundsText(Pair corner, const QString& separator) const {
    QStringList sides;
    if (corner.theta != Region::noCorner) {
        sides << boundText(corner, Direction::Upright);
    }
    if (corner.value != Region::noCorner &&
        (sides.isEmpty() || corner.value >= 0 || !isError(moment_.measure()))) {
        sides << boundText(corner, Direction::Level);
    }
    return sides.join(separator + QObject::tr("or "));
}

void EdgePainter::pointTo(QPointF point, const QString& text, const QColor& colour, bool isLit) const {
    const std::optional<QPointF> pixel =
        canvas_.markOrPointTo(point, {Shape::None, colour, isLit ? 10.0 : 6.0});
    canvas_.label(pixel, text, colour, isLit ? Importance::Main : Importance::Normal);
}

void EdgePainter::name(const QList<QLineF>& edges, Pair corner, Direction direction, const QString& text,
                       const QColor& colour, bool isLit) const {
    if (!edges.isEmpty()) {
        canvas_.labelAlong(edges, text, colour);
        return;
    }
    const Frame& frame = canvas_.frame();
    const QPointF edge = axes_.place(corner);
    const QPointF beyond = direction == Direction::Upright
                               ? QPointF(edge.x(), frame.y.at(0.75))
                               : QPointF(std::clamp(edge.x(), frame.x.at(0.7), frame.x.at(0.9)), edge.y());
    if (!frame.contains(beyond)) {
        pointTo(beyond, text, colour, isLit);
    }
}

void EdgePainter::nameWall(const Region& wall) const {
    // Beside entries a wall is an afterthought. Alone, it is all that the rule remembers.
    if (!names_.core.isEmpty()) {
        if (!decides(Test::Wall)) {
            canvas_.labelAlong(outlineOf(wall), names_.wall, look_.ink, Importance::Optional);
        }
        return;
    }
    const Pair corner = wall.corners.front();
    if (std::isfinite(corner.theta) && !decides(Test::Wall)) {
        name(outlineOf(wall), corner, Direction::Upright, names_.wall + " = " + formatNumber(corner.theta, 3),
             look_.ink);
    }
    // Where it has stood before.
    double last = corner.theta;
    const Run& run = moment_.run();
    for (int k = moment_.cursor.iteration - 1; k >= 0 && scalesAt(run, k) == moment_.scales(); --k) {
        const Region earlier = makeRule(run.options, run.iterations[k].basis)->storedRegions(1).front();
        if (earlier.corners.front().theta > last) {
            stroke(earlier, look_.pen(look_.ink, 1, Qt::DashLine));
            if (last == corner.theta && moment_.views.layers.names(Layer::Wall)) {
                canvas_.labelAlong(outlineOf(earlier), QObject::tr("%1 before").arg(names_.wall), look_.ink,
                                   Importance::Optional);
            }
            last = earlier.corners.front().theta;
        }
    }
}

void EdgePainter::nameSlantedEdge(const Region& region) const {
    const double level = region.corners.front().value;
    const double through = region.core.front().value;
    const std::vector<QPointF> line = placeSlantedLine(through, region.slant, axes_, canvas_.frame());
    canvas_.curve(line, look_.pen(look_.iterate, 1.2, Qt::DashLine));
    const int digits = std::clamp(digitsToTellApart(level, through) - 1, 3, 9);
    const Pair belowIterate{moment_.current().theta, level - region.slant * moment_.current().theta};
    name(outlineOf(region), belowIterate, Direction::Level,
         QObject::tr("needs %1 ≤ %2").arg(meritSymbol(moment_), formatNumber(level, digits)), look_.iterate,
         governs(region.movesLevel));
    canvas_.labelAlong(canvas_.visiblePiecesOf(line),
                       axes_.isThetaZero() || !moment_.views.layers.shows(Layer::Penalty)
                           ? QObject::tr("as at the iterate")
                           : QObject::tr("as at the iterate: slope −ν"),
                       look_.iterate, Importance::Optional);
}

void EdgePainter::paintMeritLine(const Rule& merit) const {
    const Region region = merit.ownRegions(alpha_).front();
    stroke(region, look_.pen(look_.objective, 2.2, Qt::DashLine));
    const Pair belowIterate{moment_.current().theta,
                            region.corners.front().value - region.slant * moment_.current().theta};
    name(outlineOf(region), belowIterate, Direction::Level,
         QObject::tr("merit refuses above,\nν = %1").arg(formatNumber(region.slant, 3)), look_.objective);
}

void EdgePainter::paintMeritOverlay() const {
    const auto merit = meritOverlay(moment_);
    if (!merit) {
        return;
    }
    // The line is one step length's. A failed search has none, and the run's trials are not the one in hand.
    if (moment_.stage() != Stage::NoStep || moment_.focus()) {
        paintMeritLine(*merit);
    }
    if (moment_.exploredLength) {
        return;
    }
    bool isNamed = false;
    // The newest is the one that is named.
    for (auto trials = moment_.trialsSoFar(); !trials.empty(); trials = trials.first(trials.size() - 1)) {
        if (const std::optional<bool> takes = dissentOfMerit(moment_, trials.back())) {
            const auto pixel =
                canvas_.mark(axes_.place(trials.back().pair), {Shape::Ring, look_.objective, 14});
            if (!std::exchange(isNamed, true)) {
                canvas_.label(
                    pixel, *takes ? QObject::tr("merit would take it") : QObject::tr("merit would refuse it"),
                    look_.objective);
            }
        }
    }
}

void EdgePainter::nameWalls() const {
    for (const Region& region : refusals_.stored) {
        if (region.test == Test::Wall) {
            nameWall(region);
        }
    }
}

void EdgePainter::nameEnvelope(bool isMagnified) const {
    for (const Region& region : refusals_.stored) {
        if (region.test != Test::Entries || region.corners.empty()) {
            continue;
        }
        const QList<QLineF> edges = outlineOf(region);
        for (const QLineF& edge : edges) {
            canvas_.labels().avoid(edge, 6);
        }
        if (!isMagnified) {
            canvas_.labelAlong(edges, names_.envelope, look_.envelopeInk());
        }
        // On the log axes of the end, the lowest edge is mostly below zero and out of sight.
        if (const Pair lowest = region.corners.back(); !moment_.iteration() && governs(region.movesLevel)) {
            name({}, lowest, Direction::Level,
                 QObject::tr("margin down to\n%1 = %2")
                     .arg(valueSymbol(moment_), formatNumber(lowest.value, 3)),
                 look_.envelopeInk(), true);
        }
    }
}

void EdgePainter::nameOwnEdge() const {
    if (!refusals_.own || voiceOfOwn() == Voice::Quiet) {
        return;
    }
    const Region& own = *refusals_.own;
    canvas_.labels().keepClear(outlineOf(own));
    if (own.slant != 0) {
        nameSlantedEdge(own);
        return;
    }
    // Where the filter covers it, the iterate's edge goes on as a thin line.
    stroke(own, QPen(look_.iterate, 1));
    const bool isDescent = own.test == Test::Descent;
    const QString test =
        refusals_.isRestoring ? QObject::tr("restoration") : (isDescent ? names_.descent : names_.decrease);
    const Pair corner = own.corners.front();
    const QString subject = moment_.views.layers.shows(Layer::TestNames) ? test : QObject::tr("a trial");
    name(outlineOf(own), corner, isDescent ? Direction::Level : Direction::Upright,
         QObject::tr("%1 needs\n%2").arg(subject, boundsText(corner, " ")), look_.iterate,
         governs(own.movesUpright) || governs(own.movesLevel));
}

void EdgePainter::paintDivide() const {
    constexpr int pieces = 64;
    const auto rule = moment_.rule();
    const Measure measure = moment_.measure();
    const bool hasSlope = moment_.hasStep() || slopeImpliedBy(0, measure);
    const std::optional<Divide> atIterate = rule->divide(alpha_, rule->basis().slope);
    if (!atIterate || !hasSlope || axes_.isThetaZero() || !moment_.views.layers.shows(Layer::Switching)) {
        return;
    }
    const Frame& frame = canvas_.frame();
    const Span heights{isError(measure) ? std::max(frame.y.low, axes_.place(Pair{}).y()) : frame.y.low,
                       frame.y.high};
    std::vector<QPointF> curve;
    for (int i = 0; i <= pieces; ++i) {
        // Closer together at the bottom, where the curve lies flat.
        const double height = heights.at(std::pow(static_cast<double>(i) / pieces, 3));
        const double slope =
            slopeImpliedBy(axes_.pairAt({0, height}).value, measure).value_or(rule->basis().slope);
        curve.emplace_back(axes_.place(Pair{rule->divide(alpha_, slope).value_or(Divide()).theta, 0}).x(),
                           height);
    }
    const QList<QLineF> visible = canvas_.visiblePiecesOf(curve);
    const bool isLit = governs(atIterate->movedBy);
    const bool isNamed = isLit || moment_.views.layers.names(Layer::Switching);
    if (isLit) {
        canvas_.glow(visible, look_.switching);
    }
    canvas_.curve(curve, switchingPen(look_, isNamed || decides(Test::Descent) ? Voice::Full : Voice::Quiet));
    if (!isNamed) {
        return;
    }
    // The curve sorts the iterate and no trial, so its name says where it would put that.
    const QString text =
        moment_.iteration()
            ? QObject::tr("switching holds if the\niterate has θ < %1").arg(formatNumber(atIterate->theta, 3))
            : QObject::tr("switching condition");
    if (visible.isEmpty() && moment_.iteration()) {
        pointTo({axes_.place(Pair{atIterate->theta, 0}).x(), frame.y.at(0.55)}, text, look_.switching, isLit);
    }
    canvas_.labelAlong(visible, text, look_.switching, isLit ? Importance::Main : Importance::Normal);
}

bool EdgePainter::governs(std::span<const Parameter> parameters) const {
    return std::ranges::find(parameters, moment_.litParameter) != parameters.end();
}

QString EdgePainter::litSymbol() const {
    return moment_.litParameter ? toQString(parameterInfo(*moment_.litParameter).symbol)
                                      .replace("ω", valueSymbol(moment_).right(1))
                                : QString();
}

void EdgePainter::light(const Region& region, const QColor& colour, const QString& note) const {
    for (const auto& [direction, parameters] : {std::pair(Direction::Upright, region.movesUpright),
                                                std::pair(Direction::Level, region.movesLevel)}) {
        if (!governs(parameters) || region.corners.empty()) {
            continue;
        }
        const QList<QLineF> edges = edgesOf(region, direction);
        canvas_.glow(edges, colour);
        const Pair outermost =
            direction == Direction::Upright ? region.corners.front() : region.corners.back();
        if (!note.isEmpty() || (edges.isEmpty() && region.test == Test::Decrease)) {
            name(edges, outermost, direction,
                 QObject::tr("%1 sets %2").arg(litSymbol(), boundText(outermost, direction)) + note,
                 blend(colour, look_.ink, 0.25), true);
        }
    }
}

void EdgePainter::paintLit() const {
    if (!moment_.litParameter) {
        return;
    }
    for (const Region& region : refusals_.stored) {
        light(region, look_.envelope, {});
    }
    if (!moment_.iteration() || !moment_.views.layers.shows(Layer::IterateTest)) {
        return;
    }
    for (const Region& region : moment_.rule()->ownRegions(alpha_)) {
        // An edge that is in force has its name already.
        const bool applies = !refusals_.isRestoring && refusals_.own && region.appliesAt(alpha_);
        light(region, applies ? look_.iterate : look_.tint(look_.iterate, 0.55),
              applies ? QString() : QObject::tr(",\nnot tested here"));
    }
}

QList<QLineF> EdgePainter::stairAt(Pair corner) const {
    const QPointF foot = canvas_.projection().clampedPixel(axes_.place(corner));
    QList<QLineF> edges;
    for (const Region& region : refusals_.stored) {
        if (std::ranges::find(region.corners, corner) != region.corners.end()) {
            edges = outlineOf(region);
        }
    }
    edges.removeIf([&](const QLineF& edge) {
        return QLineF(edge.pointAt(shareNearest(edge, foot)), foot).length() > 0.5;
    });
    return edges.isEmpty() ? canvas_.outlineOf(axes_.place(Staircase{corner})) : edges;
}

void EdgePainter::paintBlocker() const {
    const QColor& colour = look_.refusedByFilter;
    const Layers& layers = moment_.views.layers;
    const auto show = [&](const QList<QLineF>& edges, Pair corner, const QString& text) {
        canvas_.painter().setPen(look_.pen(colour, 2));
        canvas_.painter().drawLines(edges);
        canvas_.labels().keepClear(edges);
        name(edges, corner, Direction::Upright, text, colour);
    };
    if (deciding_ && deciding_->margin && deciding_->margin->storedIn && layers.shows(Layer::Entries)) {
        const Margin& margin = *deciding_->margin;
        const Pair corner = layers.shows(Layer::Envelope) ? margin.corner : margin.from;
        canvas_.mark(axes_.place(margin.from), {Shape::Square, colour, 7});
        show(stairAt(corner), corner,
             QObject::tr("entry %1 needs\n%2").arg(*margin.storedIn).arg(boundsText(corner, " ")));
    } else if (deciding_ && decides(Test::Wall) && layers.shows(Layer::Wall)) {
        const Pair corner{deciding_->comparisons.front().right, Region::noCorner};
        show(outlineOf({Test::Wall, {corner}}), corner, names_.wall + " = " + formatNumber(corner.theta, 3));
    }
}

}  // namespace dwindle
