#include "solver/model/program/slips.h"

#include <algorithm>
#include <iterator>
#include <span>

#include "solver/model/program/arithmetic.h"
#include "solver/model/program/solver_names.h"
#include "solver/model/text/unicode.h"

namespace dwindle::program {
namespace {

/// Up to a line's end outside all brackets.
using LineOfTokens = std::span<const Token>;

constexpr std::string_view arithmeticSigns = "+ - * / ^ ** .* ./ .^";

bool hasOuter(LineOfTokens line, std::string_view words) {
    return std::ranges::any_of(line,
                               [&](const Token& token) { return token.depth == 0 && token.isOneOf(words); });
}

/// What follows a solver's call is its output, or a look at its result.
bool namesSolver(LineOfTokens line, Language language) {
    return std::ranges::any_of(line, [&](const Token& token) {
        return token.type == Token::Type::Name && isSolver(token.text, language);
    });
}

bool endsInFormula(LineOfTokens line, Language language) {
    return hasOuter(line, "= += -= *= /= return") && !namesSolver(line, language) &&
           !line.front().isOneOf("for parfor function");
}

/// It is neither a statement nor a typed constraint.
bool isBareFormula(LineOfTokens line, Language language) {
    return !line.empty() && !namesSolver(line, language) &&
           !hasOuter(line, "= += -= *= /= < > <= >= == : return import end") &&
           std::ranges::count(line, Token::Type::Fault, &Token::type) == 0;
}

bool goesOnFrom(const Token& last, LineOfTokens line, Language language) {
    const bool endsOperand =
        last.type == Token::Type::Sign ? last.isOneOf(") ] } ' .'") : !last.isOneOf("return end");
    // Not a rule such as -----.
    const bool beginsWithSign =
        line.size() > 1 && line[0].isOneOf(arithmeticSigns) && !line[1].is(line[0].text);
    const bool isFurtherItem =
        language == Language::Python && last.is(",") && line.front().indentation > last.indentation;
    return last.isOneOf(arithmeticSigns) || (endsOperand && beginsWithSign) || isFurtherItem;
}

}  // namespace

std::vector<std::string> joinBrokenLines(std::vector<Token>& tokens, const Listing& listing,
                                         Language language) {
    std::vector<Token> joined;
    std::vector<std::string> notes;
    // Of the line that began the formula that may go on.
    std::optional<Token> opener;
    for (auto first = tokens.begin(); first != tokens.end();) {
        const auto end = std::find_if(
            first, tokens.end(), [](const Token& token) { return token.endsLine() && token.depth == 0; });
        const LineOfTokens line(first, end);
        const int position = first->span.begin;
        if (opener && listing.fieldAt(opener->span.begin) == listing.fieldAt(position) &&
            !listing.hasPrompts() && isBareFormula(line, language) &&
            goesOnFrom(joined[joined.size() - 2], line, language)) {
            joined.pop_back();
            std::for_each(first, end, [&](Token& token) { token.indentation = opener->indentation; });
            notes.resize(1, "Line " + std::to_string(listing.placeOf(first->span).line) +
                                " is read as part of the line before. For that, " +
                                (language == Language::Python ? "Python needs brackets round both."
                                                              : "MATLAB needs ... between them."));
        } else {
            opener = endsInFormula(line, language) ? std::optional(*first) : std::nullopt;
        }
        std::move(first, end + 1, std::back_inserter(joined));
        first = end + 1;
    }
    tokens = std::move(joined);
    return notes;
}

const Tree* lateAssignmentOf(std::string_view name, const Script& script) {
    const std::vector<const Tree*> calls = solverCallsIn(script);
    const Tree* found = nullptr;
    for (const Tree& statement : script.statements.children) {
        if (calls.size() != 1 || statement.span.begin < calls.front()->span.end) {
            continue;
        }
        const bool assigns = statement.is(Kind::Assign) && statement.size() == 2 &&
                             statement[0].is(Kind::Name) && statement[0].text == name;
        if (assigns && found == nullptr) {
            found = &statement;
        } else if (namesIn(statement).contains(name)) {
            // It may change the value.
            return nullptr;
        }
    }
    return found;
}

bool isHeadOfFormula(const Tree& target) {
    return target.is(Kind::Call) && target.size() > 1 &&
           std::ranges::all_of(target.children, [](const Tree& part) { return part.is(Kind::Name); });
}

void turnIntoFunction(Tree& assignment) {
    Tree head = std::move(assignment.children.front());
    Tree parameters{Kind::List, head.span};
    for (const Tree& name : std::span(head.children).subspan(1)) {
        parameters.add({Kind::Keyword, name.span, name.text});
    }
    Tree function{Kind::Lambda, head.span};
    function.add(std::move(parameters)).add(std::move(assignment.children.back())).add({.kind = Kind::List});
    assignment.children.clear();
    assignment.add(std::move(head.children.front())).add(std::move(function));
}

std::optional<std::string> elementaryInLowerCase(std::string_view name) {
    std::string lower = lowerCase(name);
    return lower != name && Elementary::named(lower) ? std::optional(std::move(lower)) : std::nullopt;
}

}  // namespace dwindle::program
