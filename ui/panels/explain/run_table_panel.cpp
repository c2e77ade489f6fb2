#include "ui/panels/explain/run_table_panel.h"

#include "solver/method/probe.h"
#include "ui/drawing/markers.h"
#include "ui/panels/plain_cell_delegate.h"
#include "ui/state/session/fold.h"
#include "ui/state/session/merit_view.h"
#include "ui/text/numbers.h"
#include "ui/text/rules/detour_words.h"
#include "ui/text/rules/method_words.h"
#include "ui/text/rules/rule_words.h"
#include "ui/text/rules/search_words.h"
#include "ui/text/tables/run_tables.h"
#include "ui/text/terms.h"

namespace dwindle {
namespace {

constexpr int muColumn = 4;

/// Trials' columns, rows and widths are all written with μ.
template <typename Entry>
std::vector<Entry> withMuIfAny(std::vector<Entry> entries, const Moment& moment) {
    if (!hasMu(moment.options())) {
        entries.erase(entries.begin() + muColumn);
    }
    return entries;
}

std::vector<Column> trialColumns(const Moment& moment) {
    const bool hasBox = acts(Parameter::Radius, moment.options());
    return withMuIfAny<Column>(
        {{{}, "l", {}, QObject::tr("Trial, counted from 0")},
         {{},
          hasBox ? "Δ" : "α",
          {},
          hasBox ? QObject::tr("The radius of the box") : QObject::tr("Step length")},
         {{}, "θ", {}, QObject::tr("Constraint violation"), Content::Numbers, 5},
         {{}, valueSymbol(moment), {}, valueLabel(moment), Content::Numbers, 5},
         {{}, "μ", {}, QObject::tr("The dwindling function at this α, which scales every margin")},
         {{}, QObject::tr("verdict"), {}, QObject::tr("The test that decided"), Content::Words}},
        moment);
}

TableModel::Line trialLine(const Moment& moment, int l, const Look& look, double pixelRatio) {
    const Iteration* iteration = moment.iteration();
    const auto line = [&](Row row, const Marker& marker) {
        return TableModel::Line{withMuIfAny(std::move(row), moment), markerIcon(marker, look, pixelRatio),
                                look.groundOf(iteration)};
    };
    if (!iteration || l == Cursor::beforeTrials) {
        QString what = iteration ? QObject::tr("iterate %1").arg(iteration->k)
                                 : endingPhrase(moment.run().result, moment.problem().sense);
        if (iteration) {
            what += phaseNote(iteration, ", on a %1");
        }
        return line({{}, {}, moment.current().theta, moment.current().value, {}, what},
                    {Shape::Dot, look.iterate});
    }
    if (l < std::ssize(iteration->trials)) {
        const Trial& trial = iteration->trials[l];
        const std::optional<Verdict> verdict = moment.verdictOf(trial);
        QString words =
            verdict ? wordsFor(moment.options()).phrase(*verdict) : QObject::tr("accepted or rejected?");
        if (verdict && passesOnlyByDwindling(*iteration, trial, moment.options())) {
            words += QObject::tr(", only by dwindling");
        }
        if (const std::optional<bool> takes = dissentOfMerit(moment, trial)) {
            words += *takes ? QObject::tr("; merit would take it") : QObject::tr("; merit would not");
        }
        if (trial.kind == TrialKind::Correction) {
            words.prepend(nameOfTrial(*iteration, trial) + ", ");
        } else if (trial.kind == TrialKind::Return) {
            words.prepend(QObject::tr("return, "));
        }
        return line({l, trial.box ? Cell(trial.box->radius) : Cell(formatStep(trial.alpha)), trial.pair.theta,
                     trial.pair.value, trial.judgement.mu, words},
                    verdictMarker(verdict, look));
    }
    Row row{{}, {}, {}, {}, {}, outcomeWords(*iteration, moment.options())};
    if (iteration->restoration && !iteration->restoration->points.empty()) {
        row[2] = iteration->restoration->points.back().pair.theta;
        row[3] = iteration->restoration->points.back().pair.value;
    }
    return line(row, restorationMarker(look).sized(5));
}

TableModel::Line foldLine(const Moment& moment, Fold fold, const Look& look, double pixelRatio) {
    TableModel::Line line = trialLine(moment, fold.last, look, pixelRatio);
    std::ranges::fill(line.cells, QString("…"));
    line.cells[1] = QObject::tr("%1 more").arg(fold.count());
    line.cells.back() = QObject::tr("all rejected; click to list them");
    return line;
}

TableModel::Line iterationLine(const Moment& moment, int k, const Look& look, double pixelRatio) {
    TableModel::Line line{iterationRow(*moment.solution, k, moment.hasDecided(k))};
    if (k < iterationCount(moment.run())) {
        const Iteration& iteration = moment.run().iterations[k];
        line.background = look.groundOf(&iteration);
        if (moment.hasDecided(k)) {
            line.icon = markerIcon(iteration.outcome == Outcome::Step
                                       ? verdictMarker(iteration.trials.back().judgement.verdict, look)
                                       : restorationMarker(look).sized(5),
                                   look, pixelRatio);
        }
    }
    return line;
}

}  // namespace

RunTablePanel::RunTablePanel(Session& session, const QString& name)
    : MomentPanel(session), view_(newTableView(name, &model_)) {
    // The arrow keys already move the cursor, and the selection with it.
    view_->setFocusPolicy(Qt::NoFocus);
    view_->setItemDelegate(new PlainCellDelegate(view_));
    fillWith(view_);
    connect(view_, &QTableView::clicked, this,
            [this](const QModelIndex& index) { this->session().setCursor(cursorAt(index.row())); });
}

void RunTablePanel::showRow(int row, const std::vector<int>& widths, const Look& look) {
    // A pale selection, on which the markers keep their colours.
    QPalette colours;
    colours.setColor(QPalette::Highlight, look.tint(look.iterate, 0.22));
    colours.setColor(QPalette::HighlightedText, look.ink);
    view_->setPalette(colours);
    fitToFont(*view_, widths);
    if (std::exchange(widths_, widths) != widths) {
        setColumnWidths(*view_, widths);
    }
    view_->selectRow(row);
    view_->scrollTo(model_.index(row, 0));
}

TrialsTable::TrialsTable(Session& session) : RunTablePanel(session, tr("Trials")) {
    // Beside the tests it is only as wide as a list of the step lengths.
    view().setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void TrialsTable::refresh(const Moment& moment) {
    const Look look(palette(), font());
    const int last =
        moment.showsWholeRun() && moment.iteration() ? lastStopIn(*moment.iteration()) : moment.cursor.trial;
    std::optional<Fold> fold = moment.iteration() ? foldOf(*moment.iteration()) : std::nullopt;
    if (fold &&
        (fold->hides(moment.cursor.trial) || (moment.awaitsGuess && moment.cursor.trial == fold->last))) {
        fold.reset();
    }
    rows_.clear();
    int current = 0;
    for (int l = Cursor::beforeTrials; l <= last; l = fold && l == fold->first ? fold->last + 1 : l + 1) {
        current = l <= moment.cursor.trial ? static_cast<int>(rows_.size()) : current;
        rows_.push_back(l);
    }
    model().setColumns(trialColumns(moment), 0);
    model().setRows(static_cast<int>(rows_.size()),
                    [moment, look, fold, rows = rows_, ratio = devicePixelRatio()](int row) {
                        return fold && rows[row] == fold->first ? foldLine(moment, *fold, look, ratio)
                                                                : trialLine(moment, rows[row], look, ratio);
                    });
    showRow(current, withMuIfAny<int>({6, 9, 11, 11, 10}, moment), look);
    setMinimumWidth(view().columnWidth(0) + view().columnWidth(1));
}

Cursor TrialsTable::cursorAt(int row) const {
    return {session().moment().cursor.iteration, rows_.at(row)};
}

void IterationsTable::refresh(const Moment& moment) {
    const Look look(palette(), font());
    const std::vector<Column> columns = iterationColumns(*moment.solution);
    std::vector<int> widths{5, 14, 10, 10};
    // After those, all but the outcome and the notes are numbers.
    for (const Column& column :
         std::span(columns).subspan(widths.size(), columns.size() - widths.size() - 2)) {
        widths.push_back(column.key == column.heading ? static_cast<int>(column.heading.size()) : 10);
    }
    model().setColumns(columns, static_cast<int>(widths.size()));
    widths.push_back(moment.options().correction == Correction::None ? 19 : 26);
    model().setRows(moment.lastShownIterate() + 1, [moment, look, ratio = devicePixelRatio()](int k) {
        return iterationLine(moment, k, look, ratio);
    });
    showRow(moment.cursor.iteration, widths, look);
}

}  // namespace dwindle
