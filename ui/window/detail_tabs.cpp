#include "ui/window/detail_tabs.h"

#include "ui/log/log_panel.h"
#include "ui/panels/controls.h"
#include "ui/panels/explain/algorithm_panel.h"
#include "ui/panels/explain/constraints_panel.h"
#include "ui/panels/explain/run_table_panel.h"
#include "ui/panels/explain/step_panel.h"
#include "ui/panels/explain/why_panel.h"
#include "ui/panels/narrow.h"
#include "ui/panels/parameters/parameter_map_controls.h"
#include "ui/panels/problem/start_table.h"
#include "ui/panels/problem/veil.h"
#include "ui/plots/barrier_plots.h"
#include "ui/plots/history_plot.h"
#include "ui/plots/line/line_plot.h"
#include "ui/plots/maps/parameter_map_plot.h"
#include "ui/window/plot_wiring.h"

namespace dwindle {

namespace {

QWidget* newRowOf(std::initializer_list<Plot*> plots, QWidget* controls = nullptr) {
    auto* page = new QWidget;
    QBoxLayout* row = newTurningRow();
    page->setLayout(row);
    row->setContentsMargins({});
    row->setSpacing(0);
    for (Plot* plot : plots) {
        plot->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        offerAlone(*plot);
        row->addWidget(plot, 1);
    }
    if (controls) {
        row->addWidget(controls);
    }
    return page;
}

QWidget* newLinePart(Session& session, const ViewActions& actions) {
    auto* violation = new LinePlot(LinePlot::Quantity::Violation);
    auto* value = new LinePlot(LinePlot::Quantity::Value);
    connectPlot(*violation, session);
    connectPlot(*value, session);
    addButtonWhileEnabled(actions.logLine, *violation);
    return newRowOf({violation, value});
}

QWidget* newHistoryPart(Session& session) {
    auto* plot = new HistoryPlot;
    connectPlot(*plot, session);
    return newRowOf({plot});
}

QWidget* newBarrierPart(Session& session) {
    auto* gaps = new GapsPlot;
    auto* shifts = new ShiftsPlot;
    connectPlot(*gaps, session);
    connectPlot(*shifts, session);
    return newRowOf({gaps, shifts});
}

QWidget* newParameterMapPart(Session& session) {
    auto* plot = new ParameterMapPlot;
    connectPlot(*plot, session);
    QObject::connect(plot, &ParameterMapPlot::optionsChosen, &session, [&session](const Options& options) {
        session.setOptions(options, DetailTabs::tr("choose from the map"));
    });
    return newRowOf({plot}, new ParameterMapControls(session));
}

}  // namespace

DetailTabs::DetailTabs(Session& session, const ViewActions& actions)
    : session_(session),
      editor_(new ProblemEditor(session)),
      tabRow_(new QHBoxLayout),
      viewRow_(new QHBoxLayout),
      handle_(flat(newButton(tr("Details"), tr("Open or close the details (T)")))),
      stack_(new QStackedWidget) {
    setAccessibleName(tr("Details"));
    QBoxLayout* row = newTurningRow();
    row->setContentsMargins(4, 0, 4, 0);
    row->setSpacing(0);
    row->addLayout(tabRow_);
    row->addStretch();
    row->addLayout(viewRow_);
    tabRow_->addWidget(handle_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(row);
    column->addWidget(stack_, 1);
    tabRow_->setSpacing(2);
    stack_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    stack_->setMinimumHeight(40);
    stack_->hide();
    handle_->setText({});
    handle_->setArrowType(Qt::UpArrow);
    connect(handle_, &QToolButton::clicked, this, &DetailTabs::toggle);

    addPage(tr("Why"), tr("This search's trials, and the tests of one with the numbers put in"),
            {new TrialsTable(session), new WhyPanel(session)},
            {{Tab::Why, {1, 99}, tr("Tests")}, {Tab::Trials, {60, 40}, tr("Trials")}});
    addPage(tr("Along the line"), tr("Both measures at every step length, with their bounds"),
            {newLinePart(session, actions)}, {{Tab::Line, {1}}});
    addPage(tr("The step"), tr("The matrices that give p and y, and the algorithm's running line"),
            {new StepPanel(session), new AlgorithmPanel(session)},
            {{Tab::Step, {64, 36}, tr("Numbers")}, {Tab::Algorithm, {22, 78}, tr("Listing"), true}});
    addPage(tr("The run"), tr("Every iteration so far, and how the parameters change their number"),
            {new IterationsTable(session), newHistoryPart(session), newBarrierPart(session),
             new LogPanel(session), newParameterMapPart(session)},
            {{Tab::Iterations, {75, 25, 0, 0, 0}, tr("Iterations")},
             {Tab::History, {36, 64, 0, 0, 0}, tr("History"), true},
             {Tab::Barrier, {0, 0, 1, 0, 0}, tr("Barrier")},
             {Tab::Log, {0, 0, 0, 1, 0}, tr("Ipopt log")},
             {Tab::ParameterMap, {0, 0, 0, 0, 1}, tr("Parameter map")}});
    addPage(tr("Problem"), tr("Type a problem, or see its variables and constraints at the cursor"),
            {editor_, new StartTable(session), new ConstraintsPanel(session)},
            {{Tab::Problem, {1, 0, 0}, tr("Formulas")},
             {Tab::Start, {0, 1, 0}, tr("Start")},
             {Tab::Constraints, {0, 0, 1}, tr("Constraints")}});

    connect(&session, &Session::sceneChanged, this, &DetailTabs::follow);
    follow();
}

void DetailTabs::addPage(const QString& title, const QString& help, const QList<QWidget*>& parts,
                         std::vector<View> views) {
    const int index = static_cast<int>(pages_.size());
    Page& page = pages_.emplace_back(Page{flat(newButton(title, tr("%1 (Alt+%2)").arg(help).arg(index + 1))),
                                          new QSplitter, std::move(views)});
    page.button->setCheckable(true);
    connect(page.button, &QToolButton::clicked, this, [this, index] { togglePage(index); });
    tabRow_->addWidget(page.button);
    for (QWidget* part : parts) {
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        page.parts->addWidget(part);
        if (part != editor_) {
            new Veil(part, session_);
        }
    }
    stack_->addWidget(page.parts);
    for (View& view : page.views) {
        if (!view.name.isEmpty()) {
            view.button = flat(newButton(view.name, view.name));
            view.button->setCheckable(true);
            view.button->hide();
            connect(view.button, &QToolButton::clicked, this, [this, tab = view.tab] { showTab(tab); });
            viewRow_->addWidget(view.button);
        }
    }
}

QStringList DetailTabs::titles() const {
    QStringList titles;
    for (const Page& page : pages_) {
        titles << page.button->text();
    }
    return titles;
}

int DetailTabs::pageOf(Tab tab) const {
    return static_cast<int>(
        std::ranges::find_if(
            pages_, [tab](const Page& page) { return std::ranges::count(page.views, tab, &View::tab) > 0; }) -
        pages_.begin());
}

void DetailTabs::showTab(Tab tab) {
    isPutAway_ = isPutAway_ && tab == Tab::None;
    session_.setView(&Views::tab, tab);
    follow();
}

void DetailTabs::togglePage(int page) {
    showTab(pageOf(shown_) == page ? Tab::None : pages_.at(page).views.front().tab);
}

void DetailTabs::toggle() {
    showTab(isOpen() ? Tab::None : lastOpen_);
}

void DetailTabs::setPutAway(bool isPutAway) {
    isPutAway_ = isPutAway;
    follow();
}

void DetailTabs::resizeEvent(QResizeEvent* /*event*/) {
    if (std::exchange(isNarrow_, isNarrow(*window())) != isNarrow(*window())) {
        handle_->setHidden(isNarrow_);
        shown_ = Tab::None;
        follow();
    }
}

void DetailTabs::share(const Page& page, const View& view) {
    QList<int> sizes;
    for (const int share : view.shares) {
        page.parts->widget(static_cast<int>(sizes.size()))
            ->setHidden(share == 0 || (isNarrow_ && share < std::ranges::max(view.shares)));
        // Only their ratio counts, once they are larger than any least size.
        sizes << 1000 * share;
    }
    page.parts->setSizes(sizes);
    stack_->setCurrentWidget(page.parts);
}

void DetailTabs::follow() {
    const Scene& scene = session_.scene();
    const Tab wanted = scene.offers(scene.views.tab) ? scene.views.tab : Tab::Iterations;
    const Tab tab = isPutAway_ ? Tab::None : wanted;
    lastOpen_ = wanted == Tab::None ? lastOpen_ : wanted;
    const bool isNew = std::exchange(shown_, tab) != tab;
    for (int index = 0; const Page& page : pages_) {
        const bool isShown = index++ == pageOf(tab);
        page.button->setChecked(isShown);
        const auto hasButton = [&](const View& view) {
            return view.button && scene.offers(view.tab) && (isNarrow_ || !view.isMerged);
        };
        const bool hasChoice = std::ranges::count_if(page.views, hasButton) > 1;
        for (QToolButton* button = nullptr; const View& view : page.views) {
            if (view.button) {
                view.button->setVisible(isShown && hasChoice && hasButton(view));
                view.button->setChecked(false);
            }
            button = hasButton(view) ? view.button : button;
            if (view.tab == tab && button) {
                button->setChecked(true);
            }
            if (view.tab == tab && isNew) {
                share(page, view);
            }
        }
    }
    stack_->setHidden(tab == Tab::None);
    handle_->setArrowType(isOpen() ? Qt::DownArrow : Qt::UpArrow);
    if (isNew) {
        emit changed();
    }
}

}  // namespace dwindle
