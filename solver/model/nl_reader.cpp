#include "solver/model/nl_reader.h"

#include <cmath>
#include <set>
#include <utility>
#include <vector>

#include "solver/model/compiled_formulas.h"
#include "solver/model/constraint_list.h"
#include "solver/model/input_error.h"
#include "solver/model/input_limits.h"
#include "solver/model/nl/segments.h"
#include "solver/model/notes.h"
#include "solver/model/refusals.h"
#include "solver/model/text/lines.h"
#include "solver/model/text/unicode.h"
#include "solver/model/text_decoding.h"

namespace dwindle {
namespace {

/// The first `count` names of a .row or .col file, which may go on with as many as `mostAfter` others. A
/// file that does not fit may be left from another problem, so it gives none, and a note.
std::vector<std::string> namesIn(std::string_view text, long long count, long long mostAfter,
                                 std::string_view suffix, std::vector<std::string>& notes) {
    std::vector<std::string> names;
    long long lines = 0;
    while (!text.empty()) {
        const std::string_view line = takeFirstLine(text);
        if (const std::string_view name = trimSpace(line); !name.empty() && ++lines <= count) {
            names.push_back(shorten(name, limits::nameLength));
        }
    }
    if (lines == 0 || (lines >= count && lines - count <= mostAfter &&
                       std::ssize(std::set(names.begin(), names.end())) == count)) {
        return names;
    }
    notes.push_back("The " + std::string(suffix) + " file does not give each of this problem's " +
                    (suffix == ".col" ? "variables" : "constraints") +
                    " one name of its own, so it was left.");
    return {};
}

void addNlConstraint(ConstraintList& constraints, ExpressionGraph& graph, NodeId body, nl::Range range,
                     const std::string& description) {
    using enum WrittenConstraint::Relation;
    const bool hasLower = std::isfinite(range.lower);
    const bool isOneSided = !hasLower || std::isinf(range.upper);
    const bool isEquation = range.lower == range.upper;
    std::vector<NodeId> parts{body, graph.constant(isOneSided && hasLower ? range.lower : range.upper)};
    if (!isOneSided && !isEquation) {
        parts.insert(parts.begin(), graph.constant(range.lower));
    }
    const auto inequality = isOneSided && hasLower ? AtLeast : AtMost;
    if (const ConstraintList::Refusal refused =
            constraints.add(parts, isEquation ? Equal : inequality, description)) {
        throw InputError(*refused, {});
    }
}

}  // namespace

bool looksLikeNl(std::string_view bytes) {
    return bytes.size() > 3 && (bytes[0] == 'g' || bytes[0] == 'b') && isDigit(bytes[1]) && bytes[2] == ' ' &&
           isDigit(bytes[3]);
}

bool isBinaryNl(std::string_view bytes) {
    // Two longer forms, h and z, are refused by their first letter and not as damaged text.
    return !bytes.empty() && std::string_view("bBhHzZ").find(bytes.front()) != std::string_view::npos;
}

std::string decodeNl(std::string_view bytes) {
    return isBinaryNl(bytes) ? std::string(bytes) : decodeTextOfAnySize(bytes);
}

Problem readNl(const NlFiles& files) {
    nl::Fields fields(files.nl);
    const nl::Header header = nl::readHeader(fields);
    if (files.nl.size() > limits::fileBytes) {
        throw InputError(refusal::textTooLarge(), {});
    }
    nl::Contents contents = nl::readSegments(fields, header);

    Problem problem;
    problem.sense = contents.maximised ? Sense::Maximise : Sense::Minimise;
    problem.start = Eigen::Map<const Vector>(contents.start.data(), header.variables);
    problem.isStartBlank = !contents.hasStart;
    if (header.objectives > 1) {
        problem.notes.emplace_back(note::furtherObjectives);
    }
    if (contents.hasStartingMultipliers) {
        problem.notes.emplace_back(note::startingMultiplier);
    }
    problem.variableNames =
        namesIn(files.columns, header.variables, header.definedVariables, ".col", problem.notes);
    for (auto number = std::ssize(problem.variableNames) + 1; number <= header.variables; ++number) {
        problem.variableNames.push_back(std::string("x").append(std::to_string(number)));
    }
    const std::vector<std::string> rowNames =
        namesIn(files.rows, header.constraints, header.objectives, ".row", problem.notes);

    WrittenFunctions written{std::move(contents.graph), {contents.objective, "the objective"}, {}};
    ConstraintList constraints(written);
    for (int i = 0; i < header.constraints; ++i) {
        addNlConstraint(constraints, written.graph, contents.bodies[i], contents.ranges[i],
                        rowNames.empty() ? "constraint " + std::to_string(i + 1)
                                         : "the constraint " + quote(rowNames[i]));
    }
    for (int i = 0; i < header.variables; ++i) {
        constraints.declareBounds(i, contents.bounds[i].lower, contents.bounds[i].upper,
                                  "the bounds of " + problem.variableNames[i]);
    }
    compileInto(problem, std::move(written));
    // The writer has rearranged each constraint, so its author knows it best by its name.
    for (std::size_t i = 0; i < rowNames.size(); ++i) {
        problem.stated[i].text.insert(0, rowNames[i] + ": ");
    }
    return problem;
}

}  // namespace dwindle
