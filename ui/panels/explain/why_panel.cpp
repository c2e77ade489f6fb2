#include "ui/panels/explain/why_panel.h"

#include "solver/method/probe.h"
#include "ui/state/session/step_traits.h"
#include "ui/text/constraint_words.h"
#include "ui/text/named_values.h"
#include "ui/text/narration.h"
#include "ui/text/numbers.h"
#include "ui/text/rules/method_words.h"
#include "ui/text/rules/rule_words.h"
#include "ui/text/rules/search_words.h"
#include "ui/text/rules/step_words.h"
#include "ui/text/tables/constraint_table.h"
#include "ui/text/unit_words.h"

namespace dwindle {
namespace {

QString multipliersParagraph(const Moment& moment) {
    constexpr int mostDuringRun = 6;
    const ConstraintTable table(*moment.solution, moment.cursor.iteration, moment.x());
    const QString prices =
        moment.iteration() ? table.namedPrices(mostDuringRun, 4) : table.namedPrices(table.rowCount(), 7);
    if (!moment.iteration() && !hasMultipliers(moment.run().result) && table.rowCount() > 0) {
        return "<p>" + table.priceNote() + "</p>";
    }
    return prices.isEmpty() ? QString()
                            : QObject::tr("<p>Shadow prices: %1.<br><i>%2.</i></p>")
                                  .arg(prices.toHtmlEscaped(), table.priceMeaning());
}

/// Where ω has two parts, and is what the run measures: at the iterate, and at the trial if there is one.
QString omegaParts(const Moment& moment) {
    const Iteration* iteration = moment.iteration();
    const Result& result = moment.run().result;
    const bool testsOmega =
        iteration ? iteration->measure == Measure::Omega
                  : stepTraitsOf(moment.options()).stopsOnOmega && std::isfinite(result.residual);
    if (!moment.problem().hasInequalities() || !testsOmega) {
        return {};
    }
    const auto functions = makeFunctions(moment.problem());
    const auto row = [&](const QString& place, const Vector& x) {
        const Errors errors = iteration
                                  ? errorsAt(*functions, x, iteration->y, iteration->z, iteration->scales)
                                  : errorsAt(*functions, x, result.y, result.z, result.scales);
        return QObject::tr(
                   "<b>ω at the %1</b> is <b>%2</b> = <b>%3</b> (stationarity, ½‖%5‖²) + <b>%4</b> "
                   "(complementarity, ½Σ(yᵢcᵢ)²)")
            .arg(place, formatNumber(errors.stationarity + errors.complementarity),
                 formatNumber(errors.stationarity), formatNumber(errors.complementarity),
                 boundedVariableCount(moment.problem()) > 0 ? "g − Ay − z" : "g − Ay");
    };
    return "<div>" + row(iteration ? QObject::tr("iterate") : QObject::tr("end"), moment.x()) +
           (moment.focus() ? "<br>" + row(QObject::tr("trial"), moment.focus()->x) : QString()) + "</div>";
}

QString unitsParagraph(const Moment& moment) {
    constexpr int mostNamed = 20;
    return moment.scales().isRescaled()
               ? QObject::tr("<p><i>θ, %1 and the tests are in rescaled units: %2.</i></p>")
                     .arg(valueSymbol(moment),
                          describeScales(moment.scales(), moment.problem(), mostNamed).toHtmlEscaped())
               : QString();
}

QString stepParagraph(const Moment& moment) {
    const QString text = stepWordsFor(moment.options()).explainStep(moment);
    return text.isEmpty() ? text : "<p>" + text + "</p>";
}

QString describeWithoutTrial(const Moment& moment) {
    const Problem& problem = moment.problem();
    const Iteration* iteration = moment.iteration();
    if (!iteration) {
        const Result& result = moment.run().result;
        return QObject::tr("<p>%1</p>%2<p>The run ends at %3, where f = %4.</p>%5")
            .arg(stepWordsFor(moment.options()).explainStop(moment), omegaParts(moment),
                 allNamedValues(problem, result.x, 7).toHtmlEscaped(),
                 formatNumber(problem.writtenObjective(result.f), 7), multipliersParagraph(moment));
    }
    QString text =
        QObject::tr("<p>The iterate is %1, and %2.</p>%3")
            .arg(namedValues(problem, iteration->x).toHtmlEscaped(),
                 lacksStep(*iteration) ? QObject::tr("there is no direction p")
                                       : QObject::tr("the direction is p = ") + formatPoint(iteration->p),
                 stepParagraph(moment) + omegaParts(moment) + multipliersParagraph(moment));
    if (moment.stage() == Stage::BeforeTrials && !iteration->trials.empty()) {
        return text + QObject::tr("<p>%1</p><p>Step to a trial to see its tests.</p>")
                          .arg(describeSearchAhead(*iteration));
    }
    if (moment.exploredLength) {
        return text + "<p>" + narrate(moment).detail + "</p>";
    }
    if (moment.stage() == Stage::NoStep || moment.despairs() || moment.boxMisses()) {
        text += "<p>" + whyNoStep(moment) + ". " + whyShortStepsFail(moment) + "</p>";
    }
    if (iteration->restoration) {
        const QString& where = wordsFor(moment.options()).names().restoredWhere;
        text += QObject::tr("<p>Restoration must bring θ from %1 to %2 or less%3.</p>")
                    .arg(formatNumber(moment.current().theta), formatNumber(iteration->restoration->target),
                         where.isEmpty()
                             ? where
                             : ", at a point" + where + (hasMu(moment.options()) ? " with μ = 1" : ""));
    }
    return text;
}

}  // namespace

QString WhyPanel::write(const Moment& moment, const Look& look) const {
    // A test takes about this many times the type's size to stand on one line.
    constexpr int rowWidth = 48;
    return describe(moment, look, width() < rowWidth * look.font.pixelSize());
}

QString WhyPanel::describe(const Moment& moment, const Look& look, bool isStacked) {
    const std::vector<ReasoningLine> lines = explainTrial(moment);
    if (lines.empty()) {
        return describeWithoutTrial(moment) + unitsParagraph(moment);
    }
    QString html = "<table width='100%' cellspacing='0' cellpadding='2'>";
    bool isShaded = true;
    for (const ReasoningLine& line : lines) {
        isShaded = line.test.isEmpty() ? isShaded : !isShaded;
        QString answer = "?";
        if (line.holds) {
            answer = QString("<b style='color:%1'>%2</b>")
                         .arg((*line.holds ? look.accepted : look.refusedByFilter).name(),
                              *line.holds ? tr("✓&nbsp;true") : tr("✗&nbsp;false"));
        }
        html +=
            QString(isStacked
                        ? "<tr bgcolor='%1'><td><b>%2</b> %3<br>%4</td><td align='right'>%5<br>%6</td></tr>"
                        : "<tr bgcolor='%1'><td><b>%2</b>&nbsp;</td><td>%3&nbsp;&nbsp;</td>"
                          "<td>%4&nbsp;</td><td>%5</td><td>&nbsp;&nbsp;%6</td></tr>")
                .arg(look.tint(look.ink, isShaded ? 0.06 : 0).name(), line.test, line.formula, line.numbers,
                     answer, line.consequence);
    }
    html += "</table>";
    const Trial& trial = *moment.focus();
    if (trial.box) {
        html += tr("<p>In the box of radius Δ = %1, s is the model's change gᵀp + ½pᵀHp = %2.</p>")
                    .arg(formatNumber(trial.box->radius), formatNumber(trial.box->modelChange));
    }
    if (trial.kind == TrialKind::Correction) {
        html += tr("<p>A correction is judged as the full step was, with that step's s.</p>");
    }
    return html + stepParagraph(moment) + omegaParts(moment) + unitsParagraph(moment);
}

}  // namespace dwindle
