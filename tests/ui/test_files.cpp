#include <QDir>
#include <QJsonDocument>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

#include "solver/model/problem_writer.h"
#include "ui/files/built_ins.h"
#include "ui/files/documents.h"
#include "ui/files/model_files.h"
#include "ui/files/run_json.h"
#include "ui/files/scene_file.h"
#include "ui/files/text_export.h"
#include "ui/platform/file_access.h"
#include "ui/text/numbers.h"
#include "ui/text/tables/table.h"
#include "ui/text/terms.h"

using namespace dwindle;

namespace {

QString refusalOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const UserError& error) {
        return error.message();
    }
    return "nothing was refused";
}

Scene sceneWithEverythingChanged() {
    Scene scene;
    scene.setup =
        scene.setup.withModel(readModel("<b>\"mine\"", TypedProblem{Sense::Maximise, "−x² − 2y − z²",
                                                                    "x·y = 1\n# a note\nz = 2", "1, 2, 3"}));
    scene.setup.start = Vector{{0.1, 1.0 / 3, -1e-300}};
    for (const ParameterInfo& parameter : parameterTable()) {
        parameter.set(scene.setup.options, parameter.valueAt(0.37));
    }
    for (const VariantInfo& variant : variantTable()) {
        variant.set(scene.setup.options, 1);
    }
    scene.setup.options.strict = true;
    scene.pinned = classroomScene().setup;
    scene.cursor = {2, 1};
    scene.views = {Tab::Problem,
                   true,
                   true,
                   true,
                   true,
                   true,
                   Basins::BesideStrict,
                   {2, 0},
                   {Parameter::Delta, Parameter::Tau, MapCost::Trials},
                   Frame{{-1, 0.1}, {2, 3}},
                   Frame{{1e-9, 1}, {-7, 7}},
                   false,
                   PathPlane::Variables};
    return scene;
}

}  // namespace

class TestFiles : public QObject {
    Q_OBJECT

private slots:
    void aReleasedSceneKeepsItsVariables() {
        const auto variablesOf = [](const QString& constraint, const QString& start) {
            const QString scene = R"({"format": "dwindle-scene", "version": 1, "start": %2,
                                      "problem": {"minimize": "x^2", "subject-to": "%1"}})";
            const Scene read = readSceneOrLesson(scene.arg(constraint, start).toUtf8()).scene;
            return readSceneOrLesson(writeScene(read)).scene.setup.problem().variableNames;
        };
        using Names = std::vector<std::string>;
        QCOMPARE(variablesOf("ceq = x - 1", "[0, 0]"), (Names{"ceq", "x"}));
        QCOMPARE(variablesOf("ceq = x - 1", "[0]"), Names{"x"});
        QCOMPARE(variablesOf("lwh = lw + wh", "[1, 2, 3, 4]"), (Names{"lw", "lwh", "wh", "x"}));
    }

    void lessonsKeepTheirConstants() {
        const Document read = readSceneOrLesson(R"({"format": "dwindle-lesson", "version": 1, "title": "t",
            "problem": {"ampl": "param n := 2; param a := 1; var x{1..n}; minimize f: sum{i in 1..n} (x[i] - a)^2;"},
            "constants": {"a": 2}, "steps": [{"text": "a"}, {"text": "b", "constants": {"n": 3}},
                                             {"text": "c", "constants": {}}]})");
        const Lesson lesson = read.lesson.value_or(Lesson{});
        QCOMPARE(lesson.steps.at(1).scene.setup.start.size(), 3);
        QVERIFY(lesson.steps.at(2).scene.setup.model->values.empty());
        QVERIFY(readSceneOrLesson(writeLesson(lesson)).lesson == lesson);
    }

    void newViewsAreWrittenOnlyWhenInUse() {
        const auto viewsOf = [](const QByteArray& text) {
            return QJsonDocument::fromJson(text)["views"].toObject();
        };
        QStringList released =
            viewsOf(readFile(DWINDLE_SOURCE_DIR "/tests/data/scenes/released-slice.dwindle", 1 << 20)).keys();
        Scene withTab = classroomScene();
        withTab.views.tab = Tab::Why;
        QCOMPARE(viewsOf(writeScene(withTab)).keys(), released);
        released.removeOne("tab");
        QCOMPARE(viewsOf(writeScene(classroomScene())).keys(), released);
        Scene scene = openNamed("HS49").scene;
        released.removeOne("slice");
        QCOMPARE(viewsOf(writeScene(scene)).keys(), released);
        scene.views.gradients = true;
        scene.views.stepFrame = Frame{{-1, 1}, {-2, 2}};
        QVERIFY(viewsOf(writeScene(scene))["path-frame"].isNull());
        QCOMPARE(readSceneOrLesson(writeScene(scene)).scene.views, scene.views);
    }

    void aSliceOrItsFrameAsksForTwoVariables() {
        const auto read = [](const QByteArray& rest) {
            return readSceneOrLesson(R"({"format": "dwindle-scene", "version": 1, "problem": "HS26", )" +
                                     rest + '}')
                .scene;
        };
        QCOMPARE(read(R"("views": {"slice": [0, 1]})").views.plane, PathPlane::Variables);
        QCOMPARE(read(R"("views": {"path-frame": [0, 1, 0, 1]})").views.plane, PathPlane::Variables);
        QCOMPARE(read(R"("views": {"path-frame": null})").views.plane, PathPlane::Step);
        QVERIFY(read(R"("start": "x3 = 3, x1 = 1, x2 = 2")").setup.start == Eigen::Vector3d(1, 2, 3));
    }

    void aSceneComesBackExactly() {
        for (Scene scene : {sceneWithEverythingChanged(), classroomScene()}) {
            for (const Cursor cursor : {Cursor{}, Cursor{2, 1}, Cursor{3, Cursor::last}, endOfRun}) {
                scene.cursor = cursor;
                const Scene read = readDocument(writeScene(scene), "a.dwindle").scene;
                QCOMPARE(read.setup, scene.setup);
                QCOMPARE(read.setup.model->name, scene.setup.model->name);
                QCOMPARE(read.pinned, scene.pinned);
                QCOMPARE(read.cursor, scene.cursor);
                QCOMPARE(read.views, scene.views);
            }
        }
    }

    /// The file holds every key of format 1, and must never be changed.
    void aSceneInFormatOneOpensWhole() {
        const Scene read = openFile(DWINDLE_SOURCE_DIR "/tests/data/scenes/format-1.dwindle").scene;
        const Scene scene = sceneWithEverythingChanged();
        QVERIFY(read.setup.hasProblemOf(scene.setup) && isSamePoint(read.setup.start, scene.setup.start));
        QCOMPARE(read.setup.options,
                 (Options{0.25, 0.125, 3, 2, 7, 1.5, 0.125, 0.5, 0.75, 1e-8, 77, Measure::Objective,
                          Envelope::Frozen, Hessian::Bfgs, Multipliers::LeastSquares, true}));
        QCOMPARE(read.pinned.value_or(Setup()).options, classroomOptions);
        QCOMPARE(read.cursor, scene.cursor);
        QCOMPARE(read.views, scene.views);
    }

    void aSceneThatUsesNothingNewHasNoNewKey() {
        Scene scene = classroomScene();
        scene.setup.options.penalty = 3;
        scene.setup.options.radius = 2;
        scene.pinned = scene.setup;
        for (const char* key : {"rescale", "rule", "penalty", "correction", "steps", "radius", "merit"}) {
            QVERIFY2(!writeScene(scene).contains(QByteArray("\"") + key), key);
        }
    }

    void aSceneReadsAlikeHoweverItWasSaved() {
        const QByteArray clean = writeScene(sceneWithEverythingChanged());
        QStringEncoder utf16(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom);
        for (const QByteArray& bytes :
             {QByteArray("\xEF\xBB\xBF" + clean), QByteArray(clean).replace("\n", "\r\n"),
              QByteArray(utf16(QString::fromUtf8(clean)))}) {
            QCOMPARE(writeScene(readDocument(bytes, "scene.txt").scene), clean);
        }
    }

    void aBadSceneIsRefusedWithCauseAndPlace_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("expected");
        const auto scene = [](const char* rest) {
            return R"({"format": "dwindle-scene", "version": 1, )" + QByteArray(rest) + '}';
        };
        QTest::newRow("empty") << QByteArray() << "the file is empty";
        QTest::newRow("cut") << QByteArray("{\n\"format\":\n") << "damaged";
        QTest::newRow("foreign") << QByteArray(R"({"a": 1})") << "not a Dwindle scene";
        QTest::newRow("newer") << QByteArray(R"({"format": "dwindle-scene", "version": 2, "new": 1})")
                               << "newer Dwindle";
        QTest::newRow("no problem") << scene(R"("start": [1])") << "\"problem\" is missing";
        QTest::newRow("misspelt") << scene(R"("problem": "HS6", "options": {"gamma": 1})")
                                  << "in options: \"gamma\" is not known";
        QTest::newRow("range") << scene(R"("problem": "HS6", "options": {"phi": 1})")
                               << "phi is 1, but must be above 1";
        QTest::newRow("start") << scene(R"("problem": "HS6", "start": [1])")
                               << "in start: this must be a list of 2, not of 1";
        QTest::newRow("null") << scene(R"("problem": "HS6", "start": [1, null])") << "in start[1]";
        QTest::newRow("formula") << scene(R"("problem": {"minimize": "x +"})") << "in problem: objective";
        QTest::newRow("slice") << scene(R"("problem": "HS6", "views": {"slice": [0, 2]})")
                               << "in views.slice";
        QTest::newRow("frame") << scene(R"("problem": "HS6", "views": {"path-frame": [1, 1, 0, 1]})")
                               << "left < right";
        QTest::newRow("cursor") << scene(R"("problem": "HS6", "cursor": {"iteration": 1e99})")
                                << "in cursor.iteration";
        QTest::newRow("deep") << QByteArray(R"({"a":)") + QByteArray(100000, '[') << "damaged";
    }

    void aBadSceneIsRefusedWithCauseAndPlace() {
        QFETCH(QByteArray, text);
        QFETCH(QString, expected);
        const QString refusal =
            refusalOf([&] { checkProblemsAreRead(readDocument(text, "a.dwindle"), "a"); });
        QVERIFY2(refusal.contains(expected), qPrintable(refusal));
    }

    void inequalitiesSurviveAScenePinAndAModel() {
        Scene scene;
        scene.setup = scene.setup.withModel(readModel(
            "mine", TypedProblem{Sense::Maximise, "x*y", "1 <= x + y <= 4\n0 <= x <= 1", "0.5, 1"}));
        scene.pinned = scene.setup.withModel(builtInProblem("HS71"));
        scene.views.tab = Tab::Constraints;
        const Scene reopened = readDocument(writeScene(scene), "mine.dwindle").scene;
        QVERIFY(reopened.setup == scene.setup && reopened.pinned == scene.pinned);
        QCOMPARE(reopened.views.tab, Tab::Constraints);

        const QByteArray model =
            QByteArray::fromStdString(writeAmpl(scene.setup.problem(), scene.setup.start));
        for (const Setup& setup : {scene.setup, readDocument(model, "mine.mod").scene.setup}) {
            // At (1, 3), f = x(b − x) has the slopes x = 1 in b, and b − 2x = 2 in x.
            const QJsonArray constraints = toJson(solveSetup(setup))["constraints"].toArray();
            QCOMPARE(constraints.size(), 2);
            QVERIFY(std::abs(constraints[0]["shadow_price"].toDouble() - 1) < 1e-5);
            QVERIFY(std::abs(constraints[1]["shadow_price"].toDouble() - 2) < 1e-5);
        }
    }

    void filesAreNamedInErrorsAndReplacedWhole() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("ein Prüfung's #1 %2.mod");
        writeFile(path, "var x := 3;\nminimize f: (x - 1)^2;\n");
        QCOMPARE(openNamed(path).scene.setup.model->name, "ein Prüfung's #1 %2");
        writeFile(path, "var x;\nvar y integer;\n");
        QVERIFY(refusalOf([&] { openNamed(path); }).startsWith(path + ": line 2"));
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 1);
        QVERIFY(refusalOf([&] { writeFile(folder.filePath("none/a.csv"), "1"); }).contains("Cannot write"));
        QVERIFY(refusalOf([&] { openNamed(folder.path()); }).contains("folder"));
        QVERIFY(refusalOf([&] { readFile(path, 3); }).contains("larger than the limit"));
    }

    void aModelOpensWithItsDataAndASceneNeedsNeither() {
        const QTemporaryDir folder;
        const QString model = folder.filePath("box.mod");
        const QString data = folder.filePath("box.dat");
        writeFile(model, "param a;\nvar x := a; # mine\nminimize f: x^2;\n");
        writeFile(data, QStringEncoder(QStringConverter::Utf16LE,
                                       QStringConverter::Flag::WriteBom)(u"param a := 3;\r\n"));
        writeFile(folder.filePath("other.dat"), "\nparam b := 3;");
        QStringList offered;
        try {
            openFile(model);
        } catch (const LacksData& lack) {
            offered = lack.dataBeside();
        }
        QCOMPARE(offered, {data});
        QVERIFY(refusalOf([&] { openFile(data); }).contains("together with its model"));
        QVERIFY(refusalOf([&] { openFiles({model, model}); }).contains("one name or file"));
        QVERIFY(refusalOf([&] {
                    openFiles({model, folder.filePath("other.dat")});
                }).startsWith(folder.filePath("other.dat: line 2")));

        const QByteArray saved = writeScene(openFiles({data, model}).scene);
        QVERIFY(saved.contains("# mine") && !saved.contains(folder.path().toUtf8()));
        QCOMPARE(readDocument(saved, "a.dwindle").scene.setup.problem().start[0], 3.0);
    }

    void aScriptReadsOnlyInAndBelowItsFolder() {
        const QTemporaryDir folder;
        QVERIFY(QDir(folder.path()).mkpath("course/data") && QDir(folder.path()).mkpath("course2"));
        const QString outside = folder.filePath("course2/a.dat");
        writeFile(outside, "param a := 9;");
        writeFile(folder.filePath("course/a.mod"), "param a; var x := a;");
        writeFile(folder.filePath("course/data/a.dat"), "param a := 3;");
        QVERIFY(QFile::link(outside, folder.filePath("course/link.dat")));
        QVERIFY(QFile::link(folder.filePath("course2"), folder.filePath("course/away")));
        QVERIFY(QFile::link("a.run", folder.filePath("course/again.run")));
        const auto open = [&](const QString& data) {
            writeFile(folder.filePath("course/a.run"),
                      ("model a.mod;\ndata '" + data + "';\nsolve;").toUtf8());
            return openFile(folder.filePath("course/a.run")).scene.setup.start[0];
        };
        for (const char* name : {"data/a.dat", "data\\a.dat", "./data/../data/a.dat"}) {
            QCOMPARE(open(name), 3.0);
        }
        for (const QString& name : QStringList{"../course2/a.dat", "data/../../course2/a.dat", outside,
                                               "C:\\a.dat", "link.dat", "away/a.dat"}) {
            const QString refusal = refusalOf([&] { open(name); });
            QVERIFY2(refusal.contains("a.run: line 2") && refusal.contains("is read."), qPrintable(refusal));
        }
        QVERIFY(refusalOf([&] { open("data"); }).contains("not a file"));
        QVERIFY(refusalOf([&] { open("again.run"); }).contains("already being read"));

        writeFile(folder.filePath("course/a.dwindle"),
                  R"({"format": "dwindle-scene", "version": 1, "problem": {"ampl": "model a.mod;"}})");
        QVERIFY(refusalOf([&] { openFile(folder.filePath("course/a.dwindle")); }).contains("file name"));
    }

    void aSceneHoldsAnNlProblemInEitherForm() {
        const Scene text = openFile(DWINDLE_SOURCE_DIR "/tests/data/nl/garden.nl").scene;
        QCOMPARE(text.setup.problem().variableNames.back(), "e");
        const char bytes[] =
            "b3 1 1 0\n 1 0 1\n 0 1\n 0 0\n 0 1 0\n 0 0 1 0\n 0 0 0 0 0\n 0 0\n 0 0\n 0 0 0 0 0\n"
            "O\0\0\0\0\0\0\0\0o\x2C\0\0\0v\0\0\0\0b2\r\n\xFF\0\0\0\xF0\x3F";
        const Scene binary = readDocument(QByteArray(bytes, sizeof bytes - 1), "no suffix").scene;
        for (const Scene& scene : {text, binary}) {
            QVERIFY(readDocument(writeScene(scene), "a.dwindle").scene.setup == scene.setup);
        }
        QVERIFY(!writeScene(binary).contains("\"row\""));
    }

    void latexIsAsciiWhateverTheName() {
        const Table table{{{"name", "name", "name", "", Content::Words}},
                          {{QString("θΩ Prüfung\u0308 Łß x₁ 中😀")}}};
        const QString latex = toLatex(table, "title");
        QVERIFY2(
            latex.contains(R"($\theta$$\Omega$ Pr\"{u}fung{[}U+0308] {\L}{\ss} x1 {[}U+4E2D]{[}U+1F600] \\)"),
            qPrintable(latex));
    }

    void aUsersTextStaysText() {
        const Table table{
            {{"name", "name", "name", "", Content::Words}, {"value", "value", "value", ""}},
            {{QString("=SUM(A1), \"x\""), -1.5e-7}, {QString("[a]_b & 5% \\input{c} ^~#$"), qQNaN()}}};
        QCOMPARE(toCsv(table), "name,value\n\"'=SUM(A1), \"\"x\"\"\",-1.5e-7\n[a]_b & 5% \\input{c} ^~#$,\n");
        const QString latex = toLatex(table, "two\nlines");
        QVERIFY(latex.startsWith("% two lines\n"));
        QVERIFY(latex.contains(R"({[}a]\_b \& 5\% \textbackslash{}input\{c\} \^{}\~{}\#\$ & --)"));
        QVERIFY(latex.contains(R"($-1.5 \times 10^{-7}$)"));
        QVERIFY(asPlainRichText("<img src=x>").contains("&lt;img"));
    }

    void theCsvHoldsEveryPointOfTheRun() {
        const QList<QByteArray> lines =
            exportText(solveSetup(classroomScene().setup), TextFormat::Csv).trimmed().split('\n');
        QCOMPARE(lines.size(), 1 + 10 + 23 + 1);
        for (const QByteArray& line : lines) {
            QCOMPARE(line.count(','), lines.front().count(','));
        }
        QVERIFY(lines[1].startsWith("0,iterate,,omega,,,1.5,") && lines[1].endsWith(",-3,-0.5"));
    }

    void aMaximisedObjectiveIsReportedAsWritten() {
        const QJsonObject json = toJson(solveSetup(
            Setup().withModel(readModel("m", TypedProblem{Sense::Maximise, "x*y", "x + y = 4", "1, 0"}))));
        QVERIFY(std::abs(json["f"].toDouble() - 4) < 1e-9);
        QCOMPARE(json["point"].toString(), "maximum");
    }

    void numbersAreWrittenForReading() {
        QCOMPARE(formatNumber(-1.25e-5), "−1.25e−5");
        QCOMPARE(formatNumber(1e300), "1e300");
        QCOMPARE(formatNumber(-0.0), "0");
        QCOMPARE(formatStep(0.125), "1/8");
        QCOMPARE(variableLabel("x12"), "x₁₂");
        QCOMPARE(variableLabel("x01"), "x01");
        const int digits = digitsToTellApart(1, 1 + 1e-9);
        QVERIFY(formatNumber(1, digits) != formatNumber(1 + 1e-9, digits));
    }
};

QTEST_GUILESS_MAIN(TestFiles)
#include "test_files.moc"
