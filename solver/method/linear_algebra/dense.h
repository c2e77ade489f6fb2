#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include "solver/model/functions.h"

/// Loops over columns, for the work done in every iteration. Most problems here have under ten variables,
/// where setting up one of Eigen's dynamic-size kernels costs more than its arithmetic.
namespace dwindle::dense {

using Values = std::span<const double>;
using Slots = std::span<double>;

template <typename Plain>
auto all(Plain& storage) {
    return std::span(storage.data(), static_cast<std::size_t>(storage.size()));
}

/// A column, from a row downwards.
template <typename Plain>
auto column(Plain& matrix, Eigen::Index index, Eigen::Index firstRow = 0) {
    return std::span(matrix.data() + index * matrix.rows() + firstRow,
                     static_cast<std::size_t>(matrix.rows() - firstRow));
}

/// Eigen's own checks for overflow with a division, even where the shape stays.
inline void resize(Matrix& M, Eigen::Index rows, Eigen::Index columns) {
    if (M.rows() != rows || M.cols() != columns) {
        M.resize(rows, columns);
    }
}

/// The rare cases of dot() and norm(), kept out of line.
double longDot(Values a, Values b);
double normByHypot(Values v);

/// Over the length of a.
inline double dot(Values a, Values b) {
    // A compiler may not reorder the sum below. Eigen's vectorised one saves 40% of an iteration at n = 200.
    if (a.size() >= 16) [[unlikely]] {
        return longDot(a, b);
    }
    double sum = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        sum += a[i] * b[i];
    }
    return sum;
}

/// sum += factor·v, over the length of v.
inline void addScaled(Slots sum, double factor, Values v) {
    // In pairs, which a compiler vectorises without first testing whether the two overlap.
    std::size_t i = 0;
    for (; i + 1 < v.size(); i += 2) {
        const double first = sum[i] + factor * v[i];
        const double second = sum[i + 1] + factor * v[i + 1];
        sum[i] = first;
        sum[i + 1] = second;
    }
    if (i < v.size()) {
        sum[i] += factor * v[i];
    }
}

/// sum += M·v
inline void addProduct(Slots sum, const Matrix& M, Values v) {
    const auto rows = static_cast<std::size_t>(M.rows());
    const double* entries = M.data();
    for (const double factor : v.first(static_cast<std::size_t>(M.cols()))) {
        if (factor != 0) {
            addScaled(sum, factor, {entries, rows});
        }
        entries += rows;
    }
}

/// product = Mᵀv
inline void transposedProduct(Vector& product, const Matrix& M, const Vector& v) {
    product.resize(M.cols());
    for (Eigen::Index j = 0; j < M.cols(); ++j) {
        product[j] = dot(column(M, j), all(v));
    }
}

/// ‖v − My‖²
inline double squaredResidual(const Vector& v, const Matrix& M, const Vector& y) {
    double sum = 0;
    for (Eigen::Index i = 0; i < v.size(); ++i) {
        double residual = v[i];
        for (Eigen::Index j = 0; j < y.size(); ++j) {
            residual -= M(i, j) * y[j];
        }
        sum += residual * residual;
    }
    return sum;
}

inline bool isFinite(Values v) {
    return std::ranges::all_of(v, [](double entry) { return std::isfinite(entry); });
}

/// The 2-norm, also where the squares overflow or vanish.
inline double norm(Values v) {
    const double squares = dot(v, v);
    return squares > 1e-290 && squares < 1e290 ? std::sqrt(squares) : normByHypot(v);
}

/// Room for a function's working, which for a small problem costs no allocation. Its values begin unset.
class Scratch {
public:
    explicit Scratch(Eigen::Index size)
        : many_(size > std::ssize(few_) ? size : 0),
          slots_(many_.empty() ? few_.data() : many_.data(), static_cast<std::size_t>(size)) {}
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;

    Slots all() { return slots_; }

private:
    std::array<double, 64> few_;
    std::vector<double> many_;
    Slots slots_;
};

}  // namespace dwindle::dense
