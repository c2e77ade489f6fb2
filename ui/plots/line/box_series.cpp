#include "ui/plots/line/box_series.h"

#include "ui/state/session/refusals.h"

namespace dwindle {
namespace {

// Earlier boxes would crowd the latest against zero.
constexpr std::size_t boxesFramed = 4;

Marker predictionMarker(const Look& look) {
    return {Shape::Ring, look.model, 4};
}

}  // namespace

// The step means to meet the constraints, so the model's θ is zero.
BoxSeries::Levels BoxSeries::levelsOf(const Trial& trial) const {
    const Box box = trial.box.value_or(Box());
    const Refusals refusals(moment, trial);
    return {box.radius, refusals.own ? limitOf(refusals.own->corners.front()) : qQNaN(),
            valueOf({0, moment.current().value + box.modelChange})};
}

void BoxSeries::plan(PlotPlan& plan, const Look& look) const {
    Frame frame;
    frame.include({0, valueOf(moment.current())});
    std::span<const Trial> trials = moment.trialsSoFar();
    if (trials.empty()) {
        frame.include({moment.radius().value_or(1),
                       valueOf({0, moment.current().value + moment.iteration()->basis.slope})});
    }
    for (const Trial& trial : trials.last(std::min(trials.size(), boxesFramed))) {
        const Levels levels = levelsOf(trial);
        for (const double height : {levels.limit, levels.predicted, valueOf(trial.pair)}) {
            if (std::isfinite(height)) {
                frame.include({levels.radius, height});
            }
        }
    }
    plan.frame = {frame.x.padded(0.04, 0.12), frame.y.padded(0.15, 0.15)};
    plan.key = {{QObject::tr("limit in that box"), look.pen(look.iterate, 2)},
                {QObject::tr("at the iterate"), look.pen(look.faint, 1, Qt::DashLine)}};
    if (isModelled) {
        plan.key.push_back({QObject::tr("the model's"), predictionMarker(look)});
    }
}

void BoxSeries::paint(Canvas& canvas) const {
    const Look& look = canvas.look();
    canvas.horizontal(valueOf(moment.current()), look.pen(look.faint, 1, Qt::DashLine));
    canvas.mark({0, valueOf(moment.current())}, {Shape::Dot, look.iterate, 5});
    const double halfWidth = 0.04 * canvas.frame().x.size();
    for (const Trial& trial : moment.trialsSoFar()) {
        const Levels levels = levelsOf(trial);
        if (std::isfinite(levels.limit)) {
            canvas.line({levels.radius - halfWidth, levels.limit}, {levels.radius + halfWidth, levels.limit},
                        look.pen(look.iterate, 2));
        }
        if (isModelled) {
            canvas.mark({levels.radius, levels.predicted}, predictionMarker(look));
        }
    }
}

}  // namespace dwindle
