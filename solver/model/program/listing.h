#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "solver/model/input_error.h"
#include "solver/model/program/syntax.h"

namespace dwindle::program {

/// Stands where a prompt or an invisible character stood. It takes no room in an indentation.
inline constexpr char32_t erased = U'\u200B';

/// A text is read strictly first, so that the mending of slips cannot change what can be read without it.
enum class Reading : std::uint8_t { Strict, Forgiving };

/// The editor's two boxes as one text, without prompts, code fences and a word processor's characters. Every
/// character keeps its position.
class Listing {
public:
    Listing(std::string_view objective, std::string_view constraints, Reading reading = Reading::Strict);

    bool forgivesSlips() const { return reading_ == Reading::Forgiving; }
    const std::u32string& characters() const { return characters_; }
    /// As they were pasted, but with one kind of line end.
    const std::u32string& original() const { return original_; }
    Span box(Field field) const;
    Field fieldAt(int position) const {
        return position < secondBox_ ? Field::Objective : Field::Constraints;
    }
    bool hasPrompts() const { return hasPrompts_; }
    bool isPrompted(int position) const { return isPrompted_[lineAt(position)]; }
    /// Whether the text has prompts, and this line has none.
    bool isOutput(int position) const { return hasPrompts_ && !isPrompted(position); }
    std::string textOf(Span span) const;

    Place placeOf(Span span) const;
    [[noreturn]] void refuse(const Gap& gap) const;

private:
    void append(std::string_view text);
    void erasePrompt(std::size_t begin, std::size_t end);
    int lineAt(int position) const;

    Reading reading_;
    std::u32string original_;
    std::u32string characters_;
    std::vector<int> lineStarts_{0};
    std::vector<bool> isPrompted_;
    int secondBox_ = 0;
    bool hasPrompts_ = false;
};

}  // namespace dwindle::program
