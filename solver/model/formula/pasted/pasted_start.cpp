#include "solver/model/formula/pasted/pasted_start.h"

#include <algorithm>

#include "solver/model/formula/numbers.h"
#include "solver/model/formula/pasted/notation.h"
#include "solver/model/formula/pasted/words.h"
#include "solver/model/text/unicode.h"

namespace dwindle::formula {

Vector startIn(const Outline& outline, const std::vector<std::string>& names) {
    Vector start = Vector::Zero(std::ssize(names));
    for (const auto& [name, value] : outline.namedStart) {
        if (const auto found = std::ranges::find(names, name.text); found != names.end()) {
            start[found - names.begin()] = valueOf(value);
        }
    }
    TokenSpan list = outline.start;
    // (1, 2)^T says what (1, 2) does.
    if (const std::size_t end = closerOf(list, 0) + 1;
        tokenAt(list, end).kind == Kind::Caret && withoutOuterBrackets(list.subspan(end + 1)).size() == 1 &&
        std::ranges::count(list.subspan(end), "T", &Token::text) == 1) {
        list = list.first(end);
    }
    if (list.empty() || names.empty()) {
        return start;
    }
    const std::vector<TokenSpan> entries = entriesOf(list);
    if (entries.size() != names.size()) {
        refuse(list, startOfWrongLength(entries.size(), names) + ".");
    }
    const bool isByName = tokenAt(entries.front(), 1).kind == Kind::Equals;
    for (std::size_t i = 0; i < names.size(); ++i) {
        const auto named = std::ranges::find_if(entries, [&](TokenSpan entry) {
            return entry.size() > 2 && entry[0].text == names[i] && entry[1].kind == Kind::Equals;
        });
        if (isByName && named == entries.end()) {
            refuse(list, "The start gives no value for " + names[i] + ".");
        }
        start[static_cast<int>(i)] = valueOf(isByName ? named->subspan(2) : entries[i]);
    }
    return start;
}

std::string withoutProgramsName(std::string_view text) {
    std::string plain(text);
    const std::size_t opener = plain.find_first_of("[(");
    std::string before = plain.substr(0, opener);
    std::erase(before, ' ');
    for (const std::string_view call : {"np.array", "numpy.array", "array"}) {
        if (before.ends_with(call)) {
            before.erase(before.size() - call.size());
        }
    }
    const bool namesList = isAmong(before, "x0= x_0= start= guess=") &&
                           plain.find('=', opener) == std::string::npos &&
                           plain.find_first_of(",; ", opener) != std::string::npos;
    if (opener == std::string::npos || !(before.empty() || namesList)) {
        return plain;
    }
    const std::size_t closer = plain.find_last_not_of("; \t\r\n");
    const bool isCall = plain.substr(0, opener).ends_with("array") && plain[closer] == ')';
    const bool isList =
        namesList ? isCall || plain[opener] == '[' || plain.find(',') != std::string::npos : true;
    if (isList) {
        std::fill_n(plain.begin(), opener + (isCall ? 1 : 0), ' ');
        plain.resize(closer + (isCall ? 0 : 1));
    }
    return plain;
}

}  // namespace dwindle::formula
