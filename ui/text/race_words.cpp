#include "ui/text/race_words.h"

#include <map>

#include <QStringList>

#include "ui/text/numbers.h"
#include "ui/text/rules/method_words.h"
#include "ui/text/terms.h"

namespace dwindle {
namespace {

enum class LaneState { Accepts, Rejects, Restores, Waits, Runs, IsSolved, HasFailed };

LaneState stateOf(const Moment& lane, Cursor position) {
    if (lane.stage() == Stage::End) {
        return isSolved(lane.run().result) ? LaneState::IsSolved : LaneState::HasFailed;
    }
    if (lane.stage() == Stage::BeforeTrials) {
        return LaneState::Runs;
    }
    if (lane.cursor != position) {
        return LaneState::Waits;
    }
    if (const Trial* trial = lane.trial()) {
        return isAccepted(trial->judgement.verdict) ? LaneState::Accepts : LaneState::Rejects;
    }
    return LaneState::Restores;
}

QString headingOf(LaneState state) {
    static const QStringList headings{"Accepted", "Rejected", "No step accepted", "Waiting",
                                      "Running",  "Solved",   "Ended unsolved"};
    return headings[static_cast<int>(state)];
}

/// "Fewest trials: Funnel (5)." Evaluations would be no fair match, as one call gives ω all that it needs.
QString fewestTrials(const Race& race) {
    std::map<int, QStringList> byCount;
    for (const auto& lane : race.lanes) {
        if (isSolved(lane->run.result)) {
            byCount[lane->run.result.counts.trials] << methodName(lane->run.options);
        }
    }
    if (byCount.empty()) {
        return {};
    }
    const auto& [least, names] = *byCount.begin();
    const bool isTie = names.size() == std::ssize(race.lanes);
    return QString("Fewest trials: %1 (%2).").arg(isTie ? "a tie" : names.join(", "), QString::number(least));
}

bool reachesOneObjective(const Race& race) {
    Span objectives;
    for (const auto& lane : race.lanes) {
        if (isSolved(lane->run.result)) {
            objectives.include(lane->run.result.f);
        }
    }
    const double size =
        std::max(1 / race.lanes.front()->run.result.scales.objective, std::abs(objectives.middle()));
    return objectives.isEmpty() || objectives.size() <= 1e-4 * size;
}

Narration narrateFinish(const Race& race, Wording wording) {
    QStringList sentences{fewestTrials(race)};
    if (!reachesOneObjective(race)) {
        sentences << "But they found different solutions.";
    }
    for (const auto& lane : race.lanes) {
        if (const Result& result = lane->run.result; !isSolved(result)) {
            sentences << methodName(lane->run.options) + ": " +
                             endingPhrase(result, lane->setup.problem().sense) + '.';
        }
    }
    if (wording == Wording::Full) {
        sentences << "One start proves little: drag it, and see who wins then.";
    }
    sentences.removeAll(QString());
    return {"The race is over.", sentences.join(' ')};
}

}  // namespace

QString countsSoFar(const Moment& moment) {
    auto trials = std::ssize(moment.trialsSoFar());
    for (const Iteration& iteration : std::span(moment.run().iterations).first(moment.cursor.iteration)) {
        trials += std::ssize(iteration.trials);
    }
    return formatCount(moment.cursor.iteration, "iteration") + ", " +
           formatCount(static_cast<int>(trials), "trial");
}

Narration narrateRace(const Moment& moment, Wording wording) {
    if (moment.isAtEndOfCourse()) {
        return narrateFinish(*moment.race, wording);
    }
    const Cursor position = moment.position();
    if (position == Cursor{}) {
        return {"A race.",
                "Each method has two plots: its path, and the plane in which it judges "
                "trials. All begin at one start, and take each iteration together."};
    }
    std::map<LaneState, QStringList> byState;
    for (int i = 0; i < std::ssize(moment.race->lanes); ++i) {
        const Moment lane = moment.lane(i);
        byState[stateOf(lane, position)] << methodName(lane.options());
    }
    QStringList sentences;
    for (const auto& [state, names] : byState) {
        sentences << headingOf(state) + ": " + names.join(", ") + '.';
    }
    const QString iteration = QString("Iteration %1").arg(position.iteration);
    return {position.trial == Cursor::beforeTrials ? iteration + '.'
                                                   : iteration + QString(", trial %1.").arg(position.trial),
            sentences.join(' ')};
}

}  // namespace dwindle
