#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

#include "solver/method/solver.h"
#include "solver/model/input_limits.h"
#include "tests/fuzz/reader_properties.h"
#include "tests/model/model_checks.h"
#include "tests/model/pasted_problems.h"

using namespace dwindle;
using namespace dwindle::testing;

class TestScripts : public QObject {
    Q_OBJECT

    static QString notesOf(const Problem& problem) {
        QString notes;
        for (const std::string& note : problem.notes) {
            notes += QString::fromStdString(note);
        }
        return notes;
    }

    static QString slidersOf(const Problem& problem) {
        QStringList names;
        for (const NamedConstant& constant : problem.constants) {
            names << QString::fromStdString(constant.name) + (constant.isWhole ? " (whole)" : "");
        }
        return names.join(", ");
    }

private slots:
    void kindsThatPeoplePaste_data() {
        QTest::addColumn<QJsonObject>("paste");
        QFile file(DWINDLE_SOURCE_DIR "/tests/data/pasted_cases.json");
        QVERIFY(file.open(QIODevice::ReadOnly));
        for (const auto& paste : QJsonDocument::fromJson(file.readAll()).array()) {
            QTest::newRow(qPrintable(paste.toObject()["name"].toString())) << paste.toObject();
        }
    }
    void kindsThatPeoplePaste() {
        QFETCH(const QJsonObject, paste);
        const auto read = [&] {
            return typed(paste["text"].toString(), {}, paste["typed start"].toString());
        };
        if (paste.contains("refusal")) {
            const QString message = refusalOf(read).message;
            QVERIFY2(message.contains(paste["refusal"].toString()), qPrintable(message));
            return;
        }
        const Problem problem = read();
        const Result result = solve(*makeFunctions(problem), problem.start);
        QVERIFY(std::abs(problem.writtenObjective(result.f) - paste["f"].toDouble()) < 1e-5);
        for (int i = 0; i < paste["x"].toArray().size(); ++i) {
            QVERIFY(std::abs(result.x[i] - paste["x"][i].toDouble()) < 1e-4);
        }
        for (int i = 0; i < paste["start"].toArray().size(); ++i) {
            QCOMPARE(problem.start[i], paste["start"][i].toDouble());
        }
        QVERIFY(notesOf(problem).contains(paste["note"].toString()));
    }

    /// What the generated scripts of test_script_peers do not have.
    void scriptsAsTheyArePosted_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("understood");
        const auto row = [](const char* text, const char* understood) {
            QTest::newRow(rowName(text, "").constData()) << text << understood;
        };
        // clang-format off
        for (const char* text : {
                 "```python\nres = minimize(lambda x: x[0]**2, [1], method=’SLSQP’)\n```",
                 ">>> def f(x):\n...     return x[0]**2\n...\n>>> f([2])\n4\n>>> minimize(f, [1])\n fun: 0.0\n x: array([0.])",
                 "In [1]: def f(x):\n   ...:     return x[0]**2\nIn [2]: minimize(f, [1])\nOut[2]: done, at last",
                 "def f(x):\r\n\treturn x[0]²\r\nprint minimize(f, [1]).x\r\nOptimization terminated. (Exit mode 0)",
                 "import scipy.optimize as so\n    def f(x):\n        return x[0]**2, odd(x)\n    so.minimize(f, [1], jac=True)",
                 "from scipy.optimize import minimize as go\n@dataclass\nclass A(B):\n  n: int\ngo(lambda x: x[0]**2, [1])",
                 "calls = 0\ndef f(x):\n  global calls\n  calls += 1\n  if calls % 9 == 0: print(f'{x}')\n  return x[0]**2\nminimize(f, [1])",
                 "X, Y = np.meshgrid([1], [2])\nZ = X*Y\nZ[0] = 1\nx0 = [1]\nfig, ax = plt.subplots()\nax.plot(x0)\nminimize(lambda x: x[0]**2, x0)",
                 "for i in range(9999):\n  for j in range(9999): z = i*j\nminimize(lambda x: x[0]**2, [1])",
                 "try:\n  res = minimize(lambda x: x[0]**2, [1])\nexcept ValueError as e:\n  print(e)",
                 "class P:\n  def f(self, x): return x[0]**2\n  def go(self): return minimize(self.f, [1])\np = P()\nplt.plot(p.f([2]))\np.go()\nplt.plot(p.f([3]))",
                 "Z = [[i*j for i in range(9999)] for j in range(9999)]\nminimize(lambda x: x[0]**2, [1])",
                 "@dataclass\nclass P:\n  n: int\n  s: float = 0.5\np = P(1 + 1)\nminimize(lambda x: x[0]**p.n, [2*p.s])",
                 "Here is my code:\nminimize(lambda x: x[0]**2, [1])",
                 "if 1 > 2: minimize(rosen, [1, 1])\nelse: minimize(lambda x: x[0]**2, [1])"}) {
            row(text, "min x0^2 @ 1");
        }
        for (const char* text : {
                 ">> f = @(x) x(1)^2;\n>> x = fminunc(f, 1)\nLocal minimum found.\nx =\n   0",
                 "o = optimoptions('fminunc', Display='iter'); o.TolX = 1e-9; hold on\nfminunc('f', 1, o)\nfunction y = f(x), y = x(1)^2; end",
                 ">> s = 1.00001\ns = 1.0000\n>> fminunc('x(1)^2', round(s + (s == 1)))",
                 "plot(g(2))\nfminunc(@(x) x(1)^2, 1)\nfunction y = g(n)\ny = 1; if n > 0, y = g(n - 1); end\nend",
                 "function main\nk = 1; k = 2; fminunc(@f, 1)\n  function y = f(x)\n  y = x(1)^k;\n  end\nend",
                 "function main\nfminunc(@f, 1, [], 2)\nfunction y = f(x, p)\npersistent n\nn = n + 1;\ny = x(1)^p;",
                 "function y = f(x)\ny = x(1)^2;\nx0 = 1;\nfminunc(@f, x0)"}) {
            row(text, "min x1^2 @ 1");
        }
        row("minimize(lambda t: (t - 1/3)**2, 2)", "min (t - 1/3)^2 @ 2");
        row("linprog([1, -2], A_ub=[[1, 0]], b_ub=[3])", "min x0 - 2*x1; 1*x0 <= 3; x0 >= 0; x1 >= 0");
        row("minimize(lambda x: np.linalg.norm(x)**2, [0, 0])", "min x0^2 + x1^2");
        row("A = np.ones((1, 2))\nc = LinearConstraint(A, 1)\nA[0] = 5\nminimize(sum, [0, 0], constraints=c)", "min x0 + x1; x0 + x1 >= 1");
        row("minimize(lambda x: np.clip(x[0], 0, np.inf), [0])", "min max(x0, 0)");
        row("linprog([1 -2], [1 1], 3)", "min x1 - 2*x2; x1 + x2 <= 3");
        row("minimize(lambda x: x[0]^2 + x[1], x0)", "min x0^2 + x1");
        row("minimize(f, x0, bounds=b)\nx0 = [3]\nf = lambda x: x[0]**2\nb = [(1, None)]", "min x0^2; x0 >= 1 @ 3");
        row("fmincon(@(x) x(1)^2 + x(2), [0 0], A, b)\nA = [1 1];\nb = [3];", "min x1^2 + x2; x1 + x2 <= 3");
        row("minimize(lambda x: Sin(x[0]) + EXP(x[1]), [0, 0])", "min sin(x0) + exp(x1)");
        row("fminunc(@(x) Sin(x(1)) + Ln(x(2)), [0 1])", "min sin(x1) + log(x2) @ 0, 1");
        row("f(x) = (x - 2)^2\nminimize(f, 1)", "min (x - 2)^2 @ 1");
        row("f(x) = x(1)^2 + x(2)\nfminunc(f, [0 0])", "min x1^2 + x2");
        for (const char* text : {
                 "def f(x):\n  return x[0]\n    + x[1]\n  - 2(x[0] - 1)\nminimize(f, [0, 0])",
                 "def f(x)\n  return x[0] +\n    x[1] -\n    2*(x[0] - 1)\nminimize(f, [0, 0])",
                 "f = lambda x: x[0]\n+ x[1] - 2*(x[0] - 1)\nres = minimize(f, [0, 0])\n- the answer is wrong"}) {
            row(text, "min x0 + x1 - 2*(x0 - 1)");
        }
        row("f = @(x) x(1)\n  * x(2)\n  - 2(x(1) - 1);\nfminunc(f, [0 0])", "min x1*x2 - 2*(x1 - 1)");
        row("a = 1;\nfor i = 1:2\n  -i\nend\nfminunc(@(x) x(1)*i + x(2), [0 0])", "min x1*2 + x2");
        row("def c(x):\n  return x[0],\n    x[1] - 1\nminimize(sum, [0, 0], constraints=dict(type='eq', fun=c))", "min x0 + x1; x0 = 0; x1 - 1 = 0");
        row("x[0] = 3\nminimize(lambda x: x[0]*x[1], [0, 0])", "min x0*x1; x0 = 3");
        row("I = np.eye(2)\nminimize(lambda x: x[0]*len(np.concatenate((I, I), axis=None)) + len(np.concatenate((I, I), -2)), [0])", "min x0*8 + 4");
        row("k = 2;\na(k) = 3;\nfminunc(@(x) x(1)^2 + a(2), [0])", "min x1^2 + 3");
        // clang-format on
    }
    void scriptsAsTheyArePosted() {
        QFETCH(QString, text);
        Problem problem = typed(text);
        QTEST(asUnderstood(problem), "understood");
        fuzzing::checkReader([&] { return problem; });
        QCOMPARE(asWholeProblem(text.toStdString()).value_or(TypedProblem{}).objective, text.toStdString());
    }

    void whatMattersAndIsLackingIsRefused_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("cause");
        const auto row = [](const QString& text, int line, const char* cause) {
            QTest::newRow(rowName(qPrintable(text), "").constData()) << text << line << cause;
        };
        const QString python = "\nminimize(lambda x: a[0]*x[0], [1])";
        const QString matlab = "\nfminunc(@(x) a*x, 1)";
        // clang-format off
        row("\na = np.loadtxt('a.txt')" + python, 2, "'numpy.loadtxt'");
        row(python + "\na = [1]\na[0] = 2", 2, "'a' is not defined");
        row("a = [1]\nmystery(a)" + python, 2, "'mystery' is not defined");
        row("a = np.ones(2)\nb = np.swapaxes(a, 0, 0)\nb[0] = 2" + python, 2, "'numpy.swapaxes'");
        row("a = [1, 2]\ndel a[1]" + python, 2, "'del'");
        row("k = 1\ng = (k*i for i in [1])\nk = 2\na = list(g)" + python, 3, "iterator");
        row("from scipy.constants import *\na = [e]" + python, 1, "'scipy.constants'");
        row("a = [1]\nif input(): a = [2]" + python, 2, "'input'");
        row("a = [1]\nexec('a = [2]')" + python, 2, "'exec'");
        row("a = [1]\nfrom mine import *" + python, 2, "'mine'");
        row("a = [1]\ntry: risky(); a = [2]\nexcept: pass" + python, 2, "'try'");
        row("a = [1]\na[0] := 2" + python, 2, "does not belong");
        row("\na = np.random.rand(1)" + python, 2, "random");
        row("def f(x):\n  if x[0] < 0: return 0\n  return x[0]\nminimize(f, [1])", 2, "not smooth");
        row("def f(x):\n  y = np.array([0])\n  y[0] = x[0]\n  return y\nminimize(f, [1])", 3, "whole number");
        row("n = [0]\ndef f(x):\n  n[0] += 1\n  return n[0]*x[0]\nminimize(f, [1])", 5, "from one call to the next");
        row("for s in (1, 2):\n  minimize(rosen, [s, s])", 2, "more than once");
        row("r = minimize(rosen, [1, 1])\nif not r.success:\n  minimize(rosen, [2, 2])", 3, "line 1 and on line 3");
        row("def solve(s):\n  minimize(rosen, s)", 2, "never reaches");
        row("minimize(lambda x: np.sum(x, where=True), [1])", 1, "'where'");
        row("linprog([1], integrality=[1])", 1, "Integer");
        row("minimize_scalar(lambda x: x**2)", 1, "'minimize_scalar' is not read");
        row("f = @(x) x(1)^2;\nx = surrogateopt(f, 1, 2)", 2, "'surrogateopt' is not read");
        row("minimize(lambda x: 1/-2x[0], [1])", 1, "is missing");
        row("a = 1;\nload data.mat" + matlab, 2, "'load'");
        row("a = 1;\nsetup_more" + matlab, 2, "may be a script");
        row("a = 1;\nclear a" + matlab, 3, "'a' is not defined");
        row("a = Inf;" + matlab, 2, "infinite");
        row("fminunc(@(x) Inf, 1)", 1, "infinite");
        row("\na = sqrt(-1);" + matlab, 2, "not a real number");
        row("a = 1;\nfminunc(@(x) (x > 0)*x, 1)", 2, "not smooth");
        row("import pyomo.environ as pyo", 1, "SolverFactory");
        row("import numpy\nimport cvxpy as cp", 2, "CVXPY");
        row("x = SX.sym('x')", 1, "CasADi");

        row("while True: pass" + python, 1, "steps, which is the limit");
        row("a = 1;\nwhile 1, a = a + 1; end" + matlab, 2, "steps, which is the limit");
        row("a = list(range(10**12))" + python, 1, "items, which is the limit");
        row("a = [1]\nwhile True: a = a + a" + python, 2, "which is the limit");
        row("a = sum(1:1e12);" + matlab, 1, "items, which is the limit");
        row("a = zeros(1e5);" + matlab, 1, "items, which is the limit");
        row("def f(x): return f(x)\nminimize(f, [1])", 1, "deep, which is the limit");
        row("a = " + QString(9999, '[') + python, 1, "nested more than");
        row("a = 1" + QString(9999, '\'') + matlab, 1, "nested more than");
        row("minimize(rosen, np.ones(301))", 1, "variables, which is the limit");
        // clang-format on
    }
    void whatMattersAndIsLackingIsRefused() {
        QFETCH(QString, text);
        QFETCH(QString, cause);
        const Refusal refusal = refusalOf([&] { typed(text); });
        QVERIFY2(refusal.message.contains(cause), qPrintable(refusal.message));
        QTEST(refusal.place.line, "line");
    }

    /// Saved scenes hold these. Each value is what version 1.1 read, or the same problem.
    void slipsWithOneReading_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("understood");
        QTest::addColumn<QString>("note");
        const auto row = [](const QString& text, const char* understood, const char* note) {
            QTest::newRow(rowName(qPrintable(text), "").constData()) << text << understood << note;
        };
        // clang-format off
        const QString python = "def f(x):\n  return %1\nminimize(f, [1, 2])";
        const QString matlab = "f = @(x) %1;\nfminunc(f, [1 2])";
        for (const QString& script : {python, matlab}) {
            for (const char* body : {"x1 - 3*x2", "x_1 - 3*x_2", "x₁ - 3*x₂", "x[1] - 3*x[2]"}) {
                row(script.arg(body), "min x1 - 3*x2 @ 1, 2", "counting from 1");
            }
            row(script.arg("x(0)/x(1)"), "min x0/x1 @ 1, 2", "counting from 0");
            row(script.arg("x(1)x(2)^2"), "min x1*x2^2 @ 1, 2", "product");
            row(script.arg("(x(1) - 1)(x(2) + 1)^2"), "min (x1 - 1)*(x2 + 1)^2 @ 1, 2", "product");
            row(script.arg("2 x(1)^2 x(2) - sin(x(1))cos(x(2))"), "min 2*x1^2*x2 - sin(x1)*cos(x2) @ 1, 2", "product");
            row(script.arg("|x(1) - |x(2)||^2").replace("||", "| |"), "min abs(x1 - abs(x2))^2 @ 1, 2", "abs");
            row(script.arg("Max(x(1), Pi) ÷ x(2)"), "min max(x1, pi)/x2 @ 1, 2", "'Max' is read as 'max'");
        }
        row(python.arg("x[0].^2 + x[1]"), "min x0^2 + x1 @ 1, 2", "'.^' is read");
        row(matlab.arg("np.exp(x(1) +\n x(2))"), "min exp(x1 + x2) @ 1, 2", "'np.'");
        row("a = 2\n" + python.arg("a(x[0] + x[1])^2"), "min a*(x0 + x1)^2; const a = 2 @ 1, 2", "product");
        row("Def f(x):\n  Return x[0]\nminimize(f, [1], bounds=[(0, ∞)])", "min x0; x0 >= 0 @ 1", "'Def'");
        row("def g(x):\n  return x[0]**2 + x[1] <= 4\ndef f(x):\n  return x[0]*x[1]", "min x0*x1; x0^2 + x1 <= 4", "relation");
        row("def f(x):\n  return x[0]*x[1]\ndef g(x):\n  return x[0] >= 2*x[1]", "min x0*x1; x0 - 2*x1 >= 0", "relation");
        row("f = @(x) a*x^2;\na = 3;\nfminunc(@f, 1)", "min a*x^2; const a = 3 @ 1", "with an @");
        const QString call = "r = 2;\nfmincon(@(x) x(1), [1 2], [], [], [], [], [], [], %1)\nfunction [c, ceq] = g(x)\n%2\nend";
        row(call.arg("@g", "c = x(2)^2 - 1;"), "min x1; x2^2 - 1 <= 0 @ 1, 2", "never sets 'ceq'");
        row(call.arg("g", "ceq = x(2)^2 - 1;"), "min x1; x2^2 - 1 = 0 @ 1, 2", "without an @");
        row(call.arg("@g", "ceq = []; c = x(2)^2 - r;"), "min x1; x2^2 - r <= 0; const r = 2 @ 1, 2", "'r' is taken");
        row(python.arg("x[0]*x[1]") + "\nx[0], x[1] >= 0", "min x0*x1; x0 >= 0; x1 >= 0 @ 1, 2", "");
        row(python.arg("x[0]*x[1]") + "\nx[0] ∈ [0, 1]", "min x0*x1; 0 <= x0 <= 1 @ 1, 2", "");
        row("g = @(x) x(1) <= 1;\n" + matlab.arg("x(1)*x(2)"), "min x1*x2 @ 1, 2", "'g' is not given");
        // clang-format on
    }
    void slipsWithOneReading() {
        QFETCH(QString, text);
        QFETCH(QString, note);
        const Problem problem = typed(text);
        QTEST(asUnderstood(problem), "understood");
        QVERIFY2(notesOf(problem).contains(note), qPrintable(notesOf(problem)));
    }

    void slipsWithTwoReadingsAreRefused_data() {
        QTest::addColumn<QString>("text");
        // clang-format off
        for (const char* text : {
                 "minimize(lambda x: 1/2 x[0], [1])", "minimize(lambda x: 1/(x[0])(x[1]), [1, 2])",
                 "minimize(lambda x: e^2 x[0], [1])", "minimize(lambda x: x[0]^x[1] x[0], [1, 2])",
                 "minimize(lambda x: sin x[0] x[1], [1, 2])", "minimize(lambda x: sum([x[0] x[1]]), [1, 2])",
                 "minimize(lambda x: x(1) + x(2), [1, 2, 3])", "minimize(lambda x: (x - x0)**2, [1])",
                 "c = [1, 2, 3]\nminimize(lambda x: c[1]*x[1] + c[2]*x[2], [1, 2])",
                 "fminunc(@(x) x' x, [1; 2])",
                 "minimize(lambda x: x[0], [1], constraints={'type': 'ineq', 'fun': lambda x: x[0] <= 3})",
                 "fmincon(@(x) x, 1, [], [], [], [], [], [], @g)\nfunction [c, ceq] = g(x)\nc = x; Ceq = x^2 - 1;\nend"}) {
            QTest::newRow(rowName(text, "").constData()) << text;
        }
        // clang-format on
    }
    void slipsWithTwoReadingsAreRefused() {
        QFETCH(QString, text);
        QVERIFY(refusalOf([&] { typed(text); }).place.line > 0);
    }

    void aLongSumIsNotDeep() {
        const QString terms = QString("x[0] + ").repeated(100LL * limits::scriptNesting);
        QCOMPARE(atStart(typed("minimize(lambda x: " + terms + "0, [1])")).f, 100.0 * limits::scriptNesting);
    }

    void namedNumbersGetSliders() {
        const TypedProblem text{
            Sense::Minimise,
            "n = 2\nr_1, top = 1.5, 4\nd = 2*r_1\ndots = 9\ntol = 1e-6\nfor i in range(dots): print(i)\n"
            "def f(x):\n  s = 0\n  for i in range(n): s += d*x[i]\n  return s\n"
            "minimize(f, np.ones(n), bounds=Bounds(0, top), tol=tol)",
            "", ""};
        const Problem written = readFormulas(text);
        QCOMPARE(slidersOf(written), "n (whole), r1, top");
        QCOMPARE(atStart(written).f, 6.0);
        const Problem moved = readFormulas(text, {{"n", 3}, {"r1", 2}, {"top", 4.5}});
        QCOMPARE(slidersOf(moved), slidersOf(written));
        QCOMPARE(atStart(moved).f, 12.0);
        QCOMPARE(makeFunctions(moved)->variableBounds().upper[2], 4.5);
    }

    void codeAmongTheConstraintsIsNotLostUnseen() {
        const QString call = "minimize(lambda x: x[0]*x[1], [1, 2])";
        QCOMPARE(textsOf(typed(call, "lambda x: x[0] - 3")), "x0 - 3 = 0");
        QCOMPARE(textsOf(typed("x = fminunc(@(x) x(1)*x(2), [1 2])", "x(1) = 3\n@(x) x(2) - 1")),
                 "x1 = 3; x2 - 1 = 0");
        QVERIFY(notesOf(typed("x = fminunc(@(x) x^2, 1)\nx >= 3")).contains("'x >= 3' is not given"));
        QVERIFY(notesOf(typed(call, "bounds = [(0, 1), (0, 1)]")).contains("'bounds' is not given"));
        QCOMPARE(notesOf(typed("fminunc(@f, 1)", "function y = f(x)\ny = x^2;\nend")), "");
    }

    /// A scene holds the text, which earlier versions shared out between the two boxes.
    void savedScriptsKeepTheirNamesAndOrder() {
        const Problem problem =
            typed("a = 2\ndef g(v):\n  return v[0] - a\ndef f(x):\n  b = 3\n  return b*x[0]*x[1]",
                  "box = [(0, 9), (1, None)]\nsecond = {'type': 'eq', 'fun': lambda x: x[1] - 1}\n"
                  "first = {'type': 'ineq', 'fun': g}\nminimize(f, [1, 2], bounds=box, constraints=[first, "
                  "second])");
        QCOMPARE(namesOf(problem), "v0 v1");
        QCOMPARE(slidersOf(problem), "a, b");
        QCOMPARE(textsOf(problem), "v0 >= 0; v0 <= 9; v1 >= 1; v1 - 1 = 0; v0 - a >= 0");
    }
};

QTEST_APPLESS_MAIN(TestScripts)
#include "test_scripts.moc"
