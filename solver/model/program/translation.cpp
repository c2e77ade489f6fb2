#include "solver/model/program/translation.h"

#include <algorithm>

#include "solver/model/formula/vocabulary.h"
#include "solver/model/input_limits.h"
#include "solver/model/refusals.h"
#include "solver/model/text/number_text.h"
#include "solver/model/text/unicode.h"
#include "solver/model/writing/expression_printer.h"

namespace dwindle::program {
namespace {

bool continuesName(char32_t c) {
    return isAsciiLetter(c) || isDigit(c) || c == '_';
}

std::string betweenCommas(const std::vector<std::string>& parts) {
    std::string text;
    for (const std::string& part : parts) {
        text.append(text.empty() ? "" : ", ") += part;
    }
    return text;
}

/// The x of the first x[0] or x(1) in typed formulas, and the subscript of its first item.
std::optional<std::pair<std::string, int>> typedVector(std::u32string_view text) {
    for (std::size_t i = 1; i + 2 < text.size(); ++i) {
        if ((text[i] == '[' || text[i] == '(') && isAsciiLetter(text[i - 1]) && isDigit(text[i + 1]) &&
            (text[i + 2] == ']' || text[i + 2] == ')')) {
            std::string name;
            for (std::size_t j = i; j > 0 && continuesName(text[j - 1]); --j) {
                name.insert(name.begin(), static_cast<char>(text[j - 1]));
            }
            if (formula::isVariableName(name)) {
                return std::pair(name, text[i] == '(' ? 1 : 0);
            }
        }
    }
    return std::nullopt;
}

}  // namespace

class Translation::Writer {
public:
    Writer(Translation& out, Interpreter& interpreter, const Fragment& fragment)
        : out_(out),
          interpreter_(interpreter),
          m_(interpreter.m),
          posed_(interpreter.posing.posed),
          fragment_(fragment) {}

    void run() {
        std::vector<NodeId> roots = rootsOf(m_, posed_);
        for (const Offer& offer : fragment_.offers) {
            std::ranges::transform(offer.body, std::back_inserter(roots),
                                   [this](const Scalar& item) { return nodeOf(m_, item); });
        }
        const std::vector<bool> isUsed = m_.graph.reachableFrom(roots);
        interpreter_.posing.checkChance(isUsed);
        names_ = variableNames();
        ExpressionPrinter printer(m_.graph, roots, Dialect::Formula, names_);
        printer_ = &printer;
        writeConstants(printer, isUsed);
        if (!fragment_.variables.empty()) {
            out_.append(0, "var " + betweenCommas(fragment_.variables));
        }
        if (posed_.objective) {
            const std::string parameters =
                posed_.singleNames.empty() ? interpreter_.posing.stem() : betweenCommas(posed_.singleNames);
            out_.append(interpreter_.posing.callSpan().begin,
                        "min objfun(" + parameters + ") = " + print(*posed_.objective));
        }
        std::ranges::for_each(fragment_.offers, [this](const Offer& offer) { write(offer); });
        std::ranges::for_each(posed_.conditions, [this](const Condition& condition) { write(condition); });
        std::vector<std::string> start;
        for (const Scalar& item : posed_.start) {
            start.push_back((posed_.singleNames.empty() ? "" : names_[start.size()] + " = ") + print(item));
        }
        if (!start.empty()) {
            out_.append(std::max(fragment_.startPosition, interpreter_.posing.callSpan().begin),
                        "start: " + betweenCommas(start));
        }
    }

private:
    std::vector<std::string> variableNames() const {
        const Posing& posing = interpreter_.posing;
        const bool isOwn = posing.hasSeenVariables() || posing.isPosed();
        const auto vector =
            isOwn ? std::optional(std::pair(posing.stem(), interpreter_.script().firstSubscript))
                  : typedVector(out_.kept_);
        const auto bound = std::ranges::find_if(
            posed_.conditions, [](const Condition& condition) { return !condition.body.isKnown(); });
        if (!vector && m_.symbols.empty() && bound != posed_.conditions.end()) {
            out_.listing_.refuse({{bound->position, bound->position + 1},
                                  "A list has no order without a vector such as x[0] or x(1): write out the "
                                  "constraints by name."});
        }
        const auto [stem, first] = vector.value_or(std::pair(std::string("x"), 0));
        std::vector<std::string> names = posed_.singleNames;
        for (int i = static_cast<int>(names.size()); i < limits::variables; ++i) {
            names.push_back(posing.isVector() ? stem + "[" + std::to_string(first + i) + "]" : stem);
        }
        for (const Symbol& symbol : m_.symbols) {
            names.emplace_back(symbol.name);
        }
        return names;
    }

    std::string print(const Scalar& number) const {
        const NodeId node = nodeOf(m_, number);
        if (printer_->length(node) > limits::fileBytes) {
            out_.listing_.refuse({{number.position, number.position + 1}, refusal::textTooLarge()});
        }
        return printer_->print(node);
    }

    void writeConstants(ExpressionPrinter& printer, const std::vector<bool>& isUsed) {
        for (const NamedNumbers::Entry& entry : interpreter_.namedNumbers.entries()) {
            if (entry.node == noNode || !isUsed[entry.node]) {
                continue;
            }
            const std::string value = writeDecimal(m_.graph[entry.node].number);
            if (formula::isVariableName(entry.name) && !entry.name.starts_with('_') &&
                !entry.name.ends_with('_')) {
                out_.append(entry.span.begin, "const " + entry.name + " = " + value);
            } else {
                printer.setName(entry.node, "(" + value + ")");
            }
        }
    }

    void write(const Offer& offer) {
        std::vector<std::string> items;
        std::ranges::transform(offer.body, std::back_inserter(items),
                               [this](const Scalar& item) { return print(item); });
        if (offer.parameters.empty()) {
            if (items.front() != asInFormulas(offer.name) && formula::isVariableName(offer.name)) {
                out_.append(offer.position, "const " + offer.name + " = " + items.front());
            }
            return;
        }
        const bool isFirst = &offer == &*std::ranges::find_if(fragment_.offers, [](const Offer& other) {
            return !other.parameters.empty();
        });
        const bool followsTyped =
            out_.kept_.find_first_not_of(U" \n") < static_cast<std::size_t>(offer.position);
        const std::string head =
            (offer.name.empty() ? "objfun" : offer.name) + "(" + betweenCommas(offer.parameters) + ") := ";
        if (!offer.name.empty() || (isFirst && out_.listing_.fieldAt(offer.position) == Field::Objective &&
                                    !(followsTyped && out_.mentions("min")))) {
            return out_.append(offer.position,
                               head + (items.size() == 1 ? items.front() : "[" + betweenCommas(items) + "]"));
        }
        interpreter_.note("A function without a relation is read as = 0.");
        for (const std::string& item : items) {
            out_.append(offer.position, item + " == 0");
        }
    }

    void write(const Condition& condition) {
        const std::string body = print(condition.body);
        out_.append(condition.position,
                    condition.isEquation()         ? body + " == " + print(condition.upper)
                    : isAbsent(condition.upper, 1) ? body + " >= " + print(condition.lower)
                    : isAbsent(condition.lower, -1)
                        ? body + " <= " + print(condition.upper)
                        : print(condition.lower) + " <= " + body + " <= " + print(condition.upper));
    }

    Translation& out_;
    Interpreter& interpreter_;
    Machine& m_;
    const Posed& posed_;
    const Fragment& fragment_;
    std::vector<std::string> names_;
    const ExpressionPrinter* printer_ = nullptr;
};

Translation::Translation(const Listing& listing, const std::vector<Tree>& typedLines, Span typedBox)
    : listing_(listing), kept_(listing.original()) {
    std::replace_if(
        kept_.begin(), kept_.begin() + typedBox.begin, [](char32_t c) { return c != '\n'; }, U' ');
    for (const Tree& statement : typedLines) {
        keep(statement);
    }
}

void Translation::keep(const Tree& statement) {
    const Span span = statement.span;
    for (int i = statement.is(Kind::Return) && statement.size() > 0 ? statement[0].span.begin : span.begin;
         i < span.end; ++i) {
        kept_[i] = listing_.characters()[i] == erased ? ' ' : listing_.original()[i];
    }
    const std::string text = listing_.textOf(span);
    if (statement.is(Kind::Unreadable) && (text.starts_with("def ") || text.starts_with("function ") ||
                                           text.find("'fun'") != std::string::npos)) {
        listing_.refuse({statement[0].span, statement.text});
    }
    keepBodyOf(span);
}

/// An anonymous function whose body is typed mathematics: `g = @(x, y) 2x + y` becomes `g(x, y) = 2x + y`.
void Translation::keepBodyOf(Span statement) {
    const std::u32string text = kept_.substr(statement.begin, statement.end - statement.begin);
    const std::size_t mark = std::min(text.find(U"lambda "), text.find(U"@("));
    const std::size_t end =
        mark == std::u32string::npos ? mark : text.find(text[mark] == '@' ? ')' : ':', mark);
    const std::size_t sign = text.find('=');
    if (end == std::u32string::npos || text.find_first_not_of(U' ', sign < mark ? sign + 1 : 0) != mark ||
        text.find('\n') < end) {
        return;
    }
    const std::size_t first = text.find_first_of(U" (", mark) + 1;
    std::u32string head = sign < mark ? text.substr(0, text.find_first_of(U" =")) + U"(" +
                                            text.substr(first, end - first) + U")="
                                      : U"";
    head.resize(end + 1, ' ');
    kept_.replace(statement.begin, head.size(), head);
}

bool Translation::mentions(std::string_view name) const {
    std::u32string wide;
    for (std::size_t position = 0; position < name.size();) {
        wide += nextCodePoint(name, position);
    }
    // As a factor too, as in 2ax.
    return !name.empty() && kept_.find(wide) != std::u32string::npos;
}

void Translation::add(Interpreter& interpreter, const Fragment& fragment) {
    Writer(*this, interpreter, fragment).run();
}

void Translation::append(int position, const std::string& formula) {
    addedBytes_ += formula.size();
    if (addedBytes_ > limits::fileBytes) {
        listing_.refuse({{position, position + 1}, refusal::textTooLarge()});
    }
    added_[static_cast<int>(kept_.find('\n', position))].append(";").append(formula).append(";");
}

std::string Translation::textOf(Field field) const {
    const Span box = listing_.box(field);
    std::string text;
    for (int i = box.begin; i < box.end; ++i) {
        if (const auto formulas = kept_[i] == '\n' ? added_.find(i) : added_.end();
            formulas != added_.end()) {
            text += formulas->second;
        }
        text += toUtf8(kept_[i]);
    }
    return text;
}

Place Translation::inOriginal(Place place) const {
    for (const auto& [end, formulas] : added_) {
        const Place last = listing_.placeOf({end, end});
        if (last.field == place.field && last.line == place.line && place.column >= last.column) {
            const int begin = static_cast<int>(
                listing_.characters().find_first_not_of(U" \t\u200B", end - last.column + 1));
            return listing_.placeOf({begin, end});
        }
    }
    return place;
}

}  // namespace dwindle::program
