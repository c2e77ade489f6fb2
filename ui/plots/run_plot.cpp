#include "ui/plots/run_plot.h"

#include "ui/drawing/touch.h"
#include "ui/text/named_values.h"
#include "ui/text/numbers.h"
#include "ui/text/rules/method_words.h"
#include "ui/text/rules/rule_words.h"
#include "ui/text/rules/search_words.h"
#include "ui/text/terms.h"

namespace dwindle {

void RunPlot::setMoment(const Moment& moment) {
    moment_ = moment;
    redraw();
}

const Moment& RunPlot::framedMoment() const {
    const auto& before = moment_.beforeGesture;
    return before && before->measure() == moment_.measure() ? *before : moment_;
}

QString RunPlot::describeRunWithoutIterations() const {
    return moment_.run().iterations.empty()
               ? tr("The run ended before its first iteration: %1.")
                     .arg(endingPhrase(moment_.run().result, moment_.problem().sense))
               : QString();
}

PlotPlan RunPlot::plan(const Look& look) {
    PlotPlan planned = moment_.solution ? planRun(look) : PlotPlan{};
    if (!hasData()) {
        planned.x.ticker = planned.y.ticker = noTicker();
        planned.key.clear();
    }
    return planned;
}

void RunPlot::paintBelowAxes(Canvas& canvas) {
    if (hasData()) {
        paintRunBelowAxes(canvas);
    }
}

void RunPlot::paintData(Canvas& canvas) {
    focusPixel_.reset();
    if (hasData()) {
        paintRun(canvas);
    } else {
        canvas.notice(moment_.solution ? whyEmpty() : tr("Solving…"));
    }
}

QString RunPlot::describePoint(QPointF point) const {
    return hasData() ? describeRunPoint(point) : QString();
}

bool RunPlot::grabs(QPointF pixel) const {
    return focusPixel_ && moment_.solution && moment_.canExplore() &&
           QLineF(pixel, *focusPixel_).length() < reachOfPointer(*this);
}

void RunPlot::dragTo(QPointF point) {
    if (!moment_.solution || !moment_.canExplore()) {
        return;
    }
    if (!drag_) {
        drag_.emplace(moment_, placeOfTrial_, projection());
    }
    emit lengthDragged(drag_->lengthNear(point));
}

void RunPlot::markTrials(Canvas& canvas, const PlaceOfTrial& place, TrialLabels labels, bool isSettled) {
    placeOfTrial_ = place;
    constexpr int mostLabelled = 4;
    const RuleWords& words = wordsFor(moment_.options());
    const auto mark = [&](const Trial& trial, std::optional<Cursor> cursor, bool isLabelled) {
        const bool isFocus = &trial == moment_.focus();
        const std::optional<Verdict> verdict =
            isFocus && !isSettled ? std::nullopt : moment_.verdictOf(trial);
        const double focusRadius = labels == TrialLabels::None || labels == TrialLabels::OffLine ? 6 : 8;
        const Marker marker =
            verdictMarker(verdict, canvas.look()).sized(isFocus ? focusRadius : 0.62 * focusRadius);
        const QPointF point = place(trial);
        const std::optional<QPointF> pixel = canvas.markOrPointTo(point, marker);
        focusPixel_ = isFocus ? pixel : focusPixel_;
        const QString step = nameOfTrial(*moment_.iteration(), trial);
        canvas.spot(
            pixel,
            [this, &words, solution = moment_.solution, trial, step, verdict] {
                return QStringList{
                    hasMu(solution->run.options) ? step + ", μ = " + formatNumber(trial.judgement.mu) : step,
                    describePair(trial.pair, 6), namedValues(solution->setup.problem(), trial.x),
                    verdict ? words.phrase(*verdict) : "accepted or rejected?"}
                    .join('\n');
            },
            cursor);
        // At the edge, an earlier trial's label would seem to belong to whatever lies near.
        const bool needsName =
            labels == TrialLabels::OffLine ? trial.kind != TrialKind::Step : labels != TrialLabels::None;
        const bool isQuiet =
            labels == TrialLabels::Verdict && !isFocus && !moment_.views.layers.names(Layer::Ghosts);
        if (!needsName || !isLabelled || isQuiet || (!isFocus && !canvas.frame().contains(point))) {
            return;
        }
        QString text = step;
        if (isFocus && labels == TrialLabels::Verdict) {
            text.prepend(trial.kind == TrialKind::Step ? tr("trial ") : QString());
            if (verdict) {
                text += verdict == Verdict::AcceptedOnWatch ? tr(" fails,\nbut is taken on trust")
                        : isAccepted(*verdict)              ? tr(" accepted")
                                                            : tr(" rejected");
            }
            if (verdict && !isAccepted(*verdict) && shows(Layer::TestNames)) {
                text += ":\n" + words.reasonAt(moment_);
            }
        }
        if (const QString outside = canvas.frame().contains(point) ? QString() : describeOutside(trial);
            !outside.isEmpty()) {
            text += '\n' + outside;
        }
        const bool isNewest = cursor && cursor->trial + 1 >= moment_.cursor.trial;
        canvas.label(pixel, text, marker.colour,
                     isFocus ? Importance::Main : (isNewest ? Importance::Normal : Importance::Optional));
    };
    const std::span<const Trial> trials = moment_.trialsSoFar();
    for (int l = 0; l < std::ssize(trials); ++l) {
        mark(trials[l], Cursor{moment_.cursor.iteration, l}, l + mostLabelled >= std::ssize(trials));
    }
    if (const auto& explored = moment_.explored) {
        mark(*explored, std::nullopt, true);
    }
}

QString RunPlot::describePair(Pair pair, int digits) const {
    return QString("θ = %1, %2 = %3")
        .arg(formatNumber(pair.theta, digits), valueSymbol(moment_), formatNumber(pair.value, digits));
}

}  // namespace dwindle
