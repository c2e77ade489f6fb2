#include <QTest>

#include "solver/diagnosis/ending.h"
#include "solver/diagnosis/residuals.h"
#include "solver/method/methods.h"
#include "solver/method/solver.h"
#include "solver/model/formula_reader.h"
#include "solver/study/constraint_report.h"
#include "solver/study/remedies.h"
#include "tests/method/ending_name.h"
#include "tests/study/benchmark_problems.h"
#include "tests/study/evidence_check.h"

using namespace dwindle;

namespace {

/// A whole problem as it is typed, or the name of a model in tests/data/endings.
Problem problemOf(const QString& text, const QString& start = {}) {
    return text.contains(' ')
               ? readFormulas({Sense::Minimise, text.toStdString(), "", start.toStdString()})
               : readProblemFile(DWINDLE_SOURCE_DIR "/tests/data/endings/" + text.toStdString() + ".mod");
}

struct Solved {
    explicit Solved(const QString& text, const QString& start = {}, const Options& options = {})
        : problem(problemOf(text, start)),
          functions(makeFunctions(problem)),
          result(solve(*functions, problem.start, options)),
          words(QString::fromStdString(describeEnding(result, options, problem.sense).whatHappened)) {}

    bool reaches(double f) const {
        return isSolved(result) &&
               std::abs(problem.writtenObjective(result.f) - f) <= 1e-6 * std::max(1.0, std::abs(f));
    }

    Problem problem;
    std::unique_ptr<Functions> functions;
    Result result;
    QString words;
};

}  // namespace

/// What is said of a run's end is true, and comes with evidence that stands up.
class TestEvidence : public QObject {
    Q_OBJECT

private slots:
    void endsAsItShould_data() {
        QTest::addColumn<QString>("start");
        QTest::addColumn<QString>("ending");
        QTest::addColumn<double>("f");
        const auto row = [](const char* text, const char* start, const char* ending, double f = 0) {
            QTest::newRow(text) << start << ending << f;
        };
        row("max y s.t. 20z - 5x = 0.0001, 0.5z = 400, y - 1000x <= 0.0001, x, y, z >= 0", "", "minimum",
            3199999.9801);
        row("bounded-lp-called-unbounded-5", "", "minimum", -227999.99984);
        row("pooling-stalls-at-optimum", "", "minimum", 90300);
        row("pooling-stalls-short", "", "minimum", 155047.619);
        row("lp-iteration-limit-at-optimum", "", "minimum", 0);
        row("lp-stalls-at-optimum", "", "minimum", -254043.8333);
        row("rank-deficient-creep", "", "degenerate", 2);
        row("curve-fit-runs-off", "", "minimum", 0.0539984);
        row("min x + 0.1y s.t. y = 2 - x^2, -2 <= y <= 2, -1 <= x <= 1", "0.9, -1.5", "minimum", -0.9);
        row("max xy s.t. x^2 + 4y^2 <= 8, x, y >= 0", "1, 0.2", "minimum", 2);
        row("min sqrt(x) s.t. x >= 0", "1", "minimum", 0);
        row("min x^0.2 + (y - 1)^2 s.t. x >= 0", "1, 0", "minimum", 0);
        row("min sqrt(x) + sqrt(y) s.t. x + y = 2, x, y >= 0", "0.5, 1.5", "minimum", std::sqrt(2.0));
        row("max exp(x) s.t. 0 <= x <= 50", "1", "minimum", 5.184705528587072e21);
        row("max exp(x) s.t. x^2 <= 2500", "1", "minimum", 5.184705528587072e21);
        row("max x s.t. x <= 1e25", "0", "minimum", 1e25);
        row("max x - 1e-20 x^2", "1", "minimum", 2.5e19);
        row("min log(x) s.t. x >= 0", "1", "unbounded");
        row("min log(x) + (y - 1)^2 s.t. x + y = 2, x >= 0", "1, 1", "unbounded");
        row("min -1/x^2", "1", "unbounded");
        row("min x y s.t. y = 1", "", "unbounded");
        row("min (x - y)^2 - x", "", "unbounded");
        row("min x + y s.t. x + y = 3, 0 <= x, y <= 1", "", "infeasible");
        row("max x + y s.t. x - y >= 1, y - x >= 1", "", "infeasible");
    }

    void endsAsItShould() {
        QFETCH(QString, start);
        QFETCH(QString, ending);
        QFETCH(double, f);
        const Solved solved(QTest::currentDataTag(), start);
        QCOMPARE(endingOf(solved.result), ending);
        QCOMPARE(checks::faultOfEvidence(*solved.functions, solved.result), "");
        if (solved.result.status == Status::Converged) {
            QVERIFY(solved.reaches(f));
            const KktResiduals kkt = measureEnd(*solved.functions, solved.result, {}).kkt;
            QVERIFY(hasMultipliers(solved.result) ? kkt.areWithin(1e-6)
                                                  : !solved.result.evidence.nearby.empty());
        }
    }

    void aLinearProgrammesOptimumIsGlobalAndATieIsOneOfMany() {
        for (const auto& [text, f] :
             {std::pair("max 2x + 3y s.t. 2x + 3y <= 9000, x >= 0, y >= 0", 9000),
              std::pair("min x + y s.t. x + y >= 5, x >= 0, y >= 0", 5),
              std::pair("min x s.t. x >= 0, y >= x", 0), std::pair("min x + y s.t. x + y = 1", 1)}) {
            const Solved tie(text);
            QVERIFY2(tie.reaches(f) && tie.words.contains("global") && tie.words.contains("one of many"),
                     text);
            QCOMPARE(checks::faultOfEvidence(*tie.functions, tie.result), "");
        }
        for (const char* text :
             {"max 2x + y s.t. x <= 1, y <= 1, x + y <= 2", "max x + y s.t. x <= 1, y <= 1, x + y <= 2"}) {
            QCOMPARE(Solved(text).words, "Converged to the global maximum, as the problem is linear.");
        }
        QVERIFY(!Solved("min x + y s.t. x^2 + y^2 <= 1").words.contains("global"));
    }

    void aConflictNamesItsConstraintsAndNoOthers() {
        const Solved solved("min x s.t. z <= 7, x + y >= 3, x^2 + z^2 <= 100, x <= 1, y <= 1");
        const std::vector<std::string>& names = solved.result.evidence.conflict;
        QCOMPARE(names.size(), 3U);
        QVERIFY2(solved.words.contains("constraint 2") &&
                     solved.words.contains("the upper bound of x and the upper bound of y"),
                 qPrintable(solved.words));
    }

    void aFlatPointIsJudgedByItsNeighbours() {
        const Solved corner("max x y z s.t. x + y + z <= 12, x, y, z >= 0");
        QVERIFY(!isSolved(corner.result) && corner.words.contains("no maximum"));
        QCOMPARE_LT(corner.result.evidence.nearby.at(0).f, corner.result.f);
        QVERIFY(isSolved(Solved("min x^4 + y^4").result));
    }

    void aDegenerateVertexHasTwoPrices() {
        const Solved solved("max 2x + y s.t. x <= 1, y <= 1, x + y <= 2, x - y <= 5");
        const std::vector<PriceRange> ranges = priceRanges(solved.problem, solved.result);
        for (int i = 0; const auto& [rise, fall] : {std::pair(1, 2), {0, 1}, {0, 1}, {0, 0}}) {
            QVERIFY(std::abs(ranges.at(i).rise - rise) < 1e-8 && std::abs(ranges[i].fall - fall) < 1e-8);
            QCOMPARE(ranges[i++].isUnique(), rise == fall);
        }
    }

    void noRivalCreepsOnAGentleSlope() {
        for (const MethodInfo& method : methodTable()) {
            for (const auto& [text, f] : {std::pair("max 0.05x + 0.08y s.t. x + y <= 100, x, y >= 0", 8),
                                          std::pair("max x s.t. 0 <= x <= 1000", 1000)}) {
                const Solved solved(text, {}, withMethod({}, method.id));
                QVERIFY2(solved.reaches(f) && solved.result.counts.iterations < 30, method.key.data());
            }
        }
        const Problem problem = problemOf("max x s.t. 0 <= x <= 1000");
        const Run run =
            recordRun(*makeFunctions(problem), problem.start, withMethod({}, Method::TrustRegion));
        QCOMPARE_GT(run.iterations.back().firstRadius.value_or(0), 100);
    }

    void aBlankStartThatFailsHasABetterOne() {
        for (const auto& [text, f] : {std::pair("max K^0.3 L^0.7 s.t. 2K + 3L = 120", 24.5240601964648),
                                      std::pair("min x y s.t. x^2 + y^2 <= 8, x + y >= 0", -4.0),
                                      std::pair("max x y z s.t. x + y + z <= 12, x, y, z >= 0", 64.0)}) {
            Solved solved(text);
            QVERIFY(solved.problem.isStartBlank && !isSolved(solved.result));
            const auto start =
                findBetterStart(*solved.functions, solved.problem.start, solved.result, {}, {});
            solved.result = solve(*solved.functions, start.value_or(solved.problem.start));
            QVERIFY2(solved.reaches(f), text);
        }
        QVERIFY(!problemOf("min x y", "0, 0").isStartBlank &&
                !problemOf("slow-undefined-at-start").isStartBlank);
        QVERIFY(problemOf("lp-stalls-at-optimum").isStartBlank);
    }

    void theSearchForAWorkingStartIsShort() {
        const Solved solved("slow-undefined-at-start");
        int evaluations = 0;
        QVERIFY(findWorkingStart(*solved.functions, solved.problem.start, solved.result, {},
                                 [&] { return ++evaluations < 0; }));
        QCOMPARE_LT(evaluations, 2000);
    }

    /// The window needs this in order to solve in slices.
    void otherRunsAreTriedOneIterationAtATime() {
        const Problem problem = problemOf("min 1e-9 (x + y) s.t. x^2 + y^2 = 2", "-2, 0.5");
        const auto functions = makeFunctions(problem);
        Solver solver(*functions, problem.start);
        int calls = 1;
        while (!solver.prepare()) {
            ++calls;
        }
        int records = 0;
        while (const std::optional<Iteration> record = solver.step()) {
            QVERIFY(record->k == records++ && record->scales.isRescaled());
        }
        QVERIFY(records > 2 && calls > records && isSolved(solver.result()));
    }
};

QTEST_APPLESS_MAIN(TestEvidence)
#include "test_evidence.moc"
