#pragma once

#include "solver/model/program/arrays.h"

/// Linear algebra and statistics, for both languages. Whatever cannot be done throws a Gap.
namespace dwindle::program {

Scalar dot(Machine& m, const Scalars& a, const Scalars& b);
/// A vector of rank 1 is a row on the left, and a column on the right.
Array product(Machine& m, const Array& a, const Array& b);
/// The x of A·x = b, for an A without variables. With more rows than columns, by least squares.
Array solved(Machine& m, const Array& A, const Array& b);
Scalar determinant(Machine& m, const Array& a);
Array kronecker(Machine& m, const Array& a, const Array& b);
Scalars cross(Machine& m, const Scalars& a, const Scalars& b);
/// With zeros below the diagonal that lies so far above the main one, or with zeros above it.
Array triangle(Machine& m, const Array& a, int above, bool isUpper);
Array identity(Machine& m, int rows, int columns);
/// The matrix with this vector on its diagonal, or on the one so far above it.
Array diagonalMatrix(Machine& m, const Scalars& items, int above);
Scalars diagonalOf(Machine& m, const Array& a);
Scalar norm(Machine& m, const Scalars& items, double order);
Scalar mean(Machine& m, const Scalars& items);
/// The divisor is the count less `lostDegrees`.
Scalar variance(Machine& m, const Scalars& items, int lostDegrees);
/// Between the columns, whose rows are the samples.
Array covariance(Machine& m, const Array& samples);
/// The symmetric one with this first row.
Array toeplitz(Machine& m, const Scalars& row);
Scalars accumulated(Machine& m, Operator sign, Scalars items);
Scalars differences(Machine& m, const Scalars& items);
/// The integral by the trapezoidal rule, over steps of these widths. One width serves all.
Scalar trapezoids(Machine& m, const Scalars& heights, const Scalars& widths);
/// Each item moves this far on, and the last come round.
Scalars rotated(Scalars items, int distance);
/// Known items, from the least on.
Scalars sorted(Machine& m, Scalars items);
/// The logarithm of the normal distribution's density.
Array logNormalDensity(Machine& m, const Array& x, const Array& mean, const Array& deviation);
/// The highest power comes first.
Array polynomial(Machine& m, const Scalars& coefficients, const Array& points);
Array hypotenuse(Machine& m, const Array& a, const Array& b);

}  // namespace dwindle::program
