#include <QActionGroup>
#include <QClipboard>
#include <QGuiApplication>

#include "ui/files/built_ins.h"
#include "ui/lessons/homework/homework_dialog.h"
#include "ui/lessons/lesson_menu.h"
#include "ui/log/log_window.h"
#include "ui/platform/in_browser.h"
#include "ui/plots/barrier_plots.h"
#include "ui/plots/filter/filter_plot.h"
#include "ui/plots/history_plot.h"
#include "ui/plots/line/dwindling_plot.h"
#include "ui/plots/line/line_plot.h"
#include "ui/plots/maps/parameter_map_plot.h"
#include "ui/plots/path/path_plot.h"
#include "ui/window/export_menu.h"
#include "ui/window/help_dialogs.h"
#include "ui/window/main_window.h"
#include "ui/window/race_plots.h"

namespace dwindle {
namespace {

template <typename PlotKind>
void offerExport(const QWidget& workspace, ExportMenu& menu, Figure figure) {
    for (PlotKind* plot : workspace.findChildren<PlotKind*>()) {
        if (!qobject_cast<RacePlots*>(plot->parentWidget())) {
            menu.offerOn(*plot, figure);
        }
    }
}

void listRecentFiles(QMenu& menu, DocumentKeeper& keeper) {
    menu.clear();
    for (const QString& path : keeper.recentFiles()) {
        menu.addAction(QString(path).replace('&', "&&"), &keeper, [&keeper, path] { keeper.openPath(path); });
    }
    menu.addSeparator();
    menu.addAction(QObject::tr("Clear the list"), &keeper, &DocumentKeeper::clearRecent)
        ->setEnabled(!keeper.recentFiles().isEmpty());
}

void listLayers(QMenu& menu, Session& session) {
    for (const LayerInfo& info : layerTable()) {
        QAction* action = menu.addAction(info.title, &session, [&session, &info](bool shown) {
            Layers layers = session.scene().views.layers;
            layers.setShown(info.layer, shown);
            session.setView(&Views::layers, layers);
        });
        action->setCheckable(true);
        QObject::connect(&session, &Session::sceneChanged, action, [action, &info](const Scene& scene) {
            action->setChecked(scene.views.layers.shows(info.layer));
        });
    }
    menu.addSeparator();
    menu.addAction(QObject::tr("Show &all"), &session,
                   [&session] { session.setView(&Views::layers, Layers()); });
    QAction* naming = menu.addAction(QObject::tr("&Label every layer"), &session, [&session](bool named) {
        Layers layers = session.scene().views.layers;
        for (const LayerInfo& info : layerTable()) {
            layers.setNamed(info.layer, named);
        }
        session.setView(&Views::layers, layers);
    });
    naming->setCheckable(true);
    QObject::connect(&session, &Session::sceneChanged, naming,
                     [naming](const Scene& scene) { naming->setChecked(scene.views.layers.namesAny()); });
}

void listSpeeds(QMenu& menu, Player& player) {
    auto* speeds = new QActionGroup(&menu);
    for (int index = 0; const QString& name : Player::speedNames()) {
        QAction* speed =
            speeds->addAction(menu.addAction(name, &player, [&player, index] { player.setSpeed(index); }));
        speed->setCheckable(true);
        speed->setChecked(index++ == player.speed());
    }
    QObject::connect(&player, &Player::speedChanged, speeds,
                     [speeds](int index) { speeds->actions().at(index)->setChecked(true); });
    menu.addSeparator();
    menu.addActions(player.speedActions());
}

}  // namespace

void MainWindow::addFileMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    menu->addAction(tr("&New problem"), QKeySequence::New, keeper_, &DocumentKeeper::newProblem);
    menu->addAction(tr("&Open…"), QKeySequence::Open, keeper_, &DocumentKeeper::askAndOpen);
    menu->addAction(tr("Explain an &Ipopt log…"), this, [this] { LogWindow::of(*workspace_).bringUp(); });
    QMenu* recent = menu->addMenu(tr("Open &recent"));
    recent->menuAction()->setVisible(!isInBrowser);
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecentFiles(*recent, *keeper_); });
    menu->addSeparator();
    menu->addAction(tr("&Save scene"), QKeySequence::Save, keeper_, &DocumentKeeper::save);
    menu->addAction(tr("Save scene &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, keeper_,
                    &DocumentKeeper::saveAs);
    menu->addAction(tr("Save problem as AMPL &model…"), keeper_, &DocumentKeeper::saveModel);

    auto* exports = new ExportMenu(session_, workspace_->side().lessonPanel(), *links_, this);
    offerExport<FilterPlot>(*workspace_, *exports, Figure::Filter);
    offerExport<PathPlot>(*workspace_, *exports, Figure::Path);
    offerExport<DwindlingPlot>(*workspace_, *exports, Figure::Dwindling);
    offerExport<LinePlot>(*workspace_, *exports, Figure::Line);
    offerExport<HistoryPlot>(*workspace_, *exports, Figure::History);
    offerExport<GapsPlot>(*workspace_, *exports, Figure::Barrier);
    offerExport<ShiftsPlot>(*workspace_, *exports, Figure::Barrier);
    offerExport<ParameterMapPlot>(*workspace_, *exports, Figure::ParameterMap);
    offerExport<RacePlots>(*workspace_, *exports, Figure::Race);
    menu->addMenu(exports);
    menu->addSeparator();
    menu->addAction(tr("Copy &link"), Qt::SHIFT | Qt::Key_C, links_, &LinkSharer::copyLink);
    menu->addAction(tr("Show the link as a QR &code"), Qt::Key_Q, links_, &LinkSharer::toggleCode);
    menu->addAction(tr("A&ddress for links…"), links_, [this] { links_->askForAddress(); });
    if (!isInBrowser) {
        menu->addSeparator();
        menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
    }
}

void MainWindow::addEditMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = session_.undoStack().createUndoAction(this);
    QAction* redo = session_.undoStack().createRedoAction(this);
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menu->addActions({undo, redo});
    menu->addSeparator();
    menu->addAction(tr("&Find a built-in problem"), QKeySequence::Find, this,
                    [this] { workspace_->problemBar().chooser().setFocus(Qt::ShortcutFocusReason); });
    menu->addAction(tr("P&aste a problem or a link"), QKeySequence::Paste, this,
                    [this] { keeper_->pasteProblem(QGuiApplication::clipboard()->text()); });
    menu->addAction(tr("Edit the &problem"), Qt::CTRL | Qt::Key_P, this, [this] {
        workspace_->showTab(Tab::Problem);
        workspace_->tabs().editor().setFocus();
    });
}

void MainWindow::addRunMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Run"));
    menu->addActions(player_.moves());
    listSpeeds(*menu->addMenu(tr("&Speed")), player_);
    for (const bool isShorter : {true, false}) {
        menu->addAction(
            isShorter ? tr("Try a shorter step") : tr("Try a longer step"),
            isShorter ? Qt::Key_Comma : Qt::Key_Period, this, [this, isShorter] {
                workspace_->band().slider().triggerAction(isShorter ? QAbstractSlider::SliderSingleStepSub
                                                                    : QAbstractSlider::SliderSingleStepAdd);
            });
    }
    menu->addAction(tr("Forward in the lesson, or else the run"), Qt::Key_PageDown, this,
                    [this] { turnByRemote(1); });
    menu->addAction(tr("Back in the lesson, or else the run"), Qt::Key_PageUp, this,
                    [this] { turnByRemote(-1); });
    menu->addSeparator();
    menu->addAction(actions_.restartBelow);
    menu->addSeparator();
    menu->addAction(actions_.predict);
    for (const bool accepted : {true, false}) {
        QAction* guess = menu->addAction(accepted ? tr("Guess: accepted") : tr("Guess: rejected"),
                                         accepted ? Qt::Key_A : Qt::Key_R, this,
                                         [this, accepted] { workspace_->sentence().guess(accepted); });
        guess->setEnabled(false);
        connect(&session_, &Session::momentChanged, guess,
                [guess](const Moment& moment) { guess->setEnabled(moment.awaitsGuess); });
    }
}

void MainWindow::addViewMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    lectureHall_ = menu->addAction(tr("Lecture &hall"), this, &MainWindow::setLectureHall);
    // Presenters' remotes send F5 to begin the show.
    lectureHall_->setShortcuts({Qt::Key_F11, Qt::Key_F5});
    lectureHall_->setCheckable(true);
    darkTheme_ = menu->addAction(tr("&Dark theme"), Qt::Key_D, this,
                                 [this](bool dark) { setTheme(dark ? Theme::Dark : Theme::Light); });
    darkTheme_->setCheckable(true);
    menu->addSeparator();
    menu->addActions({actions_.logFilter, actions_.logLine, actions_.wholeRun, actions_.stepParts,
                      actions_.gradients, actions_.meritLine, actions_.meritContours, actions_.basins,
                      actions_.basinsBesideStrict});
    listLayers(*menu->addMenu(tr("La&yers")), session_);
    menu->addAction(tr("&Fit the plots"), Qt::Key_F, this, [this] {
        for (Plot* plot : workspace_->findChildren<Plot*>()) {
            plot->fit();
        }
    });
    menu->addAction(workspace_->plots().lockAction());
    menu->addAction(tr("Each plot &alone, in turn"), Qt::Key_Z, &workspace_->stage(),
                    &PlotStage::showNextAlone);
    QMenu* tabs = menu->addMenu(tr("Ta&b"));
    for (int page = 0; const QString& title : workspace_->tabs().titles()) {
        tabs->addAction(title, QKeySequence(QString("Alt+%1").arg(page + 1)), this, [this, page] {
            workspace_->setFocus();
            workspace_->stage().showAlone(nullptr);
            workspace_->tabs().togglePage(page);
        });
        ++page;
    }
    menu->addSeparator();
    menu->addAction(tr("Leave a control, a plot or the hall, or stop a map"), Qt::Key_Escape, this,
                    &MainWindow::escape);
    menu->addAction(tr("&Reset the layout"), this, &MainWindow::resetLayout);
}

void MainWindow::addCompareMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Compare"));
    menu->addActions(
        {actions_.pin, actions_.compareWithoutDwindling, actions_.jumpToDifference, actions_.unpin});
    menu->addSeparator();
    menu->addAction(actions_.race);
    menu->addAction(tr("&Study many problems…"), Qt::CTRL | Qt::Key_T, this, &MainWindow::showStudy);
}

void MainWindow::addLessonsMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Lessons"));
    auto* copies = new QMenu(tr("Save a &copy to change"), this);
    listLessons(*menu, [this](const BuiltInLesson& lesson) { keeper_->openPath(lesson.path); });
    listLessons(*copies, [this](const BuiltInLesson& lesson) { keeper_->saveCopyOf(lesson); });
    menu->addAction(workspace_->problemBar().practiceAction());
    connect(workspace_->problemBar().practiceAction(), &QAction::triggered, this, &MainWindow::showPractice);
    menu->addSeparator();
    menu->addActions(workspace_->side().lessonPanel().stepActions());
    menu->addSeparator();
    menu->addAction(tr("&Homework…"), this,
                    [this] { (new HomeworkDialog(links_->address(), workspace_))->open(); });
    menu->addAction(tr("&Write a lesson…"), this, &MainWindow::showLessonEditor);
    menu->addMenu(copies);
}

void MainWindow::addHelpMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    menu->addAction(tr("&Keys and mouse"), Qt::Key_F1, this,
                    [this] { showShortcuts(*menuBar(), workspace_); });
    menu->addAction(tr("&Glossary"), Qt::Key_G, this, [this] {
        showGlossary(session_.setup().problem(), session_.setup().options, workspace_);
    });
    if (isInBrowser) {
        menu->addAction(tr("&Licences and source"), &showPagesLicences);
    }
    menu->addAction(tr("&About"), this, [this] { showAbout(this); });
}

}  // namespace dwindle
