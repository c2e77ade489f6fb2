#include "solver/method/linear_algebra/dense.h"

namespace dwindle::dense {

double longDot(Values a, Values b) {
    const Eigen::Index size = std::ssize(a);
    return Eigen::Map<const Vector>(a.data(), size).dot(Eigen::Map<const Vector>(b.data(), size));
}

double normByHypot(Values v) {
    double length = 0;
    for (const double entry : v) {
        length = entry == 0 ? length : std::hypot(length, entry);
    }
    return length;
}

}  // namespace dwindle::dense
