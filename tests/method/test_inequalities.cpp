#include <stdexcept>

#include <QTest>

#include "solver/diagnosis/ending.h"
#include "solver/method/names.h"
#include "solver/method/probe.h"
#include "solver/model/ampl_reader.h"
#include "solver/model/formula_reader.h"
#include "solver/study/way_down.h"
#include "tests/method/bounds_guard.h"
#include "tests/study/kkt_check.h"

using namespace dwindle;

namespace {

struct Case {
    Case(const QStringList& text, const Options& options = {})
        : problem(readFormulas(
              {Sense::Minimise, text[0].toStdString(), text[1].toStdString(), text[2].toStdString()})),
          functions(makeFunctions(problem)),
          run(recordRun(functions, problem.start, options)) {}

    Problem problem;
    BoundsGuard functions;
    Run run;
};

template <typename Enum>
QString wordFor(Enum value) {
    return QString::fromStdString(std::string(nameOf(value)));
}

/// (x − 2)² for x within the given bounds.
class Parabola : public Functions {
public:
    explicit Parabola(VariableBounds bounds) : bounds_(std::move(bounds)) {}

    int variableCount() const override { return 1; }
    int constraintCount() const override { return 0; }
    VariableBounds variableBounds() const override { return bounds_; }
    double values(const Vector& x, Vector& /*c*/) override { return std::pow(x[0] - 2, 2); }
    double gradients(const Vector& x, Vector& c, Vector& g, Matrix& /*A*/) override {
        g[0] = 2 * (x[0] - 2);
        return values(x, c);
    }
    void hessian(const Vector& /*x*/, double objectiveWeight, const Vector& /*y*/, Matrix& W) override {
        W(0, 0) = 2 * objectiveWeight;
    }

private:
    VariableBounds bounds_;
};

}  // namespace

class TestInequalities : public QObject {
    Q_OBJECT

private slots:
    void endsAsItShould_data() {
        QTest::addColumn<QStringList>("text");
        QTest::addColumn<QString>("status");
        QTest::addColumn<double>("f");
        const auto row = [](const char* name, const char* objective, const char* constraints,
                            const char* start, const char* status, double f = 0) {
            QTest::newRow(name) << QStringList{objective, constraints, start} << status << f;
        };
        row("wachter biegler", "x1", "x1^2-x2-1 = 0\nx1-x3-0.5 = 0\nx2 >= 0\nx3 >= 0", "-2, 3, 1",
            "converged", 1.0);
        row("log outside", "x*log(x)+y*log(y)", "x+2*y = 1\nx >= 0\ny >= 0", "-1, 2", "converged",
            -0.7327353116);
        row("weakly active", "x^2+(y+1)^2", "x >= 0\ny >= 0", "1, 1", "converged", 1.0);
        row("an inconsistent linearisation", "(x-2)^2+(y-1)^2",
            "x^2+y^2 >= 1\nx <= 1\ny <= 0.5\nx >= -1\ny >= -0.5", "0.1, 0.1", "converged", 1.25);
        row("equal bounds", "(x-1)^2+(y-2)^2+(z-3)^2", "x+y+z = 3\nz >= 1\nz <= 1", "0, 0, 0", "converged",
            4.5);
        row("infeasible disc", "x+y", "x^2+y^2 <= 1\nx+y >= 3", "0, 0", "infeasible");
        row("degenerate vertex", "(x-2)^2+(y-2)^2", "x <= 1\ny <= 1\nx+y <= 2", "0, 0", "converged", 2.0);
        row("wrong sign", "(x-2)^2+y^2", "x >= 0", "0, 0", "converged", 0.0);
        row("unbounded cone", "-x-y", "y >= x^2\nx >= 0", "1, 2", "unbounded");
        row("constant on sphere", "0.5*(x1^2+x2^2+x3^2+x4^2+x5^2)",
            "x1^2+x2^2+x3^2+x4^2+x5^2 = 1\nx1 >= 0\nx2 >= 0\nx3 >= 0\nx4 >= 0\nx5 >= 0",
            "0.2, 0.2, 0.2, 0.2, 0.2", "converged", 0.5);
        row("start on log edge", "x*log(x)", "x >= 0", "0", "converged", -0.3678794412);
        row("can with bounds", "2*pi*r*h+2*pi*r^2", "pi*r^2*h = 355\nr >= 0\nh >= 0", "5, 1", "converged",
            277.5450245);
        row("crossed bounds", "x^2", "x >= 2\nx <= 1", "0", "infeasible");
        row("a root on its bound", "x - 2*sqrt(x) + y^2", "x >= 0\ny >= -1", "9, 1", "converged", -1);
        row("infinite curvature at the solution", "x^1.5 + x + (y-1)^2", "x >= 0", "1, 0", "converged", 0);
        row("a distant vertex", "-3*x - 2*y", "x + y <= 4e5\nx + 3*y <= 6e5\nx, y >= 0", "0, 0", "converged",
            -1.2e6);
        row("an equation as two inequalities", "x + y", "x^2 + y^2 <= 2\nx^2 + y^2 >= 2", "1, -3",
            "converged", -2);
        row("an inequality that repeats an equation", "x^2 + y^2", "x + y = 1\n3*x + 3*y >= 3", "4, 0.1",
            "converged", 0.5);
        row("every variable fixed", "x*y", "2 <= x <= 2\n3 <= y <= 3", "0, 0", "converged", 6);
        row("a flat start in a forbidden disc", "x^2 + 2*y^2", "x^2 + y^2 >= 1", "0, 0", "converged", 1);
        row("minimax", "t", "t >= x^2 + y^2\nt >= (x-2)^2 + y^2\nt >= x + y", "5, 5, 5", "converged", 1);
        row("an equation beyond the bounds", "x + y", "x + y = 3\n0 <= x, y <= 1", "0.5, 0.5", "infeasible");
        row("parallel half-planes", "x^2", "x + y >= 2\nx + y <= 1", "0, 0", "infeasible");
        row("an open wedge", "-x", "y - x <= 1\ny >= 0", "0, 0", "unbounded");
        row("undefined all over the box", "log(x - 5)", "0 <= x <= 1", "0", "undefined");
    }

    void endsAsItShould() {
        QFETCH(QStringList, text);
        QFETCH(QString, status);
        QFETCH(double, f);
        for (const Options& options : {Options{}, classroomOptions, Options{.hessian = Hessian::Bfgs}}) {
            Case tried(text, options);
            const Result& result = tried.run.result;
            QCOMPARE(wordFor(result.status), status);
            QCOMPARE(tried.functions.trespasses(), 0);
            if (result.status == Status::Converged) {
                QVERIFY(isSolved(result) && kktFault(tried.functions, result) <= 1e-6);
                QVERIFY2(std::abs(result.f - f) <= 1e-5 * std::max(1.0, std::abs(f)),
                         QByteArray::number(result.f));
            }
        }
    }

    void theKindOfPointIsJudgedOnTheCone_data() {
        QTest::addColumn<QStringList>("text");
        QTest::addColumn<QString>("kind");
        const auto row = [](const char* name, const char* objective, const char* constraints,
                            const char* kind) {
            QTest::newRow(name) << QStringList{objective, constraints, "0, 0"} << kind;
        };
        row("a vertex, whatever W is", "x + y - x^2 - y^2", "x, y >= 0", "minimum");
        row("a vertex with a spare constraint", "x + y", "x + y >= 0\nx, y >= 0", "minimum");
        row("curving down only outside the cone", "x^2 + y^2 + 4*x*y", "x, y >= 0", "minimum");
        row("curving down inside it", "x^2 + y^2 - 4*x*y", "x, y >= 0", "saddle");
        row("one side open", "x - y^2", "x, y >= 0", "saddle");
        row("down on every open side", "-x^2 - y^2", "x, y >= 0", "maximum");
        row("an inequality out of reach", "-x^2 - y^2", "x + y <= 1", "maximum");
        row("flat along an edge", "x + y^4", "x >= 0", "degenerate");
        row("a level edge of a linear program", "x + 0*y", "x >= 0\n-1 <= y <= 1", "minimum");
    }

    void theKindOfPointIsJudgedOnTheCone() {
        QFETCH(QStringList, text);
        QFETCH(QString, kind);
        Case tried(text);
        const Result& result = tried.run.result;
        QCOMPARE(result.counts.iterations, 0);
        QCOMPARE(wordFor(result.point.value()), kind);
        const std::optional<Vector> below = findStartBelow(tried.functions, result, {}, [] { return false; });
        QCOMPARE(below.has_value(), !isSolved(result));
        QCOMPARE(tried.functions.trespasses(), 0);
    }

    void aPointOffAnInequalityIsNotStationaryOnItsAccount() {
        const Case tried({"x", "x >= 0", "1"});
        QVERIFY(tried.run.iterations.at(0).residual > 0.5);
        QCOMPARE(tried.run.result.x[0], 0);
        QCOMPARE(tried.run.result.z[0], 1);
        QCOMPARE(tried.run.result.active.lower, std::vector{0});
    }

    void crossedBoundsNameTheVariableAndEvaluateNothing() {
        const Case tried({"a + width^2", "width >= 2\nwidth <= 1", "0, 0"});
        QCOMPARE(tried.run.result.counts, Counts());
        QCOMPARE(describeEnding(tried.run.result, {}, Sense::Minimise).whatHappened,
                 "Infeasible, as the bounds cross: width must be at least 2 and at most 1.");
    }

    void theStartIsMovedOntoTheBoundsAndInsideOnlyIfItMust() {
        QCOMPARE(Case({"x^2 + y^2", "x >= 3\ny <= -4", "0, -7"}).run.iterations.at(0).x, (Vector{{3, -7}}));
        QCOMPARE(
            Case({"-log(x) - log(5.5 - y)", "0 <= x <= 0.5\n-9 <= y <= 5.5", "-2, 8"}).run.iterations.at(0).x,
            (Vector{{0.005, 5.5 - 0.055}}));
    }

    void anInconsistentLinearisationGoesToRestoration() {
        const Case tried({"(x-2)^2 + (y-1)^2", "x^2 + y^2 >= 1\n-1 <= x <= 1\n-0.5 <= y <= 0.5", "0.1, 0.1"});
        const Iteration& first = tried.run.iterations.at(0);
        QVERIFY(first.trials.empty() && first.outcome == Outcome::Restoration);
        QCOMPARE(first.restoration.value().cause, RestorationCause::NoDirection);
    }

    void theTrueSlopeCountsBothPartsOfOmega() {
        Case tried({"x^2/2 + y^2 - x*y - 7*x - 7*y", "4*x^2 + y^2 <= 25", "0.48, 0.46"});
        const Iteration& first = tried.run.iterations.at(0);
        const auto omegaAt = [&](double alpha) {
            return probe(tried.functions, first, alpha, {}).pair.value;
        };
        const double slope = trueSlope(tried.functions, first);
        QVERIFY(std::abs((omegaAt(1e-6) - omegaAt(-1e-6)) / 2e-6 / slope - 1) < 1e-6);
        const Errors errors = errorsAt(tried.functions, first.x, first.y, first.z);
        QVERIFY(errors.stationarity > 1 && errors.complementarity > 1);
        QCOMPARE(errors.stationarity + errors.complementarity, first.basis.current.value);
    }

    void anIllConditionedFitIsNotThrownAwayByItsFirstStep() {
        for (const int degree : {3, 4, 5}) {
            const Problem problem = readAmpl(QString(R"(
                param t {i in 1..30} := 1.75 * i / 30;
                var a {0..%1} := 1; var b >= 0, := 1; var k >= 1e-5, := 1;
                minimize f: sum {i in 1..30} (sum {j in 0..%1} a[j] * t[i]^(2*j) + b / (k + t[i]^2)
                    - (80 * t[i]^4 - 150 * t[i]^2 + 70 + 5 / (0.3 + t[i]^2)))^2;)")
                                                 .arg(degree)
                                                 .toStdString());
            const auto functions = makeFunctions(problem);
            const Run strict = recordRun(*functions, problem.start, {.maxIterations = 1, .strict = true});
            QVERIFY(strict.iterations.at(0).p.norm() > 1e3 * problem.start.norm());
            const Run run = recordRun(*functions, problem.start);
            QCOMPARE(run.iterations.at(0).detourEvent, DetourEvent::BeganAfterRunaway);
            QVERIFY(isSolved(run.result));
            QVERIFY(run.result.f < 1e-12);
        }
    }

    void aLongStepAloneBeginsNoDetour() {
        const Case far({"(x - 5000)^2 + (y - 1)^2", "y <= 0.5", "1, 0"}, {.rescale = Rescale::Off});
        QCOMPARE(far.run.result.counts.iterations, 1);
        QCOMPARE(far.run.result.counts.detours, 0);
    }

    void aLinearProgramDoesNotCreepAlongANearlyLevelEdge() {
        for (const QString target : {"sqrt(t[i] + 0.1)", "1 / (1 + 25 * t[i]^2)", "abs(t[i] - 0.4)"}) {
            for (int degree = 6; degree <= 10; ++degree) {
                const Problem problem = readAmpl(QString(R"(
                    param t {i in 0..49} := i / 49;
                    var a {0..%1}; var most;
                    var miss {i in 0..49} = a[0] + sum {j in 1..%1} a[j] * t[i]^j - %2;
                    minimize f: most;
                    subject to above {i in 0..49}: miss[i] <= most;
                    subject to below {i in 0..49}: -miss[i] <= most;)")
                                                     .arg(degree)
                                                     .arg(target)
                                                     .toStdString());
                const Result result = solve(*makeFunctions(problem), problem.start);
                QVERIFY2(isSolved(result) && result.counts.iterations < 60,
                         qPrintable(target + QString::number(degree)));
                // The best fit's error reaches its greatest size at two more points than the degree.
                Vector slack(problem.constraintCount);
                makeFunctions(problem)->values(result.x, slack);
                QVERIFY((slack.array().abs() < 1e-3 * result.f).count() >= degree + 2);
            }
        }
    }

    void aLibraryUserMayGiveOneSideOfTheBounds() {
        Parabola capped({{}, Vector{{1}}});
        const Result result = solve(capped, Vector{{-5}});
        QCOMPARE(result.x[0], 1);
        QCOMPARE(result.z[0], -2);
        for (const Vector& lower : {Vector{{0, 0}}, Vector{{std::nan("")}}}) {
            Parabola wrong({lower, {}});
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, solve(wrong, Vector{{0}}));
        }
    }
};

QTEST_APPLESS_MAIN(TestInequalities)
#include "test_inequalities.moc"
