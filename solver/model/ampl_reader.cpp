#include "solver/model/ampl_reader.h"

#include <utility>

#include "solver/model/ampl/constants.h"
#include "solver/model/ampl/expansion.h"
#include "solver/model/ampl/statement_reader.h"
#include "solver/model/compiled_formulas.h"
#include "solver/model/input_error.h"
#include "solver/model/input_limits.h"
#include "solver/model/refusals.h"
#include "solver/model/text/lines.h"
#include "solver/model/text/number_text.h"
#include "solver/model/text/unicode.h"

namespace dwindle {
namespace {

/// What follows the label in the first comment line that starts with it.
std::string_view labelledComment(std::string_view text, std::string_view label) {
    while (!text.empty()) {
        const std::string_view line = takeFirstLine(text);
        const std::size_t mark = line.find('#');
        if (mark != std::string_view::npos && trimSpace(line.substr(0, mark)).empty()) {
            const std::string_view comment = trimSpace(line.substr(mark + 1));
            if (comment.starts_with(label)) {
                return trimSpace(comment.substr(label.size()));
            }
        }
    }
    return {};
}

ampl::ExpandedModel readAndExpand(std::string_view text, const ConstantValues& values,
                                  std::vector<NamedConstant>& constants) {
    ampl::Scanner scanner(text);
    ampl::Model model;
    model.overrides = values;
    ampl::Evaluator evaluator(scanner, model);
    ampl::StatementReader(scanner, model, evaluator).readAll();
    ampl::ExpandedModel expanded = ampl::expand(model, evaluator);
    constants = ampl::constantsOf(model, evaluator);
    return expanded;
}

}  // namespace

Problem readAmpl(std::string_view text) {
    return readAmpl(text, {});
}

Problem readAmpl(std::string_view text, const ConstantValues& values) {
    if (text.size() > limits::fileBytes) {
        throw InputError(refusal::textTooLarge(), {});
    }
    Problem problem;
    ampl::ExpandedModel expanded = readAndExpand(text, values, problem.constants);
    problem.title = shorten(labelledComment(text, "title:"), limits::titleLength);
    problem.publishedOptimum = parseDecimal(labelledComment(text, "published f:"));
    problem.sense = expanded.maximised ? Sense::Maximise : Sense::Minimise;
    problem.variableNames = std::move(expanded.variableNames);
    problem.start = Eigen::Map<const Vector>(expanded.start.data(), std::ssize(expanded.start));
    problem.isStartBlank = !expanded.hasStart;
    problem.notes = std::move(expanded.notes);
    compileInto(problem, std::move(expanded.functions));
    return problem;
}

}  // namespace dwindle
