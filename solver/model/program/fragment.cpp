#include "solver/model/program/fragment.h"

#include <algorithm>

#include "solver/model/program/matlab/toolbox.h"
#include "solver/model/program/python/scipy.h"
#include "solver/model/program/solver_names.h"
#include "solver/model/program/typed_lines.h"
#include "solver/model/text/unicode.h"
#include "solver/model/text/word_lists.h"

namespace dwindle::program {
namespace {

class FragmentReader {
public:
    FragmentReader(Interpreter& interpreter, const std::function<bool(std::string_view)>& wanted)
        : interpreter_(interpreter), m_(interpreter.m), posing_(interpreter.posing), wanted_(wanted) {}

    Fragment run(const Script& script) {
        if (posing_.isPosed()) {
            return numbersWanted();
        }
        checkOtherSolvers(script.statements);
        for (const Tree& statement : script.statements.children) {
            collect(statement);
        }
        // The start gives the functions their length, and the functions give it to the bounds.
        std::ranges::stable_sort(items_, {}, [](const Item& item) {
            return isAmong(lowerCase(item.name), startNames)    ? 0
                   : isAmong(lowerCase(item.name), boundsNames) ? 2
                                                                : 1;
        });
        for (const Item& item : items_) {
            m_.at = item.statement->span;
            read(item);
        }
        std::ranges::stable_sort(posing_.posed.conditions, {}, &Condition::position);
        return std::move(fragment_);
    }

private:
    struct Item {
        std::string_view name;
        Value value;
        const Tree* statement;
    };

    /// Beside a call, typed lines can still use the script's named numbers.
    Fragment numbersWanted() {
        for (const NamedNumbers::Entry& entry : interpreter_.namedNumbers.entries()) {
            if (entry.node != noNode && wanted_(entry.name)) {
                fragment_.offers.push_back({entry.name, {}, {{.node = entry.node}}, entry.span.begin});
            }
        }
        return std::move(fragment_);
    }

    static void checkOtherSolvers(const Tree& statements) {
        if (const Tree* call = findIn(statements, [](const Tree& part) {
                return part.is(Kind::Call) && isOtherSolver(part[0].text);
            })) {
            throw Gap{
                (*call)[0].span,
                quote((*call)[0].text) +
                    " is not read: state the problem with minimize, linprog, fmincon, fminunc or quadprog."};
        }
    }

    void collect(const Tree& statement) {
        if (declaresSymbols(statement)) {
            return readSymbols(statement[0], statement[1]);
        }
        const Effects& effects = interpreter_.passingOver.effects(statement);
        const bool buildsProblem = findIn(statement, [](const Tree& part) {
                                       return part.isFunction() || part.is(Kind::Dictionary) ||
                                              part.text.ends_with("Constraint") ||
                                              isAmong(lowerCase(part.text), boundsNames);
                                   }) != nullptr;
        for (const std::string_view name : buildsProblem ? effects.mentioned : Names()) {
            if (!effects.assigned.contains(name)) {
                used_.insert(name);
            }
        }
        for (const std::string_view name : effects.assigned) {
            if (const std::optional<Value> bound = interpreter_.lookUp(name, interpreter_.top());
                bound && seen_.insert(name).second) {
                items_.push_back({name, *bound, &statement});
            }
        }
        if (statement.kind < Kind::Block && !statement.is(Kind::Text) &&
            (!statement.is(Kind::Call) || statement[0].text.ends_with("Constraint"))) {
            items_.push_back(
                {{}, interpreter_.m.usable(interpreter_.lenient(statement, interpreter_.top())), &statement});
        }
    }

    void readSymbols(const Tree& targets, const Tree& call) {
        for (const Tree& argument : call.children) {
            if (argument.is(Kind::Keyword) && !isAmong(argument.text, "real finite")) {
                throw Gap{argument.span,
                          quote(argument.text) +
                              " cannot be read in a declaration, as the method needs continuous variables: "
                              "take it out, and write a constraint such as x >= 0."};
            }
        }
        for (const std::string_view name : namesIn(targets)) {
            fragment_.variables.emplace_back(name);
            interpreter_.bind(name, m_.symbol(name), interpreter_.top());
        }
    }

    Value named(std::string_view name) {
        return interpreter_.lookUp(name, interpreter_.top()).value_or(None());
    }

    void read(const Item& item) {
        const std::string role = lowerCase(item.name);
        const bool isList =
            sharedPartOf(item.value) != nullptr || holds<const Unknown*>(item.value) ||
            findIn(*item.statement, [](const Tree& part) { return part.is(Kind::Matrix); }) != nullptr;
        if (const auto* function = pointerIn<const Closure>(item.value)) {
            readFunction(item, *function->definition);
        } else if (!isList) {
            if (holds<Scalar>(item.value) && wanted_(item.name)) {
                fragment_.offers.push_back(
                    {std::string(item.name), {}, {std::get<Scalar>(item.value)}, item.statement->span.begin});
            }
        } else if (isAmong(role, startNames)) {
            posing_.setStart(item.value);
            fragment_.startPosition = item.statement->span.begin;
        } else if (isAmong(role, boundsNames)) {
            python::addBounds(interpreter_, item.value);
        } else if (python::isConstraint(m_, item.value)) {
            readConstraints(item.value);
        } else if (!used_.contains(item.name)) {
            readList(item, role);
        }
    }

    /// Each counts once, whether it has a name of its own, stands in a list, or both.
    void readConstraints(const Value& value) {
        const List* list = pointerIn<List>(m_.usable(value));
        for (const Value& constraint : list != nullptr ? list->items : Values{value}) {
            if (taken_.insert(sharedPartOf(m_.usable(constraint))).second) {
                python::addConstraints(interpreter_, constraint);
            }
        }
    }

    void readList(const Item& item, const std::string& role) {
        const auto hasCode = [](const Tree& part) {
            return part.isFunction() || part.is(Kind::Dictionary) || part.is(Kind::List) ||
                   part.is(Kind::Matrix);
        };
        if (holds<const Unknown*>(item.value) && findIn(*item.statement, hasCode) == nullptr &&
            !wanted_(item.name) && !isAmong(role, "lb ub aeq")) {
            return;
        }
        const List* list = pointerIn<List>(m_.usable(item.value));
        const bool isEmpty = list != nullptr
                                 ? list->items.empty()
                                 : holds<Array>(item.value) && std::get<Array>(item.value).size() == 0;
        if (isAmong(role, "lb ub")) {
            const Scalars limits = byColumns(m_, item.value);
            posing_.addBounds(role == "lb" ? limits : Scalars(), role == "ub" ? limits : Scalars());
        } else if (item.name == "Aeq") {
            matlab::addLinear(interpreter_, item.value, named("beq"), true);
        } else if (!isEmpty && !(item.name == "beq" && !holds<None>(named("Aeq")))) {
            m_.fail(
                "It is not clear what this list is for: add the solver's call, or write out the constraints, "
                "one to a line.");
        }
    }

    void readFunction(const Item& item, const Tree& definition) {
        // A handle's function is read under its own name.
        if (definition[0].size() == 0 || (definition.is(Kind::Function) && definition.text != item.name)) {
            return;
        }
        const bool givesConstraints =
            (definition[2].size() >= 2 && lowerCase(definition[2][1].text).find("eq") != std::string::npos) ||
            (definition[1].is(Kind::Call) && definition[1][0].text == "deal");
        if (givesConstraints) {
            return matlab::addNonlinear(interpreter_, item.value, {});
        }
        if (used_.contains(item.name) && !wanted_(item.name) &&
            !isAmong(item.name, "f fun func obj objective objfun cost")) {
            return;
        }
        const Value result = posing_.sample(item.value, {}).front();
        if (holds<None>(result)) {
            m_.fail("The function " + quote(item.name) + " gives no result.");
        }
        std::vector<std::string> parameters = singleParametersOf(item.value);
        fragment_.offers.push_back({std::string(item.name),
                                    parameters.empty() ? std::vector{posing_.stem()} : std::move(parameters),
                                    byColumns(m_, result), item.statement->span.begin});
    }

    Interpreter& interpreter_;
    Machine& m_;
    Posing& posing_;
    const std::function<bool(std::string_view)>& wanted_;
    std::vector<Item> items_;
    Names seen_;
    /// By a function, a constraint or the bounds.
    Names used_;
    std::set<const Shared*> taken_;
    Fragment fragment_;
};

}  // namespace

Fragment readFragment(Interpreter& interpreter, const Script& script,
                      const std::function<bool(std::string_view)>& wanted) {
    try {
        return FragmentReader(interpreter, wanted).run(script);
    } catch (const Gap& gap) {
        interpreter.listing.refuse(gap);
    }
}

}  // namespace dwindle::program
