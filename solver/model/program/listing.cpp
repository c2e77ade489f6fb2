#include "solver/model/program/listing.h"

#include <algorithm>

#include "solver/model/text/unicode.h"

namespace dwindle::program {
namespace {

char32_t programsCharacter(char32_t c) {
    const auto isOneOf = [c](std::u32string_view others) {
        return others.find(c) != std::u32string_view::npos;
    };
    if (c < 0x80) {
        return c == '\f' ? ' ' : c;
    }
    if (c >= U'！' && c <= U'～') {
        return c - U'！' + '!';
    }
    return isOneOf(U"−‐‑‒–—")                           ? '-'
           : isOneOf(U"·×⋅∙∗")                          ? '*'
           : isOneOf(U"ˆ")                              ? '^'
           : isOneOf(U"\u200B\u200C\u200D\u2060\uFEFF") ? erased
           : isSpace(c)                                 ? ' '
                                                        : c;
}

/// Of Python's, IPython's or MATLAB's prompt, or 0. A prompt that continues needs one that began.
std::size_t lengthOfPrompt(std::u32string_view line, bool followsPrompt) {
    if (line.starts_with(U">>")) {
        return line.starts_with(U">>>") ? 3 : 2;
    }
    if (line.starts_with(U"In [") || line.starts_with(U"In[")) {
        const std::size_t closer = line.find_first_not_of(U"0123456789 ", line.find('[') + 1);
        return closer != std::u32string_view::npos && line.substr(closer).starts_with(U"]:") &&
                       !line.substr(closer).starts_with(U"]:=")
                   ? closer + 2
                   : 0;
    }
    const std::size_t dots = std::min(line.find_first_not_of(U'.'), line.size());
    return followsPrompt && dots >= 3 ? dots + (line.substr(dots).starts_with(':') ? 1 : 0) : 0;
}

}  // namespace

Listing::Listing(std::string_view objective, std::string_view constraints, Reading reading)
    : reading_(reading) {
    append(objective);
    secondBox_ = static_cast<int>(original_.size());
    append(constraints);
    for (std::size_t line = 0; line + 1 < lineStarts_.size(); ++line) {
        erasePrompt(lineStarts_[line], lineStarts_[line + 1] - 1);
    }
}

void Listing::append(std::string_view text) {
    const auto add = [this](char32_t c) {
        const bool endsLine = c == '\n' || c == '\r' || c == '\v' || c == U'\u2028' || c == U'\u2029';
        original_ += endsLine ? '\n' : c;
        characters_ += endsLine ? '\n' : programsCharacter(c);
        if (endsLine) {
            lineStarts_.push_back(static_cast<int>(original_.size()));
        }
    };
    for (std::size_t position = 0; position < text.size();) {
        position += text.substr(position).starts_with("\r\n") ? 1 : 0;
        add(nextCodePoint(text, position));
    }
    add('\n');
}

void Listing::erasePrompt(std::size_t begin, std::size_t end) {
    const std::size_t first = characters_.find_first_not_of(U" \t\u200B", begin);
    const std::u32string_view line = std::u32string_view(characters_).substr(first, end - first);
    const std::size_t prompt = lengthOfPrompt(line, hasPrompts_);
    const bool isFence = (line.starts_with(U"```") || line.starts_with(U"~~~")) &&
                         line.find_first_of(U"=(") == std::u32string_view::npos;
    isPrompted_.push_back(prompt > 0);
    hasPrompts_ = hasPrompts_ || prompt > 0;
    if (prompt > 0 || isFence) {
        const std::size_t length =
            isFence ? line.size() : prompt + (line.substr(prompt).starts_with(' ') ? 1 : 0);
        std::fill_n(&characters_[begin], first + length - begin, erased);
    }
}

Span Listing::box(Field field) const {
    return field == Field::Objective ? Span{0, secondBox_}
                                     : Span{secondBox_, static_cast<int>(original_.size())};
}

int Listing::lineAt(int position) const {
    const auto next = std::upper_bound(lineStarts_.begin(), lineStarts_.end() - 1, position);
    return static_cast<int>(next - lineStarts_.begin()) - 1;
}

std::string Listing::textOf(Span span) const {
    std::string text;
    for (int i = span.begin; i < span.end; ++i) {
        text += characters_[i] == erased ? " " : toUtf8(characters_[i]);
    }
    return text;
}

Place Listing::placeOf(Span span) const {
    const Field field = fieldAt(span.begin);
    const int line = lineAt(span.begin);
    return {.field = field,
            .line = line - lineAt(box(field).begin) + 1,
            .column = span.begin - lineStarts_[line] + 1,
            .length = std::max(1, std::min(span.end, lineStarts_[line + 1] - 1) - span.begin)};
}

void Listing::refuse(const Gap& gap) const {
    throw InputError(gap.cause, placeOf(gap.span));
}

}  // namespace dwindle::program
