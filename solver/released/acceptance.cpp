#include "solver/method/acceptance/acceptance.h"

namespace dwindle {

Judgement judge(const SearchBasis& basis, double alpha, Pair trial, bool defined, const Options& options) {
    return judge(basis, {basis, options}, alpha, trial, defined, options);
}

bool passesOnlyByDwindling(const SearchBasis& basis, double alpha, Pair trial, const Options& options) {
    Options undwindled = options;
    undwindled.dwindlingPower = 0;
    return isAccepted(judge(basis, alpha, trial, true, options).verdict) &&
           !isAccepted(judge(basis, alpha, trial, true, undwindled).verdict);
}

Inequality switchingCondition(const SearchBasis& basis, double alpha, const Options& options) {
    return SwitchingTerms(basis, options).at(alpha);
}

double smallestStep(const SearchBasis& basis, const Options& options) {
    return smallestStep(basis, {basis, options}, options);
}

}  // namespace dwindle
