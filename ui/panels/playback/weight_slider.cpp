#include "ui/panels/playback/weight_slider.h"

#include "solver/study/central_path.h"
#include "ui/state/session/barrier_view.h"
#include "ui/text/numbers.h"

namespace dwindle {
namespace {

constexpr double weightDecades = 10;

// The heavy weights, at which the point travels visibly, get most of the track.
double shareOfWeight(double weight) {
    return std::pow(std::clamp(1 + std::log10(weight / CentralPath::heaviest) / weightDecades, 0.0, 1.0), 3);
}

double weightAtShare(double share) {
    const double weight = CentralPath::heaviest * std::pow(10, weightDecades * (std::cbrt(share) - 1));
    return QString::number(weight, 'g', 2).toDouble();
}

}  // namespace

WeightSlider::WeightSlider(Session& session, QWidget* parent) : session_(session) {
    setParent(parent);
    setAccessibleName(tr("Barrier weight"));
    setToolTip(
        tr("Try any weight for the barrier, and watch its lowest point travel along the central path.\n"
           "The run is left alone. The notches are its own weights."));
    connect(&session, &Session::momentChanged, this, &WeightSlider::showMoment);
    showMoment(session.moment());
}

void WeightSlider::showMoment(const Moment& moment) {
    const bool hasStepped = std::exchange(moment_, moment).cursor != moment_.cursor;
    const std::optional<double> weight = moment_.race ? std::nullopt : shownWeight(moment_);
    setHidden(!weight);
    showShare(shareOfWeight(weight.value_or(1)));
    if (hasStepped && setByHand_ && std::exchange(setByHand_, std::nullopt) == moment_.views.weight) {
        session_.setView(&Views::weight, std::nullopt);
    }
}

void WeightSlider::chooseShare(double share) {
    chooseNotch(weightAtShare(share));
}

void WeightSlider::chooseNotch(double weight) {
    setByHand_ = weight == ownWeight(moment_) ? std::nullopt : std::optional(weight);
    session_.setView(&Views::weight, setByHand_);
}

std::optional<NotchedSlider::Face> WeightSlider::face(const Look& look) const {
    const std::optional<double> weight = shownWeight(moment_);
    if (!weight) {
        return std::nullopt;
    }
    Face face{.reading = "μʙ = " + formatNumber(*weight, 2),
              .caption = weight == ownWeight(moment_) ? tr("barrier weight") : tr("in the path only"),
              .share = shareOfWeight(*weight),
              .handle = {Shape::Square, look.barrier}};
    for (const double own : weightsSoFar(moment_)) {
        face.notches.push_back({shareOfWeight(own), own, formatNumber(own, 2)});
    }
    return face;
}

}  // namespace dwindle
