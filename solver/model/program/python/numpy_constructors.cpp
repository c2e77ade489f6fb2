#include <array>
#include <cmath>
#include <limits>

#include "solver/model/program/matrices.h"
#include "solver/model/program/python/library.h"
#include "solver/model/program/python/operators.h"
#include "solver/model/program/python/subscripts.h"
#include "solver/model/program/records.h"
#include "solver/model/text/unicode.h"

namespace dwindle::program::python {
namespace {

NumberType typeNamed(Machine& m, const std::optional<Value>& given, NumberType otherwise) {
    if (!given) {
        return otherwise;
    }
    const std::string_view path = holds<Library>(m.usable(*given)) ? std::get<Library>(*given).path
                                  : holds<Text>(*given)            ? std::get<Text>(*given).text
                                                                   : "";
    const std::string_view name = path.substr(path.rfind('.') + 1);
    if (!isAmong(name, "float float64 float_ double d f8 int int32 int64 int_")) {
        m.lack("The type " + quote(name));
    }
    return name.starts_with("int") ? NumberType::Whole : NumberType::Real;
}

/// A copy, in the type that the next argument names.
Array typedCopy(Request& r, const Array& a, NumberType otherwise) {
    const NumberType type = typeNamed(r.m, r.next("dtype"), otherwise);
    return map(r.m, a, [&](const Scalar& item) { return converted(r.m, item, type); });
}

Array flat(Machine& m, const Array& a) {
    return vectorOf(m, itemsOf(m, a));
}

/// A view where the items lie evenly in order, and otherwise a copy.
Value inShape(Machine& m, const Array& a, Shape shape) {
    shape.rows = shape.rows == -1 && shape.columns > 0 ? a.size() / shape.columns : shape.rows;
    shape.columns = shape.columns == -1 && shape.rows > 0 ? a.size() / shape.rows : shape.columns;
    if (shape.rows < 0 || 1.0 * shape.rows * shape.columns != a.size() ||
        std::max(shape.rows, shape.columns) > std::max(1, a.size())) {
        m.fail("An array of " + countOf(a.size(), "item") + " cannot take this shape.");
    }
    const int step = a.columns == 1 ? a.rowStep : a.columnStep;
    if (a.rows > 1 && a.columns > 1 && a.rowStep != a.columns * step) {
        return a.shape() == shape ? a : arrayOf(m, shape, itemsOf(m, a));
    }
    return toValue({shape, a.first, shape.columns * step, step, a.cells});
}

Value arrayFrom(Request& r) {
    const Array a = r.array(r.name == "array" ? "object" : "a");
    const Array copy =
        typedCopy(r, a, isAmong(r.name, "asfarray float64 double") ? NumberType::Real : a.cells->type);
    const bool isView = r.name.starts_with("as") && r.name != "astype" && copy.cells->type == a.cells->type;
    return toValue(isView ? a : copy);
}

Value uniformArray(Request& r) {
    const bool isLike = r.name.ends_with("_like");
    const Value first = r.value("shape");
    const std::optional<Array> model = isLike ? std::optional(toArray(r.m, first)) : std::nullopt;
    const Shape shape = model ? model->shape() : shapeFrom(r.m, first);
    // What an empty array holds is a matter of chance.
    const Array item =
        r.name.starts_with("full")
            ? r.array("fill_value")
            : toArray(r.m, r.name.starts_with("empty") ? r.m.symbol({})
                                                       : r.m.number(r.name.starts_with("ones") ? 1 : 0));
    return toValue(typedCopy(r, broadcast(r.m, item, shape), model.value_or(item).cells->type));
}

Value steppedRange(Request& r) {
    const Scalar given = r.scalar("start");
    const std::optional<Value> stop = r.next("stop");
    Scalar first = stop ? given : r.m.whole(0);
    const Scalar last = stop ? toScalar(r.m, *stop) : given;
    const Scalar step = toScalar(r.m, r.next("step").value_or(r.m.whole(1)));
    first.type = std::max(first.type, last.type);
    const double count = std::ceil((known(r.m, last) - known(r.m, first)) / known(r.m, step));
    const Array range = progression(r.m, first, step, count);
    return r.remaining() == 0 && range.cells->type == NumberType::Real
               ? range
               : typedCopy(r, range, range.cells->type);
}

Value spacedRange(Request& r) {
    constexpr int usualCount = 50;
    const Scalar first = converted(r.m, r.scalar("start"), NumberType::Real);
    const Scalar last = converted(r.m, r.scalar("stop"), NumberType::Real);
    const int count = r.countOr(usualCount, "num");
    Array range = evenlySpaced(r.m, first, last, count + (r.flag("endpoint", true) || count < 0 ? 0 : 1));
    range.columns = count;
    return range;
}

Value joined(Request& r) {
    std::vector<Array> parts;
    for (const Value& part :
         r.name == "append" ? Values{r.value("arr"), r.value("values")} : itemsIn(r.m, r.value())) {
        parts.push_back(toArray(r.m, part));
    }
    const bool takesAxis = isAmong(r.name, "concatenate append stack");
    const bool hasNoAxis = r.isGivenNone("axis");
    const std::optional<Value> axis = takesAxis ? r.next("axis") : std::nullopt;
    const bool isSecondAxis = axis && countIn(r.m, toScalar(r.m, *axis)) % 2 != 0;
    const bool flattens = hasNoAxis || (r.name == "append" && !axis);
    const bool areVectors = std::ranges::all_of(parts, [](const Array& part) { return part.rank < 2; });
    if (parts.empty() || (r.name == "stack" && (!areVectors || parts.front().rank == 0))) {
        r.m.lack("This " + quote(r.name));
    }
    const bool makesColumns = r.name == "column_stack" || (r.name == "stack" && isSecondAxis);
    for (Array& part : parts) {
        part = flattens ? flat(r.m, part) : makesColumns && part.rank < 2 ? columnOf(r.m, part) : part;
    }
    if (flattens || (areVectors && isAmong(r.name, "concatenate append hstack"))) {
        return flat(r.m, join(r.m, parts, Direction::Across));
    }
    return join(r.m, parts,
                makesColumns || isSecondAxis || r.name == "hstack" ? Direction::Across : Direction::Down);
}

Value blocks(Request& r) {
    std::vector<Array> rows;
    for (const Value& row : itemsIn(r.m, r.value())) {
        if (!holds<List*>(row)) {
            r.m.lack("This 'block'");
        }
        std::vector<Array> parts;
        std::ranges::transform(itemsIn(r.m, row), std::back_inserter(parts),
                               [&](const Value& part) { return toArray(r.m, part); });
        rows.push_back(join(r.m, parts, Direction::Across));
    }
    return join(r.m, rows, Direction::Down);
}

/// Into equal parts, or at these positions. They are views.
Value pieces(Request& r) {
    const Array a = vectorArgument(r);
    const Array cuts = r.array("indices_or_sections");
    const int count = cuts.rank == 0 ? countIn(r.m, cuts[0]) : cuts.size() + 1;
    if (cuts.rank == 0 && (count < 1 || count > a.size() || a.size() % count != 0)) {
        r.m.fail("The array cannot be split into so many equal parts.");
    }
    const auto cut = [&](int i) {
        return i == 0 || i == count ? Value()
               : cuts.rank == 0     ? r.m.whole(1.0 * a.size() * i / count)
                                    : cuts[i - 1];
    };
    Values parts;
    for (int i = 0; i < count; ++i) {
        parts.push_back(itemAt(r.m, a, {{{}, std::array{cut(i), cut(i + 1), Value()}}}));
    }
    return r.m.list(std::move(parts));
}

Value reshaped(Request& r) {
    const Array a = r.array();
    const bool hasTwoLengths = r.remaining() == 2 && holds<Scalar>(r.peek());
    return inShape(r.m, a, shapeFrom(r.m, hasTwoLengths ? r.m.list(r.rest()) : r.value("newshape")));
}

Value withOtherRank(Request& r) {
    const Array a = r.array();
    if (r.name == "flatten" ||
        (r.name == "ravel" && (a.columns == 1 ? a.rowStep : a.columnStep) != 1 && a.size() > 1)) {
        return flat(r.m, a);
    }
    const int longAxes = (a.rows == 1 ? 0 : 1) + (a.columns == 1 ? 0 : 1);
    const int rank = r.name == "squeeze" ? longAxes
                     : r.name == "ravel" ? 1
                                         : std::max(a.rank, r.name == "atleast_1d" ? 1 : 2);
    return inShape(r.m, a, rank == 2 ? Shape{2, a.rows, a.columns} : Shape{rank, 1, a.size()});
}

Value repeated(Request& r) {
    const Array a = r.array();
    if (r.name == "repeat") {
        return flat(r.m, tiled(r.m, columnOf(r.m, a), 1, r.count("repeats")));
    }
    const Shape times = shapeFrom(r.m, r.value("reps"));
    const Array tiles = tiled(r.m, a, times.rows, times.columns);
    return std::max(a.rank, times.rank) == 2 ? tiles : flat(r.m, tiles);
}

Value diagonal(Request& r) {
    const Array a = r.array();
    if (a.rank < 2) {
        return diagonalMatrix(r.m, itemsOf(r.m, a), r.countOr(0, "k"));
    }
    return Array{{1, 1, std::min(a.rows, a.columns)}, a.first, 0, a.rowStep + a.columnStep, a.cells};
}

Value nestedLists(Machine& m, const Value& value) {
    if (!holds<Array>(value)) {
        return value;
    }
    Values items = itemsIn(m, value);
    for (Value& item : items) {
        item = nestedLists(m, item);
    }
    return m.list(std::move(items));
}

}  // namespace

std::span<const Builtin> numpyConstructors() {
    static constexpr auto table = std::to_array<Builtin>({
        {"array asarray asanyarray asfarray float64 double astype copy", arrayFrom},
        {"zeros ones full empty zeros_like ones_like full_like empty_like", uniformArray},
        {"matrix mat asmatrix",
         [](Request& r) {
             const Array a = r.array();
             return asMatrix(r.name == "matrix" ? typedCopy(r, a, a.cells->type) : a);
         }},
        {"flip flipud",
         [](Request& r) {
             return itemAt(r.m, r.name == "flip" ? vectorArgument(r) : r.array(),
                           {{{}, std::array<Value, 3>{None(), None(), r.m.whole(-1)}}});
         }},
        {"roll",
         [](Request& r) -> Value {
             const Scalars items = itemsOf(r.m, vectorArgument(r));
             return vectorOf(r.m, rotated(items, r.count("shift")));
         }},
        {"sort",
         [](Request& r) -> Value { return vectorOf(r.m, sorted(r.m, itemsOf(r.m, vectorArgument(r)))); }},
        {"triu tril",
         [](Request& r) -> Value {
             const Array a = r.array();
             return triangle(r.m, a.rank == 2 ? a : tiled(r.m, a, a.columns, 1), r.countOr(0, "k"),
                             r.name == "triu");
         }},
        {"block", blocks},
        {"arange", steppedRange},
        {"linspace", spacedRange},
        {"eye identity",
         [](Request& r) -> Value {
             const int rows = r.count("N");
             const int columns = r.name == "eye" ? r.countOr(rows, "M") : rows;
             const int above = r.name == "eye" ? r.countOr(0, "k") : 0;
             return typedCopy(r,
                              generate(r.m, {2, rows, columns},
                                       [&](int i, int j) { return r.m.number(j - i == above ? 1 : 0); }),
                              NumberType::Real);
         }},
        {"diag", diagonal},
        {"concatenate append stack hstack vstack column_stack", joined},
        {"tile repeat", repeated},
        {"reshape", reshaped},
        {"ravel flatten squeeze atleast_1d atleast_2d", withOtherRank},
        {"transpose", [](Request& r) { return toValue(transposed(r.array())); }},
        {"shape size ndim real",
         [](Request& r) { return builtinAttribute(r.m, toValue(r.array()), r.name); }},
        {"item", [](Request& r) -> Value { return r.scalar(); }},
        {"split hsplit", pieces},
        {"finfo",
         [](Request& r) -> Value {
             typeNamed(r.m, r.next("dtype"), NumberType::Real);
             Record* limits = r.m.record(Record::Form::Object);
             setEntry(r.m, *limits, Text{"eps"}, r.m.number(std::numeric_limits<double>::epsilon()));
             return limits;
         }},
        {"poly1d",
         [](Request& r) -> Value {
             Record* polynomial = r.m.record(Record::Form::Polynomial);
             setEntry(r.m, *polynomial, Text{"c"}, vectorArgument(r));
             return polynomial;
         }},
        {"toeplitz", [](Request& r) -> Value { return toeplitz(r.m, itemsOf(r.m, r.array())); }},
        {"delete",
         [](Request& r) -> Value {
             Scalars items = itemsOf(r.m, vectorArgument(r));
             items.erase(items.begin() + positionOf(r.m, r.value("obj"), items.size()));
             return vectorOf(r.m, std::move(items));
         }},
        {"insert",
         [](Request& r) -> Value {
             const Array a = vectorArgument(r);
             Scalars items = itemsOf(r.m, a);
             const int index = r.count("obj");
             const int position = index == a.size() ? index : positionOf(r.m, r.m.whole(index), items.size());
             items.insert(items.begin() + position, converted(r.m, r.scalar("values"), a.cells->type));
             return vectorOf(r.m, std::move(items));
         }},
        {"tolist", [](Request& r) { return nestedLists(r.m, r.value()); }},
    });
    return table;
}

}  // namespace dwindle::program::python
