#include "ui/plots/filter/edge_painter.h"

#include <algorithm>

#include "solver/method/ingredients.h"
#include "solver/method/measure.h"
#include "ui/state/session/merit_view.h"
#include "ui/text/numbers.h"
#include "ui/text/rules/search_words.h"

namespace dwindle {
namespace {

QPointF nearestOn(const QList<QLineF>& edges, QPointF from) {
    std::vector<QPointF> feet;
    for (const QLineF& edge : edges) {
        const QRectF box = QRectF(edge.p1(), edge.p2()).normalized();
        feet.emplace_back(std::clamp(from.x(), box.left(), box.right()),
                          std::clamp(from.y(), box.top(), box.bottom()));
    }
    return std::ranges::min(feet, {}, [&](QPointF foot) { return QLineF(from, foot).length(); });
}

}  // namespace

EdgePainter::EdgePainter(Canvas& canvas, const Moment& moment, const FilterAxes& axes, double alpha)
    : canvas_(canvas),
      look_(canvas.look()),
      moment_(moment),
      axes_(axes),
      names_(wordsFor(moment.options()).names()),
      alpha_(alpha),
      refusals_(Refusals::shown(moment, alpha)) {}

std::vector<QPointF> EdgePainter::slantedLine(const Staircase& corners, double slant) const {
    return placeSlantedLine(corners.front().value, slant, axes_, canvas_.frame());
}

void EdgePainter::stroke(const Region& region, const QPen& pen) const {
    if (region.slant != 0) {
        canvas_.curve(slantedLine(region.corners, region.slant), pen);
    } else {
        canvas_.regionOutline(axes_.place(region.corners), pen);
    }
}

QList<QLineF> EdgePainter::outlineOf(const Region& region) const {
    return region.slant != 0 ? canvas_.visiblePiecesOf(slantedLine(region.corners, region.slant))
                             : canvas_.outlineOf(axes_.place(region.corners));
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
        canvas_.labelAlong(outlineOf(wall), names_.wall, look_.ink);
        return;
    }
    const Pair corner = wall.corners.front();
    const Trial* trial = moment_.focus();
    const bool isNamedAsBlocker = trial && moment_.verdictOf(*trial) && wall.contains(trial->pair);
    if (std::isfinite(corner.theta) && !isNamedAsBlocker) {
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
            if (last == corner.theta) {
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
    const std::vector<QPointF> line = slantedLine(region.core, region.slant);
    canvas_.curve(line, look_.pen(look_.iterate, 1.2, Qt::DashLine));
    const int digits = std::clamp(digitsToTellApart(level, through) - 1, 3, 9);
    const Pair belowIterate{moment_.current().theta, level - region.slant * moment_.current().theta};
    name(outlineOf(region), belowIterate, Direction::Level,
         QObject::tr("needs %1 ≤ %2").arg(meritSymbol(moment_), formatNumber(level, digits)), look_.iterate,
         governs(region.movesLevel));
    canvas_.labelAlong(
        canvas_.visiblePiecesOf(line),
        axes_.isThetaZero() ? QObject::tr("as at the iterate") : QObject::tr("as at the iterate: slope −ν"),
        look_.iterate, Importance::Optional);
}

void EdgePainter::paintMeritOverlay() const {
    const auto merit = meritOverlay(moment_);
    if (!merit) {
        return;
    }
    const Region region = merit->ownRegions(alpha_).front();
    stroke(region, look_.pen(look_.objective, 2.2, Qt::DashLine));
    const Pair belowIterate{moment_.current().theta,
                            region.corners.front().value - region.slant * moment_.current().theta};
    name(outlineOf(region), belowIterate, Direction::Level,
         QObject::tr("merit refuses above,\nν = %1").arg(formatNumber(region.slant, 3)), look_.objective);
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

void EdgePainter::nameBounds() const {
    for (const Region& region : refusals_.stored) {
        if (region.test == Test::Wall) {
            nameWall(region);
        } else if (!moment_.iteration() && !region.corners.empty()) {
            // On the log axes of the end, the lowest edge is mostly below zero and out of sight.
            const Pair lowest = region.corners.back();
            name({}, lowest, Direction::Level,
                 QObject::tr("margin down to\n%1 = %2")
                     .arg(valueSymbol(moment_), formatNumber(lowest.value, 3)),
                 blend(look_.envelope, look_.ink, 0.3), governs(region.movesLevel));
        }
    }
    if (!refusals_.own) {
        return;
    }
    const Region& own = *refusals_.own;
    const Pair corner = own.corners.front();
    if (own.slant != 0) {
        nameSlantedEdge(own);
        return;
    }
    // Where the filter covers it, the iterate's edge goes on as a thin line.
    stroke(own, QPen(look_.iterate, 1));
    const auto nameEdge = [&](Direction direction, const QString& form) {
        name(edgesOf(own, direction), corner, direction, form.arg(boundText(corner, direction)),
             look_.iterate, governs(direction == Direction::Upright ? own.movesUpright : own.movesLevel));
    };
    if (own.test == Test::Descent) {
        nameEdge(Direction::Level, QObject::tr("%1 needs %2").arg(names_.descent));
    } else {
        nameEdge(Direction::Upright, QObject::tr("needs %1"));
        if (corner.value != Region::noCorner) {
            nameEdge(Direction::Level, isError(moment_.measure()) && corner.value < 0
                                           ? QObject::tr("or %1: impossible")
                                           : QObject::tr("or needs %1"));
        }
    }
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
    if (governs(atIterate->movedBy)) {
        canvas_.glow(visible, look_.switching);
    }
    canvas_.curve(curve, look_.pen(look_.switching, 1.6));

    const QRectF& area = canvas_.projection().area;
    const QPointF across = visible.isEmpty() ? QPointF() : visible.back().p2() - visible.front().p1();
    // Out of view, or lying along an axis, it is given by its value.
    const bool hugsAxis = isError(measure) && (std::abs(across.x()) < 0.04 * area.width() ||
                                               std::abs(across.y()) < 0.04 * area.height());
    if (moment_.iteration() && (visible.isEmpty() || hugsAxis)) {
        const QString text = QObject::tr("iterate faces %1\nif its θ < %2")
                                 .arg(names_.descent, formatNumber(atIterate->theta, 3));
        if (visible.isEmpty()) {
            pointTo({axes_.place(Pair{atIterate->theta, 0}).x(), frame.y.at(0.55)}, text, look_.switching,
                    governs(atIterate->movedBy));
        }
        canvas_.labelAlong(visible, text, look_.switching);
    } else if (!visible.isEmpty()) {
        const QString facing = QObject::tr("iterate faces %1");
        canvas_.labels().add(
            SideNames{visible, facing.arg(names_.descent), facing.arg(names_.decrease), look_.switching});
    }
}

bool EdgePainter::governs(std::span<const Parameter> parameters) const {
    return std::ranges::find(parameters, moment_.litParameter) != parameters.end();
}

QString EdgePainter::litSymbol() const {
    return moment_.litParameter ? toQString(parameterInfo(*moment_.litParameter).symbol) : QString();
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
        if (!note.isEmpty()) {
            name(edges, outermost, direction, note.arg(litSymbol(), boundText(outermost, direction)),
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
              applies ? QString() : QObject::tr("%1 sets %2,\nnot tested here"));
    }
}

bool EdgePainter::seemsAccepted(const Trial& trial) const {
    return canvas_.frame().contains(axes_.place(trial.pair)) && !refusals_.regionAround(trial.pair);
}

void EdgePainter::tie(const Trial& trial, const Region& region, bool isNamed) const {
    const QColor colour = verdictMarker(trial.judgement.verdict, look_).colour;
    const QList<QLineF> outline = outlineOf(region);
    if (outline.isEmpty()) {
        return;
    }
    const QPen dotted = look_.pen(colour, 1.6, Qt::DotLine);
    stroke(region, dotted);
    for (const QLineF& edge : outline) {
        canvas_.labels().avoid(edge);
    }
    const QPointF place = axes_.place(trial.pair);
    const QPointF pixel = canvas_.projection().clampedPixel(place);
    const QPointF foot = nearestOn(outline, pixel);
    if (seemsAccepted(trial) && QLineF(pixel, foot).length() > 4 * look_.unit) {
        canvas_.line(place, canvas_.projection().toPoint(foot), dotted);
    }
    if (isNamed) {
        canvas_.labelAlong(outline, QObject::tr("limit for %1").arg(nameOfTrial(*moment_.iteration(), trial)),
                           colour);
    }
}

void EdgePainter::tieEarlierTrials() const {
    if (!moment_.views.layers.shows(Layer::Ghosts)) {
        return;
    }
    // Later limits lie on top of each other.
    constexpr int mostTied = 6;
    constexpr int mostNamed = 2;
    const std::span<const Trial> trials = moment_.trialsSoFar();
    const Trial* focus = moment_.focus();
    const bool isThrough =
        focus && isAccepted(moment_.verdictOf(*focus).value_or(Verdict::RejectedUndefined));
    int tied = 0;
    for (auto trial = trials.rbegin(); trial != trials.rend() && tied < mostTied; ++trial) {
        if (&*trial == focus || !moment_.verdictOf(*trial) || isAccepted(trial->judgement.verdict)) {
            continue;
        }
        const auto region = Refusals(moment_, *trial).within(moment_.views.layers).regionAround(trial->pair);
        // The last limit is worth showing, too, where it would have refused the trial that gets through.
        const bool hasThinned = region && tied == 0 && isThrough && region->contains(focus->pair);
        if (region && (hasThinned || seemsAccepted(*trial))) {
            tie(*trial, *region, tied++ < mostNamed);
        }
    }
}

void EdgePainter::paintBlocker() const {
    const Trial* trial = moment_.focus();
    if (!trial || !moment_.verdictOf(*trial)) {
        return;
    }
    const QColor& colour = look_.refusedByFilter;
    const AppliedTest test = decidingTest(moment_.testsOf(*trial));
    const Layers& layers = moment_.views.layers;
    if (test.margin && test.margin->storedIn && layers.shows(Layer::Entries)) {
        const std::vector<QPointF> corner =
            axes_.place(Staircase{layers.shows(Layer::Envelope) ? test.margin->corner : test.margin->from});
        canvas_.regionOutline(corner, look_.pen(colour, 2));
        const QString text = QObject::tr("blocked by entry %1").arg(*test.margin->storedIn);
        if (const auto pixel = canvas_.mark(axes_.place(test.margin->from), {Shape::Square, colour, 7})) {
            canvas_.label(pixel, text, colour);
        } else {
            name(canvas_.outlineOf(corner), test.margin->corner, Direction::Upright, text, colour);
        }
    } else if (test.test == Test::Wall && layers.shows(Layer::Wall)) {
        const Region wall{Test::Wall, {{test.comparisons.front().right, Region::noCorner}}};
        canvas_.regionOutline(axes_.place(wall.corners), look_.pen(colour, 4));
        name(outlineOf(wall), wall.corners.front(), Direction::Upright,
             QObject::tr("blocked by %1 = %2").arg(names_.wall, formatNumber(wall.corners.front().theta, 3)),
             colour);
    }
}

}  // namespace dwindle
