#include "solver/model/program/matlab/evaluator.h"

#include <algorithm>

#include "solver/model/program/matlab/library.h"
#include "solver/model/program/matlab/operators.h"
#include "solver/model/program/matlab/subscripts.h"
#include "solver/model/program/records.h"
#include "solver/model/program/request.h"
#include "solver/model/text/unicode.h"

namespace dwindle::program::matlab {
namespace {

bool isCallable(const Value& value) {
    return holds<const Closure*>(value) || holds<Library>(value);
}

}  // namespace

const Value* Evaluator::variable(std::string_view name, Scope& scope) const {
    const auto shared = scope.owners.find(name);
    const auto& names = (shared == scope.owners.end() ? scope : *shared->second).names;
    const auto found = names.find(name);
    return found == names.end() ? nullptr : &found->second;
}

std::optional<Value> Evaluator::functionNamed(std::string_view name, Scope& scope) {
    for (Scope* owner = &scope; owner != nullptr; owner = owner->parent) {
        const Tree& body = owner->function == nullptr ? script().statements : (*owner->function)[1];
        m.spend(std::ssize(body.children) / 8);
        for (const Tree& statement : body.children) {
            if (statement.is(Kind::Function) && statement.text == name) {
                return m.closure({&statement, owner});
            }
        }
    }
    return std::nullopt;
}

std::optional<Value> Evaluator::lookUp(std::string_view name, Scope& scope) {
    const Value* value = variable(name, scope);
    return value != nullptr ? *value : functionNamed(name, scope);
}

Value Evaluator::evaluate(const Tree& tree, Scope& scope) {
    Descent level = descent();
    enter(level, tree);
    switch (tree.kind) {
    case Kind::Number:
    case Kind::WholeNumber:
        return m.number(tree.number);
    case Kind::Text:
        return Text{tree.text};
    case Kind::Name:
    case Kind::Call:
        return placed(results(tree, scope, 1).front(), tree);
    case Kind::Chain:
    case Kind::Slice:
        return chain(tree, scope);
    case Kind::Negate:
    case Kind::Not:
    case Kind::Transpose:
        return operate(m, tree.kind, valueOf(tree[0], scope));
    case Kind::AndAlso:
    case Kind::OrElse: {
        const bool decides = tree.is(Kind::OrElse);
        return m.truth(std::ranges::any_of(tree.children, [&](const Tree& operand) {
                           return isTrue(valueOf(operand, scope)) == decides;
                       }) == decides);
    }
    case Kind::Index:
    case Kind::Attribute:
        return placed(part(tree, scope), tree);
    case Kind::Matrix:
    case Kind::Cell:
        return rows(tree, scope);
    case Kind::Lambda:
        return anonymous(tree, scope);
    case Kind::Handle:
        return functionNamed(tree[0].text, scope).value_or(Library{tree[0].text});
    case Kind::End:
        if (end_) {
            return m.number(*end_);
        }
        [[fallthrough]];
    default:
        m.lack(tree.is(Kind::Unsupported) ? tree.text : quote(tree.text));
    }
}

Value Evaluator::chain(const Tree& tree, Scope& scope) {
    Value value = valueOf(tree[0], scope);
    if (tree.is(Kind::Slice)) {
        const Value step = tree[2].is(Kind::Absent) ? m.number(1) : valueOf(tree[2], scope);
        const Value last = valueOf(tree[1], scope);
        m.at = tree.span;
        return rangeOf(m, toScalar(m, value), toScalar(m, step), toScalar(m, last));
    }
    for (const Tree& operand : std::span(tree.children).subspan(1)) {
        const Value right = valueOf(operand, scope);
        m.at = {tree.span.begin, operand.span.end};
        value = operand.sign == Operator::Beside ? productOfNumbers(value, right)
                                                 : operate(m, operand.sign, value, right);
    }
    return value;
}

Value Evaluator::rows(const Tree& tree, Scope& scope) {
    Values lines;
    for (const Tree& row : tree.children) {
        Values items;
        for (const Tree& item : row.children) {
            items.push_back(tree.is(Kind::Cell) ? lenient(item, scope) : valueOf(item, scope));
        }
        m.at = row.span;
        if (tree.is(Kind::Matrix)) {
            lines.push_back(concatenated(m, items, Direction::Across));
        } else if (tree.size() == 1 || (items.size() == 1 && !holds<List*>(items.front()))) {
            lines.insert(lines.end(), items.begin(), items.end());
        } else {
            m.lack("A cell array with rows and columns");
        }
    }
    m.at = tree.span;
    return tree.is(Kind::Cell) ? m.list(std::move(lines), List::Form::Tuple)
                               : concatenated(m, lines, Direction::Down);
}

Value Evaluator::part(const Tree& tree, Scope& scope) {
    const Value base = valueOf(tree[0], scope);
    if (tree.is(Kind::Index)) {
        const Values subscripts = subscriptsOf(tree, base, scope);
        return contentAt(m, base, subscripts);
    }
    m.at = tree.span;
    const Value* field =
        holds<Record*>(base) ? entryOf(m, *std::get<Record*>(base), Text{tree.text}) : nullptr;
    if (field == nullptr) {
        m.fail("There is no field " + quote(tree.text) + " here.");
    }
    return *field;
}

/// It keeps the values that its variables have now.
Value Evaluator::anonymous(const Tree& tree, Scope& scope) {
    Closure closure{&tree, &scope};
    for (const std::string_view name : passingOver.effects(tree[1]).mentioned) {
        m.spend(1);
        if (const Value* value = variable(name, scope)) {
            closure.bound.keywords.emplace_back(name, *value);
        }
    }
    return m.closure(std::move(closure));
}

Values Evaluator::subscriptsOf(const Tree& tree, const Value& base, Scope& scope) {
    const std::optional<int> outer = end_;
    const Shape shape = shapeOf(m, base);
    Values subscripts;
    for (std::size_t i = 1; i < tree.size(); ++i) {
        end_ = tree.size() == 2 ? shape.size() : i == 1 ? shape.rows : i == 2 ? shape.columns : 1;
        const bool isColon = tree[i].is(Kind::Slice) && tree[i][0].is(Kind::Absent);
        subscripts.push_back(isColon ? None() : lenient(tree[i], scope));
    }
    end_ = outer;
    m.at = tree.span;
    return subscripts;
}

Values Evaluator::spread(const Tree& tree, Scope& scope) {
    const bool isWholeCell =
        tree.is(Kind::Index) && tree.size() == 2 && tree[1].is(Kind::Slice) && tree[1][0].is(Kind::Absent);
    const List* cell = isWholeCell ? pointerIn<List>(valueOf(tree[0], scope)) : nullptr;
    m.spend(cell == nullptr ? 0 : std::ssize(cell->items));
    return cell == nullptr ? Values{lenient(tree, scope)} : cell->items;
}

Values Evaluator::argumentsOf(const Tree& call, Scope& scope) {
    Values arguments;
    for (const Tree& argument : std::span(call.children).subspan(1)) {
        std::ranges::move(spread(argument, scope), std::back_inserter(arguments));
    }
    return arguments;
}

Values Evaluator::results(const Tree& tree, Scope& scope, int count) {
    const bool isCall = tree.is(Kind::Call);
    const Tree& callee = isCall ? tree[0] : tree;
    const Value* held = callee.is(Kind::Name) ? variable(callee.text, scope) : nullptr;
    if (!isCall && (held != nullptr || !callee.is(Kind::Name))) {
        return {held != nullptr ? *held : evaluate(tree, scope)};
    }
    std::optional<Value> function = held != nullptr         ? *held
                                    : callee.is(Kind::Name) ? functionNamed(callee.text, scope)
                                                            : evaluate(callee, scope);
    if (!function && !isInLibrary(callee.text) && !(isCall && isElementwise(callee.text))) {
        function = mended(callee);
        if (!isCall) {
            return {function ? *function : undefined(callee)};
        }
    }
    function = m.usable(function.value_or(Library{callee.text}));
    if (!isCallable(*function)) {
        const Values subscripts = subscriptsOf(tree, *function, scope);
        return {itemsAt(m, *function, subscripts)};
    }
    Values arguments = isCall ? argumentsOf(tree, scope) : Values();
    m.at = tree.span;
    return call(*function, {std::move(arguments)}, count);
}

Values Evaluator::call(const Value& function, Arguments arguments, int resultCount) {
    Descent level = descent();
    enter(level, {.span = m.at});
    if (const auto* name = std::get_if<Text>(&m.usable(function))) {
        return call(functionNamed(name->text, top()).value_or(Library{name->text}), std::move(arguments),
                    resultCount);
    }
    if (!isCallable(function)) {
        m.fail("A function is needed here, as in @cost or @(x) x(1)^2.");
    }
    return holds<Library>(function)
               ? callLibrary(*this, std::get<Library>(function).path, std::move(arguments), resultCount)
               : callClosure(*std::get<const Closure*>(function), arguments.positional, resultCount);
}

Values Evaluator::callClosure(const Closure& function, const Values& arguments, int resultCount) {
    const Tree& definition = *function.definition;
    const std::vector<Tree>& parameters = definition[0].children;
    const Span at = m.at;
    m.spend(std::ssize(function.bound.keywords) + std::ssize(parameters) + std::ssize(arguments) + 4);
    posing.noteCall(definition, {arguments});
    Scope& scope = *m.scope(function.scope, &definition);
    scope.names.insert(function.bound.keywords.begin(), function.bound.keywords.end());
    const bool takesMore = !parameters.empty() && parameters.back().text == "varargin";
    if (arguments.size() > parameters.size() && !takesMore) {
        m.fail((definition.is(Kind::Lambda) ? "The function" : quote(definition.text)) +
               " gets more arguments than it takes.");
    }
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        const auto given = arguments.begin() + static_cast<std::ptrdiff_t>(std::min(i, arguments.size()));
        if (takesMore && i + 1 == parameters.size()) {
            scope.names["varargin"] = m.list({given, arguments.end()}, List::Form::Tuple);
        } else if (given != arguments.end()) {
            scope.names[parameters[i].text] = *given;
        } else {
            scope.names.erase(parameters[i].text);
        }
    }
    if (definition.is(Kind::Lambda)) {
        return results(definition[1], scope, resultCount);
    }
    scope.names["nargin"] = m.number(static_cast<double>(arguments.size()));
    scope.names["nargout"] = m.number(resultCount);
    shareWithParent(definition, scope);
    execute(definition[1], scope);
    m.at = at;
    Values outputs;
    for (const Tree& output :
         std::span(definition[2].children)
             .first(std::min<std::size_t>(std::max(1, resultCount), definition[2].size()))) {
        const Value* value = variable(output.text, scope);
        outputs.push_back(
            value != nullptr && output.text != "varargout"
                ? *value
                : m.unknown({output.span, quote(definition.text) + " gives its result " + quote(output.text) +
                                              " no value that can be read."}));
    }
    return outputs.empty() ? Values{m.unknown({at, quote(definition.text) + " gives no result."})} : outputs;
}

/// A nested function shares each variable that its parent has too.
void Evaluator::shareWithParent(const Tree& function, Scope& scope) {
    const auto lists = [](const Tree& owner, std::string_view name) {
        return std::ranges::count(owner[0].children, name, &Tree::text) +
                   std::ranges::count(owner[2].children, name, &Tree::text) >
               0;
    };
    for (Scope* parent = scope.parent; parent->function != nullptr; parent = parent->parent) {
        Names own;
        walk((*parent->function)[1], [&](const Tree& part) {
            m.spend(1);
            own.insert(part.is(Kind::Name) ? std::string_view(part.text) : "");
            return !part.is(Kind::Function);
        });
        for (const std::string_view name : passingOver.effects(function[1]).mentioned) {
            if (!lists(function, name) && !name.starts_with("narg") &&
                (own.contains(name) || lists(*parent->function, name))) {
                scope.owners.emplace(name, parent->owners.contains(name) ? parent->owners[name] : parent);
            }
        }
    }
}

Values Evaluator::itemsIn(const Value& value) {
    return columnsOf(m, value);
}

bool Evaluator::isTrue(const Value& value) {
    const Scalars items = byColumns(m, value);
    return !items.empty() && fold(m, Operator::And, items).value != 0;
}

}  // namespace dwindle::program::matlab
