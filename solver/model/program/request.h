#pragma once

#include <algorithm>
#include <optional>
#include <span>

#include "solver/model/program/interpreter.h"
#include "solver/model/text/word_lists.h"

namespace dwindle::program {

/// A call of a library's function. Each argument is taken by position or by keyword, and one that is left
/// over throws a Gap: none is ever ignored unseen.
class Request {
public:
    Request(Interpreter& interpreter, std::string_view name, Arguments arguments);

    /// The next argument. Empty if it is not given, or is None.
    std::optional<Value> next(std::string_view keyword = {});
    /// One that only a keyword gives.
    std::optional<Value> named(std::string_view keyword);
    /// Whether the next argument is there, and is None.
    bool isGivenNone(std::string_view keyword) const;
    Value value(std::string_view keyword = {});
    Array array(std::string_view keyword = {}) { return toArray(m, value(keyword)); }
    Scalar scalar(std::string_view keyword = {}) { return toScalar(m, value(keyword)); }
    int count(std::string_view keyword = {}) { return countIn(m, scalar(keyword)); }
    int countOr(int otherwise, std::string_view keyword = {});
    bool flag(std::string_view keyword, bool otherwise = false);
    std::size_t remaining() const { return arguments_.positional.size() - next_; }
    /// One must remain.
    const Value& peek() const { return arguments_.positional[next_]; }
    Values rest();
    Arguments takeAll();
    void finish() const;

    Interpreter& interpreter;
    Machine& m;
    const std::string_view name;

private:
    Arguments arguments_;
    std::size_t next_ = 0;
};

/// Functions under their names, which stand between spaces.
struct Builtin {
    std::string_view names;
    Value (*function)(Request&);
};

inline const Builtin* findBuiltin(std::span<const Builtin> table, std::string_view name) {
    const auto found =
        std::ranges::find_if(table, [name](const Builtin& row) { return isAmong(name, row.names); });
    return found == table.end() ? nullptr : &*found;
}

/// Whether it names a function that acts item by item, in either language.
bool isElementwise(std::string_view name);
Value elementwise(Request& request);

}  // namespace dwindle::program
