#include <QClipboard>
#include <QMenuBar>
#include <QTableView>
#include <QTest>
#include <QTextBrowser>

#include "solver/method/probe.h"
#include "tests/ui/moments.h"
#include "tests/ui/pixels.h"
#include "tests/ui/window_test.h"
#include "ui/files/documents.h"
#include "ui/files/opening_scene.h"
#include "ui/files/scene_file.h"
#include "ui/plots/filter/filter_plot.h"
#include "ui/plots/filter/region_painter.h"
#include "ui/state/geometry/step_system.h"
#include "ui/window/style.h"

using namespace dwindle;
using namespace dwindle::testing;

class TestFirstScreen : public WindowTest {
    Q_OBJECT

    QString sentence() { return control<QWidget>("What is happening").accessibleDescription(); }
    FilterPlot& filter() { return control<FilterPlot>("Filter plot"); }
    LengthSlider& slider() { return control<LengthSlider>("Step length"); }
    DetailTabs& drawer() { return control<DetailTabs>("Details"); }
    QImage groundOfFilter() { return filter().grab(filter().projection().area.toRect()).toImage(); }
    int envelopePixels() { return pixelsOf(groundOfFilter(), envelopeSwatch(lightLook()).fill); }

    double shareOfWindow(const QWidget& part) {
        return part.isVisible() ? 1.0 * part.width() * part.height() / (window->width() * window->height())
                                : 0;
    }

    void dragFromTo(QWidget& widget, QPointF from, QPointF to) {
        sendMouse(widget, QEvent::MouseButtonPress, from);
        sendMouse(widget, QEvent::MouseMove, to);
        sendMouse(widget, QEvent::MouseButtonRelease, to);
        settle(*window);
    }

    void show(const Scene& scene) {
        window->keeper().adopt({scene, {}, {}});
        settle(*window);
    }

private slots:
    void initTestCase() { installStyle(); }
    void init() { open({openingScene(), {}, {}}); }
    void cleanup() { window.reset(); }

    void itOpensOnATrialInsideTheEnvelopeOfAStaircase() {
        const Filter& stored = moment().iteration()->basis.filter;
        const Pair trial = moment().trial()->pair;
        QVERIFY(isInFilter(stored, trial, 1, moment().options()) &&
                !isInFilter(stored, trial, 0, moment().options()));
        const Staircase stairs = dominatedRegion(stored);
        QCOMPARE(
            std::ranges::count_if(stairs,
                                  [this](Pair stair) {
                                      return filter().projection().frame.contains({stair.theta, stair.value});
                                  }),
            3);
        const double band = 1.0 * envelopePixels() / (groundOfFilter().width() * groundOfFilter().height());
        QVERIFY2(band > 0.05 && band < 0.2, QByteArray::number(band));
        QStringList labels;
        for (const PlacedLabel& label : filter().labels()) {
            labels << label.text.section(' ', 0, 0);
        }
        labels.sort();
        QCOMPARE(labels, (QStringList{"entry", "envelope", "iterate", "trial"}));
        QVERIFY(control<SentenceBar>("What is happening").shown().hint.contains("drag α"));
        QVERIFY(!drawer().isOpen());

        press(Qt::Key_Home);
        QCOMPARE(moment().cursor, Cursor{});
        QCOMPARE(openNamed("ellipse").scene.cursor, Cursor{});
    }

    void thePlotsHaveMostOfTheWindow() {
        for (const QSize size : {QSize(1024, 768), QSize(1366, 768), QSize(1920, 1080)}) {
            for (const Document& document :
                 {Document{openingScene(), {}, {}}, openNamed("HS71"), openNamed("lesson-envelope")}) {
                window->resize(size);
                window->keeper().adopt(document);
                settle(*window);
                const double share = shareOfWindow(filter()) + shareOfWindow(control<Plot>("Path plot"));
                QVERIFY2(share >= 0.55,
                         QByteArray::number(share) + " at " + QByteArray::number(size.width()));
            }
        }
    }

    void asAlphaFallsTheEnvelopeThinsAndTheVerdictTurnsOnce() {
        const auto run = moment().solution;
        const Frame frame = filter().projection().frame;
        const int thickest = envelopePixels();
        int pixels = thickest;
        std::vector<double> turns;
        sendMouse(slider(), QEvent::MouseButtonPress, slider().placeOf(1));
        for (int step = 49; step >= 10; --step) {
            const bool wasAccepted = isAccepted(moment().focus()->judgement.verdict);
            sendMouse(slider(), QEvent::MouseMove, slider().placeOf(step / 50.0));
            settle(*window);
            QCOMPARE(moment().alpha(), step / 50.0);
            QVERIFY(moment().focus()->x.isApprox(moment().x() + moment().alpha() * moment().iteration()->p));
            QCOMPARE(filter().projection().frame, frame);
            // A label that moves onto the band hides a little of it.
            QVERIFY(std::abs(envelopePixels() - pixels) < 0.15 * thickest);
            pixels = envelopePixels();
            if (isAccepted(moment().focus()->judgement.verdict) != wasAccepted) {
                turns.push_back(moment().alpha());
                QVERIFY(sentence().contains("would be accepted") && sentence().contains("Only dwindling"));
            }
        }
        QVERIFY(pixels < 0.05 * thickest);
        QCOMPARE(turns, std::vector{0.8});

        sendMouse(slider(), QEvent::MouseButtonRelease, slider().placeOf(0.2));
        QCOMPARE(moment().alpha(), 0.2);
        QVERIFY(moment().solution == run && !session().isModified());
        press(Qt::Key_Right);
        QVERIFY(!moment().explored && moment().cursor == (Cursor{4, 1}));
    }

    void aNotchIsExactlyTheRunsOwnTrial() {
        dragFromTo(slider(), slider().placeOf(0.5) + QPointF(3, 0), slider().placeOf(0.5));
        QVERIFY(isSamePoint(moment().focus()->x, moment().iteration()->trials[1].x));
        press(Qt::Key_Period, {}, 30);
        QVERIFY(!moment().explored && moment().alpha() == 1);
        press(Qt::Key_Comma, {}, 5);
        QCOMPARE(moment().alpha(), 0.9);
    }

    void theTrialCanBeDraggedInEveryPlot() {
        const auto placeIn = [](const QString& plot, const Trial& trial) {
            if (plot == "Path plot") {
                return QPointF(trial.x[0], trial.x[1]);
            }
            return plot == "Filter plot" ? QPointF(trial.pair.theta, trial.pair.value)
                                         : QPointF(trial.alpha, trial.judgement.mu);
        };
        for (const QString name : {"Filter plot", "Path plot", "Dwindling function plot"}) {
            goTo({4, 0});
            auto& plot = control<Plot>(name);
            const Projection before = plot.projection();
            dragFromTo(plot, before.toPixel(placeIn(name, *moment().trial())),
                       before.toPixel(placeIn(name, moment().trialAt(0.63).value_or(Trial()))));
            QVERIFY2(std::abs(moment().alpha() - 0.63) < 0.005, qPrintable(name));
            QCOMPARE(plot.projection().frame, before.frame);
            QVERIFY(!session().isModified());
        }
    }

    void underTheTrustRegionTheSliderIsTheRadius() {
        Scene scene = typedScene("(x - 3)^2 + 4*y^2", "x + y = 2", "0, 0");
        scene.setup.options.steps = Steps::TrustRegion;
        scene.cursor = {0, 0};
        show(scene);
        QVERIFY(!control<Plot>("Dwindling function plot").isVisible());
        dragFromTo(slider(), slider().placeOf(10), slider().placeOf(1.5));
        QCOMPARE(moment().radius(), 1.5);
        QVERIFY(moment().focus()->x.isApprox(Vector{{1.5, 0.5}}));
        dragFromTo(slider(), slider().placeOf(1.5), slider().placeOf(0.8));
        QVERIFY(!moment().focus() && sentence().contains("misses the linearised constraints"));
        for (int page = 0; page < drawer().titles().size(); ++page) {
            drawer().togglePage(page);
            QVERIFY(!window->grab().isNull());
        }
        session().setOptions({}, "line search");
        settle(*window);
        QVERIFY(!moment().exploredLength);
    }

    void inARaceAlphaMovesEveryLineSearch() {
        goTo({0, 0});
        session().setView(&Views::rivals, std::vector{Method::Merit, Method::TrustRegion});
        settle(*window);
        dragFromTo(slider(), slider().placeOf(1), slider().placeOf(0.3));
        QCOMPARE(moment().lane(0).alpha(), 0.3);
        QCOMPARE(moment().lane(1).alpha(), 0.3);
        QVERIFY(!moment().lane(2).exploredLength);
    }

    void eachSliderChangesThePlotOfTheOpeningScene() {
        for (const char* name : {"gamma-theta", "gamma-omega", "phi", "tau"}) {
            show(openingScene());
            const QImage atRest = groundOfFilter();
            auto& parameter = control<QSlider>(name);
            parameter.setFocus();
            settle(*window);
            const QImage lit = groundOfFilter();
            press(Qt::Key_Right, {}, 3);
            QCOMPARE(moment().cursor, (Cursor{4, 0}));
            QVERIFY2(pixelsThatDiffer(lit, groundOfFilter()) > 500, name);
            // It shows in a figure too, where nothing is lit.
            press(Qt::Key_Escape);
            QTRY_VERIFY(!moment().litParameter);
            settle(*window);
            QVERIFY2(pixelsThatDiffer(atRest, groundOfFilter()) > 200, name);
        }
    }

    void anyPlotCanFillTheWindow() {
        for (const bool inHall : {false, true}) {
            press(Qt::Key_F11, {}, inHall ? 1 : 0);
            window->resize(1366, 768);
            press(Qt::Key_2, Qt::AltModifier);
            const QSize usual = filter().size();
            for (const char* name : {"Filter plot", "Path plot", "Dwindling function plot",
                                     "Violation along the line", "Second measure along the line"}) {
                press(Qt::Key_Z);
                QVERIFY2(shareOfWindow(control<Plot>(name)) > 0.72, name);
                QVERIFY(slider().isVisible());
            }
            press(Qt::Key_Z);
            QCOMPARE(filter().size(), usual);
            auto& button = control<QToolButton>("Path plot alone");
            QVERIFY(button.isVisible());
            button.click();
            settle(*window);
            QVERIFY(!filter().isVisible() && control<Plot>("Path plot").width() == window->width());
            press(Qt::Key_Escape);
            QCOMPARE(filter().size(), usual);
            QCOMPARE(window->menuBar()->isHidden(), inHall);
        }
        press(Qt::Key_Z);
        press(Qt::Key_R, Qt::ShiftModifier);
        QVERIFY(!filter().isVisible() && control<Plot>("Plane of lane 2").isVisible());
    }

    void everySavedTabOpensWhatItNamed() {
        const std::vector<std::pair<QString, QString>> widgets{{"trials", "Trials"},
                                                               {"why", "Why"},
                                                               {"line", "Violation along the line"},
                                                               {"algorithm", "Algorithm"},
                                                               {"iterations", "Iterations"},
                                                               {"history", "History plot"},
                                                               {"parameter-map", "Parameter map"},
                                                               {"start", "Start"},
                                                               {"problem", "Objective"},
                                                               {"constraints", "Constraints at the cursor"},
                                                               {"step", "The step's numbers"}};
        QCOMPARE(drawer().titles().size(), 5);
        for (const auto& [tab, name] : widgets) {
            const Scene scene =
                readSceneOrLesson(
                    QString(
                        R"({"format": "dwindle-scene", "version": 1, "problem": "ellipse", "views": {"tab": "%1"}})")
                        .arg(tab)
                        .toUtf8())
                    .scene;
            show(scene);
            QVERIFY2(std::ranges::any_of(drawer().findChildren<QWidget*>(),
                                         [wanted = name](const QWidget* part) {
                                             return part->accessibleName() == wanted && part->isVisible() &&
                                                    part->width() > 250 && part->height() > 30;
                                         }),
                     qPrintable(tab));
            QVERIFY(writeScene(session().scene()).contains(QString(R"("tab": "%1")").arg(tab).toUtf8()));
        }
        press(Qt::Key_T);
        QVERIFY(!drawer().isOpen() && !writeScene(session().scene()).contains(R"("tab")"));
        press(Qt::Key_T);
        QCOMPARE(session().scene().views.tab, Tab::Step);
    }

    void theAxesGlideAndCanBeLocked() {
        const Frame before = filter().projection().frame;
        session().setCursor({5});
        QVERIFY(filter().seekTransition(0.5));
        filter().repaint();
        const double halfway = filter().projection().frame.x.high;
        settle(*window);
        const Frame after = filter().projection().frame;
        QVERIFY(std::abs(after.x.high - before.x.high) > 0.05);
        QVERIFY((halfway - before.x.high) * (after.x.high - halfway) > 0);

        press(Qt::Key_F, Qt::ShiftModifier);
        press(Qt::Key_Down, {}, 2);
        QCOMPARE(filter().projection().frame, after);
        press(Qt::Key_F, Qt::ShiftModifier);
        QVERIFY(filter().projection().frame.x.high < after.x.high / 2);
    }

    void fortyRejectionsAreFoldedAndExplained() {
        Scene scene = typedScene("x*y", "x^2 + 4*y^2 <= 8; x >= 0; y >= 0", "1, 0.2", Sense::Maximise);
        scene.views.tab = Tab::Trials;
        show(scene);
        QCOMPARE(moment().iteration()->trials.size(), 40U);
        press(Qt::Key_Right, {}, 4);
        QVERIFY2(sentence().startsWith("All 39 trials") && sentence().contains("in truth it rises"),
                 qPrintable(sentence()));
        press(Qt::Key_Right, {}, 2);
        QCOMPARE(moment().stage(), Stage::NoStep);
        QVERIFY2(sentence().contains("None of 40 trials") && sentence().contains("in truth it rises"),
                 qPrintable(sentence()));
        // What it says of the slope is so.
        const Iteration& search = *moment().iteration();
        QVERIFY(search.basis.slope < 0 && search.trials[15].pair.value > search.basis.current.value);

        auto& table = control<QTableView>("Trials");
        QCOMPARE(table.model()->rowCount(), 7);
        QCOMPARE(table.model()->index(4, 1).data().toString(), "36 more");
        emit table.clicked(table.model()->index(4, 1));
        press(Qt::Key_Right);
        QCOMPARE(moment().cursor, (Cursor{0, 4}));
        goTo({0, 38});
        press(Qt::Key_Left);
        QCOMPARE(moment().cursor, (Cursor{0, 2}));
    }

    void theMatricesAreThoseOfTheStep() {
        Scene scene = typedScene("x^2 + 2*y^2", "x + y = 3", "1, 1");
        scene.views.tab = Tab::Step;
        show(scene);
        control<QToolButton>("Copy as LaTeX").click();
        const QString latex = QGuiApplication::clipboard()->text().remove(
            QRegularExpression(R"(\\left|\\right|\\(begin|end)\{array\}(\{r+\})?)"));
        for (const char* line :
             {R"(g = [ 2 \\ 4 ])", R"(A = [ 1 \\ 1 ])", R"(H = [ 2 & 0 \\ 0 & 4 ])",
              R"([ 2 & 0 & -1 \\ 0 & 4 & -1 \\ 1 & 1 & 0 ] [ p \\ y ] = [ -2 \\ -4 \\ 1 ])",
              R"(p = [ 1 \\ 0 ])", "y = [ 4 ]"}) {
            QVERIFY2(latex.contains(line), qPrintable(latex));
        }
    }

    void theSystemShownIsTheOneThatTheRunSolved() {
        Random random(8);
        int steps = 0;
        int solved = 0;
        for (int run = 0; run < 300; ++run) {
            Moment moment = momentAt(run % 2 == 0 ? randomSetup(random) : randomRival(random), {});
            for (; moment.iteration(); moment.cursor = nextIteration(moment.cursor, moment.run())) {
                const std::optional<StepSystem> system = stepSystemAt(moment);
                steps += system ? 1 : 0;
                solved += system && system->isSolved ? 1 : 0;
                if (system && system->isSolved && !moment.problem().hasInequalities() && moment.hasLine() &&
                    system->A.cols() == 1 && system->A.norm() > 1e-6) {
                    QVERIFY((system->y - moment.iteration()->y).norm() <= 1e-6 * (1 + system->y.norm()));
                }
            }
        }
        QVERIFY2(steps > 2000 && solved > 0.97 * steps, QByteArray::number(1.0 * solved / steps));
    }
};

QTEST_MAIN(TestFirstScreen)
#include "test_first_screen.moc"
