#include <QTest>

#include "solver/method/point.h"
#include "tests/ui/moments.h"
#include "tests/ui/pixels.h"
#include "ui/plots/path/contours.h"
#include "ui/plots/path/path_plot.h"
#include "ui/plots/path/path_route.h"
#include "ui/state/geometry/gradient_balance.h"
#include "ui/state/session/restart.h"
#include "ui/text/tables/run_tables.h"
#include "ui/window/main_plots.h"

using namespace dwindle;
using namespace dwindle::testing;

namespace {

std::vector<Scene> variedScenes() {
    std::vector<Scene> scenes{typedScene("x^4 + y^2 + (z - x)^2", "", "1, 2, 3"),
                              typedScene("x", "x^2 = 1\ny = 2\nz = x", "3, 0, 0"),
                              typedScene("x^2 + y^2 + z^2", "z = 1", "0, 0, 5"),
                              typedScene("x + y + z", "x^2 + y^2 + z^2 = 3", "0, 0, 0"),
                              typedScene("x*y*z", "x + y + z = 3", "1.2, 0.7, 1", Sense::Maximise),
                              typedScene("x^2 + y^2 + z^2", "", "0, 0, 0")};
    for (const char* name : {"HS26", "HS40", "HS49", "HS61", "HS77"}) {
        scenes.push_back(openNamed(name).scene);
        scenes.push_back(scenes.back());
        scenes.back().setup.options.measure = Measure::Objective;
    }
    return scenes;
}

/// The two plots on a session of their own.
struct Bench {
    explicit Bench(const Scene& scene) : session(scene, &window) {
        plots = new MainPlots(session, actions);
        plots->setParent(&window);
        plots->resize(900, 480);
        window.resize(plots->size());
        window.show();
        settle(window);
    }

    PathPlot& path() const { return named<PathPlot>(window, "Path plot"); }
    QImage picture() {
        settle(window);
        return path().grab().toImage();
    }

    QWidget window;
    Session session;
    ViewActions actions{session, &window};
    MainPlots* plots;
};

}  // namespace

class TestPath : public QObject {
    Q_OBJECT

private slots:
    void theStepsPlaneHoldsWhatIsDrawnInIt() {
        int restorations = 0;
        for (const Scene& scene : variedScenes()) {
            Moment moment = momentAt(scene.setup, {});
            for (int stop = 0; stop <= stopIndex(clamped(endOfRun, moment.run()), moment.run()); ++stop) {
                moment.cursor = stopAt(stop, moment.run());
                const auto [view, move, isSplit] = stepPlaneAt(moment);
                QVERIFY((view.axes.transpose() * view.axes - Matrix::Identity(2, 2)).norm() < 1e-12);
                const auto shows = [&plane = view](const Vector& x) {
                    return (plane.pointAt(plane.place(x)) - x).norm() < 1e-10 * (1 + x.norm()) &&
                           plane.frame.contains(plane.place(x));
                };
                QVERIFY(shows(moment.x()));
                if (move == StepPlane::Move::WholeRun) {
                    QVERIFY(shows(scene.setup.start));
                } else if (move == StepPlane::Move::Restoration) {
                    ++restorations;
                    QVERIFY(shows(moment.iteration()->restoration.value_or(Restoration()).points.back().x));
                } else {
                    const Iteration& iteration = *moment.iteration();
                    QVERIFY(std::ranges::all_of(iteration.trials, shows, &Trial::x));
                    QVERIFY(!isSplit ||
                            std::abs(view.project(iteration.rangePart).x()) <= 1e-10 * iteration.p.norm());
                }
            }
        }
        QVERIFY(restorations > 0);
    }

    void aConstraintThatHoldsInTheWholePlaneHasNoCurve() {
        const Moment moment = momentAt(
            typedScene("x^2 + y^4 + z^2", "0.3x + 0.7y + 0.1z = 1.1\nx*y = 1.1", "1, 1, 1").setup, {});
        const Contours contours = finish(traceContours(stepPlaneAt(moment).view));
        QCOMPARE(contours.holdingEverywhere, std::vector{0});
        QVERIFY(contours.constraintLines[0].empty());
        QVERIFY(!contours.constraintLines[1].empty());
    }

    void omegaIsHalfTheLeftoversSquaredLength() {
        for (const Scene& scene : variedScenes()) {
            const Solution solution = solveSetup(scene.setup);
            for (int k = 0; k <= iterationCount(solution.run); ++k) {
                const GradientBalance balance = gradientBalanceAt(solution, k);
                const double rounding = 1e-12 * (1 + balance.g.norm() + balance.pulls.norm());
                QVERIFY(std::abs(balance.leftover.norm() - residualOf(optimalityError(solution.run, k))) <
                        rounding);
                QVERIFY((balance.pulls.rowwise().sum() + balance.leftover - balance.g).norm() < rounding);
            }
        }
    }

    void aMovingSliderShowsBothPathsOnStillAxes() {
        Scene later = openNamed("HS77").scene;
        later.cursor = {3};
        for (const Scene& scene : {classroomScene(), later}) {
            Bench bench(scene);
            const Projection before = bench.path().projection();
            Options options = scene.setup.options;
            options.gammaTheta = options.gammaOmega = 0.95;
            options.eta = 0.49;
            bench.session.setOptions(options, "slide", Gesture::Continuing);
            const QImage sliding = bench.picture();
            QCOMPARE(bench.path().projection().frame, before.frame);
            QCOMPARE(bench.path().projection().area, before.area);
            // With nothing else changed, the path from before is all that differs.
            Moment unmoved = bench.session.moment();
            unmoved.beforeGesture = std::make_shared<const Moment>(unmoved);
            bench.path().setMoment(unmoved);
            QVERIFY(pixelsThatDiffer(bench.picture(), sliding) > 100);
            bench.session.endGesture();
            QVERIFY(bench.picture() != sliding);
        }
    }

    void aMovingSliderGivesNothingAwayInPredictMode() {
        Scene scene = classroomScene();
        scene.views.predict = true;
        Bench bench(scene);
        bench.session.setOptions({}, "slide", Gesture::Continuing);
        const QImage sliding = bench.picture();
        QVERIFY(bench.session.moment().beforeGesture);
        bench.session.endGesture();
        QCOMPARE(bench.picture(), sliding);
    }

    void theStartIsDraggedWithinTheStepsPlane() {
        Bench bench(openNamed("HS77").scene);
        const PlaneView plane = stepPlaneAt(bench.session.moment()).view;
        const Projection before = bench.path().projection();
        const QPointF from = before.toPixel({0, 0});
        sendMouse(bench.path(), QEvent::MouseButtonPress, from);
        for (const QPointF shift : {QPointF(20, 0), QPointF(40, -30)}) {
            sendMouse(bench.path(), QEvent::MouseMove, from + shift);
            settle(bench.window);
            QVERIFY(plane.holds(bench.session.setup().start));
            QVERIFY(QLineF(before.toPixel(plane.place(bench.session.setup().start)), from + shift).length() <
                    1);
            QCOMPARE(bench.path().projection().frame, before.frame);
        }
        sendMouse(bench.path(), QEvent::MouseButtonRelease, from + QPointF(40, -30));
        bench.session.undoStack().undo();
        QVERIFY(!bench.session.isModified());
    }

    void aRestartLeavesTheWrongKindOfPoint() {
        const std::vector<std::pair<Scene, QString>> cases{
            {typedScene("x + y", "x^2 + y^2 = 2", "1, 1"), "a maximum, not a solution"},
            {typedScene("x + y", "x^2 + y^2 = 2", "-1, -1", Sense::Maximise), "a minimum, not a solution"},
            {typedScene("x + y", "x^2 + y^2 = 2e-4", "0.01, 0.01"), "a maximum, not a solution"},
            {typedScene("x + y", "(x - 500)^2 + y^2 = 2", "501, 1"), "a maximum, not a solution"},
            {typedScene("cos(x)", "", "0"), "a maximum, not a solution"},
            {typedScene("x^2 - y^2 + y^4", "", "1, 0"), "a saddle, not a solution"},
            {typedScene("x^2 + 2y^2 + 3z^2", "x^2 + y^2 + z^2 = 1", "0, 1, 0"), "a saddle, not a solution"},
            {typedScene("x^2 + 2y^2 + 3z^2", "x^2 + y^2 + z^2 = 1", "0, 1, 0", Sense::Maximise),
             "a saddle, not a solution"}};
        for (const auto& [scene, name] : cases) {
            for (const bool strict : {false, true}) {
                Setup setup = scene.setup;
                setup.options.strict = strict;
                const Solution wrong = solveSetup(setup);
                QCOMPARE(nameOfLastPoint(wrong.run.result, setup.problem().sense), name);
                setup.start = startBelow(wrong).value_or(setup.start);
                const Solution restarted = solveSetup(setup);
                const std::string& objective = std::get<TypedProblem>(setup.model->text).objective;
                QVERIFY2(restarted.run.result.f < wrong.run.result.f - 1e-4, objective.c_str());
                QVERIFY2(strict || isSolved(restarted.run.result), objective.c_str());
            }
        }
        QVERIFY(!startBelow(solveSetup(classroomScene().setup)));
    }

    void restartIsOfferedAtAWrongEndAndCanBeUndone() {
        Bench bench(typedScene("x + y", "x^2 + y^2 = 2", "2, 2"));
        QVERIFY(!bench.actions.restartBelow->isEnabled());
        bench.session.setCursor(endOfRun);
        settle(bench.window);
        bench.actions.restartBelow->trigger();
        settle(bench.window);
        QCOMPARE(nameOfLastPoint(bench.session.moment().run().result, Sense::Minimise),
                 "solution: a local minimum");
        QVERIFY(!bench.actions.restartBelow->isEnabled());
        bench.session.undoStack().undo();
        settle(bench.window);
        QVERIFY(!bench.session.isModified());
        QVERIFY(bench.actions.restartBelow->isEnabled());
    }

    void theReportNamesEveryValue() {
        const QString report =
            runReport(solveSetup(typedScene("s^2 + y^2", "s = 1\ny = 2", "y = 0, s = 0").setup));
        QVERIFY2(report.contains("f = 5\ns = 1, y = 2\n") &&
                     report.contains(QRegularExpression(R"(\ns = 1 +2 +1 +holds.*\ny = 2 +4 +2 +holds)")),
                 qPrintable(report));
    }
};

QTEST_MAIN(TestPath)
#include "test_path.moc"
