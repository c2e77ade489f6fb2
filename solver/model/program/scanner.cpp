#include "solver/model/program/scanner.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "solver/model/input_limits.h"
#include "solver/model/refusals.h"
#include "solver/model/text/number_text.h"
#include "solver/model/text/unicode.h"

namespace dwindle::program {
namespace {

using Type = Token::Type;

bool beginsIdentifier(char32_t c) {
    return isAsciiLetter(c) || c == '_' || (c >= U'À' && c <= U'ɏ' && c != U'÷') || (c >= U'Α' && c <= U'ӿ');
}

/// A word processor's quotation marks as a program's, and 0 for anything else.
char32_t quotationMark(char32_t c) {
    return c == '\'' || c == U'‘' || c == U'’' || c == U'′' ? '\''
           : c == '"' || c == U'“' || c == U'”'             ? '"'
                                                            : 0;
}

class ScriptScanner {
public:
    ScriptScanner(const Listing& listing, Span part, Language language)
        : listing_(listing),
          text_(std::u32string_view(listing.characters()).substr(0, part.end)),
          isMatlab_(language == Language::Matlab),
          next_(part.begin) {}

    std::vector<Token> run() {
        measureIndentation();
        while (std::cmp_less(next_, text_.size())) {
            first_ = next_;
            if (peek() == '\n') {
                readLineEnd();
            } else if (skipLayout()) {
                followsSpace_ = true;
            } else {
                readToken();
            }
        }
        first_ = next_ = std::max(0, static_cast<int>(text_.size()) - 1);
        depth_ = 0;
        add(Type::LineEnd);
        add(Type::End);
        return std::move(tokens_);
    }

private:
    char32_t peek(int ahead = 0) const {
        return std::cmp_less(next_ + ahead, text_.size()) ? text_[next_ + ahead] : 0;
    }
    bool sees(std::u32string_view word) const { return text_.substr(next_).starts_with(word); }
    bool beginsLine() const { return tokens_.empty() || tokens_.back().type == Type::LineEnd; }
    int endOfLine() const { return static_cast<int>(std::min(text_.find('\n', next_), text_.size())); }
    std::string taken() const { return listing_.textOf({first_, next_}); }

    void add(Type type, std::string text = {}, double number = 0) {
        if (tokens_.size() >= limits::tokens) {
            listing_.refuse({{first_, next_}, refusal::tooManyTokens()});
        }
        tokens_.push_back({type,
                           std::exchange(followsSpace_, false),
                           indentation_,
                           depth_,
                           {first_, next_},
                           std::move(text),
                           number});
    }

    void measureIndentation() {
        constexpr int tab = 8;
        for (indentation_ = 0; peek() == ' ' || peek() == '\t' || peek() == erased; ++next_) {
            indentation_ += peek() == '\t' ? tab - indentation_ % tab : peek() == ' ' ? 1 : 0;
        }
    }

    void readLineEnd() {
        ++next_;
        if (!beginsLine() && (depth_ == 0 || isMatlab_)) {
            add(Type::LineEnd);
        }
        followsSpace_ = true;
        if (beginsLine()) {
            measureIndentation();
        }
    }

    bool skipLayout() {
        const char32_t c = peek();
        if (c == ' ' || c == '\t' || c == erased || c == '`') {
            ++next_;
        } else if (isMatlab_ && beginsLine() && blockCommentSign() == '{') {
            skipBlockComment();
        } else if (isMatlab_ ? sees(U"...") : sees(U"\\\n") || sees(U"\\ \n")) {
            next_ = endOfLine() + 1;
        } else if (!isMatlab_ && beginsLine() && (sees(U"%time ") || sees(U"%timeit "))) {
            next_ = static_cast<int>(text_.find(' ', next_));
        } else if (c == '#' || (c == '%' && isMatlab_) ||
                   (beginsLine() && (c == '%' || c == '!' || sees(U"//")))) {
            next_ = endOfLine();
        }
        return next_ > first_;
    }

    /// The brace of a %{ or %} that has the rest of its line to itself, or 0.
    char32_t blockCommentSign() const {
        const bool isAlone = (peek() == '%' || peek() == '#') && (peek(1) == '{' || peek(1) == '}') &&
                             text_.find_first_not_of(U" \t", next_ + 2) == text_.find('\n', next_);
        return isAlone ? peek(1) : 0;
    }

    void skipBlockComment() {
        for (int open = 0; std::cmp_less(next_, text_.size()); ++next_, measureIndentation()) {
            open += blockCommentSign() == '{' ? 1 : blockCommentSign() == '}' ? -1 : 0;
            next_ = endOfLine();
            if (open == 0) {
                return;
            }
        }
    }

    void readToken() {
        const char32_t c = peek();
        if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
            readNumber();
        } else if (beginsIdentifier(c)) {
            readName();
        } else if (isMatlab_ && quotationMark(c) == '\'' && followsValue()) {
            ++next_;
            add(Type::Sign, "'");
        } else if (quotationMark(c) != 0) {
            readText(Type::Text);
        } else if (c == U'²' || c == U'³') {
            ++next_;
            add(Type::Sign, "**");
            add(Type::WholeNumber, taken(), c == U'²' ? 2 : 3);
        } else {
            readSign();
        }
    }

    bool followsValue() const {
        if (followsSpace_ || tokens_.empty()) {
            return false;
        }
        const Token& last = tokens_.back();
        return last.type == Type::Sign ? isAmong(last.text, ") ] } ' .'")
                                       : !last.endsLine() && !last.is("case");
    }

    void readNumber() {
        const auto skipDigits = [this] {
            while (isDigit(peek()) || (peek() == '_' && isDigit(peek(1)))) {
                ++next_;
            }
        };
        skipDigits();
        const int endOfWhole = next_;
        // The point of MATLAB's 2.^x belongs to the operator.
        if (peek() == '.' &&
            !(isMatlab_ && std::u32string_view(U"*/\\^'.").find(peek(1)) != std::u32string_view::npos)) {
            ++next_;
            skipDigits();
        }
        const int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
        if ((peek() == 'e' || peek() == 'E') && isDigit(peek(1 + sign))) {
            next_ += 1 + sign;
            skipDigits();
        }
        std::string digits = taken();
        std::erase(digits, '_');
        if ((peek() == 'j' || (peek() == 'i' && isMatlab_)) && !beginsIdentifier(peek(1))) {
            ++next_;
            add(Type::Opaque, "A complex number");
        } else if (const std::optional<double> value = parseDecimal(digits)) {
            // 2x and 2(x + 1) have one reading, unless they follow a division or a power.
            const auto before = std::find_if(tokens_.rbegin(), tokens_.rend(),
                                             [](const Token& token) { return !token.isOneOf("+ -"); });
            const bool isFactor = (beginsIdentifier(peek()) || peek() == '(') && digits != "0" &&
                                  (before == tokens_.rend() || !before->isOneOf("/ // ./ \\ ^ .^ **"));
            add(next_ == endOfWhole ? Type::WholeNumber : Type::Number, digits, *value);
            if (isFactor) {
                add(Type::Sign, "*");
            }
        } else {
            add(Type::Fault, refusal::numberOutOfRange(digits));
        }
    }

    void readName() {
        while (beginsIdentifier(peek()) || isDigit(peek())) {
            ++next_;
        }
        const std::string name = taken();
        if (!isMatlab_ && quotationMark(peek()) != 0 && isAmong(lowerCase(name), "r u b f rb br rf fr")) {
            readText(lowerCase(name).find('f') == std::string::npos ? Type::Text : Type::Opaque);
        } else if (next_ - first_ > limits::nameLength) {
            add(Type::Fault, refusal::nameTooLong());
        } else {
            add(Type::Name, name == "π" ? "pi" : name);
        }
    }

    void readText(Type type) {
        const char32_t opener = peek();
        const auto closes = [&](int ahead) {
            return peek(ahead) == opener ||
                   (opener > 0x80 && quotationMark(peek(ahead)) == quotationMark(opener));
        };
        const int marks = !isMatlab_ && closes(1) && closes(2) ? 3 : 1;
        next_ += marks;
        const int begin = next_;
        for (; peek() != 0 && (marks == 3 || peek() != '\n'); ++next_) {
            if (isMatlab_ ? closes(0) && closes(1) : peek() == '\\' && peek(2) != 0) {
                ++next_;
            } else if (closes(0) && (marks == 1 || (closes(1) && closes(2)))) {
                const bool isRead = type == Type::Text && next_ - begin <= limits::scriptString;
                std::string text = isRead ? listing_.textOf({begin, next_}) : "A long or formatted string";
                next_ += marks;
                return add(isRead ? Type::Text : Type::Opaque, std::move(text));
            }
        }
        add(Type::Fault, "This quotation mark is never closed.");
    }

    void readSign() {
        const std::string_view signs = isMatlab_
                                           ? ".^ .* ./ .\\ .' ** == ~= != <= >= && || += -= *= /= + - * / \\ "
                                             "^ < > = & | ~ ! ( ) [ ] { } , ; : . @"
                                           : "**= //= ... ** // == != <= >= << >> -> := += -= *= /= %= @= &= "
                                             "|= ^= + - * / % @ ^ < > = & | ~ ( ) [ ] { } , ; : .";
        for (int length = std::min(3, static_cast<int>(text_.size()) - first_); length > 0; --length) {
            next_ = first_ + length;
            if (const std::string sign = taken(); isAmong(sign, signs)) {
                add(Type::Sign, sign);
                depth_ = std::max(0, depth_ + (isAmong(sign, "( [ {") ? 1 : isAmong(sign, ") ] }") ? -1 : 0));
                return;
            }
        }
        add(Type::Fault, refusal::unexpectedCharacter(text_[first_]));
    }

    const Listing& listing_;
    std::u32string_view text_;
    bool isMatlab_;
    int next_;
    /// Of the token being read.
    int first_ = 0;
    int indentation_ = 0;
    int depth_ = 0;
    bool followsSpace_ = false;
    std::vector<Token> tokens_;
};

}  // namespace

std::vector<Token> scan(const Listing& listing, Span part, Language language) {
    return ScriptScanner(listing, part, language).run();
}

}  // namespace dwindle::program
