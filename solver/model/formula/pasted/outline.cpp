#include "solver/model/formula/pasted/outline.h"

#include <algorithm>
#include <tuple>

#include "solver/model/formula/pasted/constant_reader.h"
#include "solver/model/formula/pasted/definitions.h"
#include "solver/model/formula/pasted/doubts.h"
#include "solver/model/formula/pasted/equation.h"
#include "solver/model/formula/pasted/indices.h"
#include "solver/model/formula/pasted/labels.h"
#include "solver/model/formula/pasted/notation.h"
#include "solver/model/formula/pasted/objective_reader.h"
#include "solver/model/formula/pasted/sentences.h"
#include "solver/model/formula/pasted/statements.h"
#include "solver/model/formula/pasted/words.h"
#include "solver/model/formula/placed_text.h"
#include "solver/model/input_limits.h"
#include "solver/model/refusals.h"
#include "solver/model/text/unicode.h"

namespace dwindle::formula {
namespace {

PastedTokens tokensOf(std::string_view text, Field field) {
    try {
        return readPastedTokens(text, field);
    } catch (const InputError& error) {
        // A question mark or a full stop is not the fault there.
        const std::vector<std::string_view> lines = linesOf(text);
        const auto line = static_cast<std::size_t>(error.place().line - 1);
        throw line < lines.size() && isSentence(lines[line])
            ? InputError(std::string(notThisSentence), error.place())
            : error;
    }
}

/// Sorts each statement into the objective, a constraint, a constant or a definition.
class Outliner {
public:
    explicit Outliner(TokenBudget& budget) : definitions_(budget) {}

    Outline run(const TypedProblem& typed) {
        PastedTokens first = tokensOf(typed.objective, Field::Objective);
        PastedTokens second = tokensOf(typed.constraints, Field::Constraints);
        if (first.tokens.size() + second.tokens.size() > limits::tokens) {
            refuse(second.tokens.back(), refusal::tooManyTokens());
        }
        takeDeclarations(first.tokens, outline_.declared);
        takeDeclarations(second.tokens, outline_.declared);
        readField(first);
        inConstraints_ = true;
        isExplaining_ = false;
        readField(second);
        finish();
        return std::move(outline_);
    }

private:
    void readField(PastedTokens& pasted) {
        pasted.tokens = withPlainNotation(pasted.tokens, outline_.declared);
        for (const Tokens& statement : withQuantifiersJoined(splitStatements(pasted, outline_.declared))) {
            readStatement(statement);
        }
    }

    void readStatement(TokenSpan tokens) {
        if (tokens.front().kind == Kind::SuchThat) {
            isExplaining_ = isAmong(lowerCase(tokens.front().text), "where with given");
            inConstraints_ = true;
            objective_.stopAwaiting();
            return;
        }
        checkForSentence(tokens, outline_.declared);
        if (readStart(tokens) || readConstants(tokens) || objective_.readSense(tokens, inConstraints_)) {
            return;
        }
        if (outline_.isKeyword(tokens.front(), "const constant constants param let") &&
            tokenAt(tokens, 1).kind == Kind::Name && tokens.size() > 2 && !isRelation(tokens[1])) {
            return constants_.readDeclaration(tokens);
        }
        // A label, or the colon of "subject to:".
        const std::size_t colon = findOuter(tokens, {Kind::Colon});
        if (colon <= 2 && colon < tokens.size() && (colon == 0 || !hasOuterRelation(tokens.first(colon)))) {
            checkRatio(tokens);
            tokens = tokens.subspan(colon + 1);
        }
        if (tokens.empty() || objective_.readSense(tokens, inConstraints_)) {
            return;
        }
        if (objective_.isAwaited()) {
            return objective_.readObjective(tokens);
        }
        readPieces(tokens);
    }

    /// The x of "x : y = 2" is no label.
    void checkRatio(TokenSpan tokens) const {
        const Token& label = tokens.front();
        if (isUnknown(label) && tokenAt(tokens, 1).kind == Kind::Colon && isUnknown(tokenAt(tokens, 2)) &&
            tokens[2].text != label.text && isRelation(tokenAt(tokens, 3)) && outline_.hasObjective() &&
            (isCoordinateName(label.text) ||
             std::ranges::count(outline_.objective, label.text, &Token::text) > 0)) {
            refuse(tokens.first(3), "This is ambiguous: write " + label.text + "/" + tokens[2].text +
                                        " for a ratio, or give the constraint a label that is no variable.");
        }
    }

    void readPieces(TokenSpan tokens) {
        const auto [statement, quantifier] = splitOffQuantifier(tokens);
        if (statement.empty()) {
            return;
        }
        const bool beginsWithObjective =
            !inConstraints_ && !outline_.hasObjective() &&
            !hasOuterRelation(statement.first(findOuter(statement, {Kind::Comma}))) &&
            findOuter(statement, {Kind::Define}) == statement.size() &&
            !(isEnclosed(statement) && hasOuterRelation(withoutOuterBrackets(statement)));
        if (beginsWithObjective &&
            !(tokenAt(statement, 1).kind == Kind::Comma && hasOuterRelation(statement))) {
            return objective_.readObjective(statement);
        }
        const std::size_t before = outline_.constraints.size();
        for (const TokenSpan piece : splitConstraints(statement)) {
            if (!readDefinition(piece)) {
                readConstraint(piece);
            }
        }
        for (std::size_t i = before; i < outline_.constraints.size(); ++i) {
            outline_.constraints[i].quantifier.assign(quantifier.begin(), quantifier.end());
        }
    }

    // ---- Constraints, constants and definitions

    void readConstraint(TokenSpan piece) {
        if (!inConstraints_ && !hasOuterRelation(piece)) {
            refuse(
                piece,
                "An operator is missing before this. If it is a constraint, write 'subject to' before it.");
        }
        if (!inConstraints_ && !outline_.hasObjective() && !misplaced_) {
            misplaced_ = piece[findOuterRelation(piece)];
        }
        outline_.addConstraint(piece, definitions_);
    }

    bool readDefinition(TokenSpan piece) {
        const std::optional<Equation> equation = asEquation(piece);
        if (!equation || outline_.declared.contains(equation->name.text)) {
            return false;
        }
        const auto& [name, parameters, sign, body] = *equation;
        const bool isBeforeProblem = !inConstraints_ && !outline_.hasObjective();
        if (!parameters.empty()) {
            return defines(*equation) && readFunction(*equation);
        }
        if (hasOuterRelation(body) || name.subscript != Subscript::None) {
            return false;
        }
        if (!hasUnknown(body) && (isBeforeProblem || sign.kind == Kind::Define ||
                                  (isExplaining_ && !isCoordinateName(name.text)))) {
            misplaced_ = isBeforeProblem && !misplaced_ ? sign : misplaced_;
            outline_.addConstant(name, body);
            if (sign.kind == Kind::Equals) {
                constants_.keepForReview(piece);
            }
        } else if (sign.kind == Kind::Define) {
            definitions_.define(functionOf(definitions_, *equation));
        } else if (isBeforeProblem && (defines(*equation) || definitions_.isAssigned(name.text))) {
            definitions_.assign(name, body);
        } else {
            return false;
        }
        return true;
    }

    bool readFunction(const Equation& equation) {
        if (inConstraints_ &&
            (isCoordinateName(equation.name.text) || definitions_.find(equation.name.text) != nullptr)) {
            return false;
        }
        Definition function = functionOf(definitions_, equation);
        function.mayBeProduct = inConstraints_;
        if (hasOuterRelation(function.body)) {
            outline_.addConstraint(function.body);
            function.body.resize(findOuterRelation(function.body));
            function.isUsed = true;
        }
        if (!function.body.empty()) {
            definitions_.define(std::move(function));
        }
        return true;
    }

    /// "start: 1, 2" or "x0 = (1, 2)".
    bool readStart(TokenSpan tokens) {
        const Kind sign = tokenAt(tokens, 1).kind;
        const bool isStart =
            tokens.size() > 2 && (sign == Kind::Colon ? outline_.isKeyword(tokens.front(), "start")
                                                      : sign == Kind::Equals && isVector(tokens.subspan(2)) &&
                                                            isWord(tokens.front(), startNames));
        if (isStart) {
            outline_.start.assign(tokens.begin() + 2, tokens.end());
        }
        return isStart;
    }

    /// "px, py = 4, 5", before the problem.
    bool readConstants(TokenSpan tokens) {
        const std::size_t sign = findOuter(tokens, {Kind::Equals});
        const TokenSpan value = tokens.subspan(std::min(sign + 1, tokens.size()));
        const std::vector<TokenSpan> names = splitAtOuter(tokens.first(sign), {Kind::Comma});
        const std::vector<TokenSpan> values = splitAtOuter(value, {Kind::Comma});
        if (inConstraints_ || outline_.hasObjective() || names.size() < 2 || names.size() != values.size() ||
            hasUnknown(value) || !std::ranges::all_of(names, [](TokenSpan name) {
                return name.size() == 1 && isUnknown(name.front());
            })) {
            return false;
        }
        for (std::size_t i = 0; i < names.size(); ++i) {
            outline_.addConstant(names[i].front(), values[i]);
        }
        return true;
    }

    // ---- The whole

    void finish() {
        markMentioned();
        if (!outline_.hasObjective() && !objective_.chooseObjective()) {
            failForObjective();
        }
        constants_.review();
        resolveLabels(outline_, definitions_);
        objective_.listObjectiveParameters();
        outline_.objective = definitions_.expand(outline_.objective);
        for (Outline::Constraint& constraint : outline_.constraints) {
            constraint.tokens = definitions_.expand(constraint.tokens);
        }
        std::ranges::stable_sort(outline_.constraints, {}, [](const Outline::Constraint& constraint) {
            return std::tuple(constraint.place.field, constraint.place.line, constraint.place.column);
        });
    }

    void markMentioned() {
        const auto mark = [this](TokenSpan tokens) {
            for (const Token& token : tokens) {
                if (Definition* definition =
                        token.kind == Kind::Name ? definitions_.find(token.text) : nullptr) {
                    definition->isUsed = true;
                }
            }
        };
        mark(outline_.objective);
        for (const Outline::Constraint& constraint : outline_.constraints) {
            mark(constraint.tokens);
        }
        for (const Definition& definition : definitions_.all()) {
            mark(definition.body);
        }
    }

    [[noreturn]] void failForObjective() const {
        if (!misplaced_) {
            throw InputError("The objective is empty; to solve the constraints alone, write 0.",
                             {Field::Objective, 1, 1, 1});
        }
        // In a sentence, the words are at fault and not the relation.
        for (const Outline::Constraint& constraint : outline_.constraints) {
            checkWording(sourceOf(constraint.tokens), outline_);
        }
        refuse(*misplaced_,
               misplaced_->kind == Kind::Equals ? objectiveIsNoEquation : objectiveIsNoInequality);
    }

    Outline outline_;
    Definitions definitions_;
    ObjectiveReader objective_{outline_, definitions_};
    ConstantReader constants_{outline_, definitions_};
    /// The relation of the first constraint that came where the objective was due.
    std::optional<Token> misplaced_;
    bool inConstraints_ = false;
    /// After "where".
    bool isExplaining_ = false;
};

}  // namespace

void Outline::addConstraint(Tokens tokens) {
    constraints.push_back({tokens.front(), std::move(tokens)});
}

void Outline::addConstraint(TokenSpan piece, Definitions& definitions) {
    if (const Tokens plain = withoutMembership(piece); !plain.empty()) {
        constraints.push_back({piece.front(), definitions.inScope(plain)});
    }
}

void Outline::addConstant(const Token& name, TokenSpan body) {
    if (std::ranges::count(constants, name.text, &NamedConstant::name) > 0 || declared.contains(name.text)) {
        refuse(name, quote(name.text) + " is declared twice.");
    }
    if (std::ssize(constants) == limits::constants) {
        refuse(name, refusal::overLimit(limits::constants, "constants"));
    }
    constants.push_back({name.text, valueOf(body)});
}

void Outline::addNote(const std::string& sentence) {
    constexpr std::size_t mostNotes = 8;
    if (notes.size() <= mostNotes && std::ranges::count(notes, sentence) == 0) {
        notes.push_back(notes.size() < mostNotes
                            ? sentence
                            : "There are more such notes: check how the whole problem was read.");
    }
}

Outline outlineOf(const TypedProblem& typed, TokenBudget& budget) {
    return Outliner(budget).run(typed);
}

}  // namespace dwindle::formula
