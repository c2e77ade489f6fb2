#include <QTest>

#include "tests/released/pinned_runs.h"
#include "ui/files/documents.h"
#include "ui/files/scene_file.h"
#include "ui/files/scene_link.h"
#include "ui/state/session/constants.h"

using namespace dwindle;
using namespace dwindle::released;

namespace {

QString releasedFile(const QString& name) {
    return DWINDLE_SOURCE_DIR "/tests/data/scenes/released-" + name + ".dwindle";
}

/// The places at which `now` lacks or contradicts a value of `then`. It may hold more.
QStringList lostPlaces(const QJsonValue& now, const QJsonValue& then, const QString& place) {
    if (!then.isObject()) {
        return now == then ? QStringList() : QStringList{place};
    }
    QStringList lost;
    for (const QString& key : then.toObject().keys()) {
        lost += lostPlaces(now[key], then[key], place + '.' + key);
    }
    return lost;
}

/// Whatever reading dropped is missing when the scene is written again.
QString lostOf(const Scene& scene, QJsonObject saved) {
    saved.remove("version");
    return lostPlaces(objectOf(writeScene(scene)), saved, "").join(' ');
}

QJsonObject scenePin(const QString& name) {
    for (const QJsonObject& pin : pinsIn("scene_runs.txt")) {
        if (pin["name"] == name) {
            return pin;
        }
    }
    throw std::runtime_error("No run is called " + name.toStdString());
}

}  // namespace

/// Files of released versions open whole, and give the runs that they gave then.
class TestReleasedScenes : public QObject {
    Q_OBJECT

private slots:
    void sceneOpensWholeAndRunsAlike_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"typed", "pinned", "slice"}) {
            QTest::newRow(name) << name;
        }
    }

    void sceneOpensWholeAndRunsAlike() {
        QFETCH(QString, name);
        const Scene scene = openFile(releasedFile(name)).scene;
        QCOMPARE(lostOf(scene, objectOf(bytesOf(releasedFile(name)))), "");
        QCOMPARE(departureOf(solveSetup(scene.setup).run, scenePin(name)), "");
        QCOMPARE(scene.pinned.has_value(), name == "pinned");
        if (scene.pinned) {
            QCOMPARE(departureOf(solveSetup(*scene.pinned).run, scenePin(name + " pinned")), "");
        }
    }

    // A mistake that the reader and the writer share would survive being written again.
    void viewsMeanWhatTheyMeant() {
        const Scene scene = openFile(releasedFile("slice")).scene;
        QCOMPARE(scene.cursor, (Cursor{2, Cursor::beforeTrials}));
        QCOMPARE(scene.views.tab, Tab::History);
        QCOMPARE(scene.views.slice, (Slice{.across = 3, .up = 1}));
        QCOMPARE(scene.views.filterFrame, (Frame{{0.001, 2}, {-1, 0.5}}));
        QCOMPARE(scene.views.pathFrame, (Frame{{0.25, 1.5}, {-0.5, 1.25}}));
        const Views views = openFile(releasedFile("pinned")).scene.views;
        QCOMPARE(views.tab, Tab::ParameterMap);
        QCOMPARE(views.map, (ParameterMapView{Parameter::Delta, Parameter::DwindlingPower, MapCost::Trials}));
    }

    void aScriptWithSlipsOpensWhole_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<Vector>("solution");
        // The point of the disc of radius 2 that is nearest to (3, 4), and of x1 + x2 = 1 to (1, 2).
        QTest::newRow("matlab") << "1.1.0-matlab" << Vector{{1.2, 1.6}};
        QTest::newRow("python") << "1.1.0-python" << Vector{{0.0, 1.0}};
    }

    void aScriptWithSlipsOpensWhole() {
        QFETCH(QString, name);
        QFETCH(Vector, solution);
        const Scene scene = openFile(releasedFile(name)).scene;
        QCOMPARE(lostOf(scene, objectOf(bytesOf(releasedFile(name)))), "");
        QCOMPARE(scene.setup.problem().variableNames, (std::vector<std::string>{"x1", "x2"}));
        QVERIFY((solveSetup(scene.setup).run.result.x - solution).norm() < 1e-5);
    }

    void aScriptThatCannotBeReadLosesNothing() {
        const QString file = releasedFile("1.1.0-unread");
        QJsonObject saved = objectOf(bytesOf(file));
        const Document document = openFile(file);
        const Setup& setup = document.scene.setup;
        QCOMPARE(lostOf(document.scene, saved), ".views.tab");
        QCOMPARE(document.scene.views.tab, Tab::Problem);
        QVERIFY(solveSetup(setup).run.iterations.empty());
        QCOMPARE(setup.model->error.value_or(InputError("", {})).place().line, 3);
        QVERIFY_THROWS_EXCEPTION(UserError, checkProblemsAreRead(document, file));

        TypedProblem mended = std::get<TypedProblem>(setup.model->text);
        mended.objective.replace(mended.objective.find("sin x[0]"), 8, "sin(x[0])");
        QCOMPARE(withSettingsOf(setup.model, readModel("mended", mended))->values,
                 (ConstantValues{{"a", 3}}));

        saved["format"] = "dwindle-lesson";
        saved["title"] = "Old";
        saved["steps"] = objectOf(R"({"steps": [{"text": "a"}, {"text": "b", "constants": {"a": 4}},
            {"text": "c", "problem": {"minimize": "x + y + z +"}, "views": {"slice": [2, 0]}},
            {"text": "d", "start": [1, 2, 3]}, {"text": "e", "problem": "HS6"}]})")
                             .value("steps");
        const Lesson read = readSceneOrLesson(QJsonDocument(saved).toJson()).lesson.value_or(Lesson());
        const Lesson again = readSceneOrLesson(writeLesson(read)).lesson.value_or(Lesson());
        QCOMPARE(again.steps.size(), 5U);
        QVERIFY(again.steps[0].scene.setup == setup);
        QCOMPARE(again.steps[1].scene.setup.model->values, (ConstantValues{{"a", 4}}));
        QVERIFY(isSamePoint(again.steps[3].scene.setup.start, Vector{{1.0, 2.0, 3.0}}));
        QVERIFY(!again.steps[4].scene.setup.model->error);
    }

    // MATLAB's ones(2) has four items, where version 1.1 saw two.
    void aScriptWithOtherVariablesNowSaysSo() {
        const Scene scene =
            readSceneOrLesson(R"json({"format": "dwindle-scene", "version": 1, "start": [1, 1],
            "problem": {"minimize": "fminunc(@(x) x(1)*x(2), ones(2))"}})json")
                .scene;
        QCOMPARE(QString(scene.setup.model->error.value_or(InputError("", {})).what()),
                 "The script has 4 variables, but was saved with 2.");
    }

    void aBarrierSceneAndItsLinkOpenWhole() {
        const QString file = releasedFile("1.2.0-barrier");
        const QByteArray link = bytesOf(DWINDLE_SOURCE_DIR "/tests/data/scenes/released-1.2.0-barrier.link");
        for (const Scene& scene : {openFile(file).scene, readLink(link.trimmed()).scene}) {
            QCOMPARE(lostOf(scene, objectOf(bytesOf(file))), "");
            QCOMPARE(scene.setup.options.steps, Steps::Barrier);
            QCOMPARE(scene.views.tab, Tab::Barrier);
            QCOMPARE(scene.views.weight, 0.25);
            QCOMPARE(scene.views.rivals, (std::vector{Method::DwindlingFilter, Method::Merit}));
            QVERIFY(!scene.views.layers.shows(Layer::Contours) &&
                    scene.views.layers.names(Layer::CentralPath));
            // The point of the disc that is nearest to (3, 1).
            QVERIFY(solveSetup(scene.setup).run.result.x.isApprox(2 * Vector{{3.0, 1.0}}.normalized(), 1e-6));
        }
    }

    void aLessonKeepsWhatItsStepsSayAndShow() {
        const Lesson lesson = openFile(releasedFile("1.2.0-lesson")).lesson.value_or(Lesson());
        QCOMPARE(lesson.steps.size(), 2U);
        QCOMPARE(lesson.introduces, QStringList{"barrier"});
        const Passage& question = lesson.at({0, false});
        QCOMPARE(question.formulas, (QStringList{"x^2", "y^2"}));
        QCOMPARE(question.recorded, "The step is halved.");
        QCOMPARE(question.length, 0.5);
        QCOMPARE(question.inView, InView::Filter);
        const Passage& answer = lesson.at({0, true});
        QCOMPARE(answer.text, "Here is the log.");
        QCOMPARE(answer.scene.views.tab, Tab::Log);
        QCOMPARE(answer.inView, InView::Details);
        QCOMPARE(lesson.steps[1].scene.setup.options.steps, Steps::TrustRegion);
        QCOMPARE(lesson.steps[1].length, 2.5);
        QCOMPARE(lesson.steps[1].inView, InView::Path);
    }

    void lessonOpensWholeAndRunsAlike() {
        const Lesson lesson = openFile(releasedFile("lesson")).lesson.value_or(Lesson());
        const QJsonArray steps = objectOf(bytesOf(releasedFile("lesson"))).value("steps").toArray();
        QCOMPARE(lesson.title, "Restoration");
        QCOMPARE(lesson.steps.size(), 6U);
        for (int i = 0; const LessonStep& step : lesson.steps) {
            const QJsonObject pin = scenePin(QString("lesson %1").arg(i));
            QJsonObject saved = pin["scene"].toObject();
            // The file only names a built-in problem, whose comments may change. The run pins the rest.
            if (pin["problem"].isString()) {
                saved["problem"] = QJsonObject{{"name", pin["problem"]}};
            }
            QCOMPARE(step.text, steps[i++]["text"].toString());
            QCOMPARE(lostOf(step.scene, saved), "");
            QCOMPARE(departureOf(solveSetup(step.scene.setup).run, pin), "");
        }
    }
};

QTEST_GUILESS_MAIN(TestReleasedScenes)
#include "test_released_scenes.moc"
