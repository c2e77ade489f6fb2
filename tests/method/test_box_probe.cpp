#include <QTest>

#include "solver/method/probe.h"
#include "solver/method/solver.h"
#include "solver/model/formula_reader.h"
#include "tests/study/benchmark_problems.h"

using namespace dwindle;

class TestBoxProbe : public QObject {
    Q_OBJECT

private slots:
    void itRepeatsEveryRecordedStep() {
        std::vector<NamedProblem> problems = publishedProblems();
        problems.push_back({"linear", readFormulas({Sense::Maximise, "0.03x + 0.02y",
                                                    "x + y <= 400; x >= 0; y >= 0", "1, 1"})});
        int smallerBoxes = 0;
        for (const auto& [name, problem] : problems) {
            for (const Hessian hessian : {Hessian::Exact, Hessian::Bfgs}) {
                const Options options{.maxIterations = 12, .hessian = hessian, .steps = Steps::TrustRegion};
                const auto functions = makeFunctions(problem);
                for (const Iteration& iteration : recordRun(*functions, problem.start, options).iterations) {
                    for (const Trial& trial : iteration.trials) {
                        if (iteration.boxHessian.size() == 0) {
                            continue;
                        }
                        const double radius = trial.box.value_or(Box()).radius;
                        const Trial again =
                            probeBox(*functions, iteration, radius, options).value_or(Trial());
                        QVERIFY2(again.x.size() == trial.x.size() &&
                                     (again.x - trial.x).norm() <= 1e-9 * (1 + trial.x.norm()),
                                 name.c_str());
                        QCOMPARE(again.judgement.verdict, trial.judgement.verdict);
                        smallerBoxes += trial.course == Course::OffLine ? 1 : 0;
                    }
                }
            }
        }
        QVERIFY(smallerBoxes > 100);
    }

    void aBoxThatMissesTheLinearisedConstraintsHasNoTrial() {
        const Problem problem = readFormulas({Sense::Minimise, "x^2 + y^2", "x + y = 4", "0, 0"});
        const Options options{.steps = Steps::TrustRegion};
        const auto functions = makeFunctions(problem);
        const Iteration first = recordRun(*functions, problem.start, options).iterations.front();
        QVERIFY(!probeBox(*functions, first, 1.9, options));
        QVERIFY(probeBox(*functions, first, 2.1, options).value_or(Trial()).x.isApprox(Vector{{2, 2}}));
    }
};

QTEST_APPLESS_MAIN(TestBoxProbe)
#include "test_box_probe.moc"
