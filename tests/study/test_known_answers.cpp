#include <QTest>

#include "solver/method/methods.h"
#include "solver/method/names.h"
#include "solver/method/solver.h"
#include "solver/study/constraint_report.h"
#include "tests/study/constructed_problems.h"
#include "tests/study/evidence_check.h"

using namespace dwindle;

/// Every method, on seeded problems that were built round their answers.
class TestKnownAnswers : public QObject {
    Q_OBJECT

private slots:
    void everyMethodFindsTheAnswerAndItsEvidence_data() {
        QTest::addColumn<int>("kind");
        for (int i = 0; const constructed::Kind& kind : constructed::kinds) {
            QTest::newRow(kind.name.data()) << i++;
        }
    }

    void everyMethodFindsTheAnswerAndItsEvidence() {
        QFETCH(int, kind);
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            const constructed::Known known = constructed::kinds[kind].problem(seed);
            const Problem problem = readFormulas(known.typed);
            const auto functions = makeFunctions(problem);
            for (const MethodInfo& method : methodTable()) {
                const Result result = solve(*functions, problem.start, withMethod({}, method.id));
                const std::string fault = checks::faultOfEvidence(*functions, result);
                const std::string place =
                    joined("seed ", seed, " under ", method.key, ": ", nameOf(result.status), " ", fault);
                QVERIFY2(result.status == known.status && fault.empty(), place.c_str());
                QVERIFY2(known.status != Status::Converged ||
                             (result.point == PointKind::Minimum &&
                              std::abs(result.f - known.f) <= 1e-5 * std::max(1.0, std::abs(known.f))),
                         place.c_str());
            }
        }
    }

    /// Each limit is moved a little either way, and the programme solved again.
    void thePricesForARiseAndAFallAreTheRatesOfTheOptimum() {
        constexpr double shift = 1e-3;
        int notUnique = 0;
        for (std::uint64_t seed = 0; seed < 30; ++seed) {
            const TypedProblem typed = constructed::kinds[0].problem(seed).typed;
            const Problem problem = readFormulas(typed);
            const Result result = solve(*makeFunctions(problem), problem.start);
            const QStringList lines =
                QString::fromStdString(typed.constraints).split('\n', Qt::SkipEmptyParts);
            const std::vector<PriceRange> ranges = priceRanges(problem, result);
            // The difference below divides any error in f by the shift.
            const double optimum = solve(*makeFunctions(problem), result.x, {.tolerance = 1e-8}).f;
            QCOMPARE(std::ssize(ranges), lines.size());
            for (int i = 0; i < lines.size(); ++i) {
                notUnique += ranges[i].isUnique() ? 0 : 1;
                for (const auto& [side, rate] :
                     {std::pair(1, ranges[i].rise), std::pair(-1, ranges[i].fall)}) {
                    QStringList moved = lines;
                    moved[i] += QString(" + (%1)").arg(side * shift);
                    const Problem other =
                        readFormulas({typed.sense, typed.objective, moved.join('\n').toStdString(), ""});
                    const Result again = solve(*makeFunctions(other), result.x, {.tolerance = 1e-8});
                    const double seen = (again.f - optimum) / (side * shift);
                    const std::string place = joined("seed ", seed, ", line ", i, ": ", seen, " for ", rate);
                    QVERIFY2(std::isinf(rate)
                                 ? again.status == Status::Infeasible
                                 : isSolved(again) && std::abs(seen - rate) <= 1e-4 * (1 + std::abs(rate)),
                             place.c_str());
                }
            }
        }
        QCOMPARE_GT(notUnique, 30);
    }
};

QTEST_APPLESS_MAIN(TestKnownAnswers)
#include "test_known_answers.moc"
