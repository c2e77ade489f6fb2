#include "solver/model/program/token_reader.h"

#include <algorithm>

#include "solver/model/input_limits.h"
#include "solver/model/program/slips.h"
#include "solver/model/text/unicode.h"

namespace dwindle::program {

TokenReader::TokenReader(const Listing& listing, Span part, Language language)
    : listing_(listing),
      tokens_(scan(listing, part, language)),
      notes_(joinBrokenLines(tokens_, listing, language)) {
    if (listing.forgivesSlips()) {
        mendTokens(tokens_, listing, language, notes_);
    }
}

std::optional<Operator> TokenReader::operatorAhead(std::span<const Spelling> spellings) const {
    const auto found =
        std::ranges::find_if(spellings, [this](const Spelling& one) { return peek().is(one.text); });
    return found == spellings.end() ? std::nullopt : std::optional(found->sign);
}

const Token& TokenReader::take() {
    const Token& token = peek();
    next_ += atEnd() ? 0 : 1;
    return token;
}

bool TokenReader::accept(std::string_view word) {
    const bool found = peek().is(word);
    next_ += found ? 1 : 0;
    return found;
}

void TokenReader::expect(std::string_view word) {
    if (peek().type == Token::Type::Fault) {
        failUnexpected();
    }
    if (!accept(word)) {
        throw Gap{peek().endsLine() ? last().span : peek().span,
                  quote(word) + " is missing " +
                      (peek().endsLine() ? "after this." : "before this, or an operator or a comma is.")};
    }
}

Tree TokenReader::takeAs(Kind kind) {
    const Token& token = take();
    return {.kind = kind, .span = token.span, .text = token.text, .number = token.number};
}

Tree TokenReader::name() {
    if (peek().type != Token::Type::Name) {
        failUnexpected();
    }
    return takeAs(Kind::Name);
}

std::optional<Tree> TokenReader::literal() {
    switch (peek().type) {
    case Token::Type::Number:
        return takeAs(Kind::Number);
    case Token::Type::WholeNumber:
        return takeAs(Kind::WholeNumber);
    case Token::Type::Text:
        return takeAs(Kind::Text);
    case Token::Type::Opaque:
        return takeAs(Kind::Unsupported);
    default:
        return std::nullopt;
    }
}

Tree TokenReader::closed(Tree tree, std::string_view bracket) {
    expect(bracket);
    tree.span.end = last().span.end;
    return tree;
}

void TokenReader::failUnexpected() const {
    const Token& token = peek();
    if (token.endsLine()) {
        throw Gap{last().span, "Something is missing after this."};
    }
    throw Gap{token.span,
              token.type == Token::Type::Fault ? token.text : quote(token.text) + " does not belong here."};
}

void TokenReader::deepen(Descent& descent) const {
    if (descent.deepen() > limits::scriptNesting) {
        listing_.refuse({peek().span, "The script is nested more than " +
                                          std::to_string(limits::scriptNesting) +
                                          " deep, which is the limit."});
    }
}

Tree TokenReader::unreadable(std::size_t first, const Gap& fault) {
    if (++faults_ > limits::constraintsAndBounds) {
        listing_.refuse(fault);
    }
    Tree statement{Kind::Unreadable, tokens_[first].span, fault.cause, {{.span = fault.span}}};
    next_ = std::max(next_, first + 1);
    while (!peek().endsLine() || peek().depth > 0) {
        ++next_;
    }
    statement.span.end = last().span.end;
    const auto isCode = [](const Token& token) { return token.isOneOf("= < > <= >= == += -= *= /= [ ;"); };
    const bool isProse = tokens_[first].type == Token::Type::Name &&
                         (tokens_[first + 1].type == Token::Type::Name || tokens_[first + 1].is(",")) &&
                         !isAmong(tokens_[first].text,
                                  "if elif else elseif for while with try except def class function return "
                                  "import from match case switch async until classdef exec") &&
                         std::none_of(&tokens_[first], &tokens_[next_], isCode);
    for (std::size_t i = first; i < next_; ++i) {
        if (tokens_[i].type == Token::Type::Name && tokens_[i + 1].is("(") && !tokens_[i + 1].followsSpace) {
            statement.add({Kind::Name, tokens_[i].span, tokens_[i].text});
        }
    }
    statement.kind = isProse && statement.size() == 1 ? Kind::Prose : Kind::Unreadable;
    return statement;
}

TokenReader TokenReader::insideOf(const Tree& text, Language language) const {
    return TokenReader(listing_, {text.span.begin + 1, text.span.end - 1}, language);
}

Tree wrapped(Kind kind, Tree child, std::string text) {
    Tree tree{kind, child.span, std::move(text)};
    tree.add(std::move(child));
    return tree;
}

}  // namespace dwindle::program
