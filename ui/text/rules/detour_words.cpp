#include "ui/text/rules/detour_words.h"

namespace dwindle {

QString phaseNote(const Iteration* iteration, const QString& form) {
    if (iteration && iteration->basis.watch) {
        return form.arg("watch");
    }
    return iteration && iteration->onDetour ? form.arg("detour") : QString();
}

QString phaseOfPlane(const Moment& moment) {
    const bool endsOnDetour = !moment.iteration() && !moment.run().iterations.empty() &&
                              moment.measure() != usualMeasure(moment.options());
    return endsOnDetour ? " (detour)" : phaseNote(moment.iteration(), " (%1)");
}

QString describeDetourEvent(const Iteration& iteration) {
    const QString detour =
        ", so a detour begins: the filter is emptied and holds f in place of ω. This is not part of the "
        "paper.";
    switch (iteration.detourEvent) {
    case DetourEvent::BeganAfterShortSteps:
        return "Three steps in a row were very short" + detour;
    case DetourEvent::BeganAfterNoStep:
        return "No step was accepted and restoration could not help" + detour;
    case DetourEvent::BeganAfterStagnation:
        return "Ten steps have not halved the error" + detour;
    case DetourEvent::BeganAfterRunaway:
        return "The step and its multipliers came out huge" + detour;
    case DetourEvent::Ended:
        return "The detour ends, as the steps have settled. The filter is emptied and holds ω again.";
    case DetourEvent::None:
        break;
    }
    return {};
}

}  // namespace dwindle
