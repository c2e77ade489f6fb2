#include "ui/panels/explain/algorithm_panel.h"

#include "ui/state/session/barrier_view.h"
#include "ui/text/rules/detour_words.h"
#include "ui/text/rules/method_words.h"
#include "ui/text/rules/rule_words.h"
#include "ui/text/rules/search_words.h"
#include "ui/text/rules/step_words.h"

namespace dwindle {
namespace {

AlgorithmLine lineOf(Test test) {
    if (test == Test::Descent) {
        return AlgorithmLine::Descent;
    }
    return test == Test::Decrease ? AlgorithmLine::Decrease : AlgorithmLine::Refusal;
}

AlgorithmLine runningLine(const Moment& moment) {
    if (!moment.iteration()) {
        return AlgorithmLine::Stop;
    }
    if (const Trial* trial = moment.focus()) {
        const std::optional<Verdict> verdict = moment.verdictOf(*trial);
        if (verdict == Verdict::AcceptedOnWatch) {
            return AlgorithmLine::Watchdog;
        }
        return verdict ? lineOf(testNamedBy(*verdict)) : AlgorithmLine::Trial;
    }
    if (moment.stage() == Stage::NoStep) {
        return moment.despairs() ? AlgorithmLine::Weighing : AlgorithmLine::Restoration;
    }
    return describeDetourEvent(*moment.iteration()).isEmpty() ? AlgorithmLine::Direction
                                                              : AlgorithmLine::Detour;
}

/// The line that brought the focus about, if that is not the usual one.
std::optional<AlgorithmLine> originLine(const Moment& moment) {
    const Trial* trial = moment.focus();
    if (moment.stage() == Stage::BeforeTrials && !trial && weightHasFallen(moment)) {
        return AlgorithmLine::Weight;
    }
    if (trial && moment.iteration()->basis.watch) {
        return AlgorithmLine::Watchdog;
    }
    if (!trial || trial->course == Course::AlongLine) {
        return std::nullopt;
    }
    return trial->kind == TrialKind::Correction ? AlgorithmLine::Correction : AlgorithmLine::Shrinking;
}

}  // namespace

QString AlgorithmPanel::describe(const Moment& moment, const Look& look) {
    const AlgorithmLine running = runningLine(moment);
    QString html = "<table width='100%' cellspacing='0' cellpadding='1'>";
    const bool hasInequalities = moment.problem().hasInequalities();
    if (const QString credit = methodCredit(moment.options()); !credit.isEmpty()) {
        html += "<tr><td></td><td colspan='2'><i>" +
                tr("%1. Numbers in brackets are the equations that it shares with the paper.").arg(credit) +
                "</i></td></tr>";
    }
    if (const QString note = stepWordsFor(moment.options()).inequalityNote();
        hasInequalities && !note.isEmpty()) {
        html += "<tr><td></td><td colspan='2'><i>" + note + "</i></td></tr>";
    }
    for (int i = 0; const ListingLine& line : listingOf(moment.options())) {
        ++i;
        const bool isRunning = line.role == running;
        const bool isExtended = hasInequalities && !line.textWithInequalities.isEmpty();
        html +=
            QString(
                "<tr bgcolor='%1'><td width='4%' style='white-space:nowrap'>%2</td><td "
                "width='76%'>%3%4</td><td align='right' "
                "style='color:%5'>%6</td></tr>")
                .arg(look.tint(look.iterate, isRunning ? 0.25 : (line.role == originLine(moment) ? 0.1 : 0))
                         .name(),
                     isRunning ? QString("<a name='now'>%1</a> ▶").arg(i) : QString::number(i),
                     QString("&nbsp;").repeated(line.isInner ? 8 : 0),
                     isExtended ? line.textWithInequalities : line.text, look.faint.name(),
                     isExtended ? tr("ours, not the paper's") : line.source);
    }
    return html + "</table>";
}

}  // namespace dwindle
