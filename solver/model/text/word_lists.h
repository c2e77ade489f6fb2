#pragma once

#include <string_view>

namespace dwindle {

/// What people call a start, in formulas and in scripts.
inline constexpr std::string_view startNames =
    "x0 x_0 start guess x_init xinit x_start initial initial_guess init";

/// Whether it is one of these words, which stand between spaces.
constexpr bool isAmong(std::string_view word, std::string_view words) {
    for (std::size_t at = words.find(word); at != std::string_view::npos && !word.empty();
         at = words.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' ')) {
            return word.find(' ') == std::string_view::npos;
        }
    }
    return false;
}

}  // namespace dwindle
