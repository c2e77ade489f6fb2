#include <QTest>

#include "solver/diagnosis/ending.h"
#include "solver/method/names.h"
#include "solver/method/probe.h"
#include "solver/method/random.h"
#include "solver/method/solver.h"
#include "solver/model/formula_reader.h"
#include "solver/study/way_down.h"
#include "tests/method/ending_name.h"
#include "tests/study/benchmark_problems.h"
#include "tests/study/changed_units.h"
#include "tests/study/hanging_chain.h"

using namespace dwindle;

namespace {

/// The objective begins with "max " to be maximised.
Problem problemOf(const QStringList& text) {
    const bool isMaximised = text[0].startsWith("max ");
    return readFormulas({isMaximised ? Sense::Maximise : Sense::Minimise,
                         text[0].mid(isMaximised ? 4 : 0).toStdString(), text[1].toStdString(),
                         text[2].toStdString()});
}

Result resultOf(const QStringList& text, const Options& options = {}) {
    const Problem problem = problemOf(text);
    return solve(*makeFunctions(problem), problem.start, options);
}

QString wordsFor(const Result& result, const Options& options = {}) {
    return QString::fromStdString(describeEnding(result, options, Sense::Minimise).whatHappened);
}

void addColumns() {
    QTest::addColumn<QStringList>("text");
    QTest::addColumn<QString>("ending");
    QTest::addColumn<double>("f");
}

void addRow(const char* name, const QStringList& text, const char* ending, double f) {
    QTest::newRow(name) << text << QString(ending) << f;
}

const QStringList smallCircle{"max x + y", "x^2 + y^2 = 1e-6", "0.001, 0"};
const QStringList tinyCan{"2*pi*r*h + 2*pi*r^2", "pi*r^2*h = 1e-6", "1, 1"};

}  // namespace

/// A run's status, kind of point and answer are true whatever the units, also at cusps and kinks.
class TestUnits : public QObject {
    Q_OBJECT

private slots:
    void findsTheAnswer_data() {
        addColumns();
        addRow("small circle", smallCircle, "minimum", 0.001414213562);
        addRow("small constraint", {"x^2 + y^2", "1e-7*(x + y - 1) = 0", "0, 0"}, "minimum", 0.5);
        addRow("likelihood", {"max p^12*q^18", "p + q = 1", "0.5, 0.5"}, "minimum", 1.70389333e-9);
        addRow("likelihood of 300", {"max p^120*q^180", "p + q = 1", "0.5, 0.5"}, "minimum",
               std::pow(0.4, 120) * std::pow(0.6, 180));
        addRow("log utility", {"max log(x) + log(y)", "x + 4*y = 1e6", "1, 1"}, "minimum", 24.85843239);
        addRow("Cobb-Douglas", {"max 2.5*x^0.45*y^0.55", "40*x + 50*y = 5e6", "100, 100"}, "minimum",
               138897.5627);
        addRow("tiny can", tinyCan, "minimum", 5.535810446e-4);
        addRow("can of 1e-18", {tinyCan[0], "pi*r^2*h = 1e-18", "1, 1"}, "minimum", 5.535810446e-12);
        addRow("can of 1e12", {tinyCan[0], "pi*r^2*h = 1e12", "1, 1"}, "minimum", 5.535810446e8);
        addRow("can with bounds", {tinyCan[0], "pi*r^2*h >= 1e-9\nr, h >= 0", "1, 1"}, "minimum",
               5.535810446e-6);
        addRow("earth", {"(x - 7e6)^2 + (y - 1e6)^2", "x^2 + y^2 = 6371000^2", "6e6, 1e6"}, "minimum",
               4.900949412e11);
        addRow("huge objective", {"1e12*(x + y)", "x^2 + y^2 = 2", "-2, 0.5"}, "minimum", -2e12);
        addRow("uneven curvature", {"(x - 1e6)^2 + (y - 2e-6)^2 + (x*y - 2)^2 + 1", "", "1, 1"}, "minimum",
               1);
        addRow("uneven and turned", {"1e8*(x + y)^2 + 1e-4*(x - y)^2 + 1", "", "1, 0"}, "minimum", 1);
        addRow("uneven saddle", {"1e8*x^2 - 1e-6*y^2 + 1", "", "1, 0"}, "saddle", 1);
        addRow("a far minimum", {"1/x + 1e-14*x", "", "1"}, "minimum", 2e-7);
        addRow("a flat minimum", {"1e9*x^4 + 1", "", "1"}, "degenerate", 1);
        addRow("f constant on the constraint", {"x^2 + y^2", "x^2 + y^2 = 1", "2, 1"}, "degenerate", 1);
        addRow("edge of a domain", {"x + 2*y", "sqrt(1 - x^2) + sqrt(1 - y^2) = 0.8", "0, 0"}, "minimum",
               -2.774250093);
        addRow("a round edge", {"x + y + z", "sqrt(1 - x^2 - y^2) + sqrt(1 - z^2) = 0.3", "0, 0, 0"},
               "minimum", -2.38768999);
        addRow("chain by its heights",
               {"a + b + c",
                "sqrt(1 - a^2) + sqrt(1 - (b - a)^2) + sqrt(1 - (c - b)^2) + sqrt(1 - c^2) = 1.4", ""},
               "minimum", chainEnergy(4, 1.4));
        addRow("a start far out", {"log(1 + x^2) - y", "(1 + x^2)^2 + y^2 = 4", "1.8e10, 3e20"}, "minimum",
               -std::sqrt(3.0));
        addRow("linear program",
               {"max 3e-9*x + 5e-9*y", "x <= 4e6\n2*y <= 12e6\n3*x + 2*y <= 18e6\nx, y >= 0", "0, 0"},
               "minimum", 0.036);
    }

    void findsTheAnswer() {
        QFETCH(QStringList, text);
        QFETCH(QString, ending);
        QFETCH(double, f);
        const Result result = resultOf(text);
        QCOMPARE(endingOf(result), ending);
        QVERIFY(std::abs(problemOf(text).writtenObjective(result.f) - f) <= 2e-6 * std::abs(f));
        QVERIFY(!wordsFor(result).contains("levelling"));
    }

    void everyHangingChainIsSolved() {
        for (const int links : {2, 3, 4, 5, 6, 8, 11, 16, 20}) {
            for (const double share : {0.2, 0.4, 0.6, 0.8, 0.95}) {
                // An odd chain's middle link lies level, so its span is over 1.
                const double span = links % 2 + share * (links - links % 2);
                for (const bool hasBounds : {false, true}) {
                    const Problem problem = readFormulas(hangingChain(links, span, hasBounds));
                    const Result result = solve(*makeFunctions(problem), problem.start);
                    QVERIFY2(endingOf(result) == "minimum" &&
                                 std::abs(result.f - chainEnergy(links, span)) < 1e-5 * links,
                             qPrintable(QString("%1 links over %2").arg(links).arg(span)));
                }
            }
        }
    }

    void smallNumbersAreNoSuccess() {
        QCOMPARE(endingOf(resultOf({"x^2 + y^2", "exp(x) = 0", "0, 0"})), "stalled");
        QCOMPARE(endingOf(resultOf({"x^2", "1e-9*(x^2 + 1) = 0", "1"})), "infeasible");
        QCOMPARE(endingOf(resultOf({"1e-9*(x + y)", "x = y", "0, 0"})), "unbounded");
        QVERIFY(std::abs(resultOf({"x + y", "x^2 + y^2 = 1e-12", "-1, -2"}).x.norm() - 1e-6) < 1e-10);
    }

    void aSmallSolutionGetsAsManyDigits() {
        QVERIFY(std::abs(resultOf({"z^2", "x^2 + y^2 = 1e-12\nx = y", "1, 1, 1"}).x.norm() - 1e-6) < 1e-11);
    }

    void noMultiplierIsSaid_data() {
        addColumns();
        addRow("cusp", {"x^2 + y^2", "(x - 1)^3 = y^2", "0, 0"}, "", 1);
        addRow("cusp multiplied out", {"x^2 + y^2", "x^3 - 3*x^2 + 3*x - 1 = y^2", "2, 1"}, "", 1);
        addRow("cusp in other units", {"1e6*(x^2 + y^2)", "1e-6*((x - 1)^3 - y^2) = 0", "3, -1"}, "", 1e6);
        addRow("piriform", {"x", "y^2 + x^4 - x^3 = 0", "0.5, 0.3"}, "", 0);
        addRow("HS13", {"(x - 2)^2 + y^2", "(1 - x)^3 >= y\nx, y >= 0", "-2, -2"}, "", 1);
        addRow("a squared constraint", {"x^2 + y^2", "(x + y - 1)^2 = 0", "3, 1"}, "", 0.5);
        addRow("circles that touch", {"y", "(x - 1)^2 + y^2 = 1\n(x + 1)^2 + y^2 = 1", "0.3, 0.5"}, "", 0);
        addRow("discs that touch", {"y", "(x - 1)^2 + y^2 <= 1\n(x + 1)^2 + y^2 <= 1", "0.3, 0.5"}, "", 0);
    }

    void noMultiplierIsSaid() {
        QFETCH(QStringList, text);
        QFETCH(double, f);
        const Result result = resultOf(text);
        QCOMPARE(endingOf(result), "degenerate");
        QVERIFY(isSolved(result) && wordsFor(result).contains("no multiplier exists"));
        QVERIFY(std::abs(result.f - f) <= 1e-4 * std::max(1.0, f));
    }

    void aVanishingGradientAloneLeavesTheMultiplier() {
        const Result result = resultOf({"x^2 + y^2", "x^2 = 0", "1, 1"});
        QVERIFY(isSolved(result) && result.y.allFinite());
        QCOMPARE(result.caveat, Caveat::None);
    }

    void kinkIsJudgedFromBothSides_data() {
        addColumns();
        addRow("peak", {"x^2 - abs(x)", "", "0"}, "maximum", 0);
        addRow("faint peak", {"1e-9*(x^2 - abs(x))", "", "0"}, "maximum", 0);
        addRow("trough that curves down", {"abs(x) - x^2", "", "0"}, "minimum", 0);
        addRow("pass", {"abs(x) - y^2", "", "0, 0"}, "saddle", 0);
        addRow("peak of a constraint", {"y", "y = -abs(x)", "0, 0"}, "maximum", 0);
        addRow("corner of a diamond", {"x^2 + y^2", "abs(x) + abs(y) = 1", "1, 0"}, "maximum", 1);
        addRow("one-norm", {"abs(x) + abs(y)", "x + 2*y = 2", "1, 1"}, "stalled", 1);
        addRow("perfect complements", {"max min(x, 2*y)", "x + y = 3", "0, 0"}, "stalled", -2);
    }

    void kinkIsJudgedFromBothSides() {
        QFETCH(QStringList, text);
        QFETCH(QString, ending);
        QFETCH(double, f);
        const Result result = resultOf(text);
        QCOMPARE(endingOf(result), ending);
        QVERIFY(wordsFor(result).contains("on a kink of"));
        QCOMPARE(result.curvesDown, ending == "maximum" || ending == "saddle");
        QVERIFY(std::abs(result.f - f) <= 1e-6);
    }

    void aCreaseThatSlopesIsNoMinimum() {
        const Result result = resultOf({"100*abs(x - y) + 0.1*(x + y)^2", "", "2, 1"});
        QCOMPARE(result.caveat, Caveat::Kink);
        QVERIFY(result.f > 1e-3 && result.curvesDown);
    }

    void aKinkElsewhereChangesNothing() {
        const Result result = resultOf({"(x - 2)^2 + abs(x)", "", "5"});
        QVERIFY(result.point == PointKind::Minimum && result.caveat == Caveat::None);
    }

    void aPeakAtAKinkHasAWayDown() {
        const Problem problem = problemOf({"x^2 - abs(x)", "", "0"});
        const auto functions = makeFunctions(problem);
        const Vector start =
            findStartBelow(*functions, solve(*functions, problem.start), {}, {}).value_or(problem.start);
        QCOMPARE(solve(*functions, start).f, -0.25);
    }

    void strictKeepsThePapersTestAndWarns() {
        const Options strict{.strict = true};
        const Result early = resultOf(smallCircle, strict);
        QVERIFY(early.status == Status::Converged && !early.scales.isRescaled());
        QCOMPARE(early.f, -0.002);
        QVERIFY(wordsFor(early, strict).contains("stopped early"));
        QCOMPARE(resultOf({"x + y", "x^2 + y^2 = 2", "-2, 0.5"}, strict).caveat, Caveat::None);
    }

    void withRescalingOffTheEndIsStillChecked() {
        const Result small = resultOf(smallCircle, {.rescale = Rescale::Off});
        QVERIFY(!small.scales.isRescaled() && std::abs(small.f + 0.001414213562) < 1e-8);
        const Result huge = resultOf({"1e12*(x + y)", "x^2 + y^2 = 2", "-2, 0.5"}, {.rescale = Rescale::Off});
        QVERIFY(huge.point == PointKind::Minimum && huge.caveat == Caveat::RightToRounding);
    }

    void recordsAreInTheUsersUnitsButForTheFilter() {
        const QStringList smallObjective{"1e-9*(x + y)", "x^2 + y^2 = 2", "-2, 0.5"};
        for (const QStringList& text : {smallCircle, smallObjective}) {
            const Problem problem = problemOf(text);
            const auto functions = makeFunctions(problem);
            const Run run = recordRun(*functions, problem.start);
            QVERIFY(run.result.scales.isRescaled() && run.iterations.front().x == problem.start);
            Vector c(1);
            Vector g(2);
            Matrix A(2, 1);
            for (const Iteration& iteration : run.iterations) {
                QCOMPARE(iteration.f, functions->values(iteration.x, c));
                const double theta =
                    std::abs(c[0]) * (iteration.scales.isRescaled() ? iteration.scales.constraints[0] : 1);
                QVERIFY(std::abs(iteration.basis.current.theta - theta) < 1e-12);
                const Trial& trial = iteration.trials.back();
                const Trial again = probe(*functions, iteration, trial.alpha, run.options);
                QVERIFY(again.judgement.verdict == trial.judgement.verdict &&
                        std::abs(again.pair.value - trial.pair.value) < 1e-10);
            }
            functions->gradients(run.result.x, c, g, A);
            QVERIFY((g - A * run.result.y).norm() < 1e-7 * g.norm());
        }
    }

    void noProblemWithEquationsIsRescaledInItsOwnUnits() {
        for (const auto& [name, problem] : benchmarkProblems()) {
            QVERIFY2(!solve(*makeFunctions(problem), problem.start).scales.isRescaled(), name.c_str());
        }
    }

    /// Where a problem has several minima, other units may lead to another. That must be a true one, and
    /// rare.
    void unitsChangeNothing() {
        Random random(13);
        const auto factorWithin = [&](double digits) {
            return std::pow(10.0, digits * (2 * random.uniform() - 1));
        };
        int runs = 0;
        int atOtherMinima = 0;
        for (const auto& [name, problem] : publishedProblems()) {
            if (problem.variableCount() > randomStartVariableLimit) {
                continue;
            }
            const auto functions = makeFunctions(problem);
            const Result expected = solve(*functions, problem.start);
            std::vector<UnitChange> changes(extremeUnits.begin(), extremeUnits.end());
            std::generate_n(std::back_inserter(changes), 6, [&] {
                return UnitChange{factorWithin(9), 0, factorWithin(6)};
            });
            for (const UnitChange& change : changes) {
                const Vector factors = Vector::NullaryExpr(
                    problem.constraintCount, [&] { return change.c > 0 ? change.c : factorWithin(9); });
                InOtherUnits restated(*functions, change.f, factors,
                                      Vector::Constant(problem.variableCount(), change.x));
                const Result result = solve(restated, change.x * problem.start);
                const Vector x = result.x / change.x;
                const QByteArray place =
                    QString("%1, f by %2, x by %3").arg(name.c_str()).arg(change.f).arg(change.x).toUtf8();
                QVERIFY2(result.status == expected.status, place);
                ++runs;
                if (isFeasibleWithObjective(*functions, x, expected.f)) {
                    QVERIFY2(result.point == expected.point, place);
                } else {
                    QVERIFY2(change.c == 0 && isSolved(result) &&
                                 isFeasibleWithObjective(*functions, x, solve(*functions, x).f),
                             place);
                    ++atOtherMinima;
                }
            }
        }
        QVERIFY(runs > 1200 && atOtherMinima <= runs / 200);
    }
};

QTEST_APPLESS_MAIN(TestUnits)
#include "test_units.moc"
