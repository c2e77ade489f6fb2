#include "ui/window/main_plots.h"

#include "ui/panels/controls.h"
#include "ui/window/plane_chooser.h"
#include "ui/window/plot_wiring.h"

namespace dwindle {
namespace {

/// It is there only once the picture has been panned or zoomed.
void addFitButton(PathPlot& plot) {
    QToolButton* button =
        flat(newButton(QObject::tr("Fit"), QObject::tr("Frame the picture afresh (F, or a double-click)")));
    plot.addControl(button);
    button->hide();
    QObject::connect(button, &QToolButton::clicked, &plot, &Plot::fit);
    QObject::connect(&plot, &RunPlot::frameChosen, button,
                     [button](FrameOfViews /*which*/, std::optional<Frame> frame) {
                         button->setVisible(frame.has_value());
                     });
}

}  // namespace

MainPlots::MainPlots(Session& session, const ViewActions& actions)
    : session_(session),
      lock_(new QAction(tr("Loc&k the filter's axes"), this)),
      filter_(new FilterPlot),
      path_(new PathPlot),
      counterpart_(new PathPlot(PathPlot::Role::Counterpart)),
      race_(new RacePlots(session)),
      planeChooser_(new PlaneChooser(session)),
      basinsButton_(flat(newButton(actions.basins))),
      besideStrictButton_(flat(newButton(actions.basinsBesideStrict))),
      stepButton_(flat(newButton(actions.stepParts))),
      gradientsButton_(flat(newButton(actions.gradients))) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    for (Plot* plot : std::initializer_list<Plot*>{filter_, counterpart_, path_}) {
        plot->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        offerAlone(*plot);
        row->addWidget(plot, 1);
    }
    row->addWidget(race_, 1);
    setMinimumHeight(120);
    connectPlot(*filter_, session);
    connectPath(*path_, session);
    connectPath(*counterpart_, session);

    addButtonWhileEnabled(actions.meritLine, *filter_);
    addButtonWhileEnabled(actions.meritContours, *path_);
    filter_->addControl(flat(newButton(actions.logFilter)));
    filter_->addControl(flat(newButton(lock_)));
    for (QWidget* button :
         {planeChooser_, stepButton_, gradientsButton_, besideStrictButton_, basinsButton_}) {
        path_->addControl(button);
    }
    addFitButton(*counterpart_);
    addFitButton(*path_);

    lock_->setIconText(tr("Lock"));
    lock_->setShortcut(Qt::SHIFT | Qt::Key_F);
    lock_->setToolTip(
        tr("Keep these axes from one iteration to the next. A pan or a zoom does so too (Shift+F)"));
    lock_->setCheckable(true);
    connect(lock_, &QAction::triggered, this, [this](bool on) { on ? filter_->lock() : filter_->fit(); });
    // The log axes that the end of a run takes by itself are not the scene's, and cannot be kept.
    connect(&session, &Session::momentChanged, this, [this](const Moment& moment) {
        lock_->setEnabled(!moment.race &&
                          (moment.iteration() || moment.views.logFilter || moment.views.filterFrame));
    });

    connect(&session, &Session::sceneChanged, this, &MainPlots::showScene);
    showScene(session.scene());
}

void MainPlots::showKinds(MainKinds kinds) {
    kinds_ = kinds;
    race_->showKinds(kinds);
    showScene(session_.scene());
}

void MainPlots::showScene(const Scene& scene) {
    lock_->setChecked(scene.views.filterFrame.has_value());
    const int variableCount = scene.setup.problem().variableCount();
    planeChooser_->setHidden(variableCount <= 2);
    const Basins basins = variableCount == 2 ? scene.views.basins : Basins::Off;
    basinsButton_->setHidden(variableCount != 2);
    besideStrictButton_->setHidden(basins == Basins::Off);
    stepButton_->setHidden(basins != Basins::Off);
    gradientsButton_->setHidden(basins != Basins::Off);
    const bool isRace = !scene.views.rivals.empty();
    filter_->setHidden(isRace || kinds_ == MainKinds::Path || basins == Basins::BesideStrict);
    counterpart_->setHidden(isRace || kinds_ == MainKinds::Path || basins != Basins::BesideStrict);
    path_->setHidden(isRace || kinds_ == MainKinds::Plane);
    race_->setHidden(!isRace);
}

}  // namespace dwindle
