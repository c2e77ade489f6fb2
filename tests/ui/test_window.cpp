#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QFileDialog>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QScrollBar>
#include <QSemaphore>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QTest>
#include <QTextBrowser>

#include "tests/ui/window_test.h"
#include "ui/export/figures.h"
#include "ui/files/file_access.h"
#include "ui/files/scene_file.h"
#include "ui/plots/filter/filter_plot.h"
#include "ui/plots/path/path_plot.h"
#include "ui/state/session/run_head.h"
#include "ui/window/style.h"

using namespace dwindle;
using namespace dwindle::testing;

namespace {

/// It creeps to the iteration limit, which takes far longer than a test may.
Setup endlessSetup() {
    Setup setup =
        Setup().withModel(readModel("endless", AmplText{"var x {1..300}; minimize f: sum {i in 1..300} x[i]; "
                                                        "s.t. c {i in 1..150}: x[i] - x[i+150] = 1;"}));
    setup.options = {.maxIterations = 100000, .strict = true};
    return setup;
}

}  // namespace

class TestWindow : public WindowTest {
    Q_OBJECT

    QTemporaryDir folder;

    QString sentence() { return control<QWidget>("What is happening").accessibleDescription(); }

    void type(QWidget& box, const QString& text) {
        box.setFocus();
        press(Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(&box, text);
        control<DetailTabs>("Details").editor().finishTyping();
        settle(*window);
    }
    void click(QWidget& widget, QPoint at = {}) {
        QTest::mouseClick(&widget, Qt::LeftButton, {}, at);
        settle(*window);
    }
    void mouse(QWidget& widget, QEvent::Type event, QPointF at) {
        sendMouse(widget, event, at);
        settle(*window);
    }
    void drag(QWidget& widget, QPointF from, QPointF to) {
        mouse(widget, QEvent::MouseButtonPress, from);
        for (const double share : {0.3, 0.6, 1.0}) {
            mouse(widget, QEvent::MouseMove, QLineF(from, to).pointAt(share));
        }
        mouse(widget, QEvent::MouseButtonRelease, to);
    }
    void drop(const QStringList& paths) {
        QList<QUrl> urls;
        std::ranges::transform(paths, std::back_inserter(urls), QUrl::fromLocalFile);
        QMimeData dropped;
        dropped.setUrls(urls);
        drop(dropped);
    }
    void drop(const QMimeData& dropped) {
        QDragEnterEvent enter({50, 50}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QDropEvent release({50, 50}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QCoreApplication::sendEvent(window.get(), &enter);
        QCoreApplication::sendEvent(window.get(), &release);
        settle(*window);
    }
    /// Answers the next dialog of this kind, as soon as it is up.
    template <typename Dialog>
    void answer(const std::function<void(Dialog&)>& how) {
        auto* timer = new QTimer(window.get());
        connect(timer, &QTimer::timeout, this, [timer, how] {
            if (auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget())) {
                timer->stop();
                how(*dialog);
            }
        });
        timer->start(5);
    }
    void answerQuestion(QMessageBox::StandardButton button, QString& asked) {
        answer<QMessageBox>([button, &asked](QMessageBox& box) {
            asked = box.text();
            box.button(button)->click();
        });
    }
    void answerPath(const QString& path) {
        answer<QFileDialog>([path](QFileDialog& dialog) {
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
            static_cast<QDialog&>(dialog).accept();
        });
    }

private slots:
    void initTestCase() {
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        QStandardPaths::setTestModeEnabled(true);
        installStyle();
    }
    void init() { open(openingDocument()); }
    void cleanup() { window.reset(); }

    void opensOnTheEllipseReadyToStep() {
        QCOMPARE(moment().run().result.counts.iterations, 10);
        QCOMPARE(moment().run().result.counts.trials, 23);
        QCOMPARE(moment().cursor, Cursor{});
        press(Qt::Key_Right);
        QVERIFY(sentence().startsWith("α = 1 is rejected"));
        press(Qt::Key_Right);
        QVERIFY(sentence().contains("Only dwindling let it through"));
    }

    void keysMoveTheCursor() {
        press(Qt::Key_Down, {}, 3);
        press(Qt::Key_Right, {}, 2);
        QCOMPARE(moment().cursor, (Cursor{3, 1}));
        press(Qt::Key_Left, {}, 3);
        QCOMPARE(moment().cursor, (Cursor{2, 2}));
        press(Qt::Key_Up, {}, 2);
        QCOMPARE(moment().cursor, Cursor{1});
        press(Qt::Key_End);
        press(Qt::Key_Right);
        QCOMPARE(moment().stage(), Stage::End);
        press(Qt::Key_Home);
        press(Qt::Key_Left);
        QCOMPARE(moment().cursor, Cursor{});
    }

    void theRemoteStepsWhateverHasTheFocus() {
        int tried = 0;
        for (const Tab tab : {Tab::Start, Tab::Problem, Tab::ParameterMap}) {
            session().setView(&Views::tab, tab);
            settle(*window);
            for (QWidget* widget : window->findChildren<QWidget*>()) {
                if (widget->isVisible() && widget->focusPolicy() != Qt::NoFocus) {
                    widget->setFocus();
                    press(Qt::Key_PageDown);
                    QVERIFY2(moment().cursor == (Cursor{0, 0}), widget->metaObject()->className());
                    press(Qt::Key_PageUp);
                    QCOMPARE(moment().cursor, Cursor{});
                    ++tried;
                }
            }
        }
        QVERIFY(tried > 60);
        QVERIFY(!session().isModified());
    }

    void playingRunsToTheEndAndStops() {
        press(Qt::Key_Plus, {}, 3);
        press(Qt::Key_Space);
        QTRY_COMPARE_WITH_TIMEOUT(moment().stage(), Stage::End, 60000);
        QVERIFY(!control<QToolButton>("Play or pause").isChecked());
    }

    void theEnvelopeGlidesBetweenTrials() {
        auto& plot = control<FilterPlot>("Filter plot");
        session().setCursor({5, 0});
        session().setCursor({5, 1});
        QCOMPARE(plot.shownAlpha(), 1.0);
        QTRY_COMPARE(plot.shownAlpha(), 0.5);
    }

    void theFilterAxesHoldStillDuringAShortSearch() {
        press(Qt::Key_Down, {}, 2);
        const Frame frame = control<Plot>("Filter plot").projection().frame;
        for (int trial = 0; trial < 3; ++trial) {
            press(Qt::Key_Right);
            QCOMPARE(control<Plot>("Filter plot").projection().frame, frame);
        }
    }

    void aSliderSolvesAsItMovesAndKeepsTheCursor() {
        session().setCursor({3, 8});
        auto& slider = control<QSlider>("gamma-theta");
        const QPointF left(0, slider.height() / 2.0);
        mouse(slider, QEvent::MouseButtonPress, slider.rect().center());
        mouse(slider, QEvent::MouseMove, left);
        QCOMPARE(moment().options().gammaTheta, 1e-8);
        mouse(slider, QEvent::MouseMove, left + QPointF(slider.width(), 0));
        QCOMPARE(moment().options().gammaTheta, 0.99);
        mouse(slider, QEvent::MouseButtonRelease, left);
        QCOMPARE(moment().cursor, clamped({3, 8}, moment().run()));

        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(moment().options(), classroomOptions);
        QCOMPARE(moment().cursor, (Cursor{3, 8}));
        press(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(moment().options().gammaTheta, 0.99);
    }

    void aFocusedSliderTakesTheArrowKeys() {
        control<QSlider>("phi").setFocus();
        press(Qt::Key_Right);
        QVERIFY(moment().options().phi > 2.01);
        QCOMPARE(moment().cursor, Cursor{});
        press(Qt::Key_Escape);
        press(Qt::Key_Right);
        QCOMPARE(moment().cursor, (Cursor{0, 0}));
    }

    void aBoxTakesAnExactValueAndRefusesABadOne() {
        auto& box = control<QLineEdit>("gamma-omega value");
        type(box, "0.123456");
        press(Qt::Key_Return);
        QCOMPARE(moment().options().gammaOmega, 0.123456);
        type(box, "1");
        press(Qt::Key_Return);
        QCOMPARE(moment().options().gammaOmega, 0.123456);
        QVERIFY(std::ranges::any_of(window->findChildren<QLabel*>(), [](const QLabel* label) {
            return label->isVisible() && label->text().contains("must be above 0 and below 1");
        }));
    }

    void switchesAndPresetsChangeTheRun() {
        auto& dwindling = control<QCheckBox>("Dwindling");
        click(dwindling, {6, dwindling.height() / 2});
        QCOMPARE(moment().options().dwindlingPower, 0.0);
        QVERIFY(moment().run().result.counts.restorations > 0);
        click(control<QToolButton>("Paper"));
        QCOMPARE(moment().options(), Options());
        click(control<QToolButton>("Classroom"));
        QCOMPARE(moment().options(), classroomOptions);
    }

    void draggingTheStartMovesThePathAndNotTheFrame() {
        auto& plot = control<Plot>("Path plot");
        const Projection before = plot.projection();
        drag(plot, before.toPixel({-3, -0.5}), before.toPixel({1.5, 2}));
        QVERIFY((moment().run().iterations.front().x - Vector{{1.5, 2}}).norm() < 0.02);
        QVERIFY(moment().previewsPath);
        QCOMPARE(plot.projection().frame, before.frame);
        press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!session().isModified());
    }

    void plotsPanZoomAndFit() {
        for (const char* name : {"Filter plot", "Path plot"}) {
            auto& plot = control<Plot>(name);
            const Projection before = plot.projection();
            const QPointF middle = before.area.center();
            drag(plot, middle, middle + QPointF(40, 0));
            QVERIFY(plot.projection().frame.x.low < before.frame.x.low);
            QWheelEvent wheel(middle, plot.mapToGlobal(middle), {}, {0, 240}, {}, {}, Qt::NoScrollPhase,
                              false);
            QCoreApplication::sendEvent(&plot, &wheel);
            settle(*window);
            QVERIFY(plot.projection().frame.x.size() < 0.7 * before.frame.x.size());
            press(Qt::Key_F);
            QCOMPARE(plot.projection().frame, before.frame);
        }
    }

    void rowsPointsAndTheTimelineMoveTheCursor() {
        press(Qt::Key_End);
        press(Qt::Key_5, Qt::AltModifier);
        auto& iterations = control<QTableView>("Iterations");
        auto& trials = control<QTableView>("Trials");
        const QAbstractItemModelTester iterationTester(iterations.model());
        const QAbstractItemModelTester trialTester(trials.model());
        iterations.scrollToTop();
        click(*iterations.viewport(), iterations.visualRect(iterations.model()->index(2, 1)).center());
        QCOMPARE(moment().cursor, (Cursor{2, 2}));
        QCOMPARE(iterations.model()->rowCount(), 3);

        press(Qt::Key_1, Qt::AltModifier);
        click(*trials.viewport(), trials.visualRect(trials.model()->index(2, 1)).center());
        QCOMPARE(moment().cursor, (Cursor{2, 1}));

        auto& filter = control<Plot>("Filter plot");
        const Pair first = moment().trialsSoFar().front().pair;
        click(filter, filter.projection().toPixel({first.theta, first.value}).toPoint());
        QCOMPARE(moment().cursor, (Cursor{2, 0}));

        auto& timeline = control<QAbstractSlider>("Timeline");
        drag(timeline, timeline.rect().center(), QPointF(timeline.width(), 5));
        QCOMPARE(moment().stage(), Stage::End);
    }

    void theChooserFindsByAnyPartAndTheTableEditsTheStart() {
        QCOMPARE(builtInProblems().front()->problem.variableCount(), 2);
        press(Qt::Key_F, Qt::ControlModifier);
        auto& chooser = control<QComboBox>("Problem");
        QTest::keyClicks(&chooser, "s49");
        QTest::keyClick(&chooser, Qt::Key_Return);
        settle(*window);
        QCOMPARE(session().setup().model->name, "HS49");

        session().setView(&Views::tab, Tab::Start);
        settle(*window);
        control<QTableWidget>("Start").item(3, 1)->setText("−1/4");
        settle(*window);
        QCOMPARE(moment().x()[3], -0.25);
        control<QTableWidget>("Start").item(3, 1)->setText("two");
        QCOMPARE(session().setup().start[3], -0.25);
    }

    void theWindowWorksBeforeItsFirstRunIsReady() {
        Document slow = openingDocument();
        slow.scene.setup = slow.scene.setup.withModel(
            readModel("slow", AmplText{"var x {1..200} := 1; minimize f: sum {i in 1..200} x[i]^4;"}));
        slow.scene.setup.options = {.tolerance = 1e-300, .maxIterations = 100000};
        // Any earlier place would be shown from the run's head.
        slow.scene.cursor = endOfRun;
        window = std::make_unique<MainWindow>(slow);
        window->show();
        for (int tab = 0; tab <= static_cast<int>(Tab::Constraints); ++tab) {
            session().setView(&Views::tab, static_cast<Tab>(tab));
            window->repaint();
        }
        for (QAction* action : window->findChildren<QAction*>()) {
            if (action->shortcut().count() == 1 &&
                !(action->shortcut()[0].keyboardModifiers() & Qt::ControlModifier)) {
                action->trigger();
            }
        }
        for (Plot* plot : window->findChildren<Plot*>()) {
            for (const auto event :
                 {QEvent::MouseMove, QEvent::MouseButtonPress, QEvent::MouseButtonRelease}) {
                sendMouse(*plot, event, plot->rect().center());
            }
        }
        QVERIFY(!moment().solution);
        window->keeper().adopt(openingDocument());
        settle(*window);
        QCOMPARE(moment().run().result.counts.trials, 23);
    }

    void aNewerRequestCancelsALongRun() {
        const Setup before = session().setup();
        session().edit(endlessSetup(), "long");
        const std::weak_ptr<const Model> endless = session().setup().model;
        QCOMPARE(moment().problem().variableCount(), 2);
        session().edit(before, "short");
        settle(*window);
        QCOMPARE(moment().solution->setup, before);
        // With the history gone, only the run still holds its problem. The limit just guards against a hang.
        session().undoStack().clear();
        QTRY_VERIFY_WITH_TIMEOUT(endless.expired(), 60000);
    }

    void aNewerJobStopsTheOlderRunAtItsNextEvaluation() {
        struct Watch {
            QSemaphore underWay;
            QSemaphore superseded;
            QSemaphore ended;
            int evaluations = 0;
            bool gaveSolution = true;
            QStringList delivered;
        };
        const auto watch = std::make_shared<Watch>();
        BackgroundWorker worker(window.get());
        worker.start([watch, setup = session().setup()](const Job& job) {
            const CancelCheck cancelled = job.cancelCheck();
            const auto heldAtTheThird = [&] {
                if (++watch->evaluations == 3) {
                    watch->underWay.release();
                    watch->superseded.acquire();
                }
                return cancelled();
            };
            watch->gaveSolution = solveSetup(setup, heldAtTheThird) != nullptr;
            job.deliver([watch] { watch->delivered << "older"; });
            watch->ended.release();
        });
        watch->underWay.acquire();
        worker.start([watch](const Job& job) { job.deliver([watch] { watch->delivered << "newer"; }); });
        watch->superseded.release();
        watch->ended.acquire();
        settle(*window);
        QVERIFY(!watch->gaveSolution);
        QCOMPARE(watch->evaluations, 3);
        QCOMPARE(watch->delivered, QStringList{"newer"});
    }

    void theEditorMarksAnErrorAndKeepsTheLastGoodRun() {
        press(Qt::Key_P, Qt::ControlModifier);
        auto& objective = control<QPlainTextEdit>("Objective");
        QVERIFY(objective.hasFocus());
        QVERIFY(objective.toPlainText().contains("sqrt"));
        type(objective, "(x1 - 3)^2 + x2^2");
        QVERIFY((moment().run().result.x - Vector{{2, 0}}).norm() < 1e-5);
        const auto good = moment().solution;
        QVERIFY(std::holds_alternative<TypedProblem>(good->setup.model->text));

        auto& constraints = control<QPlainTextEdit>("Constraints");
        type(constraints, "x1 + x2 != 1");
        QCOMPARE(moment().solution, good);
        QVERIFY(control<QLabel>("Editor message").text().contains("Not equal"));
        QCOMPARE(constraints.extraSelections().value(0).cursor.selectedText(), "!=");

        QString asked;
        answerQuestion(QMessageBox::Cancel, asked);
        QVERIFY(!window->close());
        QVERIFY(asked.contains("editor"));
        QCOMPARE(constraints.toPlainText(), "x1 + x2 != 1");
        answerQuestion(QMessageBox::Cancel, asked);
        QVERIFY(!window->keeper().save());
        QVERIFY(asked.contains("last good problem"));
    }

    void aWholeProblemCanBePastedOrDropped() {
        const Setup before = session().setup();
        QGuiApplication::clipboard()->setText("max x y\ns.t. x + 2y = 4");
        press(Qt::Key_V, Qt::ControlModifier);
        QVERIFY((moment().run().result.x - Vector{{2, 1}}).norm() < 1e-5);
        QCOMPARE(control<QPlainTextEdit>("Constraints").toPlainText(), "s.t. x + 2y = 4");
        QVERIFY(control<QLabel>("The problem as it was understood").text().contains("2<i>y</i> = 4"));
        session().undoStack().undo();
        QVERIFY(session().setup() == before);

        QGuiApplication::clipboard()->setText(R"(\min x^{2} \quad \text{s.t.} \quad x \geq 3)");
        control<QPlainTextEdit>("Constraints").paste();
        settle(*window);
        QCOMPARE(moment().problem().stated.size(), 1U);
        QCOMPARE(moment().run().result.f, 9.0);

        QMimeData dropped;
        dropped.setText("var q >= 2;\nminimize f: q;");
        drop(dropped);
        QCOMPARE(moment().run().result.f, 2.0);
    }

    void aConstantSlidesBesideItsShadowPrice() {
        QVERIFY(!control<QWidget>("Constants").isVisible());
        window->keeper().pasteProblem("max x y\ns.t. x + y = b\nconst b = 10\nstart at 1, 2");
        settle(*window);
        const auto frame = moment().views.pathFrame;
        auto& slider = control<QSlider>("Constant b");
        QVERIFY(slider.isVisible() && control<QLabel>("Shadow price of b").text().contains("+5 per unit"));
        slider.setSliderDown(true);
        for (const int position : {110, 120}) {
            slider.setValue(position);
            settle(*window);
        }
        QVERIFY(frame && moment().views.pathFrame == frame);
        slider.setSliderDown(false);
        QVERIFY(std::abs(moment().run().result.f + 36) < 1e-5);
        QVERIFY(moment().views.pathFrame.value_or(Frame()).contains({6, 6}));
        QCOMPARE(control<QLabel>("Shadow price of b").text(),
                 "Change in the optimum: +11\nShadow price predicted: +10");
        QVERIFY(readSceneOrLesson(writeScene(session().scene())).scene.setup == session().setup());

        session().undoStack().undo();
        settle(*window);
        QCOMPARE(slider.value(), 100);
        QVERIFY(!writeScene(session().scene()).contains("constants"));
        session().undoStack().redo();
        type(control<QPlainTextEdit>("Objective"), "max 2x y");
        QVERIFY(std::abs(moment().run().result.f + 72) < 1e-5);
    }

    void aUsersModelOpensAsItsOwnText() {
        const QByteArray text =
            "param n := 3; # mine\nvar x {1..n};\nminimize f: sum {i in 1..n} (x[i] - i)^2;\n";
        window->keeper().adopt(readDocument(text, "mine.mod"));
        press(Qt::Key_P, Qt::ControlModifier);
        QVERIFY(control<QPlainTextEdit>("AMPL model").hasFocus());
        QCOMPARE(control<QPlainTextEdit>("AMPL model").toPlainText(), text);
    }

    void unsavedWorkIsOfferedForSavingAndComesBack() {
        press(Qt::Key_C);
        press(Qt::Key_L);
        session().setCursor({5, 1});
        const QString path = folder.filePath("gamma 0.5");
        QString asked;
        answerQuestion(QMessageBox::Save, asked);
        answerPath(path);
        const Scene saved = session().scene();
        QVERIFY(window->close());

        open(openNamed("HS6"));
        drop({path + ".dwindle"});
        QCOMPARE(writeScene(session().scene()), writeScene(saved));
        QVERIFY(!window->isWindowModified());
    }

    void anNlProblemIsShownInTheEditor() {
        drop({DWINDLE_SOURCE_DIR "/tests/data/nl/garden.nl"});
        press(Qt::Key_P, Qt::ControlModifier);
        QVERIFY(control<QPlainTextEdit>("AMPL model").toPlainText().contains("a^2 + b^2 <= 8"));
    }

    void aModelTakesItsDataFromADropOrFromBesideIt() {
        writeFile(folder.filePath("box.mod"), "param a; var x := a; minimize f: x^2;");
        writeFile(folder.filePath("box.dat"), "param a := 3;");
        writeFile(folder.filePath("other.dat"), "param a := 4;");
        drop({folder.filePath("other.dat"), folder.filePath("box.mod")});
        QCOMPARE(session().setup().start[0], 4.0);

        QString offered;
        answer<QMessageBox>([&offered](QMessageBox& box) {
            offered = box.defaultButton()->text();
            box.defaultButton()->click();
        });
        drop({folder.filePath("box.mod")});
        QCOMPARE(offered, "box.dat");
        QCOMPARE(session().setup().start[0], 3.0);
    }

    void choosingAnotherProblemLeavesEditsToUndo() {
        session().setStart(Vector{{1, 2}});
        window->keeper().switchProblem(builtInProblem("wavy"));
        QVERIFY(window->isWindowModified());
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(session().setup().model->name, "ellipse");
        QVERIFY(isSamePoint(session().setup().start, Vector{{1, 2}}));
    }

    void aMapLeavesQtsPoolFreeAndStopsWhenHidden() {
        session().setOptions({.strict = true}, "strict");
        session().setView(&Views::basins, Basins::BesideStrict);
        window->repaint();
        const auto isBusy = [](const QWidget& plot) {
            return std::ranges::any_of(plot.findChildren<BackgroundWorker*>(), &BackgroundWorker::isBusy);
        };
        QTRY_VERIFY(isBusy(control<Plot>("Path plot")));
        QTRY_COMPARE_WITH_TIMEOUT(QThreadPool::globalInstance()->activeThreadCount(), 0, 500);
        session().setView(&Views::basins, Basins::On);
        QTRY_VERIFY(!isBusy(control<Plot>("Basin map for comparison")));
    }

    void aDamagedFileLeavesTheSceneAlone() {
        writeFile(folder.filePath("cut.dwindle"), writeScene(openingScene()).left(300));
        press(Qt::Key_Right);
        const QByteArray before = writeScene(session().scene());
        QString said;
        answerQuestion(QMessageBox::Ok, said);
        window->keeper().openPath(folder.filePath("cut.dwindle"));
        settle(*window);
        QVERIFY2(said.contains("cut.dwindle") && said.contains("damaged"), qPrintable(said));
        QCOMPARE(writeScene(session().scene()), before);
    }

    void layoutThemeAndRecentFilesAreRemembered() {
        QSettings settings(folder.filePath("settings.ini"), QSettings::IniFormat);
        open(openingDocument(), &settings);
        const int usual = control<QWidget>("Details").height();
        window->findChild<QSplitter*>()->setSizes({400, 400});
        press(Qt::Key_D);
        window->keeper().noteRecent(folder.filePath("a.mod"));
        QVERIFY(window->close());

        open(openingDocument(), &settings);
        QVERIFY(control<QWidget>("Details").height() > usual + 50);
        QVERIFY(window->palette().color(QPalette::Base).lightness() < 128);
        QCOMPARE(window->keeper().recentFiles(), QStringList(folder.filePath("a.mod")));
        window.reset();
    }

    void predictHoldsTheVerdictBackEverywhere() {
        press(Qt::Key_P);
        press(Qt::Key_Right, {}, 3);
        QVERIFY(moment().awaitsGuess);
        QCOMPARE(moment().cursor, (Cursor{0, 1}));
        QVERIFY(sentence().contains("accepted or rejected?"));
        QCOMPARE(control<QTableView>("Trials").model()->index(2, 5).data().toString(),
                 "accepted or rejected?");
        press(Qt::Key_5, Qt::AltModifier);
        QCOMPARE(control<QTableView>("Iterations").model()->index(0, 4).data().toString(), "");
        press(Qt::Key_2, Qt::AltModifier);
        const auto why = [this] { return control<QTextBrowser>("Why").toPlainText(); };
        QVERIFY(why().contains("Armijo") && !why().contains("true") && !why().contains("false"));
        press(Qt::Key_A);
        QVERIFY(sentence().contains("is accepted"));
        QVERIFY(why().contains("accepted") && !why().contains("Armijo"));
    }

    void draggingAlphaExploresWithoutChangingTheRun() {
        session().setCursor({5, 0});
        press(Qt::Key_3, Qt::AltModifier);
        auto& plot = control<Plot>("Violation along the line");
        const auto run = moment().solution;
        const QPointF at = plot.projection().toPixel({0.3, plot.projection().frame.y.middle()});
        mouse(plot, QEvent::MouseButtonPress, at + QPointF(30, 0));
        mouse(plot, QEvent::MouseMove, at);
        QVERIFY(std::abs(moment().alpha() - 0.3) < 1e-9);
        QCOMPARE(control<FilterPlot>("Filter plot").shownAlpha(), moment().alpha());
        QVERIFY(sentence().startsWith("Exploring"));
        mouse(plot, QEvent::MouseButtonRelease, at);
        QCOMPARE(moment().alpha(), 1.0);
        QCOMPARE(moment().solution, run);
    }

    void comparingJumpsToWhereTheRunsPart() {
        press(Qt::Key_C);
        QCOMPARE(moment().pinned->run.options.dwindlingPower, 0.0);
        press(Qt::Key_J);
        QCOMPARE(moment().cursor, (Cursor{0, 1}));
        press(Qt::Key_K, Qt::ShiftModifier);
        QVERIFY(!moment().pinned);
    }

    void theLectureHallShowsLessAndLarger() {
        const int type = control<Plot>("Filter plot").font().pixelSize();
        press(Qt::Key_F11);
        QVERIFY(window->isFullScreen());
        QVERIFY(control<Plot>("Filter plot").font().pixelSize() > type);
        QVERIFY(control<QSlider>("tau").isVisible() && !control<QWidget>("Details").isVisible());
        press(Qt::Key_PageDown);
        QCOMPARE(moment().cursor, (Cursor{0, 0}));
        press(Qt::Key_Escape);
        QVERIFY(!window->isFullScreen() && control<QWidget>("Details").isVisible());
    }

    void aLessonStepsByKeyAndItsTextFits() {
        for (const BuiltInLesson& builtIn : builtInLessons()) {
            const Document document = openNamed(builtIn.name);
            window->keeper().adopt(document);
            settle(*window);
            const Lesson lesson = document.lesson.value_or(Lesson());
            for (const LessonPlace place : lesson.places()) {
                const Passage& step = lesson.at(place);
                QCOMPARE(control<QLabel>("Lesson text").text(),
                         (place.isAnswer ? "Answer: " : "") + step.text);
                QCOMPARE(moment().solution->setup, step.scene.setup);
                const auto& lastSlider = control<QSlider>("tau");
                QVERIFY2(lastSlider.mapTo(window.get(), lastSlider.rect().bottomLeft()).y() < 720,
                         qPrintable(step.text));
                press(Qt::Key_N);
            }
            QVERIFY(!window->isWindowModified());
        }
    }

    void aRemoteGoesOnToTheNextLessonAndBackWithNoPrompt() {
        const Document first = openNamed(builtInLessons()[0].name);
        const Lesson lesson = first.lesson.value_or(Lesson());
        window->keeper().adopt(first);
        const LessonPanel& panel = *window->findChild<LessonPanel*>();
        window->keeper().goToLessonPlace(lesson.places().back());
        session().setView(&Views::predict, false);
        session().setStart(Vector{{1, 2}});
        press(Qt::Key_C);
        QVERIFY(!window->isWindowModified());
        press(Qt::Key_PageDown);
        QCOMPARE(panel.lesson().value_or(Lesson()).title, builtInLessons()[1].title);
        QCOMPARE(panel.place(), LessonPlace());
        press(Qt::Key_PageUp);
        QCOMPARE(panel.place(), lesson.places().back());
        QCOMPARE(moment().solution->setup, lesson.at(panel.place()).scene.setup);

        session().setStart(Vector{{1, 2}});
        window->keeper().switchProblem(builtInProblem("wavy"));
        session().setStart(Vector{{2, 1}});
        QVERIFY(!window->isWindowModified());
        press(Qt::Key_P, Qt::ControlModifier);
        type(control<QPlainTextEdit>("Objective"), "x1^2 + x2^2");
        QVERIFY(window->isWindowModified());
    }

    void aLessonOpenedWithOtherOptionsKeepsItsHeadingSmall() {
        Document lesson = openNamed("lesson-maratos");
        lesson.scene.setup.options.tau = 2;
        window = std::make_unique<MainWindow>(lesson);
        window->show();
        settle(*window);
        const QLabel& heading = control<QLabel>("Lesson heading");
        QVERIFY(heading.text().contains("has moved"));
        QVERIFY(heading.height() < 3 * heading.fontMetrics().height());
    }

    void aStepSaysWhenItsPictureHasMovedAndRevealsItsAnswer() {
        window->keeper().adopt(readSceneOrLesson(
            R"({"format": "dwindle-lesson", "version": 1, "title": "<i>T", "problem": "ellipse",
            "steps": [{"text": "Why?", "formula": "x^2", "answer": "So.", "views": {"hidden-layers": ["step"]}},
                      {"text": "Which?", "answer": {"text": "This.", "options": {"phi": 3}}}]})"));
        settle(*window);
        const auto isAway = [this] { return control<QLabel>("Lesson heading").text().contains("has moved"); };
        QCOMPARE(control<QLabel>("Lesson heading").text(), "<b>&lt;i&gt;T</b>");
        QCOMPARE(control<QLabel>("Lesson formulas").text(), "<i>x</i><sup>2</sup>");
        press(Qt::Key_Right);
        QVERIFY(isAway());
        press(Qt::Key_U);
        QVERIFY(!isAway() && moment().cursor == Cursor());
        session().setOptions({.gammaTheta = 0.3}, "slide");
        QVERIFY(isAway());
        press(Qt::Key_PageDown);
        QCOMPARE(control<QLabel>("Lesson text").text(), "Answer: So.");
        QCOMPARE(moment().options().gammaTheta, 0.3);
        press(Qt::Key_PageDown, {}, 3);
        QVERIFY(!isAway() && moment().options().phi == 3);
        QVERIFY(!moment().views.layers.shows(Layer::Step));
        click(control<QToolButton>("Close the lesson"));
        QCOMPARE(moment().views.layers, Layers());
    }

    void eachLayerCanBeHidden() {
        // Between them, these pictures have every layer.
        Scene wide = openingScene();
        wide.cursor = {5, 1};
        Scene thin = wide;
        thin.setup.options = {.delta = 10};
        thin.cursor = {1};
        Scene walled = wide;
        walled.views.filterFrame = Frame{{0, 1e5}, {0, 10}};
        for (const LayerInfo& info : layerTable()) {
            Scene scene = info.layer == Layer::Magnifier ? thin : (info.layer == Layer::Wall ? walled : wide);
            const bool isOfPath = info.layer == Layer::Contours || info.layer == Layer::Step;
            const auto picture = [&] {
                return toImage(
                    FigureSheet(isOfPath ? Figure::Path : Figure::Filter, scene, Theme::Light).picture(), 1);
            };
            const QImage whole = picture();
            scene.views.layers.setShown(info.layer, false);
            QVERIFY2(picture() != whole, qPrintable(info.name));
        }
    }

    void aTeacherWritesALessonAndLosesNothing() {
        for (QAction* action : window->findChildren<QAction*>()) {
            if (action->text() == "&Write a lesson…") {
                action->trigger();
            }
        }
        QTest::keyClicks(&control<QLineEdit>("Title"), "Mine");
        for (const int k : {1, 2}) {
            session().setCursor({k, 0});
            click(control<QPushButton>("Add the present picture as a step"));
            QTest::keyClicks(&control<QPlainTextEdit>("Step text"), QString("At %1").arg(k));
        }
        QCOMPARE(control<QLabel>("Lesson text").text(), "At 2");
        click(control<QPushButton>("Up"));
        click(control<QPushButton>("Delete"));
        click(control<QPushButton>("Undo"));
        control<QListWidget>("Steps").setCurrentRow(1);
        QCOMPARE(moment().cursor, (Cursor{1, 0}));

        QString asked;
        answerQuestion(QMessageBox::Cancel, asked);
        QVERIFY(!window->close() && asked.contains("lesson"));
        QTest::keyClicks(&control<QPlainTextEdit>("Step formulas"), "x_{k");
        answerQuestion(QMessageBox::Ok, asked);
        click(control<QPushButton>("Save"));
        QVERIFY2(asked.contains("Step 2"), qPrintable(asked));
        QTest::keyClicks(&control<QPlainTextEdit>("Step formulas"), "}");
        answerQuestion(QMessageBox::Save, asked);
        answerPath(folder.filePath("mine"));
        QVERIFY(window->close());
        const Lesson saved = openFile(folder.filePath("mine.dwindle")).lesson.value_or(Lesson());
        QCOMPARE(saved.title, "Mine");
        QCOMPARE(saved.steps.at(0).text, "At 2");
        QCOMPARE(saved.steps.at(0).scene.cursor, (Cursor{2, 0}));
        QCOMPARE(saved.steps.at(1).formulas, QStringList("x_{k}"));
    }

    void clicksOnTheMapsSetTheSlidersAndTheStart() {
        press(Qt::Key_7, Qt::AltModifier);
        auto& map = control<Plot>("Parameter map");
        click(map, map.projection().toPixel({0.1, 0.95}).toPoint());
        QVERIFY(moment().options().gammaTheta < 1e-5 && moment().options().gammaOmega > 0.8);
        press(Qt::Key_1, Qt::AltModifier);
        press(Qt::Key_M);
        auto& path = control<Plot>("Path plot");
        click(path, path.projection().toPixel({1, 2}).toPoint());
        QVERIFY((session().setup().start - Vector{{1, 2}}).norm() < 0.05);
    }

    void aStudyRunOpensForStepping() {
        press(Qt::Key_T, Qt::ControlModifier);
        auto& table = control<QTableView>("Runs of the study");
        const QAbstractItemModelTester tester(table.model());
        QCOMPARE(table.model()->rowCount(), 84);
        table.sortByColumn(4, Qt::DescendingOrder);
        const QModelIndex longest = table.model()->index(0, 4);
        QVERIFY(longest.data().toInt() >= longest.siblingAtRow(1).data().toInt());
        const int iterations = longest.data().toInt();
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(longest).center());
        QTest::mouseDClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(longest).center());
        settle(*window);
        QCOMPARE(iterationCount(moment().run()), iterations);
    }

    void aFigureGoesToTheClipboard() {
        press(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(QApplication::clipboard()->image().size(), QSize(2560, 1440));
    }

    void everyControlHasANameAndEveryKeyOneMeaning() {
        for (const QWidget* widget : window->findChildren<QWidget*>()) {
            const bool isPart =
                qobject_cast<QComboBox*>(widget->parentWidget()) || widget->window() != window.get();
            if (widget->focusPolicy() & Qt::TabFocus && !isPart &&
                !qobject_cast<QTabBar*>(widget->parentWidget()) &&
                !qobject_cast<QMenuBar*>(widget->parentWidget())) {
                QVERIFY2(!widget->accessibleName().isEmpty(), widget->metaObject()->className());
            }
        }
        QSet<QString> keys;
        for (const QAction* action : window->findChildren<QAction*>()) {
            for (const QKeySequence& key : action->shortcuts()) {
                QVERIFY2(!keys.contains(key.toString()), qPrintable(key.toString()));
                keys << key.toString();
            }
        }
    }

    void aRunIsShownUpToTheCursorBeforeItsEndIsKnown() {
        Scene scene = creepingScene();
        scene.setup.options.maxIterations = 3000;
        scene.cursor = {3, 0};
        const Solution whole = solveSetup(scene.setup);
        const auto head = solveHead(scene.setup, 3, [] { return false; }, {});
        QVERIFY(head->isUnfinished && iterationCount(head->run) == 4);
        QCOMPARE(firstDifference(head->run, whole.run), Cursor{4});

        Session session(scene);
        connect(&session, &Session::momentChanged, this, [](const Moment& moment) {
            QVERIFY(!moment.solution->isUnfinished || moment.stage() != Stage::End);
        });
        session.setCursor(endOfRun);
        BackgroundWorker::finishAllUnder(session);
        QCOMPARE(session.moment().cursor.iteration, iterationCount(whole.run));

        scene.setup = endlessSetup();
        const Session endless(scene);
        QTRY_VERIFY_WITH_TIMEOUT(endless.moment().solution && endless.moment().solution->isUnfinished, 60000);
        QCOMPARE(endless.moment().cursor.iteration, 3);
    }
};

QTEST_MAIN(TestWindow)
#include "test_window.moc"
