#include <QTest>

#include "ui/files/built_ins.h"
#include "ui/files/study_files.h"
#include "ui/state/jobs/basin_map.h"
#include "ui/state/jobs/parameter_map.h"
#include "ui/text/tables/study_tables.h"

using namespace dwindle;

namespace {

std::vector<Configuration> allConfigurations() {
    std::vector<Configuration> all;
    for (const StandardConfiguration& configuration : standardConfigurations()) {
        all.push_back(configuration.from({}));
    }
    return all;
}

BasinMap basinsOf(const QString& name, const Options& options, Slice slice = {}) {
    const auto model = builtInProblem(name);
    return finish(
        mapBasins(PlaneView::of(model, model->problem.start, slice, {{-4, 4}, {-4, 4}}), options, 24, {}));
}

}  // namespace

class TestStudy : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { setThreadCount(0); }

    void theProfileCountsAFailureAsNeverSolved() {
        const CostTable costs{{2, 2}, {3, 12}, {std::nullopt, 5}, {std::nullopt, std::nullopt}};
        QCOMPARE(performanceProfile(costs, 0), (std::vector<ProfileStep>{{1, 0.5}}));
        QCOMPARE(performanceProfile(costs, 1), (std::vector<ProfileStep>{{1, 0.5}, {4, 0.75}}));
    }

    void aStudyGivesTheRunsThatTheWindowStepsThrough() {
        const Study study = finish(studyNamed({}, allConfigurations(), {}));
        QCOMPARE(study.runs.size(), 42 * allConfigurations().size());
        for (const StudyRun& run : study.runs) {
            const Result recorded = solveSetup(run.setup).run.result;
            QCOMPARE(run.result.status, recorded.status);
            QCOMPARE(run.result.counts, recorded.counts);
        }
        QCOMPARE(studyFindings(study, StudyCost::Iterations).front(), "dwindling solves 42 of 42.");
    }

    void theSetsPartTheBenchmarks() {
        for (const auto& [set, count, withInequalities] :
             {std::tuple(BenchmarkSet::Equations, 42, 0), std::tuple(BenchmarkSet::Inequalities, 68, 68),
              std::tuple(BenchmarkSet::All, 110, 68)}) {
            const Study study = finish(studyNamed({}, {allConfigurations().front()}, {}, set));
            QCOMPARE(std::ssize(study.runs), count);
            QCOMPARE(
                std::ranges::count_if(
                    study.runs, [](const StudyRun& run) { return run.setup.problem().hasInequalities(); }),
                withInequalities);
        }
    }

    void oneBadFileDoesNotStopTheRest() {
        const Study study = finish(studyNamed({"hs6", "missing.mod", "HS7"}, allConfigurations(), {}));
        QCOMPARE(study.costs(StudyCost::Trials).size(), 2);
        QVERIFY(study.errors.size() == 1 && study.errors.front().contains("missing.mod"));
    }

    void resultsAreTheSameAtAnyThreadCount() {
        const auto everything = [](int threads) {
            setThreadCount(threads);
            std::vector<Counts> counts;
            for (const StudyRun& run : finish(studyNamed({}, allConfigurations(), {})).runs) {
                counts.push_back(run.result.counts);
            }
            return std::tuple(counts, basinsOf("wavy", {}).landings,
                              finish(mapParameters(classroomScene().setup, {}, 12, {})).outcomes);
        };
        const auto alone = everything(1);
        QVERIFY(!std::get<1>(alone).empty() && !std::get<2>(alone).empty());
        QVERIFY(alone == everything(7));
    }

    void aCellOfTheParameterMapIsTheRunThatAClickGives() {
        Setup setup = classroomScene().setup;
        const ParameterMapView view{Parameter::Phi, Parameter::GammaTheta};
        const ParameterMap map = finish(mapParameters(setup, view, 8, {}));
        for (const QPointF at : {QPointF(0, 0), QPointF(0.3, 0.9), QPointF(1, 0.6)}) {
            setup.options = map.optionsAt(at, setup.options, view);
            QCOMPARE(map.at(at).counts, solveSetup(setup).run.result.counts);
        }
    }

    void theBasinMapTellsMinimaStallsAndDetoursApart() {
        const auto count = [](const BasinMap& map, Landing::Kind kind) {
            return std::ranges::count(map.landings, kind, &Landing::kind);
        };
        const BasinMap usual = basinsOf("ellipse", {});
        const BasinMap strict = basinsOf("ellipse", {.maxIterations = 100, .strict = true});
        QCOMPARE(usual.minima.size(), 1);
        QCOMPARE(count(usual, Landing::Kind::Stalled), 0);
        QVERIFY(count(strict, Landing::Kind::Stalled) > 0);
        QVERIFY(std::ranges::any_of(usual.landings, &Landing::tookDetour));
        QVERIFY(std::ranges::none_of(strict.landings, &Landing::tookDetour));

        const BasinMap wavy = basinsOf("wavy", {});
        QVERIFY(wavy.minima.size() >= 2 && wavy.minima[0].f <= wavy.minima[1].f);
        const BasinMap swapped = basinsOf("ellipse", {}, {1, 0});
        QVERIFY(std::abs(swapped.minima.at(0).x - usual.minima.at(0).y) < 1e-4);
    }
};

QTEST_GUILESS_MAIN(TestStudy)
#include "test_study.moc"
