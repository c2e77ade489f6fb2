#include <QTest>

#include "tests/ui/moments.h"
#include "tests/ui/pixels.h"
#include "ui/plots/filter/filter_plot.h"
#include "ui/window/plot_wiring.h"

using namespace dwindle;
using namespace dwindle::testing;

namespace {

/// The real plot, on a real session.
struct Bench {
    explicit Bench(const Scene& scene) : session(scene) {
        plot.setPalette(paletteFor(Theme::Light));
        plot.resize(480, 400);
        connectPlot(plot, session);
    }

    /// Inside the axes only, so that a title or a tick does not count.
    QImage shot() {
        BackgroundWorker::finishAllUnder(session);
        QImage image(plot.size(), QImage::Format_RGB32);
        QCPPainter painter(&image);
        plot.paintOn(painter);
        return image.copy(plot.projection().area.toRect());
    }

    Session session;
    FilterPlot plot;
};

/// Whether some stretch of the quadrant's border is in view.
bool showsEdge(const Frame& frame, Pair corner) {
    return (frame.x.contains(corner.theta) && corner.value < frame.y.high) ||
           (frame.y.contains(corner.value) && corner.theta < frame.x.high);
}

/// The corner of what the deciding test refuses, from the verdict's own numbers.
Pair decidingCorner(const Trial& trial, const Filter& filter, const Options& options) {
    const Judgement& tests = trial.judgement;
    if (!tests.belowWall.holds) {
        return {tests.belowWall.right, -qInf()};
    }
    if (tests.blocker) {
        const auto dominating = std::ranges::find_if(filter.entries, [&](const FilterEntry& entry) {
            return trial.pair.theta > entry.pair.theta && trial.pair.value > entry.pair.value;
        });
        return entryCorner(dominating != filter.entries.end() ? *dominating : *tests.blocker, tests.mu,
                           options);
    }
    return tests.switching.holds ? Pair{-qInf(), tests.armijo.right}
                                 : Pair{tests.thetaDecrease.right, tests.valueDecrease.right};
}

}  // namespace

class TestFilterPlot : public QObject {
    Q_OBJECT

private slots:
    void eachSliderMovesThePlotAtEveryStopOfTheClassroomScene_data() {
        QTest::addColumn<int>("index");
        for (int index = 0; index < 4; ++index) {
            QTest::newRow(parameterTable()[index].name.data()) << index;
        }
    }

    void eachSliderMovesThePlotAtEveryStopOfTheClassroomScene() {
        QFETCH(int, index);
        const ParameterInfo& parameter = parameterTable()[index];
        const Scene opening = classroomScene();
        const Run run = solveSetup(opening.setup).run;
        Options moved = opening.setup.options;
        parameter.set(moved, parameter.valueAt(parameter.positionOf(parameter.get(moved)) + 0.03));
        Bench bench(opening);
        for (int stop = 0; stop <= stopIndex(endOfRun, run); ++stop) {
            const QByteArray where = "stop " + QByteArray::number(stop);
            bench.session.open(opening);
            bench.shot();
            bench.session.setCursor(stopAt(stop, run));
            const QImage plain = bench.shot();
            const Frame frame = bench.plot.projection().frame;

            bench.session.light(parameter.id);
            const QImage lit = bench.shot();
            QVERIFY2(pixelsThatDiffer(plain, lit) > 100, where);

            bench.session.setOptions(moved, "move", Gesture::Continuing);
            QVERIFY2(pixelsThatDiffer(lit, bench.shot()) > 40, where);
            QVERIFY2(bench.plot.projection().frame == frame, where);

            bench.session.light(std::nullopt);
        }
    }

    void theAxesHoldStillUntilTheGestureEnds() {
        Bench bench(classroomScene());
        bench.shot();
        bench.session.setCursor({5, 1});
        bench.shot();
        const Frame frame = bench.plot.projection().frame;
        Options options = bench.session.setup().options;
        for (const double power : {1.7, 1.3, 1.05}) {
            options.dwindlingPower = power;
            bench.session.setOptions(options, "move", Gesture::Continuing);
            bench.shot();
            QCOMPARE(bench.plot.projection().frame, frame);
        }
        bench.session.endGesture();
        bench.shot();
        QCOMPARE(bench.plot.projection().frame, FilterAxes(bench.session.moment()).frame());
        QVERIFY(bench.plot.projection().frame != frame);
    }

    void theFrameHoldsTheIterateAndTheDecidingEdge() {
        Random random(21);
        int trials = 0;
        int trialsInView = 0;
        for (int run = 0; run < 600; ++run) {
            Moment moment = momentAt(randomSetup(random), {});
            for (; moment.stage() != Stage::End; moment.cursor = nextStop(moment.cursor, moment.run())) {
                const QByteArray where = "run " + QByteArray::number(run);
                const Frame frame = FilterAxes(moment).frame().drawable();
                QVERIFY2(frame.contains({moment.current().theta, moment.current().value}), where);
                const Trial* trial = moment.trial();
                if (!trial || trial->judgement.verdict == Verdict::RejectedUndefined) {
                    continue;
                }
                QVERIFY2(showsEdge(frame, decidingCorner(*trial, moment.iteration()->basis.filter,
                                                         moment.options())),
                         where);
                const bool isInView = frame.contains({trial->pair.theta, trial->pair.value});
                QVERIFY2(isInView || !isAccepted(trial->judgement.verdict), where);
                ++trials;
                trialsInView += isInView ? 1 : 0;
            }
        }
        QVERIFY(trials > 10000);
        QVERIFY2(trialsInView > 0.85 * trials, QByteArray::number(1.0 * trialsInView / trials));
    }

    void theFirstTrialIsOnThePlot() {
        const Moment moment = momentAt(classroomScene().setup, {0, 0});
        QVERIFY(
            FilterAxes(moment).frame().contains({moment.trial()->pair.theta, moment.trial()->pair.value}));
    }

    void theDrawnDivideIsTheSwitchingCondition() {
        Random random(5);
        int switching = 0;
        int notSwitching = 0;
        for (int run = 0; run < 200; ++run) {
            Moment moment = momentAt(randomSetup(random), {});
            for (const Iteration& iteration : moment.run().iterations) {
                moment.cursor = {iteration.k};
                for (const Trial& trial : iteration.trials) {
                    const double theta =
                        moment.rule()->divide(trial.alpha, iteration.basis.slope).value_or(Divide()).theta;
                    QCOMPARE(iteration.basis.current.theta < theta, trial.judgement.switching.holds);
                    ++(trial.judgement.switching.holds ? switching : notSwitching);
                }
            }
        }
        QVERIFY(switching > 500 && notSwitching > 500);
    }

    void aRejectedTrialOnOpenGroundIsTiedToItsLimit() {
        Scene scene = classroomScene();
        scene.cursor = {2, 2};
        Bench bench(scene);
        const QImage image = bench.shot();
        const Moment& moment = bench.session.moment();
        const Projection& projection = bench.plot.projection();
        const Trial& first = moment.iteration()->trials.front();
        QVERIFY(!Refusals(moment, moment.alpha()).regionAround(first.pair));
        // A dotted line in its colour runs down from the marker to the Armijo level of its own α.
        const QRectF tie(
            projection.toPixel({first.pair.theta, first.pair.value}) + QPointF(-2, 10),
            projection.toPixel({first.pair.theta, first.judgement.armijo.right}) + QPointF(2, 0));
        const QImage strip = image.copy(tie.translated(-projection.area.topLeft()).toRect());
        QVERIFY(strip.height() > 30);
        int dottedRows = 0;
        for (int y = 0; y < strip.height(); ++y) {
            bool isDot = false;
            for (int x = 0; x < strip.width(); ++x) {
                isDot = isDot || qRed(strip.pixel(x, y)) > qGreen(strip.pixel(x, y)) + 30;
            }
            dottedRows += isDot ? 1 : 0;
        }
        QVERIFY(dottedRows > strip.height() / 4);
    }

    void noStopIsOneSolidColour_data() {
        QTest::addColumn<Scene>("scene");
        Scene maratos;
        maratos.setup = {builtInProblem("maratos"), Vector{{1, 0.1}}, {.measure = Measure::Objective}};
        QTest::newRow("maratos under f") << maratos;
        QTest::newRow("opening") << classroomScene();
        for (const char* name : {"HS49", "HS6", "HS40", "rosenbrock"}) {
            QTest::newRow(name) << openNamed(name).scene;
        }
    }

    void noStopIsOneSolidColour() {
        QFETCH(Scene, scene);
        const Run run = solveSetup(scene.setup).run;
        Bench bench(scene);
        for (int stop = 0; stop <= stopIndex(endOfRun, run); ++stop) {
            bench.session.setCursor(stopAt(stop, run));
            const QImage image = bench.shot();
            QVERIFY2(pixelsOf(image, lightLook().paper) > 0.05 * image.width() * image.height(),
                     QByteArray::number(stop));
        }
    }

    void theEndShowsTheWholeRun() {
        const Moment moment = momentAt(classroomScene().setup, endOfRun);
        const FilterAxes axes(moment);
        QCOMPARE(std::ssize(trailOf(moment)), iterationCount(moment.run()) + 1);
        for (const Pair pair : trailOf(moment)) {
            QVERIFY(axes.frame().contains(axes.place(pair)));
        }
    }

    void aRunThatStaysFeasibleHasNoScaleOfRounding() {
        Bench bench(openNamed("HS49").scene);
        for (const Cursor cursor : {Cursor{0, 0}, Cursor{5, 0}, endOfRun}) {
            bench.session.setCursor(cursor);
            bench.shot();
            QCOMPARE(bench.plot.xAxis->tickVectorLabels(), QVector<QString>{"0"});
        }
        QVERIFY(!FilterAxes(momentAt(classroomScene().setup, {9, 0})).isThetaZero());
    }
};

QTEST_MAIN(TestFilterPlot)
#include "test_filter_plot.moc"
