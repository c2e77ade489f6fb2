#include <random>

#include <QRegularExpression>
#include <QTest>

#include "solver/model/compiled_formulas.h"
#include "tests/ui/moments.h"
#include "ui/text/typesetting/formula_text.h"
#include "ui/text/typesetting/statement.h"
#include "ui/text/typesetting/typesetter.h"

using namespace dwindle;
using namespace dwindle::testing;

namespace {

Problem problemOf(const QString& objective) {
    return readFormulas({Sense::Minimise, objective.toStdString(), "", ""});
}

/// The typeset objective as one would type what one sees.
QString asSeen(const Problem& problem, int room = 10000) {
    const WrittenFunctions& written = problem.formulas->written;
    return Typesetter(written.graph, problem.variableNames)
        .expression(written.objective.value, room)
        .html.replace("<sup>", "^(")
        .replace("</sup>", ")")
        .remove(QRegularExpression("</?(i|sub)>"));
}

QString randomFormula(std::mt19937& random, int depth) {
    const QStringList leaves{"x", "y", "2", "(-3)", "0.5", "1e-7"};
    const QStringList forms{"(A+B)", "(A-B)",  "(A*B)",   "(A/B)", "(A^B)",
                            "(-A)",  "sin(A)", "sqrt(A)", "(A^2)"};
    if (depth == 0) {
        return leaves[static_cast<qsizetype>(random() % leaves.size())];
    }
    QString form = forms[static_cast<qsizetype>(random() % forms.size())];
    for (const char* operand : {"A", "B"}) {
        form.replace(operand, randomFormula(random, depth - 1 - static_cast<int>(random() % depth) / 2));
    }
    return form;
}

double valueOf(const Problem& problem) {
    const WrittenFunctions& written = problem.formulas->written;
    std::vector<double> values;
    for (NodeId id = 0; id < written.graph.size(); ++id) {
        const Node node = written.graph[id];
        const auto operand = [&](int i) { return node.operands[i] == noNode ? 0 : values[node.operands[i]]; };
        if (node.operation == Operation::Variable) {
            values.push_back(problem.variableNames[node.variable()] == "x" ? 0.7 : 1.9);
        } else {
            values.push_back(written.graph.constantValue(id).value_or(
                applyOperation(node.operation, operand(0), operand(1), operand(2))));
        }
    }
    return values[written.objective.value];
}

}  // namespace

/// Problems, and the formulas of lessons, as they are shown.
class TestTypesetting : public QObject {
    Q_OBJECT

private slots:
    void formulasKeepTheBracketsThatAReaderNeeds() {
        QCOMPARE(asSeen(problemOf("x/(2*y) - (x - y)")), "x/(2y) − (x − y)");
        QCOMPARE(asSeen(problemOf("(x/2)*y + (-3)*x")), "(x/2)·y − 3x");
        QCOMPARE(asSeen(problemOf("(-x)^2 - sqrt(x)^3")), "(−x)^(2) − (√(x))^(3)");
        QCOMPARE(asSeen(problemOf("x^(y^2) * 2 * 3")), "x^(y^2)·2·3");
        QCOMPARE(asSeen(problemOf("(x + y + x*y + sin(x) + 1)^2"), 8), "(x + y + …)^(2)");
    }

    void aTypesetFormulaReadsBackWithItsValue() {
        std::mt19937 random(1);
        int compared = 0;
        for (int i = 0; i < 2000; ++i) {
            const QString typed = "x + y*" + randomFormula(random, 4);
            const Problem problem = problemOf(typed);
            if (const double value = valueOf(problem); std::isfinite(value)) {
                const double seen = valueOf(problemOf(asSeen(problem)));
                QVERIFY2(std::abs(seen - value) <= 1e-6 * (1 + std::abs(value)),
                         qPrintable(typed + " as " + asSeen(problem)));
                ++compared;
            }
        }
        QVERIFY(compared > 500);
    }

    void namesStayTextAndHugeModelsStayShort() {
        ExpressionGraph graph;
        const NodeId variable = graph.variable(0);
        QCOMPARE(plain(Typesetter(graph, {"q['<b>&']"}).expression(variable, 50).html), "q'<b>&'");
        // Written out, this has 2¹⁰⁰⁰⁰⁰ terms.
        NodeId doubled = variable;
        for (int i = 0; i < 100000; ++i) {
            doubled = graph.apply(Operation::Add, graph.apply(Operation::Sin, doubled), doubled);
        }
        QVERIFY(plain(Typesetter(graph, {"x"}).expression(doubled, 100).html).size() < 300);

        const auto model = readModel("long", AmplText{"var x {1..300}; maximize f: sum {i in 1..300} x[i]^2; "
                                                      "s.t. c {i in 1..200}: x[i] = i;"});
        const QString line = plain(statementLine(model->problem, 60));
        QVERIFY2(line.startsWith("maximise") && line.contains("+ …") && line.endsWith("more"),
                 qPrintable(line));
        QVERIFY(plain(statementPage(model->problem)).contains("and 175 more"));
    }

    void formulasAreTypeset_data() {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("seen");
        QTest::newRow("scripts") << R"(\theta_{k+1}\le(1-\mu\gamma_θ)θ_k)"
                                 << "θ<sub>k+1</sub> ≤ (1 − μγ<sub>θ</sub>)θ<sub>k</sub>";
        QTest::newRow("sign") << "α(-s)^τ > -1"
                              << "α(−s)<sup>τ</sup> &gt; −1";
        QTest::newRow("half") << R"(\frac12\|g-Ay\|^2)"
                              << "½‖g − Ay‖<sup>2</sup>";
        QTest::newRow("fraction") << R"(\frac{a+b}{2c} = \frac{a}{b} c)"
                                  << "(a + b)/(2c) = (a/b)c";
        QTest::newRow("nested") << "e^{x^{2y}}"
                                << "e<sup>x^(2y)</sup>";
        QTest::newRow("words") << R"(\sqrt{2ω}\text{ or <b> })"
                               << "√(2ω) or &lt;b&gt; ";
    }

    void formulasAreTypeset() {
        QFETCH(QString, source);
        QFETCH(QString, seen);
        FormulaText set = typesetFormula(source);
        QCOMPARE(set.error, "");
        QCOMPARE(set.html.remove(QRegularExpression("</?i>")).replace("&nbsp;", " "), seen);
    }
};

QTEST_MAIN(TestTypesetting)
#include "test_typesetting.moc"
