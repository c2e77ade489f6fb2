#pragma once

#include <optional>

#include "solver/model/program/scanner.h"

// What the languages refuse, but has one reading. Saved scenes hold such texts.
namespace dwindle::program {

/// Makes one line of a formula that is broken before or after an operator, as a page or a mail breaks it. The
/// languages refuse that, or drop the second part unseen. Gives a note if there was one.
std::vector<std::string> joinBrokenLines(std::vector<Token>& tokens, const Listing& listing,
                                         Language language);

/// The sign of Operator::Beside. A Listing holds none.
inline constexpr std::string_view besideSign = "·";

/// For a forgiving reading: a missing *, |x|, and words and signs from mathematics or the other language.
void mendTokens(std::vector<Token>& tokens, const Listing& listing, Language language,
                std::vector<std::string>& notes);
/// For a forgiving reading: the variables' subscripts, and how functions are named and give constraints.
/// Formulas in `typedBox` may use the script's functions.
void mendStatements(Script& script, std::string_view typedBox);

/// The assignment that alone gives a name its value, but only after the statement with the solver's call.
const Tree* lateAssignmentOf(std::string_view name, const Script& script);

/// f(x, y) = …, as far as its target shows.
bool isHeadOfFormula(const Tree& target);
/// Turns that assignment into one of a function without a name.
void turnIntoFunction(Tree& assignment);

/// sin for Sin, if that is a function of one number.
std::optional<std::string> elementaryInLowerCase(std::string_view name);

}  // namespace dwindle::program
