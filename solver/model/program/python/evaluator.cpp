#include "solver/model/program/python/evaluator.h"

#include <algorithm>

#include "solver/model/program/python/library.h"
#include "solver/model/program/python/operators.h"
#include "solver/model/program/records.h"
#include "solver/model/text/unicode.h"

namespace dwindle::program::python {

std::vector<Subscript> Evaluator::subscriptsOf(const Tree& tree, Scope& scope) {
    std::vector<Subscript> subscripts;
    for (const Tree& part : tree.is(Kind::Tuple) ? std::span(tree.children) : std::span(&tree, 1)) {
        const auto end = [&](std::size_t i) {
            return part[i].is(Kind::Absent) ? Value() : valueOf(part[i], scope);
        };
        subscripts.push_back(part.is(Kind::Slice) ? Subscript{{}, std::array{end(0), end(1), end(2)}}
                                                  : Subscript{valueOf(part, scope)});
    }
    return subscripts;
}

Value Evaluator::evaluate(const Tree& tree, Scope& scope) {
    Descent level = descent();
    enter(level, tree);
    switch (tree.kind) {
    case Kind::Number:
        return m.number(tree.number);
    case Kind::WholeNumber:
        return m.whole(tree.number);
    case Kind::Text:
        return Text{tree.text};
    case Kind::Name:
        return placed(name(tree, scope), tree);
    case Kind::Chain:
        return chain(tree, scope);
    case Kind::Comparison:
        return comparison(tree, scope);
    case Kind::Negate:
        return negated(m, valueOf(tree[0], scope));
    case Kind::Not:
        return m.truth(!isTrue(valueOf(tree[0], scope)));
    case Kind::Conditional:
        return evaluate(tree[isTrue(valueOf(tree[0], scope)) ? 1 : 2], scope);
    case Kind::AndAlso:
    case Kind::OrElse:
        for (const Tree& operand : std::span(tree.children).first(tree.size() - 1)) {
            if (Value value = valueOf(operand, scope); isTrue(value) == tree.is(Kind::OrElse)) {
                return value;
            }
        }
        return evaluate(tree.children.back(), scope);
    case Kind::Call:
        return callExpression(tree, scope);
    case Kind::Index:
    case Kind::Attribute:
        return part(tree, scope);
    case Kind::List:
    case Kind::Tuple:
    case Kind::Dictionary:
    case Kind::Comprehension:
        return collection(tree, scope);
    case Kind::Lambda:
        return function(tree, scope);
    default:
        m.lack(tree.text.find(' ') == std::string::npos ? quote(tree.text) : tree.text);
    }
}

std::optional<Value> Evaluator::lookUp(std::string_view name, Scope& scope) {
    const auto shared = scope.owners.find(name);
    for (Scope* owner = shared == scope.owners.end() ? &scope : shared->second; owner != nullptr;
         owner = owner->parent) {
        if (const auto found = owner->names.find(name); found != owner->names.end()) {
            return found->second;
        }
    }
    return std::nullopt;
}

Value Evaluator::name(const Tree& tree, Scope& scope) {
    if (std::optional<Value> value = lookUp(tree.text, scope)) {
        return std::move(*value);
    }
    m.spend(std::ssize(script().statements.children) / 8);
    for (const Tree& later : script().statements.children) {
        if (later.is(Kind::Function) && later.text == tree.text && !posing.isPosed()) {
            note(quote(tree.text) + " is used before its definition, which Python would refuse.");
            return function(later, top());
        }
    }
    std::optional<Value> value = unimported(m, tree.text);
    value = value ? value : mended(tree);
    return value ? *value : undefined(tree);
}

Value Evaluator::chain(const Tree& tree, Scope& scope) {
    Value value = valueOf(tree[0], scope);
    for (const Tree& operand : std::span(tree.children).subspan(1)) {
        const Value right = valueOf(operand, scope);
        m.at = {tree.span.begin, operand.span.end};
        value = operand.sign == Operator::Beside ? productOfNumbers(value, right)
                                                 : operate(*this, operand.sign, value, right);
    }
    return value;
}

Value Evaluator::comparison(const Tree& tree, Scope& scope) {
    Value left = valueOf(tree[0], scope);
    for (std::size_t i = 1;; ++i) {
        const Value right = valueOf(tree[i], scope);
        m.at = tree.span;
        Value result = operate(*this, tree[i].sign, left, right);
        if (i + 1 == tree.size() || !isTrue(result)) {
            return result;
        }
        left = right;
    }
}

Value Evaluator::collection(const Tree& tree, Scope& scope) {
    const bool isComprehension = tree.is(Kind::Comprehension);
    const Tree& items = isComprehension ? tree[0] : tree;
    const List::Form form = items.is(Kind::List) ? List::Form::List
                            : isComprehension    ? List::Form::Iterator
                                                 : List::Form::Tuple;
    Value result = items.is(Kind::Dictionary) ? Value(m.record(Record::Form::Dictionary)) : m.list({}, form);
    if (isComprehension) {
        Descent nesting = loopNesting();
        nesting.deepen();
        comprehend(tree, 1, *m.scope(&scope, nullptr), result);
    } else {
        collect(items, scope, result);
    }
    return result;
}

void Evaluator::collect(const Tree& items, Scope& scope, const Value& into) {
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (auto* dictionary = pointerIn<Record>(into)) {
            const Value key = valueOf(items[i++], scope);
            setEntry(m, *dictionary, key, lenient(items[i], scope));
        } else {
            extend(m, *std::get<List*>(into),
                   items[i].is(Kind::Star) ? itemsIn(valueOf(items[i][0], scope))
                                           : Values{lenient(items[i], scope)});
        }
    }
}

void Evaluator::comprehend(const Tree& tree, std::size_t clause, Scope& scope, const Value& into) {
    Descent level = descent();
    enter(level, tree);
    if (clause == tree.size()) {
        collect(tree[0], scope, into);
    } else if (tree[clause].is(Kind::For)) {
        for (const Value& item : itemsIn(valueOf(tree[clause][1], scope))) {
            assign(tree[clause][0], item, scope);
            comprehend(tree, clause + 1, scope, into);
        }
    } else if (isTrue(valueOf(tree[clause], scope))) {
        comprehend(tree, clause + 1, scope, into);
    }
}

Value Evaluator::part(const Tree& tree, Scope& scope) {
    Value base = evaluate(tree[0], scope);
    if (holds<const Unknown*>(base) && tree.is(Kind::Attribute)) {
        return base;
    }
    const std::vector<Subscript> subscripts =
        tree.is(Kind::Index) ? subscriptsOf(tree[1], scope) : std::vector<Subscript>();
    m.at = tree.span;
    return placed(tree.is(Kind::Index) ? itemAt(m, base, subscripts) : attribute(base, tree.text), tree);
}

Value Evaluator::attribute(const Value& base, std::string_view name) {
    auto* object = pointerIn<Record>(m.usable(base));
    if (object == nullptr || object->form == Record::Form::Dictionary) {
        return builtinAttribute(m, base, name);
    }
    if (const Value* own = entryOf(m, *object, Text{name})) {
        return *own;
    }
    const Value* inherited = object->ownClass == nullptr
                                 ? nullptr
                                 : entryOf(m, *pointerIn<Record>(m.usable(object->ownClass)), Text{name});
    if (inherited == nullptr) {
        m.lack("The attribute " + quote(name));
    }
    const auto* method = pointerIn<const Closure>(*inherited);
    return method == nullptr ? *inherited
                             : m.closure({method->definition, method->scope, method->defaults, {{base}}});
}

Values Evaluator::itemsIn(const Value& value) {
    return python::itemsIn(m, value);
}

bool Evaluator::isTrue(const Value& value) {
    return python::isTrue(m, value);
}

}  // namespace dwindle::program::python
