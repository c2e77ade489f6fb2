#include <algorithm>

#include "solver/model/program/python/evaluator.h"
#include "solver/model/program/python/library.h"
#include "solver/model/program/records.h"
#include "solver/model/text/unicode.h"

namespace dwindle::program::python {

Arguments Evaluator::argumentsOf(const Tree& call, Scope& scope) {
    Arguments arguments;
    for (const Tree& argument : std::span(call.children).subspan(1)) {
        if (argument.is(Kind::Keyword)) {
            arguments.keywords.emplace_back(argument.text, lenient(argument[0], scope));
        } else if (argument.is(Kind::Star)) {
            std::ranges::move(itemsIn(valueOf(argument[0], scope)), std::back_inserter(arguments.positional));
        } else if (!argument.is(Kind::DoubleStar)) {
            arguments.positional.push_back(lenient(argument, scope));
        } else if (const Record* dictionary = pointerIn<Record>(valueOf(argument[0], scope))) {
            m.spend(std::ssize(dictionary->entries));
            for (const auto& [key, value] : dictionary->entries) {
                arguments.keywords.emplace_back(toText(m, key), value);
            }
        } else {
            m.fail("A dictionary is needed here.");
        }
    }
    return arguments;
}

Value Evaluator::callExpression(const Tree& tree, Scope& scope) {
    const Tree& callee = tree[0];
    const bool isMethod = callee.is(Kind::Attribute);
    Value function = evaluate(isMethod ? callee[0] : callee, scope);
    m.at = callee.span;
    const bool isBuiltinMethod = isMethod && hasBuiltinMethods(function);
    if (isMethod && !isBuiltinMethod && !holds<const Unknown*>(function)) {
        function = attribute(function, callee.text);
    }
    if (holds<Scalar>(function) && !isMethod) {
        m.fail((callee.is(Kind::Name) ? quote(callee.text) : "This") +
               " is not a known function; for a product, write * before the bracket.");
    }
    Arguments arguments = argumentsOf(tree, scope);
    m.at = tree.span;
    if (holds<const Unknown*>(function) && reachOf(tree, scope).arguments) {
        passingOver.surrender(arguments.positional, std::get<const Unknown*>(function)->gap);
    }
    return isBuiltinMethod ? callMethod(*this, function, callee.text, std::move(arguments))
                           : call(function, std::move(arguments), 1).front();
}

Values Evaluator::call(const Value& function, Arguments arguments, int /*resultCount*/) {
    if (const auto* library = std::get_if<Library>(&m.usable(function))) {
        return {callLibrary(*this, library->path, std::move(arguments))};
    }
    if (const auto* closure = pointerIn<const Closure>(function)) {
        return {callClosure(*closure, std::move(arguments))};
    }
    auto* record = pointerIn<Record>(function);
    if (record != nullptr &&
        (record->form == Record::Form::Polynomial || record->form == Record::Form::TupleClass)) {
        return {callRecord(*this, *record, std::move(arguments))};
    }
    const bool isClass = record != nullptr && record->form == Record::Form::Class;
    if (!isClass && (record == nullptr || record->ownClass == nullptr)) {
        m.fail("A function is needed here, and not its value.");
    }
    Record* object = isClass ? m.record(Record::Form::Object) : record;
    object->ownClass = isClass ? record : object->ownClass;
    if (isClass && entryOf(m, *record, Text{"__init__"}) == nullptr) {
        return {object};
    }
    const auto* method =
        pointerIn<const Closure>(m.usable(attribute(object, isClass ? "__init__" : "__call__")));
    if (method == nullptr) {
        m.lack("This call");
    }
    const Value result = callClosure(*method, std::move(arguments));
    return {isClass ? object : result};
}

Value Evaluator::callClosure(const Closure& function, Arguments arguments) {
    const Tree& definition = *function.definition;
    const Arguments& bound = function.bound;
    arguments.positional.insert(arguments.positional.begin(), bound.positional.begin(),
                                bound.positional.end());
    arguments.keywords.insert(arguments.keywords.begin(), bound.keywords.begin(), bound.keywords.end());
    m.spend(std::ssize(arguments.positional) + std::ssize(arguments.keywords) +
            std::ssize(definition[0].children));
    posing.noteCall(definition, arguments);
    Scope& scope = *m.scope(function.scope, &definition);
    bindParameters(function, std::move(arguments), scope);
    const Span at = m.at;
    Value result = definition.is(Kind::Lambda)                     ? evaluate(definition[1], scope)
                   : execute(definition[1], scope) == Flow::Return ? takeReturned()
                                                                   : None();
    m.at = at;
    return result;
}

void Evaluator::bindParameters(const Closure& function, Arguments arguments, Scope& scope) {
    const Tree& definition = *function.definition;
    const std::string subject = definition.is(Kind::Lambda) ? "The function" : quote(definition.text);
    std::map<std::string_view, Value> named;
    for (auto& [name, value] : arguments.keywords) {
        named[name] = std::move(value);
    }
    auto next = arguments.positional.begin();
    const auto end = arguments.positional.end();
    for (const Tree& parameter : definition[0].children) {
        Value& value = scope.names[parameter.text];
        const auto& defaults = function.defaults.keywords;
        if (parameter.is(Kind::Star)) {
            value = m.list({std::exchange(next, end), end}, List::Form::Tuple);
        } else if (parameter.is(Kind::DoubleStar)) {
            value = m.record(Record::Form::Dictionary);
            for (const auto& [name, given] : std::exchange(named, {})) {
                setEntry(m, *std::get<Record*>(value), Text{name}, given);
            }
        } else if (next != end) {
            value = std::move(*next++);
        } else if (auto given = named.extract(parameter.text)) {
            value = std::move(given.mapped());
        } else if (parameter.size() > 0) {
            m.spend(std::ssize(defaults));
            value = std::ranges::find(defaults, parameter.text, &std::pair<std::string_view, Value>::first)
                        ->second;
        } else if (leavesNamesFree) {
            value = m.symbol(parameter.text);
        } else {
            m.fail(subject + " gets no value for " + quote(parameter.text) + ".");
        }
    }
    if (next != end || !named.empty()) {
        m.fail(subject + " gets more arguments than it takes.");
    }
}

Value Evaluator::function(const Tree& definition, Scope& scope) {
    // A class's own names are not seen from its methods.
    const bool isMethod = scope.function != nullptr && scope.function->is(Kind::Class);
    Closure closure{&definition, isMethod ? scope.parent : &scope};
    for (const Tree& parameter : definition[0].children) {
        if (parameter.size() > 0) {
            closure.defaults.keywords.emplace_back(parameter.text, lenient(parameter[0], scope));
        }
    }
    return m.closure(std::move(closure));
}

Reach Evaluator::reachOf(const Tree& call, Scope& scope) {
    if (call.is(Kind::Import)) {
        return {.everything =
                    call.size() == 0 && (!isHarmlessModule(call.text) || call.text == "scipy.constants")};
    }
    std::string path;
    const Tree* root = &call[0];
    for (; root->is(Kind::Attribute); root = &(*root)[0]) {
        path.insert(0, "." + root->text);
    }
    std::optional<Value> value = root->is(Kind::Name) ? lookUp(root->text, scope) : None();
    value = value ? value : unimported(m, root->text);
    if (const auto* library = value ? std::get_if<Library>(&*value) : nullptr) {
        const bool hasOutput = std::ranges::any_of(call.children, [](const Tree& argument) {
            return argument.is(Kind::Keyword) && argument.text == "out";
        });
        return hasOutput ? Reach{.arguments = true}
                         : reachOfFunction(std::string(library->path) + path, call.size() - 1);
    }
    const Record* object = value ? pointerIn<Record>(*value) : nullptr;
    if (!call[0].is(Kind::Attribute) || (object != nullptr && object->ownClass != nullptr)) {
        return {.arguments = true, .receiver = true};
    }
    return reachOfMethod(call[0].text);
}

}  // namespace dwindle::program::python
