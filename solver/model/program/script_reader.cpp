#include "solver/model/program/script_reader.h"

#include <algorithm>
#include <memory>

#include "solver/model/input_limits.h"
#include "solver/model/notes.h"
#include "solver/model/program/matlab/evaluator.h"
#include "solver/model/program/matlab/parser.h"
#include "solver/model/program/problem_builder.h"
#include "solver/model/program/python/evaluator.h"
#include "solver/model/program/python/parser.h"
#include "solver/model/program/recognition.h"
#include "solver/model/program/slips.h"
#include "solver/model/program/solver_names.h"
#include "solver/model/program/translation.h"
#include "solver/model/program/typed_lines.h"
#include "solver/model/text/unicode.h"

namespace dwindle::program {
namespace {

std::unique_ptr<Interpreter> evaluated(const Listing& listing, const Script& script,
                                       const GivenValues& values, bool hasTypedPart) {
    std::unique_ptr<Interpreter> interpreter;
    if (script.language == Language::Python) {
        interpreter = std::make_unique<python::Evaluator>(listing, script, values);
    } else {
        interpreter = std::make_unique<matlab::Evaluator>(listing, script, values);
    }
    interpreter->leavesNamesFree = hasTypedPart;
    interpreter->run();
    return interpreter;
}

Problem readWholeScript(Interpreter& interpreter, const Script& script, const TypedProblem& typed,
                        const ConstantValues& values) {
    Problem problem =
        problemOf(interpreter, values, [&](const GivenValues& others) -> std::unique_ptr<Interpreter> {
            try {
                return evaluated(interpreter.listing, script, others, false);
            } catch (const Exhausted&) {
                return nullptr;
            }
        });
    if (typed.sense == Sense::Maximise) {
        problem.notes.emplace_back(note::textMinimises);
    }
    if (!trimSpace(typed.start).empty()) {
        problem.start = readStart(typed.start, problem.variableNames);
        problem.isStartBlank = false;
    }
    return problem;
}

Problem readMixture(Interpreter& interpreter, const Script& script, Translation& translation,
                    const TypedProblem& typed, const FormulaReader& readMathematics) {
    const auto isWanted = [&](std::string_view name) { return translation.mentions(name); };
    translation.add(interpreter, readFragment(interpreter, script, isWanted));
    try {
        Problem problem = readMathematics({typed.sense, translation.textOf(Field::Objective),
                                           translation.textOf(Field::Constraints), typed.start});
        problem.notes.insert(problem.notes.begin(), interpreter.notes().begin(), interpreter.notes().end());
        return problem;
    } catch (const InputError& error) {
        throw InputError(error.what(), translation.inOriginal(error.place()));
    }
}

/// Throws InputError and Exhausted.
Problem readInLanguage(const Listing& listing, Language language, const TypedProblem& typed,
                       const ConstantValues& values, const FormulaReader& readMathematics) {
    const Span second = listing.box(Field::Constraints);
    const Span code{0, signsIn(listing, second).language ? second.end : second.begin};
    Script script =
        language == Language::Python ? python::parse(listing, code) : matlab::parse(listing, code);
    const std::string typedBox = listing.textOf({code.end, second.end});
    if (listing.forgivesSlips()) {
        mendStatements(script, typedBox);
    }
    const bool hasCall = !solverCallsIn(script).empty();
    const std::vector<Tree> typedLines = takeTypedLines(listing, script, hasCall);
    const bool isMixture = !hasCall || !typedLines.empty() || !trimSpace(typedBox).empty();
    const std::unique_ptr<Interpreter> interpreter = evaluated(listing, script, values, isMixture);
    if (!isMixture && interpreter->posing.posed.singleNames.empty()) {
        return readWholeScript(*interpreter, script, typed, values);
    }
    Translation translation(listing, typedLines, {code.end, second.end});
    return readMixture(*interpreter, script, translation, typed, readMathematics);
}

}  // namespace

std::optional<Problem> readScript(const TypedProblem& typed, const ConstantValues& values,
                                  const FormulaReader& readMathematics) {
    if (typed.objective.size() + typed.constraints.size() > limits::fileBytes) {
        return std::nullopt;
    }
    const Listing listing(typed.objective, typed.constraints);
    const Signs signs = signsIn(listing, {0, listing.box(Field::Constraints).end});
    if (signs.foreign) {
        listing.refuse(*signs.foreign);
    }
    if (!signs.language) {
        return std::nullopt;
    }
    const auto read = [&](const Listing& text) {
        return readInLanguage(text, *signs.language, typed, values, readMathematics);
    };
    try {
        try {
            return read(listing);
        } catch (const InputError& strictError) {
            try {
                return read(Listing(typed.objective, typed.constraints, Reading::Forgiving));
            } catch (const InputError&) {
                throw strictError;
            }
        }
    } catch (const Exhausted& exhausted) {
        listing.refuse(exhausted.gap);
    }
}

bool isWholeScript(std::string_view text) {
    const Listing listing(text.substr(0, limits::fileBytes), {});
    const Signs signs = signsIn(listing, listing.box(Field::Objective));
    return signs.callsSolver || signs.foreign;
}

}  // namespace dwindle::program
