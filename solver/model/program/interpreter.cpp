#include "solver/model/program/interpreter.h"

#include <algorithm>

#include "solver/model/input_limits.h"
#include "solver/model/program/slips.h"
#include "solver/model/program/solver_names.h"
#include "solver/model/text/unicode.h"

namespace dwindle::program {

Interpreter::Interpreter(const Listing& text, const Script& script, const GivenValues& given)
    : listing(text),
      namedNumbers(script, given),
      script_(script),
      top_(m.scope(nullptr, nullptr)),
      globals_(script.language == Language::Python ? top_ : m.scope(nullptr, nullptr)),
      notes_(script.notes) {
    const std::vector<const Tree*> calls = solverCallsIn(script);
    solverCalls_.insert(calls.begin(), calls.end());
}

void Interpreter::run() {
    const auto isCall = [this](const Tree& part) { return callsSolver(part); };
    const bool mayRepeat =
        solverCalls_.size() > 1 || findIn(script_.statements, [&](const Tree& part) {
                                       return part.isFunction() && findIn(part, isCall) != nullptr;
                                   }) != nullptr;
    try {
        for (const Tree& statement : script_.statements.children) {
            if (execute(statement, *top_) == Flow::Return || (posing.isPosed() && !mayRepeat)) {
                break;
            }
        }
        if (!posing.isPosed() && !solverCalls_.empty()) {
            callMain();
        }
    } catch (const Gap& gap) {
        listing.refuse(gap);
    } catch (const Exhausted&) {
        if (!posing.isPosed() || solverCalls_.size() > 1) {
            throw;
        }
    }
}

/// A function's file has no line that calls it.
void Interpreter::callMain() {
    for (const Tree& function : script_.statements.children) {
        const bool isMain = function.is(Kind::Function) &&
                            std::ranges::all_of(function[0].children,
                                                [](const Tree& parameter) { return parameter.size() > 0; });
        const std::optional<Value> value = isMain ? lookUp(function.text, *top_) : std::nullopt;
        if (value && !posing.isPosed() &&
            (language() == Language::Matlab ||
             findIn(function, [this](const Tree& part) { return callsSolver(part); }) != nullptr)) {
            m.at = function.span;
            try {
                call(*value, {}, 0);
            } catch (const Gap& gap) {
                passingOver.passOver(function[1], *top_, gap, false);
            }
        }
    }
    if (!posing.isPosed()) {
        const Tree* first =
            findIn(script_.statements, [this](const Tree& part) { return callsSolver(part); });
        listing.refuse(
            first->is(Kind::Unreadable)
                ? Gap{(*first)[0].span, first->text}
                : Gap{first->span,
                      "The script never reaches this call of the solver: add the line that leads to it."});
    }
}

void Interpreter::note(const std::string& sentence) {
    constexpr std::size_t mostNotes = 8;
    if (!posing.isPosed() && notes_.size() < mostNotes && std::ranges::count(notes_, sentence) == 0) {
        notes_.push_back(sentence);
    }
}

void Interpreter::enter(Descent& descent, const Tree& tree) {
    m.at = tree.span;
    m.spend(1);
    if (descent.deepen() > limits::scriptDepth) {
        throw Exhausted{{tree.span, "The script's calls and expressions go more than " +
                                        std::to_string(limits::scriptDepth) + " deep, which is the limit."}};
    }
}

Value Interpreter::lenient(const Tree& tree, Scope& scope) {
    const bool wasPosed = posing.isPosed();
    try {
        return evaluate(tree, scope);
    } catch (const Gap& gap) {
        ++gaps_;
        return passingOver.passOver(tree, scope, gap, wasPosed);
    }
}

Interpreter::Flow Interpreter::execute(const Tree& statement, Scope& scope) {
    Descent level = descent();
    enter(level, statement);
    const bool wasPosed = posing.isPosed();
    std::optional<Gap> failure;
    try {
        return dispatch(statement, scope);
    } catch (const Gap& gap) {
        failure = gap;
    } catch (const Exhausted& exhausted) {
        // A long loop may only be filling a grid for a plot. One that may never end is refused.
        const bool isLoop =
            statement.is(Kind::For) || (statement.is(Kind::Assign) && findIn(statement, [](const Tree& part) {
                                                                          return part.is(Kind::For);
                                                                      }) != nullptr);
        if (!isLoop || loops_ > 0 || posing.hasBegun() != posing.isPosed() || m.era > 0 || !m.refill()) {
            throw;
        }
        failure = exhausted.gap;
    }
    ++gaps_;
    if (const Effects& effects = passingOver.effects(statement); effects.returns || effects.breaks) {
        // Then what follows is in doubt as well.
        m.spend(PassingOver::stepsForGap);
        throw Gap(*failure);
    }
    passingOver.passOver(statement, scope, *failure, wasPosed);
    return Flow::Next;
}

Interpreter::Flow Interpreter::dispatch(const Tree& statement, Scope& scope) {
    switch (statement.kind) {
    case Kind::Block:
        for (const Tree& part : statement.children) {
            if (const Flow flow = execute(part, scope); flow != Flow::Next) {
                return flow;
            }
        }
        break;
    case Kind::If:
        for (std::size_t i = 0; i < statement.size(); i += 2) {
            if (i + 1 == statement.size()) {
                return execute(statement[i], scope);
            }
            const Value condition = valueOf(statement[i], scope);
            m.at = statement[i].span;
            if (isTrue(condition)) {
                return execute(statement[i + 1], scope);
            }
        }
        break;
    case Kind::For:
    case Kind::While:
        return loop(statement, scope);
    case Kind::Try:
        return attempt(statement, scope);
    case Kind::Return:
        returned_ = statement.size() == 0 ? None() : lenient(statement[0], scope);
        return Flow::Return;
    case Kind::Break:
        return Flow::Break;
    case Kind::Continue:
        return Flow::Continue;
    case Kind::Raise:
        if (!posing.isPosed()) {
            listing.refuse({statement.span, "The script stops here, before it has stated a problem."});
        }
        break;
    case Kind::Prose:
        if (const Span span = statement.span; !listing.isOutput(span.begin)) {
            note(quote(listing.textOf({span.begin, std::min(span.end, span.begin + limits::nameLength)})) +
                 " is no code, and is passed over.");
        }
        break;
    case Kind::Unreadable:
        checkUnreadable(statement);
        break;
    default:
        m.spend(std::ssize(statement.children) / 4);
        perform(statement, scope);
    }
    return Flow::Next;
}

Interpreter::Flow Interpreter::loop(const Tree& statement, Scope& scope) {
    const bool isFor = statement.is(Kind::For);
    const Value source = isFor ? valueOf(statement[1], scope) : None();
    m.at = statement[isFor ? 1 : 0].span;
    // Python goes through a list as it stands at each turn.
    const List* live = language() == Language::Python ? pointerIn<List>(source) : nullptr;
    const Values items =
        isFor && (live == nullptr || live->form == List::Form::Iterator) ? itemsIn(source) : Values();
    const Values& values = live != nullptr && live->form != List::Form::Iterator ? live->items : items;
    const std::size_t body = isFor ? 2 : 1;
    {
        Descent nesting = loopNesting();
        nesting.deepen();
        for (std::size_t i = 0; isFor ? i < values.size() : isTrue(valueOf(statement[0], scope)); ++i) {
            if (isFor) {
                const bool isLiveVector = language() == Language::Python && holds<Array>(source) &&
                                          std::get<Array>(source).rank == 1;
                assign(statement[0],
                       isLiveVector ? Value(std::get<Array>(source)[static_cast<int>(i)]) : values[i], scope);
            }
            if (const Flow flow = execute(statement[body], scope);
                flow == Flow::Break || flow == Flow::Return) {
                return flow == Flow::Break ? Flow::Next : flow;
            }
            m.usable(source);
        }
    }
    return body + 1 < statement.size() ? execute(statement[body + 1], scope) : Flow::Next;
}

/// Whether the body would raise an error is known only if all of it was evaluated, and on known numbers.
Interpreter::Flow Interpreter::attempt(const Tree& statement, Scope& scope) {
    const long long gapsBefore = gaps_;
    const Flow flow = execute(statement[0], scope);
    const Value result = returned_;
    const Effects& handlers = passingOver.effects(statement[1]);
    const Gap gap{statement.span,
                  "Whether this 'try' meets an error cannot be known, and the problem depends on it."};
    const bool onlyImports =
        findIn(statement[0], [](const Tree& part) {
            return !part.is(Kind::Block) && !part.is(Kind::Import) && !part.is(Kind::Name);
        }) == nullptr;
    if (statement[1].size() > 0 && !onlyImports && !posing.isPosed()) {
        if (gaps_ > gapsBefore ||
            ((handlers.returns || handlers.breaks) && (m.era > 0 || flow != Flow::Next))) {
            throw Gap(gap);
        }
        passingOver.passOver(statement[1], scope, gap, false);
    }
    const Flow last = execute(statement[2], scope);
    returned_ = last == Flow::Next ? result : returned_;
    return last == Flow::Next ? flow : last;
}

void Interpreter::checkUnreadable(const Tree& statement) const {
    if (callsSolver(statement) || (!posing.isPosed() && !listing.isOutput(statement.span.begin))) {
        listing.refuse({statement[0].span, statement.text});
    }
}

void Interpreter::bind(std::string_view name, Value value, Scope& scope) {
    const auto shared = scope.owners.find(name);
    Scope& owner = shared == scope.owners.end() ? scope : *shared->second;
    if (m.era > 0 && owner.era != m.era) {
        boundFromInside_.emplace_back(&owner, name);
    }
    m.spend(owner.names.insert_or_assign(name, std::move(value)).second ? 2 : 0);
}

void Interpreter::forgetOuter(std::string_view name, Scope& scope, bool mayBeGlobal, const Unknown* why) {
    for (Scope* outer = &scope; outer != nullptr; outer = outer->parent) {
        if (outer->function != nullptr && (outer->names.contains(name) || language() == Language::Matlab)) {
            bind(name, why, *outer);
        }
    }
    if (mayBeGlobal) {
        bind(name, why, *globals_);
    }
}

void Interpreter::forgetEverything(Scope& scope, const Unknown* why) {
    for (Scope* owner : {&scope, globals_}) {
        m.spend(std::ssize(owner->names));
        for (auto& [name, value] : owner->names) {
            value = holds<Library>(value) ? value : why;
        }
    }
}

bool Interpreter::forgetChangesFromInside() {
    const Unknown* why =
        m.unknown({m.at, "A function of the problem uses something that changes from one call to the next."});
    for (const auto& [owner, name] : boundFromInside_) {
        owner->names[name] = why;
    }
    for (const Value& value : m.changedFromInside) {
        sharedPartOf(value)->spoiled = why;
    }
    const bool hadAny = !boundFromInside_.empty() || !m.changedFromInside.empty();
    boundFromInside_.clear();
    m.changedFromInside.clear();
    return hadAny;
}

std::optional<Value> Interpreter::mended(const Tree& name) {
    m.spend(passingOver.effects(script_.statements).size / 4);
    if (const Tree* late = lateAssignmentOf(name.text, script_); late != nullptr && !posing.isPosed()) {
        const Value value = namedNumbers.named(m, (*late)[0], lenient((*late)[1], *top_));
        if (holds<const Unknown*>(value)) {
            return std::nullopt;
        }
        note(quote(name.text) + " gets its value after the solver's call, and is read as if it came first.");
        return value;
    }
    if (const auto outer = top_->names.find(name.text);
        listing.forgivesSlips() && m.era > 0 && outer != top_->names.end() &&
        (holds<Scalar>(outer->second) || holds<const Closure*>(outer->second))) {
        note(quote(name.text) +
             " is taken from the script, where MATLAB would not let this function see it.");
        return outer->second;
    }
    const std::optional<std::string> function = elementaryInLowerCase(name.text);
    if (!function) {
        return std::nullopt;
    }
    note(quote(name.text) + " is read as " + quote(*function) + ".");
    return Library{m.keep((language() == Language::Python ? "numpy." : "") + *function)};
}

Value Interpreter::undefined(const Tree& name) {
    if (leavesNamesFree && m.era > 0) {
        return m.symbol(name.text);
    }
    throw Gap{name.span, quote(name.text) + " is not defined in the text: paste its definition too.", true};
}

Value Interpreter::productOfNumbers(const Value& left, const Value& right) {
    if (holds<List*>(left) || holds<List*>(right)) {
        m.fail("An operator is missing beside this list.");
    }
    return apply(m, Operator::Multiply, toScalar(m, left), toScalar(m, right));
}

Value Interpreter::placed(Value value, const Tree& tree) const {
    if (auto* number = std::get_if<Scalar>(&value)) {
        number->position = tree.span.begin;
    }
    return value;
}

}  // namespace dwindle::program
