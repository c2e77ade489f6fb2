#include "ui/window/detail_tabs.h"

#include "ui/panels/controls.h"
#include "ui/panels/explain/algorithm_panel.h"
#include "ui/panels/explain/constraints_panel.h"
#include "ui/panels/explain/run_table_panel.h"
#include "ui/panels/explain/why_panel.h"
#include "ui/panels/parameters/parameter_map_controls.h"
#include "ui/panels/problem/start_table.h"
#include "ui/panels/problem/veil.h"
#include "ui/plots/history_plot.h"
#include "ui/plots/line/line_plot.h"
#include "ui/plots/maps/parameter_map_plot.h"
#include "ui/window/plot_wiring.h"

namespace dwindle {
namespace {

QWidget* newRowOf(std::initializer_list<std::pair<QWidget*, int>> widgetsAndStretches) {
    auto* page = new QWidget;
    auto* row = new QHBoxLayout(page);
    row->setContentsMargins({});
    row->setSpacing(0);
    for (const auto& [widget, stretch] : widgetsAndStretches) {
        row->addWidget(widget, stretch);
    }
    return page;
}

}  // namespace

DetailTabs::DetailTabs(Session& session, const ViewActions& actions)
    : session_(session), editor_(new ProblemEditor(session)) {
    setAccessibleName(tr("Details"));
    setDocumentMode(true);
    tabBar()->setAccessibleName(tr("Detail tabs"));
    // In the order of Tab.
    addTab(new TrialsTable(session), tr("Trials"));
    addTab(new WhyPanel(session), tr("Why"));
    addTab(newLinePage(actions), tr("Along the line"));
    addTab(new AlgorithmPanel(session), tr("Algorithm"));
    addTab(new IterationsTable(session), tr("Iterations"));
    addTab(newHistoryPage(), tr("History"));
    addTab(newParameterMapPage(), tr("Parameter map"));
    addTab(new StartTable(session), tr("Start"));
    addTab(editor_, tr("Problem"));
    addTab(new ConstraintsPanel(session), tr("Constraints"));
    for (int page = 0; page < count(); ++page) {
        if (widget(page) != editor_) {
            new Veil(widget(page), session);
        }
    }

    const auto follow = [this](const Scene& scene) { setCurrentIndex(static_cast<int>(scene.views.tab)); };
    follow(session.scene());
    connect(&session, &Session::sceneChanged, this, follow);
    connect(this, &QTabWidget::currentChanged, &session,
            [&session](int index) { session.setView(&Views::tab, static_cast<Tab>(index)); });
}

QWidget* DetailTabs::newLinePage(const ViewActions& actions) {
    auto* violation = new LinePlot(LinePlot::Quantity::Violation);
    auto* value = new LinePlot(LinePlot::Quantity::Value);
    for (LinePlot* plot : {violation, value}) {
        plot->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        connectPlot(*plot, session_);
    }
    violation->addControl(newButton(actions.logLine));
    return newRowOf({{violation, 1}, {value, 1}});
}

QWidget* DetailTabs::newHistoryPage() {
    auto* plot = new HistoryPlot;
    connectPlot(*plot, session_);
    return plot;
}

QWidget* DetailTabs::newParameterMapPage() {
    auto* plot = new ParameterMapPlot;
    connectPlot(*plot, session_);
    connect(plot, &ParameterMapPlot::optionsChosen, this,
            [this](const Options& options) { session_.setOptions(options, tr("choose from the map")); });
    return newRowOf({{plot, 1}, {new ParameterMapControls(session_), 0}});
}

}  // namespace dwindle
