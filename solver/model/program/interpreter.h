#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "solver/model/program/listing.h"
#include "solver/model/program/named_numbers.h"
#include "solver/model/program/passing_over.h"
#include "solver/model/program/posing.h"
#include "solver/model/program/token_reader.h"

namespace dwindle::program {

/// Evaluates a script in order. This is what the languages share: blocks, loops, scopes, and passing over
/// whatever throws a Gap.
class Interpreter {
public:
    Interpreter(const Listing& listing, const Script& script, const GivenValues& given);
    Interpreter(const Interpreter&) = delete;
    Interpreter& operator=(const Interpreter&) = delete;
    virtual ~Interpreter() = default;

    /// Up to the solver's call, and as far beyond it as another may follow. Throws InputError and Exhausted.
    void run();

    Language language() const { return script_.language; }
    const Script& script() const { return script_; }
    Scope& top() { return *top_; }
    const std::vector<std::string>& notes() const { return notes_; }
    /// Keeps each sentence once.
    void note(const std::string& sentence);

    /// An expression's value, or an unknown one.
    Value lenient(const Tree& tree, Scope& scope);
    /// It gives as many results as it has, up to the count, and at least one.
    virtual Values call(const Value& function, Arguments arguments, int resultCount) = 0;
    virtual Values itemsIn(const Value& value) = 0;
    virtual bool isTrue(const Value& value) = 0;

    /// A name that the script has bound.
    virtual std::optional<Value> lookUp(std::string_view name, Scope& scope) = 0;
    void bind(std::string_view name, Value value, Scope& scope);

    // For passing over.
    virtual Reach reachOf(const Tree& call, Scope& scope) = 0;
    void forgetOuter(std::string_view name, Scope& scope, bool mayBeGlobal, const Unknown* why);
    void forgetEverything(Scope& scope, const Unknown* why);
    /// Returns whether the solver's function that has just been sampled had made any.
    bool forgetChangesFromInside();
    bool callsSolver(const Tree& tree) const { return solverCalls_.contains(&tree); }
    /// Throws InputError, unless it comes too late to matter.
    void checkUnreadable(const Tree& statement) const;

    const Listing& listing;
    Machine m;
    NamedNumbers namedNumbers;
    PassingOver passingOver{*this};
    Posing posing{*this};
    /// Whether a name without a value stands for itself, for typed formulas to settle.
    bool leavesNamesFree = false;

protected:
    enum class Flow : std::uint8_t { Next, Break, Continue, Return };

    /// It may give an unknown value.
    virtual Value evaluate(const Tree& tree, Scope& scope) = 0;
    virtual void assign(const Tree& target, Value value, Scope& scope) = 0;
    /// Any statement but a block, a branch, a loop or a jump.
    virtual void perform(const Tree& statement, Scope& scope) = 0;

    Value valueOf(const Tree& tree, Scope& scope) { return m.usable(evaluate(tree, scope)); }
    Flow execute(const Tree& statement, Scope& scope);
    /// What the last `return` gave.
    Value takeReturned() { return std::exchange(returned_, None()); }
    /// Counts a step and a level.
    void enter(Descent& descent, const Tree& tree);
    Descent descent() { return Descent(depth_); }
    Descent loopNesting() { return Descent(loops_); }
    /// What a name without a value must have meant, with a note.
    std::optional<Value> mended(const Tree& name);
    Value undefined(const Tree& name);
    /// For Operator::Beside. Of anything but two numbers, a product is not the only reading.
    Value productOfNumbers(const Value& left, const Value& right);
    Value placed(Value value, const Tree& tree) const;

    Scope& globals() { return *globals_; }

private:
    Flow dispatch(const Tree& statement, Scope& scope);
    Flow loop(const Tree& statement, Scope& scope);
    Flow attempt(const Tree& statement, Scope& scope);
    void callMain();

    const Script& script_;
    std::set<const Tree*> solverCalls_;
    Scope* top_;
    /// Python's are its top scope.
    Scope* globals_;
    Value returned_;
    int depth_ = 0;
    int loops_ = 0;
    long long gaps_ = 0;
    std::vector<std::pair<Scope*, std::string_view>> boundFromInside_;
    std::vector<std::string> notes_;
};

}  // namespace dwindle::program
