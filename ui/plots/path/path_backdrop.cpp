#include "ui/plots/path/path_backdrop.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "ui/drawing/stamps.h"
#include "ui/plots/maps/basin_picture.h"
#include "ui/state/jobs/refinement.h"
#include "ui/text/numbers.h"
#include "ui/text/row_names.h"

namespace dwindle {
namespace {

constexpr double fadedStrength = 0.35;

QImage shadeHeights(const Contours& contours, double strength, const Look& look) {
    const QColor high = look.tint(PathBackdrop::highestShade(look), strength);
    const QRgb ruledOut = PathBackdrop::ruledOutSwatch(look).fill.rgb();
    const QRgb undefined = look.tint(look.ink, 0.3).rgb();
    const bool isWalledIn = contours.weighing && contours.weighing->isWalledIn();
    QImage image(contours.columns, contours.rows, QImage::Format_RGB32);
    auto height = contours.heights.begin();
    auto ground = contours.grounds.begin();
    for (int row = contours.rows - 1; row >= 0; --row) {
        auto* pixels = reinterpret_cast<QRgb*>(image.scanLine(row));
        for (int column = 0; column < contours.columns; ++column, ++height, ++ground) {
            if (std::isnan(*height) && isWalledIn) {
                pixels[column] = *ground == Contours::Ground::Allowed ? high.rgb() : ruledOut;
            } else if (std::isnan(*height) && *ground != Contours::Ground::OutOfBounds) {
                pixels[column] = undefined;
            } else {
                pixels[column] =
                    *ground == Contours::Ground::Allowed ? blend(look.paper, high, *height).rgb() : ruledOut;
            }
        }
    }
    return image;
}

}  // namespace

PathBackdrop::PathBackdrop(QObject* parent) : QObject(parent) {
    connect(&basinWorker_, &BackgroundWorker::busyChanged, this, &PathBackdrop::changed);
}

void PathBackdrop::requestContours(const PlaneView& view) {
    if (requestedView_ == view) {
        return;
    }
    requestedView_ = view;
    isGroundStale_ = true;
    // In a pan the old contours are still true, and stay until the new ones come. Another plane's are not.
    if (contours_ && !contours_->view.hasPlaneOf(view)) {
        contours_.reset();
    }
    contourWorker_.start(traceContours(view, weighing_), [this](Contours traced) {
        contours_ = std::make_shared<const Contours>(std::move(traced));
        announceChange();
    });
}

void PathBackdrop::requestBasins(const PlaneView& view, const std::optional<Options>& options) {
    const auto request = options ? std::optional(std::pair(view, *options)) : std::nullopt;
    if (request == requestedBasins_) {
        return;
    }
    const bool isPan = request && requestedBasins_ && request->second == requestedBasins_->second &&
                       view.hasPlaneOf(requestedBasins_->first);
    requestedBasins_ = request;
    isGroundStale_ = true;
    progress_ = 0;
    if (!isPan) {
        basins_.reset();
    }
    if (!options) {
        basinWorker_.cancel();
        return;
    }
    basinWorker_.start([this, view, options = *options](const Job& job) {
        return refineStepwise<BasinMap>(
            job, basinMapSizes,
            [&](int size, const Progress& progress) { return mapBasins(view, options, size, progress); },
            [this](const std::shared_ptr<const BasinMap>& map) {
                basins_ = map;
                announceChange();
            },
            [this](double share) {
                progress_ = share;
                emit changed();
            });
    });
}

void PathBackdrop::announceChange() {
    isGroundStale_ = true;
    emit changed();
}

std::optional<double> PathBackdrop::progress() const {
    return basinWorker_.isBusy() ? std::optional(progress_) : std::nullopt;
}

void PathBackdrop::stopRefining() {
    basinWorker_.cancel();
}

void PathBackdrop::suspend() {
    if (basinWorker_.isBusy()) {
        basinWorker_.cancel();
        requestedBasins_.reset();
    }
}

void PathBackdrop::emphasise(Emphasis emphasis) {
    if (emphasis.fadesObjective != emphasis_.fadesObjective ||
        emphasis.hidesObjective != emphasis_.hidesObjective) {
        isGroundStale_ = true;
    }
    if (emphasis.litRows != emphasis_.litRows) {
        areCurvesStale_ = true;
    }
    emphasis_ = std::move(emphasis);
}

void PathBackdrop::weigh(std::optional<Weighing> weighing) {
    if (weighing != weighing_) {
        weighing_ = std::move(weighing);
        requestedView_.reset();
    }
}

void PathBackdrop::paint(Canvas& canvas, const PlaneView& view, const std::optional<Options>& basinOptions,
                         bool asVectors) {
    requestContours(view);
    requestBasins(view, basinOptions);
    if (asVectors) {
        renderGround(canvas);
        renderConstraints(canvas);
        return;
    }
    const QRectF& area = canvas.projection().area;
    const double ratio = canvas.painter().deviceTransform().m11();
    const QSize size = (area.size() * ratio).toSize();
    const auto renderOn = [&](void (PathBackdrop::*render)(Canvas&) const) {
        QPainter painter(&picture_);
        painter.scale(ratio, ratio);
        Canvas kept(painter, {{{}, area.size()}, canvas.frame()}, canvas.look());
        (this->*render)(kept);
    };
    if (picture_.size() != size) {
        picture_ = QImage(size, QImage::Format_RGB32);
        isGroundStale_ = true;
    }
    if (isGroundStale_ || picturePaper_ != canvas.look().paper || (areCurvesStale_ && ground_.isNull())) {
        picturePaper_ = canvas.look().paper;
        picture_.fill(picturePaper_);
        renderOn(&PathBackdrop::renderGround);
        // With more variables, each step has a plane of its own.
        ground_ = view.origin.size() <= 2 ? picture_.copy() : QImage();
        renderOn(&PathBackdrop::renderConstraints);
    } else if (areCurvesStale_) {
        std::copy_n(ground_.constBits(), ground_.sizeInBytes(), picture_.bits());
        renderOn(&PathBackdrop::renderConstraints);
    }
    isGroundStale_ = areCurvesStale_ = false;
    drawPixelForPixel(canvas.painter(), area.topLeft(), picture_);
}

void PathBackdrop::renderGround(Canvas& canvas) const {
    const Look& look = canvas.look();
    const double strength = emphasis_.hidesObjective ? 0 : (emphasis_.fadesObjective ? fadedStrength : 1);
    if (basins_) {
        canvas.image(basinPicture(*basins_, look), basins_->frame, Smoothing::Off);
    } else if (contours_ && !requestedBasins_) {
        // Each pixel of the image is centred on a node.
        const Frame& grid = contours_->gridFrame;
        const double across = 0.5 / (contours_->columns - 1);
        const double up = 0.5 / (contours_->rows - 1);
        canvas.image(shadeHeights(*contours_, strength, look),
                     {grid.x.padded(across, across), grid.y.padded(up, up)}, Smoothing::On);
    }
    if (!contours_) {
        return;
    }
    if (strength > 0 && contours_->view.origin.size() == 1) {
        renderGraph(canvas);
    } else if (strength > 0 && !requestedBasins_) {
        QPen pen = contourPen(look);
        pen.setColor(look.tint(pen.color(), strength));
        canvas.faintSegments(contours_->levelLines, pen);
    }
    // Translucent, so that it shows on a basin of any depth.
    QColor hatch = look.ink;
    hatch.setAlpha(requestedBasins_ ? 150 : 85);
    canvas.faintSegments(contours_->hatching, look.pen(hatch, 1));
}

void PathBackdrop::renderConstraints(Canvas& canvas) const {
    if (!contours_) {
        return;
    }
    constexpr int mostThick = 4;
    const Look& look = canvas.look();
    const auto& curves = contours_->constraintLines;
    const ConstraintRows rows(contours_->view.model->problem);
    // Caps close the gaps between the pieces of a wide curve. Round ones would take several times as long.
    QPen lit = litPen(look);
    lit.setCapStyle(Qt::SquareCap);
    canvas.painter().setPen(lit);
    for (const int row : emphasis_.litRows) {
        canvas.painter().drawLines(canvas.visiblePartsOf(curves[row]));
    }
    const bool isThin = rows.count() > mostThick && !contours_->view.model->problem.hasInequalities();
    for (int row = 0; row < rows.count(); ++row) {
        canvas.segments(curves[row],
                        isThin ? look.pen(look.ink, 1) : constraintPen(look, rows.isInequality(row)));
    }
}

std::optional<Span> PathBackdrop::graphRange() const {
    if (!contours_ || contours_->view.origin.size() != 1) {
        return std::nullopt;
    }
    Span range;
    for (const double f : std::span(contours_->values).first(contours_->columns)) {
        range.include(f);
    }
    return range.drawable();
}

double PathBackdrop::graphHeight(double f, Span range, const Frame& frame) {
    return frame.y.at(0.06 + 0.88 * (f - range.low) / range.size());
}

void PathBackdrop::renderGraph(Canvas& canvas) const {
    const ConstraintRows rows(contours_->view.model->problem);
    const Span range = graphRange().value_or(Span());
    std::vector<QPointF> graph;
    for (int column = 0; column < contours_->columns; ++column) {
        // The value of a node outside the bounds was taken on them.
        Vector x = Vector::Constant(1, contours_->nodeAt(column).x());
        rows.clip(x);
        graph.emplace_back(x[0], graphHeight(contours_->values[column], range, canvas.frame()));
    }
    canvas.curve(graph, graphPen(canvas.look()));
}

QPen PathBackdrop::constraintPen(const Look& look, bool isInequality) {
    return look.pen(look.ink, isInequality ? 1.2 : 2.2);
}

QPen PathBackdrop::litPen(const Look& look) {
    return look.pen(look.active, 8);
}

Swatch PathBackdrop::ruledOutSwatch(const Look& look) {
    return {look.tint(look.ink, 0.07), look.faint, true, true};
}

QPen PathBackdrop::graphPen(const Look& look) {
    return look.pen(look.objective, 2.5);
}

QPen PathBackdrop::contourPen(const Look& look) {
    return {look.tint(look.objective, 0.55), 1.1};
}

QColor PathBackdrop::highestShade(const Look& look) {
    return look.tint(look.objective, 0.28);
}

void PathBackdrop::label(Canvas& canvas) const {
    if (!contours_) {
        return;
    }
    labelConstraints(canvas);
    if (contours_->weighing && contours_->weighing->isWalledIn()) {
        return;
    }
    if (const std::optional<Weighing>& weighing = contours_->weighing) {
        const Problem& problem = contours_->view.model->problem;
        const QColor colour = canvas.look().objective;
        const QString which = problem.sense == Sense::Maximise ? tr("highest") : tr("lowest");
        const QString at = weighing->name + ", ν = " + formatNumber(weighing->penalty, 3);
        if (contours_->best) {
            canvas.label(canvas.mark(*contours_->best, {Shape::Square, colour, 5}), which + " here:\n" + at,
                         colour);
        } else {
            canvas.caption(tr("%1,\nhas no %2 point in view").arg(at, which), colour);
        }
    }
    std::vector<QPointF> undefined;
    for (int i = 0; i < std::ssize(contours_->values); ++i) {
        if (!std::isfinite(contours_->values[i]) && contours_->grounds[i] != Contours::Ground::OutOfBounds &&
            canvas.frame().contains(contours_->nodeAt(i))) {
            undefined.push_back(contours_->nodeAt(i));
        }
    }
    // A pole's single line of nodes needs no label.
    if (std::ssize(undefined) > 3L * contours_->columns && !requestedBasins_) {
        const QPointF middle = std::accumulate(undefined.begin(), undefined.end(), QPointF()) /
                               static_cast<double>(undefined.size());
        const QPointF nearest =
            std::ranges::min(undefined, {}, [&](QPointF node) { return (node - middle).manhattanLength(); });
        const QString height = contours_->weighing ? contours_->weighing->name : "f";
        canvas.label(canvas.projection().toPixel(nearest), tr("%1 undefined").arg(height), canvas.look().ink,
                     Importance::Optional);
    }
}

void PathBackdrop::labelConstraints(Canvas& canvas) const {
    constexpr int mostLabelled = 6;
    constexpr int mostListed = 2;
    const Problem& problem = contours_->view.model->problem;
    const ConstraintRows rows(problem);
    const QColor ink = canvas.look().ink;
    if (const std::vector<int>& holding = contours_->holdingEverywhere; std::ssize(holding) > mostListed) {
        canvas.caption(tr("All over this plane, %1 constraints\nhold as equations").arg(holding.size()), ink);
    } else if (!holding.empty()) {
        QStringList lines{tr("All over this plane:")};
        for (const int row : holding) {
            lines << nameOfRow(problem, rows, row) +
                         (rows.isInequality(row) ? tr(" is at its limit") : QString());
        }
        canvas.caption(lines.join('\n'), ink);
    }
    std::vector<std::pair<int, QList<QLineF>>> inView;
    for (int row = 0; row < rows.count(); ++row) {
        if (QList<QLineF> curve = canvas.visiblePartsOf(contours_->constraintLines[row]); !curve.isEmpty()) {
            inView.emplace_back(row, std::move(curve));
        }
    }
    // The lit ones have first choice of room, and in a crowd only they are named.
    const auto unlit = std::stable_partition(inView.begin(), inView.end(), [this](const auto& curve) {
        return std::ranges::binary_search(emphasis_.litRows, curve.first);
    });
    if (std::ssize(inView) > mostLabelled) {
        inView.resize(std::min<std::ptrdiff_t>(mostLabelled, unlit - inView.begin()));
    }
    for (const auto& [row, curve] : inView) {
        for (const QLineF& piece : curve) {
            canvas.labels().avoid(piece);
        }
        // The key names a lone equation.
        if (rows.count() > 1 || problem.hasInequalities()) {
            QList<QLineF> others;
            for (const auto& other : inView) {
                others += other.first == row ? QList<QLineF>() : other.second;
            }
            canvas.labelAlong(curve, nameOfRow(problem, rows, row), ink, Importance::Optional, others);
        }
    }
}

}  // namespace dwindle
