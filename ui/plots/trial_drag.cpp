#include "ui/plots/trial_drag.h"

#include "ui/drawing/polyline.h"

namespace dwindle {

namespace {

constexpr int dragPieces = 64;
// Where the curve crosses or doubles back, the trial stays on the branch that it is on.
constexpr double pixelsForWholeScale = 20;

}  // namespace

TrialDrag::TrialDrag(const Moment& moment, const PlaceOfTrial& place, const Projection& projection)
    : scale_(moment), projection_(projection), share_(scale_.shareOf(shownLength(moment))) {
    for (int i = 0; i <= dragPieces; ++i) {
        const std::optional<Trial> trial = moment.trialAt(scale_.at(1.0 * i / dragPieces));
        points_.push_back(trial ? place(*trial) : QPointF(qQNaN(), qQNaN()));
    }
}

double TrialDrag::lengthNear(QPointF point) {
    const QPointF pixel = projection_.toPixel(point);
    std::pair best(qInf(), share_);
    for (int i = 0; i < dragPieces; ++i) {
        if (std::isnan(points_[i].manhattanLength() + points_[i + 1].manhattanLength())) {
            continue;
        }
        // A trial beyond the view is drawn at its edge, and is dragged from there.
        const QLineF piece(projection_.clampedPixel(points_[i]), projection_.clampedPixel(points_[i + 1]));
        const double along = shareNearest(piece, pixel);
        const double share = (i + along) / dragPieces;
        const double cost =
            QLineF(piece.pointAt(along), pixel).length() + pixelsForWholeScale * std::abs(share - share_);
        best = std::min(best, {cost, share});
    }
    share_ = best.second;
    return scale_.at(share_);
}

}  // namespace dwindle
