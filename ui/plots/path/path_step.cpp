#include "ui/plots/path/path_step.h"

#include <QObject>

#include "ui/text/row_names.h"

namespace dwindle {
namespace {

/// In pixels, unless too little of it is in view to be named.
std::optional<QLineF> nameableShaft(const Canvas& canvas, QPointF tail, QPointF tip) {
    const auto shaft = canvas.projection().clip(tail, tip);
    return shaft && shaft->length() > 12 * canvas.look().unit ? shaft : std::nullopt;
}

void paintStepParts(Canvas& canvas, QPointF from, QPointF between, QPointF to) {
    const auto range = nameableShaft(canvas, from, between);
    const auto null = nameableShaft(canvas, between, to);
    // Where one part is next to nothing, the other is p itself.
    const Projection& projection = canvas.projection();
    const double least = 20 * canvas.look().unit;
    if (QLineF(projection.toPixel(from), projection.toPixel(between)).length() < least ||
        QLineF(projection.toPixel(between), projection.toPixel(to)).length() < least) {
        return;
    }
    const QPen pen = canvas.look().pen(canvas.look().faint, 1.6, Qt::DashLine);
    canvas.arrow(from, between, pen);
    canvas.arrow(between, to, pen);
    if (range) {
        canvas.labelAlong({*range}, QObject::tr("range-space part"), pen.color(), Importance::Optional);
    }
    if (null) {
        canvas.labelAlong({*null}, QObject::tr("null-space part"), pen.color(), Importance::Optional);
    }
}

/// The steps in the larger boxes before, which show how the step turns.
void paintEarlierSteps(Canvas& canvas, const Moment& moment, const PlaneView& plane) {
    const Look& look = canvas.look();
    for (const Trial& trial : moment.trialsSoFar()) {
        if (trial.box && trial.kind == TrialKind::Step && &trial != moment.focus()) {
            canvas.line(plane.place(moment.x()), plane.place(trial.x), look.pen(look.faint, 1));
        }
    }
}

/// Each as the arc x + tp + t²(d − p), which sets out along p and ends at the corrected step d.
void paintCorrections(Canvas& canvas, const Moment& moment, const PlaneView& plane) {
    constexpr int pieces = 32;
    const Look& look = canvas.look();
    const QPointF from = plane.place(moment.x());
    const QPointF p = moment.longestStep() * plane.project(moment.iteration()->p);
    for (const Trial& trial : moment.trialsSoFar()) {
        if (trial.kind != TrialKind::Correction) {
            continue;
        }
        const QPointF bend = plane.place(trial.x) - from - p;
        std::vector<QPointF> arc;
        for (int i = 0; i <= pieces; ++i) {
            const double t = static_cast<double>(i) / pieces;
            arc.push_back(from + t * p + t * t * bend);
        }
        const bool isAtCursor = &trial == moment.trial();
        canvas.curve(arc, isAtCursor ? look.pen(look.model, 2.4) : look.pen(look.tint(look.model, 0.6), 1.2));
        if (isAtCursor) {
            canvas.arrow(from + p, arc.back(), look.pen(look.model, 1.3, Qt::DotLine));
        }
    }
}

/// A bar across p, where the step must stop to stay inside.
void paintCut(Canvas& canvas, const Moment& moment, QPointF from, QPointF to) {
    const std::optional<int> row = moment.iteration()->cuttingRow;
    const QPointF cut = from + moment.longestStep() * (to - from);
    const auto shaft = canvas.projection().clip(from, to);
    if (!row || !shaft || shaft->length() < 1 || !canvas.frame().contains(cut)) {
        return;
    }
    const Look& look = canvas.look();
    const Projection& projection = canvas.projection();
    const QLineF across = shaft->normalVector().unitVector();
    const QPointF half = 16 * look.unit * QPointF(across.dx(), across.dy());
    const QPointF pixel = projection.toPixel(cut);
    canvas.line(projection.toPoint(pixel - half), projection.toPoint(pixel + half),
                look.pen(look.barrier, 3));
    const ConstraintRows rows(moment.problem());
    canvas.label(
        pixel + half,
        (rows.boundOf(*row) ? QObject::tr("cut, to stay inside\n%1") : QObject::tr("cut by the slack of\n%1"))
            .arg(nameOfRow(moment.problem(), rows, *row)),
        look.barrier);
}

}  // namespace

void paintStep(Canvas& canvas, const Moment& moment, const PlaneView& plane) {
    const Iteration* iteration = moment.iteration();
    if (!moment.hasStep() || (moment.focus() && moment.focus()->kind == TrialKind::Return)) {
        return;
    }
    const Look& look = canvas.look();
    const QPointF from = plane.place(iteration->x);
    const Vector p = moment.step();
    const QPointF to = from + plane.project(p);
    paintEarlierSteps(canvas, moment, plane);
    paintCorrections(canvas, moment, plane);
    const bool isExplained = moment.views.stepParts;
    // Two triangles of arrows from one point are a tangle.
    if (isExplained && !moment.views.gradients && !iteration->firstRadius) {
        paintStepParts(canvas, from, from + plane.project(iteration->rangePart), to);
    }
    canvas.arrow(from, to, isExplained ? look.pen(look.ink, 2.6) : look.pen(look.tint(look.ink, 0.8), 1.5));
    paintCut(canvas, moment, from, to);
    const auto shaft = nameableShaft(canvas, from, to);
    const QString name = plane.holds(iteration->x + p) ? "p" : QObject::tr("p, projected");
    // Unless p is the subject, it needs a stretch that the iterate's and the trial's markers leave free.
    constexpr double shortestNamed = 56;
    if (shaft && (isExplained || moment.views.gradients)) {
        canvas.labelAlong({*shaft}, name, look.ink, Importance::Main);
    } else if (shaft && (!moment.focus() || shaft->length() > shortestNamed * look.unit)) {
        canvas.label(shaft->pointAt(0.75), name, look.ink);
    }
}

}  // namespace dwindle
