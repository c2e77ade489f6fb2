#include <QComboBox>
#include <QJsonObject>
#include <QLabel>

#include "tests/ui/moments.h"
#include "tests/ui/text_recorder.h"
#include "tests/ui/window_test.h"
#include "ui/export/figures.h"
#include "ui/files/built_ins.h"
#include "ui/files/run_json.h"
#include "ui/files/scene_file.h"
#include "ui/panels/explain/why_panel.h"
#include "ui/panels/playback/weight_slider.h"
#include "ui/plots/path/path_plot.h"
#include "ui/state/geometry/step_system.h"
#include "ui/state/jobs/study.h"
#include "ui/text/narration.h"
#include "ui/text/rules/rule_words.h"
#include "ui/text/tables/constraint_table.h"

using namespace dwindle;
using namespace dwindle::testing;

namespace {

Scene barrierScene(const QString& name, Cursor cursor, const Vector& start = {}) {
    Scene scene = openNamed(name).scene;
    scene.setup.options = withMethod({}, Method::Barrier);
    scene.setup.start = start.size() > 0 ? start : scene.setup.start;
    scene.cursor = cursor;
    return scene;
}

Scene underBarrier(Scene scene) {
    scene.setup.options = withMethod({}, Method::Barrier);
    return scene;
}

QString whyAt(const Scene& scene) {
    return WhyPanel::describe(momentAt(scene.setup, scene.cursor), {paletteFor(Theme::Light), QFont()});
}

QString wordsIn(Figure figure, const Scene& scene) {
    return textIn(FigureSheet(figure, scene, Theme::Light).picture()).simplified();
}

}  // namespace

class TestBarrierViews : public WindowTest {
    Q_OBJECT

    void choose(Method method) {
        auto& box = named<QComboBox>(*window, "Method");
        box.setCurrentIndex(static_cast<int>(method));
        emit box.activated(box.currentIndex());
        settle(*window);
    }

private slots:
    void cleanupTestCase() { window.reset(); }

    void choosingItSetsIpoptsNumbersAndLeavingItUndoesThat() {
        open(classroomDocument());
        const Options before = moment().options();
        choose(Method::Barrier);
        QCOMPARE(moment().options(), withMethod({}, Method::Barrier));
        Options dwindling = moment().options();
        dwindling.dwindlingPower = 2;
        session().setOptions(dwindling, "");
        QVERIFY(control<QLabel>("Source of the method").text().contains("Its dwindling is ours"));
        choose(Method::DwindlingFilter);
        QCOMPARE(moment().options(), before);
    }

    void aTrialIsNamedByTheTestThatAcceptedIt() {
        const Scene scene = barrierScene("vertex", {});
        const Run run = solveSetup(scene.setup).run;
        int seen = 0;
        for (const Iteration& iteration : run.iterations) {
            if (iteration.trials.front().judgement.verdict == Verdict::AcceptedArmijo) {
                const bool isNear = iteration.basis.current.theta <= iteration.basis.thetaMin.value_or(0);
                const Moment there = momentAt(scene.setup, {iteration.k, 0});
                QCOMPARE(wordsFor(run.options).reasonAt(there),
                         isNear ? "passes Armijo" : "sufficient decrease");
                seen += isNear ? 0 : 1;
            }
        }
        QVERIFY(seen > 0);
        // The tables know the verdict alone.
        QCOMPARE(wordsFor(run.options).phrase(Verdict::AcceptedArmijo), "accepted: nothing stored");
    }

    void theWeightSliderMovesTheCentreAndLeavesTheRunAlone() {
        open({barrierScene("vertex", {}), {}, {}});
        auto& slider = control<WeightSlider>("Barrier weight");
        const auto solution = moment().solution;
        const auto centre = [this] {
            settle(*window);
            window->grab();
            settle(*window);
            window->grab();
            const auto& labels = control<PathPlot>("Path plot").labels();
            const auto label =
                std::ranges::find_if(labels, [](const auto& each) { return each.text.startsWith("centre"); });
            return label != labels.end() ? label->text : QString();
        };
        QCOMPARE(centre(), "centre for μʙ = 0.1");
        slider.setValue(slider.maximum());
        QCOMPARE(centre(), "centre for μʙ = 10");
        QCOMPARE(moment().solution, solution);
        QCOMPARE(readSceneOrLesson(writeScene(session().scene())).scene.views.weight, 10);
        press(Qt::Key_Right);
        QCOMPARE(centre(), "centre for μʙ = 0.1");
        choose(Method::DwindlingFilter);
        QVERIFY(!slider.isVisible() && centre().isEmpty());
    }

    void theFilterIsSeenToBeEmptied() {
        const QString words = wordsIn(Figure::Both, barrierScene("handover", {6}));
        QVERIFY2(words.contains("emptied of 3 entries") && words.contains("The weight falls to 0.02"),
                 qPrintable(words));
        QVERIFY(!wordsIn(Figure::Filter, barrierScene("handover", {5})).contains("emptied"));
    }

    void noStepCanBeTriedBeyondTheCut() {
        Moment cut = momentAt(barrierScene("handover", {}).setup, {1});
        QVERIFY(
            narrate(cut).detail.contains("cut at α = 0.249, where 1% of the slack of x₁ + x₂ ≤ 3 is left"));
        cut.explore(0.9);
        QCOMPARE(cut.focus()->x, cut.iteration()->trials.front().x);
        QVERIFY(wordsIn(Figure::Path, barrierScene("handover", {1})).contains("cut by the slack of"));
    }

    void theWatchdogsTestsAreThoseOfTheRememberedIterate() {
        const Scene scene = barrierScene("handover", {13, 0}, Vector{{-0.5, 2}});
        const QString why = whyAt(scene);
        // Iterate 12 has θ = 15.41, and iterate 13 has 98.16.
        QVERIFY2(why.contains("× 15.41") && !why.contains("98.16") && why.contains("taken on trust"),
                 qPrintable(why));
        QVERIFY(narrate(momentAt(scene.setup, {15, 0})).detail.contains("goes back to iterate 12"));
        QVERIFY(wordsIn(Figure::Path, barrierScene("handover", {15, 1}, scene.setup.start))
                    .contains("going back"));
    }

    void aCorrectionIsSaidToServeOnlyIfItGivesAStep() {
        QVERIFY(whyAt(underBarrier(typedScene("-1e3*x^2 + y^2", "y >= 0", "0, 1")))
                    .contains("has one with <b>1e4"));
        const QString why = whyAt(underBarrier(typedScene("-1e25*x^2 + y^2", "y >= 0", "0, 1")));
        QVERIFY2(why.contains("no more is tried") && !why.contains("has one"), qPrintable(why));
    }

    void equationsAloneHaveNoWeight() {
        const Scene scene = barrierScene("HS6", {3});
        QVERIFY(
            !(wordsIn(Figure::Filter, scene) + wordsIn(Figure::History, scene) + whyAt(scene)).contains("μ"));
        QVERIFY(wordsIn(Figure::History, barrierScene("handover", {3})).contains("μ"));
    }

    void nothingIsCalledActiveBeforeTheEnd() {
        QVERIFY(!wordsIn(Figure::Path, barrierScene("HS71", {2})).contains("active"));
        QVERIFY(wordsIn(Figure::Path, barrierScene("HS71", endOfRun)).contains("active"));
    }

    void anotherMethodIsFramedAfresh() {
        open({barrierScene("vertex", {}), {}, {}});
        choose(Method::TextbookFilter);
        for (const Iteration& iteration : moment().run().iterations) {
            QVERIFY(moment().views.pathFrame.value_or(Frame()).contains({iteration.x[0], iteration.x[1]}));
        }
    }

    void theEndIsExplainedByItsOwnTest() {
        Scene scene = barrierScene("handover", endOfRun);
        QVERIFY(whyAt(scene).contains("E(0)") && !whyAt(scene).contains("ω"));
        scene.setup.options = {};
        QVERIFY(whyAt(scene).contains("ω at the end"));
    }

    void aPlotOfNoIterationsSaysWhy() {
        const Scene crossed = underBarrier(typedScene("x^2", "x >= 2\nx <= 1", ""));
        for (const Figure figure : {Figure::Filter, Figure::History, Figure::Barrier}) {
            const QString words = wordsIn(figure, crossed);
            QVERIFY2(words.contains("first iteration: infeasible") && !words.contains("otherwise"),
                     qPrintable(words));
        }
    }

    void theStepSolvesTheSystemThatIsShown() {
        for (const char* name : {"handover", "HS71", "HS64"}) {
            const Setup setup = barrierScene(name, {}).setup;
            for (int k = 0; k < 4; ++k) {
                QVERIFY2(stepSystemAt(momentAt(setup, {k})).value_or(StepSystem()).isSolved, name);
            }
        }
    }

    void aSlackConstraintHasAPriceUntilTheEnd() {
        const Solution solution = solveSetup(barrierScene("handover", {}).setup);
        const Row line = ConstraintTable(solution, 6, iterate(solution.run, 6)).row(1);
        QVERIFY(std::get<double>(line[1]) < -0.05);
        QVERIFY(std::get<QString>(line.back()).startsWith("slack by"));
    }

    void aNumberThatTheStudyIsGivenWins() {
        const auto all = standardConfigurations();
        const auto named = [&](const char* name) {
            return std::ranges::find(all, QString(name), &StandardConfiguration::name)
                ->from({.gammaTheta = 0.3})
                .options;
        };
        QCOMPARE((std::array{named("barrier").gammaTheta, named("barrier").tau,
                             named("barrier").dwindlingPower, named("barrier-dwindling").dwindlingPower}),
                 (std::array{0.3, 2.3, 0.0, 2.0}));
    }
};

QTEST_MAIN(TestBarrierViews)
#include "test_barrier_views.moc"
