#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "solver/model/program/scanner.h"

namespace dwindle::program {

/// Counts levels of recursion for as long as it lives.
class Descent {
public:
    explicit Descent(int& depth) : depth_(depth), outer_(depth) {}
    Descent(const Descent&) = delete;
    Descent& operator=(const Descent&) = delete;
    ~Descent() { depth_ = outer_; }

    int deepen() { return ++depth_; }

private:
    int& depth_;
    int outer_;
};

struct Spelling {
    std::string_view text;
    Operator sign;
};

/// What the parsers share. A fault of syntax throws a Gap, and a limit an InputError.
class TokenReader {
public:
    TokenReader(const Listing& listing, Span part, Language language);

    const std::vector<Token>& tokens() const { return tokens_; }
    const std::vector<std::string>& notes() const { return notes_; }
    std::size_t position() const { return next_; }
    const Token& peek(std::size_t ahead = 0) const {
        return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
    }
    const Token& last() const { return tokens_[next_ - 1]; }
    /// Whether the next token is one of these, which stand between spaces.
    bool sees(std::string_view words) const { return peek().isOneOf(words); }
    std::optional<Operator> operatorAhead(std::span<const Spelling> spellings) const;
    bool atEnd() const { return peek().type == Token::Type::End; }

    const Token& take();
    bool accept(std::string_view word);
    void expect(std::string_view word);
    /// Takes the next token as a tree of this kind.
    Tree takeAs(Kind kind);
    Tree name();
    /// A number or a string, if one is next.
    std::optional<Tree> literal();
    /// Takes the bracket that closes a tree.
    Tree closed(Tree tree, std::string_view bracket);
    [[noreturn]] void failUnexpected() const;

    /// Reads what stands between a string's quotation marks.
    TokenReader insideOf(const Tree& text, Language language) const;

    Descent descent() { return Descent(depth_); }
    void deepen(Descent& descent) const;

    /// Takes the rest of the line, and gives the statement from `first` on as an unreadable one.
    Tree unreadable(std::size_t first, const Gap& fault);

private:
    const Listing& listing_;
    std::vector<Token> tokens_;
    std::vector<std::string> notes_;
    std::size_t next_ = 0;
    int depth_ = 0;
    /// Each costs an exception.
    int faults_ = 0;
};

/// A tree of this kind with one child.
Tree wrapped(Kind kind, Tree child, std::string text = {});

}  // namespace dwindle::program
