#include "ui/plots/maps/parameter_map_plot.h"

#include <set>

#include "solver/method/names.h"
#include "ui/state/jobs/refinement.h"
#include "ui/text/numbers.h"
#include "ui/text/terms.h"

namespace dwindle {
namespace {

constexpr Frame sliderSquare{{0, 1}, {0, 1}};

/// Pale where cheap. By rank, so that one dear cell does not make all the others look alike.
QColor costColour(int cost, const std::vector<int>& costs) {
    const auto rank = static_cast<double>(std::ranges::lower_bound(costs, cost) - costs.begin());
    const double share = rank / std::max(1.0, static_cast<double>(costs.size()) - 1);
    return share < 0.5 ? blend(0xeef7f0, 0x4dbb9d, 2 * share) : blend(0x4dbb9d, 0x063d2e, 2 * share - 1);
}

Swatch failureSwatch() {
    return {0xa01818, 0xf3c9c9, true};
}

/// Not finite where the run chooses one of the two itself.
QPointF placeOfSetting(const Moment& moment) {
    const auto position = [&](Parameter id) {
        const ParameterInfo& parameter = parameterInfo(id);
        const double value = parameter.get(moment.options());
        return value == 0 && !parameter.wordForZero.empty() ? qQNaN() : parameter.positionOf(value);
    };
    return {position(moment.views.map.across), position(moment.views.map.up)};
}

Marker settingMarker(const Look& look) {
    return {Shape::Diamond, look.ink, 6};
}

}  // namespace

ParameterMapPlot::ParameterMapPlot(QWidget* parent) : RunPlot(parent) {
    setAccessibleName(tr("Parameter map"));
    setToolTip(tr("What the run costs as two parameters go over their sliders. Click to set them."));
    connect(&worker_, &BackgroundWorker::busyChanged, this, [this] { redraw(); });
}

void ParameterMapPlot::requestMap() {
    const ParameterMapView view = moment().views.map;
    Setup setup = moment().solution->setup;
    for (const Parameter id : {view.across, view.up}) {
        parameterInfo(id).set(setup.options, parameterInfo(id).get({}));
    }
    if (const std::tuple request(setup, view.across, view.up);
        std::exchange(requested_, request) == request) {
        return;
    }
    map_.reset();
    progress_ = 0;
    worker_.start([this, setup, view](const Job& job) {
        return refineStepwise<ParameterMap>(
            job, parameterMapSizes,
            [&](int size, const Progress& progress) { return mapParameters(setup, view, size, progress); },
            [this](const std::shared_ptr<const ParameterMap>& map) {
                map_ = map;
                redraw();
            },
            [this](double share) {
                progress_ = share;
                redraw();
            });
    });
}

void ParameterMapPlot::hideEvent(QHideEvent* /*event*/) {
    if (worker_.isBusy()) {
        worker_.cancel();
        requested_.reset();
    }
}

int ParameterMapPlot::costOf(const ParameterMap::Outcome& outcome) const {
    return moment().views.map.cost == MapCost::Iterations ? outcome.counts.iterations : outcome.counts.trials;
}

std::vector<int> ParameterMapPlot::distinctCosts() const {
    std::set<int> costs;
    for (const ParameterMap::Outcome& outcome :
         map_ ? std::span(map_->outcomes) : std::span<const ParameterMap::Outcome>()) {
        if (outcome.isSolved) {
            costs.insert(costOf(outcome));
        }
    }
    return {costs.begin(), costs.end()};
}

PlotPlan ParameterMapPlot::planRun(const Look& look) {
    requestMap();
    const ParameterInfo& across = parameterInfo(moment().views.map.across);
    const ParameterInfo& up = parameterInfo(moment().views.map.up);
    PlotPlan plan{moment().views.map.cost == MapCost::Iterations ? tr("Iterations") : tr("Trials"),
                  {symbolUnder(moment().options(), across.id), sliderTicker(across)},
                  {symbolUnder(moment().options(), up.id), sliderTicker(up)},
                  sliderSquare,
                  {}};
    plan.hasGrid = false;
    if (worker_.isBusy()) {
        plan.title += tr(" (%1% drawn)").arg(qRound(100 * progress_));
    }
    if (const std::vector<int> costs = distinctCosts(); !costs.empty()) {
        // Every cost has its swatch, as far as there is room.
        const std::size_t shown = std::min<std::size_t>(costs.size(), 9);
        for (std::size_t i = 0; i < shown; ++i) {
            const int cost = costs[i * (costs.size() - 1) / std::max<std::size_t>(1, shown - 1)];
            plan.key.push_back({QString::number(cost), Swatch{costColour(cost, costs), look.faint}});
        }
    }
    plan.key.push_back({tr("not solved"), failureSwatch()});
    if (isFinite(placeOfSetting(moment()))) {
        plan.key.push_back({tr("now"), settingMarker(look)});
    }
    return plan;
}

void ParameterMapPlot::paintRunBelowAxes(Canvas& canvas) {
    if (!map_) {
        return;
    }
    constexpr int side = 4 * parameterMapSizes.back();
    const std::vector<int> costs = distinctCosts();
    const Swatch failure = failureSwatch();
    QImage picture(side, side, QImage::Format_RGB32);
    QPainter painter(&picture);
    const int cell = side / map_->size;
    for (int i = 0; const ParameterMap::Outcome& outcome : map_->outcomes) {
        const QRect box(i % map_->size * cell, side - (i / map_->size + 1) * cell, cell, cell);
        painter.fillRect(box, outcome.isSolved ? costColour(costOf(outcome), costs) : failure.fill);
        if (!outcome.isSolved) {
            painter.fillRect(box, QBrush(failure.border, Qt::BDiagPattern));
        }
        ++i;
    }
    painter.end();
    canvas.image(picture, sliderSquare, Smoothing::Off);
}

void ParameterMapPlot::paintRun(Canvas& canvas) {
    canvas.mark(placeOfSetting(moment()), settingMarker(canvas.look()));
    if (!map_) {
        canvas.notice(worker_.isBusy() ? tr("Solving…") : tr("Stopped."));
    }
}

QString ParameterMapPlot::describeRunPoint(QPointF point) const {
    if (!map_) {
        return {};
    }
    const ParameterMapView& view = moment().views.map;
    const Options options = map_->optionsAt(point, moment().options(), view);
    const auto setting = [&](Parameter id) {
        return symbolUnder(options, id) + " = " + formatNumber(parameterInfo(id).get(options));
    };
    const ParameterMap::Outcome& outcome = map_->at(point);
    const QString ending = outcome.status == Status::Converged && !outcome.isSolved
                               ? tr("converged, but to no solution")
                               : toQString(nameOf(outcome.status));
    return QString("%1, %2\n%3: %4, %5")
        .arg(setting(view.across), setting(view.up), ending,
             formatCount(outcome.counts.iterations, "iteration"),
             formatCount(outcome.counts.trials, "trial"));
}

void ParameterMapPlot::clickAt(QPointF point) {
    if (map_ && sliderSquare.contains(point)) {
        emit optionsChosen(map_->optionsAt(point, moment().options(), moment().views.map));
    }
}

}  // namespace dwindle
