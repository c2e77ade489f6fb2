#include <QPlainTextEdit>
#include <QTest>

#include "tests/ui/moments.h"
#include "tests/ui/window_test.h"
#include "ui/files/run_json.h"
#include "ui/files/text_export.h"
#include "ui/plots/filter/filter_axes.h"
#include "ui/plots/path/path_route.h"
#include "ui/state/geometry/path_framing.h"
#include "ui/text/advice.h"
#include "ui/text/constraint_words.h"
#include "ui/text/numbers.h"
#include "ui/text/tables/run_tables.h"

using namespace dwindle;
using namespace dwindle::testing;

/// What is shown and said of a problem in awkward units, or of a run that finds no solution.
class TestUnitsAndAdvice : public WindowTest {
    Q_OBJECT

private slots:
    void cleanup() { window.reset(); }

    void aBlankStartThatFailsIsReplacedInTheSceneButNotInItsBox() {
        openOnTab(typedScene("x^2", "", "1"), Tab::Problem);
        auto& start = control<QPlainTextEdit>("Start values");
        start.clear();
        type(control<QWidget>("Objective"), "x - log(x)");
        QVERIFY(isSolved(moment().run().result) && session().scene().setup.start[0] > 0);
        QVERIFY(describeMovedStart(*moment().solution).startsWith("No start was given"));
        QCOMPARE(start.toPlainText(), "");
        type(control<QWidget>("Objective"), "x + y - log(x y)");
        QVERIFY(isSolved(moment().run().result) && session().scene().setup.start.size() == 2);
        type(start, "0, 0");
        QCOMPARE(moment().run().result.status, Status::Undefined);
    }

    void aRescaledRunSaysSoWithItsFactors() {
        const Setup setup = typedScene("1e12*(x + y)", "x^2 + y^2 = 2", "-2, 0.5").setup;
        const Solution solution = solveSetup(setup);
        const double factor = solution.run.iterations[0].scales.objective;
        QVERIFY(factor < 1e-9);
        const QString clause = "f × " + formatPowerOfTen(qRound(std::log10(factor)));
        QVERIFY(detailAt(setup, {}).contains(clause));
        QVERIFY(detailAt(setup, {}, Wording::Brief).contains(clause));
        QVERIFY(runReport(solution).contains(clause));
        const QJsonObject json = toJson(solution);
        QCOMPARE(json["iterations"][0]["scaling"]["objective"].toDouble(), factor);
        QCOMPARE(json["scaling"]["objective"].toDouble(), solution.run.result.scales.objective);
        QVERIFY(std::abs(json["constraints"][0]["shadow_price"].toDouble() + 0.5e12) < 1e7);
        QVERIFY(toJson(solveSetup(classroomScene().setup))["scaling"].isNull());
    }

    void iteratesInOtherUnitsShareNoPlane() {
        const Moment end = momentAt(typedScene("y^2 - exp(x)", "x <= 80", "1, 1").setup, endOfRun);
        int first = end.cursor.iteration;
        while (!changesUnitsAt(end.run(), first)) {
            QVERIFY(--first > 0);
        }
        QCOMPARE(std::ssize(trailOf(end)), end.cursor.iteration - first + 1);
        // The filter starts empty there, so nothing is told of the step before.
        const QString arrival = narrate(momentAt(end.solution->setup, Cursor{first})).detail;
        QVERIFY2(!arrival.contains("The last step") && !arrival.contains("jumps"), qPrintable(arrival));
    }

    void aSmallProblemFillsThePathPlot() {
        const Solution solution = solveSetup(typedScene("x + y", "x^2 + y^2 = 1e-12", "-1e-6, 0").setup);
        const Frame frame = framePath(solution, {});
        QVERIFY(frame.x.size() < 1e-5 && frame.contains(Slice().place(solution.run.result.x)));
    }

    void anEarlyStopIsNoSolution() {
        Setup setup = typedScene("x^2 + y^2", "1e-7*(x + y - 1) = 0", "0, 0").setup;
        setup.options.strict = true;
        const Result result = solveSetup(setup).run.result;
        QVERIFY(result.status == Status::Converged && !isSolved(result));
        QVERIFY(nameOfLastPoint(result, Sense::Minimise).contains("early"));
    }

    void boundsAreSuggestedByName() {
        const auto advice = [](const Scene& scene) { return adviseOn(solveSetup(scene.setup)).whatToTry; };
        QVERIFY(advice(typedScene("3*a + 2*b", "a + b = 10", "1, 1")).contains("the bound a >= 0"));
        QVERIFY(!advice(typedScene("-a", "a = b", "1, 1")).contains(">= 0"));
    }

    void aWorkingStartIsOffered() {
        for (const auto& [objective, constraint] : {std::pair("-log(x) - log(y)", "x + 4*y = 100"),
                                                    std::pair("-log(x - 5) - log(1 - y)", "x - y = 10"),
                                                    std::pair("1/(x - y) + x^2 + y^2", "x + y = 1")}) {
            openOnTab(typedScene(objective, constraint, ""), Tab::Trials);
            QVERIFY(adviseOn(*window->session().moment().solution).whatToTry.contains("such as from"));
            QTest::keyClick(window.get(), Qt::Key_B);
            settle(*window);
            QVERIFY2(isSolved(window->session().moment().run().result), objective);
        }
    }
};

QTEST_MAIN(TestUnitsAndAdvice)
#include "test_units_and_advice.moc"
