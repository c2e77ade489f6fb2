#include "ui/log/log_plot.h"

#include "ui/log/log_columns.h"
#include "ui/text/numbers.h"

namespace dwindle {
namespace {

constexpr int mostMarkedLines = 60;

Swatch restorationSwatch(const Look& look) {
    return {look.tint(look.ink, 0.1), look.faint};
}

Marker correctionMarker(const Look& look) {
    return {Shape::TriangleDown, look.model, 4};
}

/// A long log has many lines to a pixel, of which the lowest and the highest show all.
std::vector<QPointF> thinnedToPixels(std::span<const QPointF> points, double pixelWidth) {
    std::vector<QPointF> kept;
    for (auto first = points.begin(); first != points.end();) {
        const auto next = std::find_if(first + 1, points.end(),
                                       [&](QPointF point) { return point.x() >= first->x() + pixelWidth; });
        if (next - first <= 2) {
            kept.insert(kept.end(), first, next);
        } else {
            const auto [low, high] =
                std::minmax_element(first, next, [](QPointF a, QPointF b) { return a.y() < b.y(); });
            kept.insert(kept.end(), {*std::min(low, high), *std::max(low, high)});
        }
        first = next;
    }
    return kept;
}

}  // namespace

struct LogPlot::Series {
    QString name;
    Marker marker;
    double (*of)(const LogLine&);
    /// Restoration prints that of its own problem, so no line joins the two.
    bool isPerPhase = false;
};

LogPlot::LogPlot(Subject subject) : subject_(subject) {
    const QStringList names{tr("Objective"), tr("Errors"), tr("Steps")};
    setAccessibleName(names[static_cast<int>(subject)]);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

void LogPlot::showLines(SharedLines lines, int row) {
    if (lines != lines_) {
        fit();
    }
    lines_ = std::move(lines);
    row_ = row;
    update();
}

std::vector<LogPlot::Series> LogPlot::series(const Look& look) const {
    switch (subject_) {
    case Subject::Objective:
        return {{"objective", {Shape::Dot, look.objective, 3.5}, [](const LogLine& line) {
                     return line.objective;
                 }}};
    case Subject::Errors:
        return {{"inf_pr", {Shape::Dot, look.ink, 3.5}, [](const LogLine& line) { return line.violation; }},
                {"inf_du",
                 {Shape::Square, look.optimality, 3.2},
                 [](const LogLine& line) { return line.dualError; },
                 true},
                {"mu",
                 {Shape::Diamond, look.iterate, 3.2},
                 [](const LogLine& line) { return std::pow(10, line.lgWeight); },
                 true}};
    case Subject::Steps:
        break;
    }
    // A length of 0 stands for no step.
    return {{"alpha_pr", {Shape::Dot, look.ink, 3.5}, [](const LogLine& line) {
                 return line.primalLength > 0 ? line.primalLength : qQNaN();
             }}};
}

double LogPlot::heightOf(double value) const {
    return !std::isfinite(value) ? qQNaN() : scale_ ? scale_->place(value) : value;
}

PlotPlan LogPlot::plan(const Look& look) {
    Frame all;
    PlotPlan plan{
        .title = accessibleName(), .x = {"iter", wholeNumberTicker()}, .y = {}, .frame = {}, .key = {}};
    scale_ = LogScale(1e-30);
    for (const Series& each : series(look)) {
        plan.key.push_back({each.name, each.marker});
        for (const LogLine& line : *lines_) {
            all.x.include(line.iteration);
            if (const double value = each.of(line); std::isfinite(value)) {
                all.y.include(value);
                scale_->include(value);
            }
        }
    }
    if (subject_ == Subject::Objective && !(all.y.low > 0 && all.y.high > 1e3 * all.y.low)) {
        scale_.reset();
    }
    all.x.include(all.x.isEmpty() ? 0 : all.x.low + 1);
    plan.frame = {all.x.padded(0.04, 0.04), scale_ ? scale_->span() : all.y.padded(0.08, 0.08)};
    if (scale_) {
        plan.y.ticker = scale_->ticker();
    }
    if (subject_ == Subject::Steps) {
        // Room for the corrections' marks.
        plan.frame.y = plan.frame.y.padded(0, 0.1);
        if (std::ranges::any_of(*lines_, [](const LogLine& line) { return line.lgCorrection.has_value(); })) {
            plan.key.push_back({tr("Hessian corrected"), correctionMarker(look)});
        }
    } else if (subject_ == Subject::Objective && std::ranges::any_of(*lines_, &LogLine::isInRestoration)) {
        plan.key.push_back({tr("restoration"), restorationSwatch(look)});
    }
    return plan;
}

void LogPlot::paintBelowAxes(Canvas& canvas) {
    const double pixel = canvas.frame().x.size() / canvas.projection().area.width();
    for (auto first = lines_->begin(); first != lines_->end();) {
        const auto next = std::find_if(first, lines_->end(), [&](const LogLine& line) {
            return line.isInRestoration != first->isInRestoration;
        });
        if (first->isInRestoration) {
            canvas.band({first->iteration - pixel, std::prev(next)->iteration + pixel},
                        restorationSwatch(canvas.look()).fill);
        }
        first = next;
    }
}

void LogPlot::paintSeries(Canvas& canvas, const Series& each) const {
    const bool isSparse = canvas.frame().x.size() < mostMarkedLines || std::ssize(*lines_) < mostMarkedLines;
    const double pixel = canvas.frame().x.size() / canvas.projection().area.width();
    const QPen pen = canvas.look().pen(each.marker.colour, isSparse ? 1.6 : 1);
    std::vector<QPointF> points;
    bool wasInRestoration = false;
    for (const LogLine& line : *lines_) {
        const QPointF point(line.iteration, heightOf(each.of(line)));
        const bool isNewPhase = std::exchange(wasInRestoration, line.isInRestoration) != line.isInRestoration;
        if ((isNewPhase && each.isPerPhase) || !std::isfinite(point.y())) {
            canvas.curve(thinnedToPixels(std::exchange(points, {}), pixel), pen);
        }
        if (std::isfinite(point.y())) {
            points.push_back(point);
        }
    }
    canvas.curve(thinnedToPixels(points, pixel), pen);
    for (int row = 0; const LogLine& line : *lines_) {
        if (const bool isChosen = row++ == row_; isChosen || isSparse) {
            canvas.mark({1.0 * line.iteration, heightOf(each.of(line))},
                        isChosen ? each.marker.sized(6) : each.marker);
        }
    }
}

void LogPlot::paintEvents(Canvas& canvas) const {
    constexpr std::size_t mostLettered = 20;
    const Look& look = canvas.look();
    const double apart = 3 * canvas.frame().x.size() / canvas.projection().area.width();
    double lastMarked = -qInf();
    std::vector<std::pair<QPointF, StepLetter>> letters;
    for (const LogLine& line : *lines_) {
        if (line.lgCorrection && line.iteration >= lastMarked + apart) {
            lastMarked = line.iteration;
            canvas.mark({lastMarked, canvas.frame().y.at(0.95)}, correctionMarker(look));
        }
        const QPointF point(line.iteration, heightOf(line.primalLength));
        if (line.letter != StepLetter::None && canvas.frame().contains(point)) {
            letters.emplace_back(point, line.letter);
        }
    }
    // Where there is no room for all, the usual ones go first.
    for (const std::string_view dropped : {"fh", "FHkKnN", "wsStTr"}) {
        if (letters.size() > mostLettered) {
            std::erase_if(letters, [&](const auto& each) { return isAmong(each.second, dropped); });
        }
    }
    for (const auto& [point, letter] :
         std::span(letters).first(letters.size() > mostLettered ? 0 : letters.size())) {
        canvas.label(canvas.projection().toPixel(point), QString(static_cast<char>(letter)), look.ink);
    }
}

void LogPlot::paintData(Canvas& canvas) {
    if (lines_->empty()) {
        canvas.notice(tr("The log has no table."));
        return;
    }
    canvas.vertical(lines_->at(row_).iteration, canvas.look().pen(canvas.look().faint, 1));
    for (const Series& each : series(canvas.look())) {
        paintSeries(canvas, each);
    }
    if (subject_ == Subject::Steps) {
        paintEvents(canvas);
    }
}

int LogPlot::rowNear(QPointF point) const {
    const auto distance = [&](const LogLine& line) {
        // Of two lines with one number, restoration's is the later.
        return std::abs(line.iteration + (line.isInRestoration ? 0.01 : 0) - point.x());
    };
    return static_cast<int>(std::ranges::min_element(*lines_, {}, distance) - lines_->begin());
}

QString LogPlot::describePoint(QPointF point) const {
    if (lines_->empty()) {
        return {};
    }
    const LogLine& line = lines_->at(rowNear(point));
    QString text = "iter " + logCells(line).constFirst();
    for (const Series& each : series(Look(palette(), font()))) {
        if (const double value = each.of(line); !std::isnan(value)) {
            text += '\n' + each.name + " = " + formatNumber(value, subject_ == Subject::Objective ? 8 : 3);
        }
    }
    return text;
}

void LogPlot::clickAt(QPointF point) {
    if (!lines_->empty()) {
        emit rowChosen(rowNear(point));
    }
}

}  // namespace dwindle
