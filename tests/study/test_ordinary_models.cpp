#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

#include "solver/method/methods.h"
#include "solver/method/solver.h"
#include "tests/files.h"
#include "tests/study/course_models.h"
#include "tests/study/kkt_check.h"

using namespace dwindle;

namespace {

Problem problemOf(const QJsonValue& model) {
    ModelText text(0);
    text.typed.objective = model["minimize"].toString().toStdString();
    for (const auto& constraint : model["subject_to"].toArray()) {
        text.require(constraint.toString().toStdString());
    }
    Vector start(model["start"].toArray().size());
    for (int i = 0; i < start.size(); ++i) {
        start[i] = model["start"][i].toDouble();
        for (const auto& [key, relation] : {std::pair("lower", " >= "), std::pair("upper", " <= ")}) {
            if (const QJsonValue limit = model[key][i]; limit.isDouble()) {
                text.require(ModelText::x(i), relation, limit.toDouble());
            }
        }
    }
    text.startAt(start);
    return readFormulas(text.typed);
}

}  // namespace

/// Small linear, pooling, fitting, portfolio and other models of a first course, all feasible and bounded.
class TestOrdinaryModels : public QObject {
    Q_OBJECT

private slots:
    /// The file has the f that Ipopt 3.14.19 reaches on each, and the best f where that is known.
    void allEightyReachAKktPointAndFewAWorseOneThanIpopt() {
        const QJsonArray models =
            QJsonDocument::fromJson(testing::bytesOf(DWINDLE_SOURCE_DIR "/tests/data/ordinary_models.json"))
                .array();
        QCOMPARE(models.size(), 80);
        int worse = 0;
        int better = 0;
        for (const QJsonValue model : models) {
            const Problem problem = problemOf(model);
            const auto functions = makeFunctions(problem);
            const Result result = solve(*functions, problem.start);
            const QByteArray name = model["name"].toString().toUtf8();
            QVERIFY2(result.status == Status::Converged && kktFault(*functions, result) <= 1e-6, name);
            const double best = model["f_best"].toDouble(result.f);
            QVERIFY2(std::abs(result.f - best) <= 1e-6 * std::max(1.0, std::abs(best)), name);
            if (name.startsWith("pooling") || name.startsWith("fit")) {
                const double peer = model["ipopt_f"].toDouble(result.f);
                worse += result.f > peer + 1e-4 * std::abs(peer) ? 1 : 0;
                better += result.f < peer - 1e-4 * std::abs(peer) ? 1 : 0;
            }
        }
        QCOMPARE_LE(worse, 10);
        QCOMPARE_GE(better, 4);
    }

    void rescalingDoesNoHarmAndNoMethodMakesAFalseClaim() {
        for (const course::Family& family : course::families) {
            for (std::uint64_t seed = 5000; seed < 5010; ++seed) {
                const Problem problem = readFormulas(family.model(seed));
                const auto functions = makeFunctions(problem);
                for (const MethodInfo& method : methodTable()) {
                    const std::string place = joined(family.name, " ", seed, " under ", method.key);
                    const Result result = solve(*functions, problem.start, withMethod({}, method.id));
                    QVERIFY2(result.status != Status::Unbounded && result.status != Status::Infeasible,
                             place.c_str());
                    QVERIFY2(isSolved(result) ||
                                 !isSolved(solve(*functions, problem.start,
                                                 withMethod({.rescale = Rescale::Off}, method.id))),
                             place.c_str());
                    QVERIFY2(result.status == Status::Converged || method.id != Method::DwindlingFilter,
                             place.c_str());
                }
            }
        }
    }
};

QTEST_APPLESS_MAIN(TestOrdinaryModels)
#include "test_ordinary_models.moc"
