#include "solver/model/program/typed_lines.h"

#include <algorithm>
#include <map>
#include <span>
#include <utility>

#include "solver/model/program/effects.h"
#include "solver/model/program/slips.h"
#include "solver/model/program/solver_names.h"
#include "solver/model/text/unicode.h"
#include "solver/model/text/word_lists.h"

namespace dwindle::program {
namespace {

bool isRelation(const Tree& tree) {
    // x, y >= 0
    return tree.is(Kind::Comparison) ||
           (tree.is(Kind::Tuple) && tree.size() > 0 && isRelation(tree.children.back())) ||
           (tree.is(Kind::Chain) && (tree[1].sign >= Operator::Less && tree[1].sign <= Operator::Or));
}

class LineSorter {
public:
    LineSorter(const Listing& listing, const Script& script) : listing_(listing), language_(script.language) {
        walk(script.statements, [this](const Tree& part) {
            for (std::size_t i = 0; part.isFunction() && i < part[0].size(); ++i) {
                parameters_.insert(part[0][i].text);
            }
            return true;
        });
        const std::vector<const Tree*> calls = solverCallsIn(script);
        isCallInFirstBox_ = !calls.empty() && listing.fieldAt(calls.back()->span.begin) == Field::Objective;
    }

    /// Whether it stands among the constraints, and the solver's call in the other box.
    bool isApartFromCall(const Tree& statement) const {
        return isCallInFirstBox_ && listing_.fieldAt(statement.span.begin) == Field::Constraints;
    }

    /// In MATLAB, f(i) = … with a known i sets an item.
    bool isFormula(const Tree& statement) const {
        return statement.is(Kind::Assign) && statement.size() == 2 && isHeadOfFormula(statement[0]) &&
               (language_ == Language::Python ||
                std::ranges::none_of(statement[0].children, [this](const Tree& name) {
                    return isBound(name) || isAmong(name.text, "true false");
                }));
    }

    bool isTyped(const Tree& statement, bool hasCall) {
        const bool typed =
            hasCall ? isTypedBesideCall(statement)
                    : (language_ == Language::Python && isFormula(statement)) || isTypedInFragment(statement);
        // SymPy's symbols stay unknowns.
        if (!typed && (hasCall || !declaresSymbols(statement))) {
            for (const std::string_view name : effectsOf(statement, language_).assigned) {
                bound_.emplace(name);
            }
        }
        return typed;
    }

private:
    bool isBound(const Tree& name) const { return bound_.contains(name.text); }

    /// x[0] = 1, where x is what a function takes.
    bool setsElement(const Tree& statement) const {
        return statement.is(Kind::Assign) && (statement[0].is(Kind::Index) || statement[0].is(Kind::Call)) &&
               statement[0][0].is(Kind::Name) && parameters_.contains(statement[0][0].text);
    }

    /// Whether it has a name that is neither bound nor, by its place, a library's.
    bool hasUnknown(const Tree& tree) const {
        if (tree.is(Kind::Name)) {
            return !isBound(tree) && !isAmong(tree.text, "pi e inf Inf None True False");
        }
        const bool isElement = tree.is(Kind::Call) && parameters_.contains(tree[0].text);
        const std::size_t first = (tree.is(Kind::Call) && !isElement) || tree.is(Kind::Attribute) ? 1 : 0;
        return !tree.is(Kind::Comprehension) &&
               std::ranges::any_of(std::span(tree.children).subspan(first),
                                   [this](const Tree& part) { return hasUnknown(part); });
    }

    bool isTypedBesideCall(const Tree& statement) const {
        if (statement.kind < Kind::Unreadable || listing_.isOutput(statement.span.begin)) {
            if (isApartFromCall(statement)) {
                return isRelation(statement) || statement.is(Kind::Lambda) || setsElement(statement);
            }
            // Python would refuse x[0] = 1 without an x.
            return isRelation(statement)
                       ? hasUnknown(statement)
                       : language_ == Language::Python && setsElement(statement) && !isBound(statement[0][0]);
        }
        const std::string text = lowerCase(listing_.textOf(statement.span));
        if (isAmong(text.substr(0, text.find(' ')), "const param var s.t. subject")) {
            return true;
        }
        // A solver's pasted output has words, and a faulty line of the program has a name before its sign.
        const std::string left = text.substr(
            0, std::min({text.find_first_of("=<>"), text.find("≤"), text.find("≥"), text.find("∈")}));
        const bool hasWord = std::search_n(left.begin(), left.end(), 5, 0,
                                           [](char c, int) { return isAsciiLetter(c); }) != left.end();
        const bool assigns = left.size() < text.size() && text[left.size()] == '=';
        return left.size() < text.size() && !left.empty() && !hasWord &&
               text.find_first_of(":'\"") == std::string::npos &&
               !isAmong(left.substr(0, left.find(' ')), "if for elif") &&
               (!assigns || left.find_first_of("+-*^") != std::string::npos);
    }

    bool isTypedInFragment(const Tree& statement) const {
        const Tree& value = statement.is(Kind::Assign) ? statement.children.back() : statement;
        if (statement.kind >= Kind::Block && !statement.is(Kind::Assign)) {
            return statement.kind >= Kind::Unreadable || statement.is(Kind::Return) ||
                   (statement.is(Kind::Command) && statement.text == "syms");
        }
        if (value.is(Kind::Lambda)) {
            return isRelation(value[1]);
        }
        const auto isCode = [](const Tree& part) {
            return part.is(Kind::Lambda) || part.is(Kind::Handle) || part.is(Kind::Text) ||
                   part.is(Kind::Dictionary) || (part.is(Kind::Call) && isOtherSolver(part[0].text)) ||
                   (part.is(Kind::Call) && isAmong(part[0].text,
                                                   "print disp fprintf append extend show plot seed Bounds "
                                                   "LinearConstraint NonlinearConstraint"));
        };
        const bool isList =
            findIn(value, [](const Tree& part) {
                return part.is(Kind::List) || part.is(Kind::Tuple) || part.is(Kind::Matrix) ||
                       (part.is(Kind::Call) &&
                        isAmong(part[0].text, "zeros ones inf full rand linspace arange eye"));
            }) != nullptr;
        if (findIn(value, isCode) != nullptr) {
            return false;
        }
        if (!statement.is(Kind::Assign)) {
            return !isList || hasUnknown(value);
        }
        const Tree& target = statement[0];
        if (hasUnknown(value) || (isList && isAmong(target.text, "c ceq") &&
                                  (value.size() == 0 || language_ == Language::Matlab))) {
            return true;
        }
        if (!target.is(Kind::Name) && !target.is(Kind::Tuple)) {
            return !isBound(rootOf(target));
        }
        return !isList &&
               (parameters_.contains(target.text) ||
                listing_.fieldAt(statement.span.begin) == Field::Constraints) &&
               target.text != "beq";
    }

    const Listing& listing_;
    Language language_;
    bool isCallInFirstBox_ = false;
    std::set<std::string> bound_;
    std::set<std::string> parameters_;
};

/// Whoever puts code among the constraints, or a relation beside the call, expects it to count.
void noteUnusedConstraint(const Listing& listing, const LineSorter& sorter, Script& script) {
    std::map<std::string_view, int> mentions;
    walk(script.statements, [&](const Tree& part) {
        ++mentions[part.text];
        return true;
    });
    for (const Tree& statement : script.statements.children) {
        const Tree& name = statement.is(Kind::Assign) ? statement[0] : statement;
        const bool isNamed =
            statement.is(Kind::Function) || (statement.is(Kind::Assign) && name.is(Kind::Name));
        const bool isUnused =
            isNamed ? mentions[name.text] == 1 : statement.is(Kind::Dictionary) || statement.is(Kind::List);
        const bool statesRelation =
            statement.is(Kind::Assign) && statement[1].is(Kind::Lambda) && isRelation(statement[1][1]);
        if (isRelation(statement) || (isUnused && (statesRelation || sorter.isApartFromCall(statement)))) {
            script.notes.push_back(quote(isNamed ? name.text : listing.textOf(statement.span)) +
                                   " is not given to the solver's call, and so is no part of the problem.");
            return;
        }
    }
}

}  // namespace

bool declaresSymbols(const Tree& statement) {
    return statement.is(Kind::Assign) && statement[1].is(Kind::Call) &&
           isAmong(statement[1][0].text, "symbols Symbol");
}

std::vector<Tree> takeTypedLines(const Listing& listing, Script& script, bool hasCall) {
    LineSorter sorter(listing, script);
    std::vector<Tree> typed;
    for (Tree& statement : std::exchange(script.statements.children, {})) {
        if (hasCall && sorter.isFormula(statement)) {
            script.notes.push_back(quote(statement[0][0].text) +
                                   " is written as a formula, and is read as a function.");
            turnIntoFunction(statement);
        }
        (sorter.isTyped(statement, hasCall) ? typed : script.statements.children)
            .push_back(std::move(statement));
    }
    if (hasCall && !listing.hasPrompts()) {
        noteUnusedConstraint(listing, sorter, script);
    }
    return typed;
}

}  // namespace dwindle::program
