#include "solver/released/line_search.h"

#include "solver/method/acceptance/filter_rule.h"
#include "solver/method/search/backtracking.h"

namespace dwindle {

Trial makeTrial(Evaluator& evaluator, const SearchLine& line, double alpha, Point& point) {
    const FilterRule rule(line.options, line.basis, line.switching);
    return TrialJudge(evaluator, rule, line.measure, line.y, point, nullptr)
        .judge(line.x + alpha * line.p, alpha, Course::AlongLine);
}

SearchOutcome searchLine(Evaluator& evaluator, const SearchLine& line, double alphaMin, Point& point,
                         std::vector<Trial>* record) {
    const FilterRule rule(line.options, line.basis, line.switching);
    TrialJudge trials(evaluator, rule, line.measure, line.y, point, record);
    backtrack(line.x, line.p, 1, line.options.backtrack, alphaMin, trials);
    return {trials.count(), trials.last().alpha, trials.last().judgement.verdict};
}

}  // namespace dwindle
