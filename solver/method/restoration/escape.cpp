#include "solver/method/restoration/escape.h"

#include <array>
#include <vector>

#include "solver/method/random.h"
#include "solver/method/safeguards.h"

namespace dwindle {
namespace {

// Each ray is sampled at 3ᵏ times the point's size, from 1e-4 to 1e6.
constexpr int nearestPower = -8;
constexpr int farthestPower = 13;
constexpr Eigen::Index principalRayLimit = 8;
constexpr int stepsPerRestart = 30;

/// Near ±1, so that a product of many variables does not vanish along a ray.
double rayWeight(Random& random) {
    const double side = random.uniform() < 0.5 ? -1 : 1;
    return side * (0.75 + random.uniform() / 2);
}

/// The flattest principal directions, mixtures of those that are flat, and mixtures of the coordinates, each
/// on its own scale.
std::vector<Vector> raysFor(const Point& at, const Spectrum& spectrum, Random& random) {
    const Eigen::Index n = at.x.size();
    const Eigen::Index flatCount = (spectrum.values().array() <= 1e-6 * spectrum.largestMagnitude()).count();
    std::vector<Vector> rays;
    for (Eigen::Index i = 0; i < std::min(n, principalRayLimit); ++i) {
        rays.emplace_back(at.size() * spectrum.vectors().col(i));
    }
    for (int count = 0; flatCount > 1 && flatCount < n && count < safeguard::rays; ++count) {
        Vector& ray = rays.emplace_back(Vector::Zero(n));
        for (Eigen::Index i = 0; i < flatCount; ++i) {
            ray += at.size() * rayWeight(random) * spectrum.vectors().col(i);
        }
    }
    for (int count = 0; n > 1 && count < safeguard::rays; ++count) {
        for (double& entry : rays.emplace_back(at.x)) {
            entry = rayWeight(random) * std::max(1.0, std::abs(entry));
        }
    }
    return rays;
}

class Lookout {
public:
    Lookout(Point& at, Evaluator& evaluator) : at_(at), evaluator_(evaluator), sample_(at) {}

    /// Moves to the nearest sample with a smaller θ, if there is one.
    bool moveAlong(const std::vector<Vector>& rays) {
        // For each ray, the most that θ rose forwards and backwards.
        std::vector<std::array<double, 2>> rises(rays.size());
        for (int power = nearestPower; power <= farthestPower; ++power) {
            const double reach = std::pow(3.0, power);
            for (std::size_t i = 0; i < rays.size(); ++i) {
                if (moveTo(reach, rays[i], rises[i][0]) || moveTo(-reach, rays[i], rises[i][1])) {
                    return true;
                }
            }
        }
        levelsOff_ = std::ranges::any_of(rises, [](const std::array<double, 2>& rise) {
            return !std::isnan(rise[0] + rise[1]) && std::min(rise[0], rise[1]) < 1e-14 &&
                   std::max(rise[0], rise[1]) > 1e-3;
        });
        return false;
    }

    /// Descends from points round about, which finds a curved valley or a neighbouring basin, and from round
    /// the start, which brings back a run that Newton's method threw far out onto a plateau.
    bool moveByRestarts(const Vector& start, ViolationDescent& descent, Random& random) {
        // A descent costs n³, so large problems get fewer.
        const Eigen::Index restarts =
            std::min<Eigen::Index>(std::max<Eigen::Index>(400 / at_.x.size(), 2), safeguard::restarts);
        for (Eigen::Index restart = 0; restart < restarts; ++restart) {
            sample_.x = restart % 2 == 0 ? at_.x : start;
            random.scatter(sample_.x, std::array{0.3, 1.0, 2.0}[restart % 3]);
            evaluator_.gradients(sample_);
            if (sample_.isDefined() && descendsBelow(descent, 0.99 * at_.theta)) {
                at_.swap(sample_);
                return true;
            }
        }
        return false;
    }

    Escape conclusion() const {
        if (blocked_) {
            return Escape::Blocked;
        }
        return levelsOff_ ? Escape::LevelsOff : Escape::LocalMinimum;
    }

private:
    bool moveTo(double reach, const Vector& ray, double& highestRise) {
        sample_.x = at_.x + reach * ray;
        evaluator_.values(sample_);
        const double rise = std::isnan(sample_.theta) ? 1e-3 : sample_.theta / at_.theta - 1;
        // A bound or an inequality that holds here is a wall on one side only, and no sign of levelling off.
        const bool meetsWall =
            at_.inequalities != nullptr &&
            (sample_.x != at_.x + reach * ray ||
             (sample_.violations().array() < 0 && at_.c.array() > at_.violations().array()).any());
        highestRise = meetsWall ? std::numeric_limits<double>::quiet_NaN() : std::max(highestRise, rise);
        // Rounding in c grows with the distance, and must not pass for a fall.
        if (rise > -std::clamp(1e-12 * reach * reach, 1e-12, 0.5)) {
            return false;
        }
        evaluator_.gradients(sample_);
        if (!sample_.isDefined()) {
            blocked_ = blocked_ || std::abs(reach) < 0.1;
            return false;
        }
        at_.swap(sample_);
        return true;
    }

    bool descendsBelow(ViolationDescent& descent, double theta) {
        descent.restart(sample_);
        for (int step = 0; step < stepsPerRestart && sample_.theta >= theta; ++step) {
            if (!descent.step(sample_)) {
                break;
            }
        }
        return sample_.theta < theta;
    }

    Point& at_;
    Evaluator& evaluator_;
    Point sample_;
    bool blocked_ = false;
    bool levelsOff_ = false;
};

}  // namespace

Escape escapeFrom(Point& at, const Vector& start, Evaluator& evaluator, ViolationDescent& descent) {
    Random random(1);
    Lookout lookout(at, evaluator);
    const ViolationModel* model = descent.modelIfStationary(at);
    if ((model != nullptr && lookout.moveAlong(raysFor(at, model->spectrum(), random))) ||
        lookout.moveByRestarts(start, descent, random)) {
        descent.restart(at);
        return Escape::Moved;
    }
    return model != nullptr ? lookout.conclusion() : Escape::Blocked;
}

}  // namespace dwindle
