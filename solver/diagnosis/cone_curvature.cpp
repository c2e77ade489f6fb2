#include "solver/diagnosis/cone_curvature.h"

#include <limits>
#include <span>

namespace dwindle {
namespace {

/// The least and the greatest curvature over a cone. Each is reached at an eigenvector of W on one of the
/// cone's faces, so this visits them, as far as its budget goes.
class ConeSurvey {
public:
    ConeSurvey(const Point& at, const Matrix& W, const Inequalities::Rows& sides)
        : at_(at), W_(W), sides_(sides), normals_(at.A(Eigen::all, sides)) {}

    void visit(Inequalities::Rows& held, std::size_t firstSide, Eigen::Index nullityBefore) {
        if (--facesLeft_ < 0) {
            return;
        }
        space_.factor(at_.A(Eigen::all, std::span(held)));
        const Eigen::Index nullity = space_.nullity();
        // A side that adds nothing to those held leads to no new face.
        if (nullity == 0 || nullity == nullityBefore || !reduced_.project(W_, space_)) {
            return;
        }
        const Spectrum& spectrum = reduced_.spectrum();
        for (Eigen::Index i = 0; i < nullity; ++i) {
            if (const Vector direction = space_.nullBasis() * spectrum.vectors().col(i); holds(direction)) {
                if (spectrum.values()[i] < lowest) {
                    lowestDirection = direction;
                }
                lowest = std::min(lowest, spectrum.values()[i]);
                highest = std::max(highest, spectrum.values()[i]);
            }
        }
        for (std::size_t side = firstSide; side < sides_.size() && nullity > 1; ++side) {
            held.push_back(sides_[side]);
            visit(held, side + 1, nullity);
            held.pop_back();
        }
    }

    bool isWhole() const { return facesLeft_ >= 0; }

    double lowest = std::numeric_limits<double>::infinity();
    Vector lowestDirection;
    double highest = -std::numeric_limits<double>::infinity();

private:
    /// Whether the direction or its opposite lies in the cone.
    bool holds(const Vector& direction) const {
        const Eigen::ArrayXd rates = normals_.transpose() * direction;
        const Eigen::ArrayXd rounding = 1e-8 * normals_.colwise().norm().transpose();
        return (rates >= -rounding).all() || (rates <= rounding).all();
    }

    const Point& at_;
    const Matrix& W_;
    const Inequalities::Rows& sides_;
    Matrix normals_;
    ConstraintSpace space_;
    ReducedHessian reduced_;
    /// A face costs n³.
    Eigen::Index facesLeft_ = std::clamp<Eigen::Index>(20'000'000 / (W_.size() * W_.rows()), 4, 1024);
};

Matrix lagrangianHessian(Evaluator& evaluator, const Iterate& at) {
    Matrix W(at.point.x.size(), at.point.x.size());
    evaluator.hessian(at.point.x, 1, at.y, W);
    at.point.forgetCurvatureOnBounds(W);
    return W;
}

}  // namespace

Curvature curvatureOnCone(Evaluator& evaluator, const Iterate& at, double tolerance) {
    const Point& point = at.point;
    const double kktError = std::max(at.residual, point.theta);
    const Contact contact(at, tolerance);
    ConstraintSpace withPressed;
    if (!contact.pressed.empty()) {
        withPressed.factor(point.A(Eigen::all, std::span(contact.held)));
    }
    const ConstraintSpace& space = contact.pressed.empty() ? at.space : withPressed;
    if (space.nullity() == 0) {
        return {PointKind::Minimum, false};
    }
    const Matrix W = lagrangianHessian(evaluator, at);
    ReducedHessian reduced;
    if (!reduced.project(W, space)) {
        return {};
    }
    const double doubt = curvatureDoubt(reduced, kktError);
    if (reduced.exceeds(doubt)) {
        return {PointKind::Minimum, false};
    }
    return curvatureOnCone(point, W, contact, doubt);
}

Curvature curvatureOnCone(const Point& at, const Matrix& W, const Contact& contact, double doubt) {
    Inequalities::Rows held = contact.held;
    ConeSurvey survey(at, W, contact.grazed);
    survey.visit(held, 0, -1);
    if (survey.lowest >= -doubt) {
        return {survey.lowest > doubt && survey.isWhole() ? PointKind::Minimum : PointKind::Degenerate,
                false};
    }
    if (survey.highest > doubt || !contact.pressed.empty()) {
        return {PointKind::Saddle, true};
    }
    return {survey.highest < -doubt && survey.isWhole() ? PointKind::Maximum : PointKind::Degenerate, true};
}

std::optional<std::pair<double, double>> curvatureRange(Evaluator& evaluator, const Iterate& at,
                                                        const Contact& contact) {
    const Matrix W = lagrangianHessian(evaluator, at);
    Inequalities::Rows held = contact.held;
    ConeSurvey survey(at.point, W, contact.grazed);
    survey.visit(held, 0, -1);
    return survey.lowest <= survey.highest ? std::optional(std::pair(survey.lowest, survey.highest))
                                           : std::nullopt;
}

std::optional<Vector> steepestBendOnCone(Evaluator& evaluator, const Iterate& at, const Contact& contact) {
    const Matrix W = lagrangianHessian(evaluator, at);
    Inequalities::Rows held = contact.held;
    ConeSurvey survey(at.point, W, contact.grazed);
    survey.visit(held, 0, -1);
    return survey.lowest < 0 ? std::optional(survey.lowestDirection) : std::nullopt;
}

}  // namespace dwindle
