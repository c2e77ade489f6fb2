#include "solver/model/program/request.h"

#include "solver/model/program/matrices.h"
#include "solver/model/text/unicode.h"

namespace dwindle::program {

Request::Request(Interpreter& caller, std::string_view function, Arguments arguments)
    : interpreter(caller), m(caller.m), name(function), arguments_(std::move(arguments)) {}

std::optional<Value> Request::next(std::string_view keyword) {
    if (remaining() == 0) {
        return named(keyword);
    }
    const Value& given = arguments_.positional[next_++];
    return holds<None>(given) ? std::nullopt : std::optional(given);
}

std::optional<Value> Request::named(std::string_view keyword) {
    auto& keywords = arguments_.keywords;
    const auto found = std::ranges::find(keywords, keyword, &std::pair<std::string_view, Value>::first);
    if (found == keywords.end()) {
        return std::nullopt;
    }
    const Value given = found->second;
    keywords.erase(found);
    return holds<None>(given) ? std::nullopt : std::optional(given);
}

bool Request::isGivenNone(std::string_view keyword) const {
    return remaining() > 0 ? holds<None>(peek())
                           : std::ranges::any_of(arguments_.keywords, [&](const auto& given) {
                                 return given.first == keyword && holds<None>(given.second);
                             });
}

Value Request::value(std::string_view keyword) {
    const std::optional<Value> given = next(keyword);
    if (!given) {
        m.fail(quote(name) + " lacks " + (keyword.empty() ? "an argument." : "its " + quote(keyword) + "."));
    }
    return *given;
}

int Request::countOr(int otherwise, std::string_view keyword) {
    const std::optional<Value> given = next(keyword);
    return given ? countIn(m, toScalar(m, *given)) : otherwise;
}

bool Request::flag(std::string_view keyword, bool otherwise) {
    const std::optional<Value> given = named(keyword);
    return given ? interpreter.isTrue(*given) : otherwise;
}

Values Request::rest() {
    const auto first = arguments_.positional.begin() +
                       static_cast<std::ptrdiff_t>(std::exchange(next_, arguments_.positional.size()));
    return {first, arguments_.positional.end()};
}

Arguments Request::takeAll() {
    return {rest(), std::exchange(arguments_.keywords, {})};
}

void Request::finish() const {
    if (!arguments_.keywords.empty()) {
        m.lack("The argument " + quote(arguments_.keywords.front().first) + " of " + quote(name));
    }
    if (remaining() > 0) {
        m.lack(quote(name) + " with " + countOf(arguments_.positional.size(), "argument"));
    }
}

bool isElementwise(std::string_view name) {
    return Elementary::named(name) || operatorNamed(name) || name == "hypot";
}

Value elementwise(Request& request) {
    Machine& m = request.m;
    const Value first = request.value();
    if (const std::optional<Elementary> function = Elementary::named(request.name)) {
        const auto each = [&](const Scalar& item) { return (*function)(m, item); };
        return holds<Scalar>(first) ? Value(each(std::get<Scalar>(first)))
                                    : toValue(map(m, toArray(m, first), each));
    }
    const Array second = request.array();
    const std::optional<Operator> sign = operatorNamed(request.name);
    return toValue(sign ? combine(m, *sign, toArray(m, first), second)
                        : hypotenuse(m, toArray(m, first), second));
}

}  // namespace dwindle::program
