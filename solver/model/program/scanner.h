#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "solver/model/program/listing.h"
#include "solver/model/text/word_lists.h"

namespace dwindle::program {

struct Token {
    /// A Fault has its cause as its text. An Opaque one is a valid literal that is not evaluated, and names
    /// its kind.
    enum class Type : std::uint8_t { Name, Number, WholeNumber, Text, Sign, Opaque, Fault, LineEnd, End };

    Type type = Type::End;
    bool followsSpace = false;
    /// Of its line.
    int indentation = 0;
    /// The brackets that are open before it.
    int depth = 0;
    Span span{};
    std::string text{};
    double number = 0;

    bool is(std::string_view word) const {
        return (type == Type::Name || type == Type::Sign) && text == word;
    }
    /// They stand between spaces.
    bool isOneOf(std::string_view words) const { return is(text) && isAmong(text, words); }
    bool endsLine() const { return type == Type::LineEnd || type == Type::End; }
};

/// The tokens of a part of a listing, ending in a LineEnd and an End. Throws InputError only past a limit.
std::vector<Token> scan(const Listing& listing, Span part, Language language);

}  // namespace dwindle::program
