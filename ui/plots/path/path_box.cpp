#include "ui/plots/path/path_box.h"

#include <QObject>

#include "ui/state/geometry/step_model.h"
#include "ui/text/numbers.h"

namespace dwindle {
namespace {

/// The edges of the box's section by the plane.
std::vector<QLineF> edgesOfBox(const Canvas& canvas, const Iteration& iteration, double radius,
                               const PlaneView& plane) {
    // Wider than the view, so that where it cuts the box no edge is seen.
    const Frame reach{canvas.frame().x.padded(0.1, 0.1), canvas.frame().y.padded(0.1, 0.1)};
    const std::vector<QPointF> corners = allowedPart(sidesOfBox(plane, iteration, radius), reach);
    std::vector<QLineF> edges;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        edges.emplace_back(corners[i], corners[(i + 1) % corners.size()]);
    }
    return edges;
}

}  // namespace

void paintBoxes(Canvas& canvas, const Moment& moment, const PlaneView& plane) {
    const std::optional<double> radius = moment.radius();
    if (!radius) {
        return;
    }
    const Look& look = canvas.look();
    const Iteration& iteration = *moment.iteration();
    for (const Trial& trial : moment.trialsSoFar()) {
        if (trial.box && trial.kind == TrialKind::Step && trial.box->radius > *radius) {
            canvas.segments(edgesOfBox(canvas, iteration, trial.box->radius, plane),
                            look.pen(look.tint(look.model, 0.7), 1, Qt::DashLine));
        }
    }
    const std::vector<QLineF> edges = edgesOfBox(canvas, iteration, *radius, plane);
    for (const QLineF& edge : edges) {
        canvas.line(edge.p1(), edge.p2(), look.pen(look.model, 2));
    }
    const QString size =
        formatNumber(*radius, 3) + (iteration.scales.isRescaled() ? QObject::tr(", rescaled") : QString());
    if (const QList<QLineF> visible = canvas.visiblePartsOf(edges); !visible.isEmpty()) {
        canvas.labelAlong(visible, QObject::tr("box, Δ = %1").arg(size), look.model);
    } else if (!edges.empty()) {
        canvas.caption(QObject::tr("The box, Δ = %1,\nis larger than this view").arg(size), look.model,
                       Importance::Optional);
    }
}

}  // namespace dwindle
