#include "solver/model/program/matrices.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dwindle::program {

Scalar dot(Machine& m, const Scalars& a, const Scalars& b) {
    if (a.size() != b.size()) {
        m.fail("The lengths " + std::to_string(a.size()) + " and " + std::to_string(b.size()) +
               " do not fit together here.");
    }
    Scalar sum = m.whole(0);
    for (std::size_t i = 0; i < a.size(); ++i) {
        sum = addProduct(m, sum, a[i], b[i]);
    }
    return sum;
}

Array product(Machine& m, const Array& a, const Array& b) {
    Array right = b;
    right.rank = 2;
    right = b.rank == 2 ? right : transposed(right);
    if (a.columns != right.rows || a.rank == 0 || b.rank == 0) {
        m.fail("The sizes " + describe(a.shape()) + " and " + describe(b.shape()) +
               " do not fit in a product of matrices.");
    }
    const Array result = generate(m, {2, a.rows, right.columns}, [&](int row, int column) {
        m.spend(a.columns);
        Scalar sum = m.whole(0);
        for (int k = 0; k < a.columns; ++k) {
            sum = addProduct(m, sum, a.at(row, k), right.at(k, column));
        }
        return sum;
    });
    const int rank = a.rank + b.rank - 2;
    return rank == 2 ? result : Array{{rank, 1, result.size()}, 0, 0, 1, result.cells};
}

Array solved(Machine& m, const Array& A, const Array& b) {
    const int n = A.rows;
    if (n > A.columns && b.rows == n) {
        return solved(m, product(m, transposed(A), A), product(m, transposed(A), b));
    }
    if (A.columns != n || b.rows != n) {
        m.lack("A system of equations of this shape");
    }
    const Array left = map(m, A, [&](const Scalar& item) { return m.number(known(m, item)); });
    const Array right = map(m, b, std::identity());
    double largest = 0;
    for (const Scalar& item : left.cells->items) {
        largest = std::max(largest, std::abs(item.value));
    }
    for (int k = 0; k < n; ++k) {
        m.spend(static_cast<long long>(n) * (n + right.columns));
        int pivot = k;
        for (int i = k; i < n; ++i) {
            pivot = std::abs(left.at(i, k).value) > std::abs(left.at(pivot, k).value) ? i : pivot;
        }
        if (std::abs(left.at(pivot, k).value) <= 1e-11 * largest) {
            m.fail("This matrix is singular, or nearly so.");
        }
        std::swap_ranges(&left.at(k, 0), &left.at(k, 0) + n, &left.at(pivot, 0));
        for (int j = 0; j < right.columns; ++j) {
            std::swap(right.at(k, j), right.at(pivot, j));
        }
        for (int i = 0; i < n; ++i) {
            const double factor = i == k ? 0 : left.at(i, k).value / left.at(k, k).value;
            for (int j = 0; j < n; ++j) {
                left.at(i, j).value -= factor * left.at(k, j).value;
            }
            for (int j = 0; factor != 0 && j < right.columns; ++j) {
                right.at(i, j) = addProduct(m, right.at(i, j), m.number(-factor), right.at(k, j));
            }
        }
    }
    return generate(m, right.shape(), [&](int row, int column) {
        return apply(m, Operator::Divide, right.at(row, column), left.at(row, row));
    });
}

Scalar determinant(Machine& m, const Array& a) {
    constexpr int largest = 5;
    if (a.rows != a.columns || a.rows > largest) {
        m.lack("The determinant of a matrix of " + describe(a.shape()));
    }
    Scalar sum = m.number(a.rows == 0 ? 1 : 0);
    for (int j = 0; j < a.columns; ++j) {
        const Array rest = generate(m, {2, a.rows - 1, a.rows - 1}, [&](int row, int column) {
            return a.at(row + 1, column + (column < j ? 0 : 1));
        });
        sum = apply(m, j % 2 == 0 ? Operator::Add : Operator::Subtract, sum,
                    addProduct(m, m.number(0), determinant(m, rest), a.at(0, j)));
    }
    return sum;
}

Array kronecker(Machine& m, const Array& a, const Array& b) {
    const Array tiles = tiled(m, b, a.rows, a.columns);
    return generate(m, {std::max(a.rank, b.rank), tiles.rows, tiles.columns}, [&](int row, int column) {
        return addProduct(m, m.whole(0), a.at(row / b.rows, column / b.columns), tiles.at(row, column));
    });
}

Scalars cross(Machine& m, const Scalars& a, const Scalars& b) {
    if (a.size() != 3 || b.size() != 3) {
        m.lack("A cross product of other than three items");
    }
    const auto part = [&](int i, int j) {
        const Scalar first = apply(m, Operator::Multiply, a[i], b[j]);
        return apply(m, Operator::Subtract, first, apply(m, Operator::Multiply, a[j], b[i]));
    };
    return {part(1, 2), part(2, 0), part(0, 1)};
}

Array triangle(Machine& m, const Array& a, int above, bool isUpper) {
    return generate(m, a.shape(), [&](int row, int column) {
        return (isUpper ? column - row >= above : column - row <= above) ? a.at(row, column)
                                                                         : m.number(0, a.cells->type);
    });
}

Array identity(Machine& m, int rows, int columns) {
    return generate(m, {2, rows, columns},
                    [&](int row, int column) { return m.number(row == column ? 1 : 0); });
}

Array diagonalMatrix(Machine& m, const Scalars& items, int above) {
    const int n = static_cast<int>(items.size()) + std::abs(above);
    return generate(m, {2, n, n}, [&](int row, int column) {
        return column - row == above ? items[std::min(row, column)] : m.whole(0);
    });
}

Scalars diagonalOf(Machine& m, const Array& a) {
    return itemsOf(m, {{1, 1, std::min(a.rows, a.columns)}, a.first, 0, a.rowStep + a.columnStep, a.cells});
}

Scalar norm(Machine& m, const Scalars& items, double order) {
    if (!(order >= 1)) {
        m.lack("A norm of an order below 1");
    }
    Scalars terms;
    for (const Scalar& item : items) {
        const Scalar size = order == 2 ? item : apply(m, Operation::Abs, item);
        terms.push_back(order == 1 || std::isinf(order) ? size
                                                        : apply(m, Operator::Power, size, m.number(order)));
    }
    Scalar total = fold(m, std::isinf(order) ? Operator::Max : Operator::Add, terms);
    total.type = NumberType::Real;
    if (order == 1 || std::isinf(order)) {
        return total;
    }
    Scalar root =
        order == 2 ? apply(m, Operation::Sqrt, total) : apply(m, Operator::Power, total, m.number(1 / order));
    root.isNorm = order == 2 && !root.isKnown();
    return root;
}

Scalar mean(Machine& m, const Scalars& items) {
    return apply(m, Operator::Divide, fold(m, Operator::Add, items),
                 m.number(static_cast<double>(items.size())));
}

Scalar variance(Machine& m, const Scalars& items, int lostDegrees) {
    const Scalar centre = mean(m, items);
    Scalars squares;
    for (const Scalar& item : items) {
        squares.push_back(apply(m, Operator::Power, apply(m, Operator::Subtract, item, centre), m.number(2)));
    }
    return apply(m, Operator::Divide, fold(m, Operator::Add, squares),
                 m.number(static_cast<double>(items.size()) - lostDegrees));
}

Array covariance(Machine& m, const Array& samples) {
    const Array means =
        along(m, samples, Direction::Down, [&](const Scalars& line) { return Scalars{mean(m, line)}; });
    const Array centred = combine(m, Operator::Subtract, samples, means);
    return combine(m, Operator::Divide, product(m, transposed(centred), centred),
                   toArray(m, m.number(samples.rows - 1)));
}

Array toeplitz(Machine& m, const Scalars& row) {
    const int n = static_cast<int>(row.size());
    return generate(m, {2, n, n}, [&](int i, int j) { return row[std::abs(i - j)]; });
}

Scalars accumulated(Machine& m, Operator sign, Scalars items) {
    for (std::size_t i = 1; i < items.size(); ++i) {
        items[i] = apply(m, sign, items[i - 1], items[i]);
    }
    return items;
}

Scalars differences(Machine& m, const Scalars& items) {
    Scalars steps;
    for (std::size_t i = 1; i < items.size(); ++i) {
        steps.push_back(apply(m, Operator::Subtract, items[i], items[i - 1]));
    }
    return steps;
}

Scalar trapezoids(Machine& m, const Scalars& heights, const Scalars& widths) {
    Scalars sums;
    for (std::size_t i = 1; i < heights.size(); ++i) {
        sums.push_back(apply(m, Operator::Add, heights[i - 1], heights[i]));
    }
    return apply(m, Operator::Divide,
                 dot(m, widths.size() == 1 ? Scalars(sums.size(), widths.front()) : widths, sums),
                 m.number(2));
}

Scalars rotated(Scalars items, int distance) {
    const int length = std::max(1, static_cast<int>(items.size()));
    std::rotate(items.begin(), items.end() - (distance % length + length) % length, items.end());
    return items;
}

Scalars sorted(Machine& m, Scalars items) {
    for (const Scalar& item : items) {
        known(m, item);
    }
    std::ranges::stable_sort(items, {}, &Scalar::value);
    return items;
}

Array logNormalDensity(Machine& m, const Array& x, const Array& mean, const Array& deviation) {
    const Array squares = map(
        m, combine(m, Operator::Divide, combine(m, Operator::Subtract, x, mean), deviation),
        [&](const Scalar& z) {
            return apply(m, Operator::Multiply, m.number(-0.5), apply(m, Operator::Power, z, m.number(2)));
        });
    return combine(m, Operator::Subtract, squares, map(m, deviation, [&](const Scalar& width) {
                       return apply(
                           m, Operation::Log,
                           apply(m, Operator::Multiply, width, m.number(std::sqrt(2 * std::numbers::pi))));
                   }));
}

Array polynomial(Machine& m, const Scalars& coefficients, const Array& points) {
    return map(m, points, [&](const Scalar& x) {
        m.spend(std::ssize(coefficients));
        Scalar sum = m.whole(0);
        for (const Scalar& coefficient : coefficients) {
            sum = apply(m, Operator::Add, addProduct(m, m.whole(0), sum, x), coefficient);
        }
        return sum;
    });
}

Array hypotenuse(Machine& m, const Array& a, const Array& b) {
    const Array two = toArray(m, m.number(2));
    const Array first = combine(m, Operator::Power, a, two);
    return map(m, combine(m, Operator::Add, first, combine(m, Operator::Power, b, two)),
               [&](const Scalar& item) { return apply(m, Operation::Sqrt, item); });
}

}  // namespace dwindle::program
