#include <QDir>
#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QOperatingSystemVersion>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

#include "tests/files.h"

using dwindle::testing::savedAs;

namespace {

struct Outcome {
    int code;
    QByteArray out;
    QString error;

    QJsonObject json() const { return QJsonDocument::fromJson(out).object(); }
};

/// Windows always has a display, so there a window would open, and wait to be closed.
constexpr bool canLackDisplay = QOperatingSystemVersion::currentType() != QOperatingSystemVersion::Windows;

/// With no display, as on a server.
Outcome runDwindle(const QStringList& arguments, const QString& variable = {}) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
        environment.remove(name);
    }
    if (!variable.isEmpty()) {
        environment.insert(variable.section('=', 0, 0), variable.section('=', 1));
    }
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(DWINDLE_PROGRAM, arguments);
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardOutput(), process.readAllStandardError()};
}

/// The first place where `actual` lacks or contradicts a field of `expected`.
QString firstMismatch(const QJsonValue& actual, const QJsonValue& expected, const QString& place) {
    if (expected.isDouble()) {
        return actual.isDouble() && std::abs(actual.toDouble() - expected.toDouble()) <=
                                        1e-6 * std::max(1.0, std::abs(expected.toDouble()))
                   ? ""
                   : place;
    }
    QString found;
    if (expected.isObject()) {
        for (const QString& key : expected.toObject().keys()) {
            found += found.isEmpty() ? firstMismatch(actual[key], expected[key], place + '.' + key) : "";
        }
    } else if (expected.isArray() && actual.toArray().size() == expected.toArray().size()) {
        for (qsizetype i = 0; i < expected.toArray().size() && found.isEmpty(); ++i) {
            found = firstMismatch(actual[i], expected[i], place + '.' + QString::number(i));
        }
    } else if (actual != expected) {
        found = place;
    }
    return found;
}

}  // namespace

class TestCommandLine : public QObject {
    Q_OBJECT

    QTemporaryDir folder;

    QString saved(const QString& name, const QByteArray& text) {
        return savedAs(folder.filePath(name), text);
    }
    /// What the .sol holds, which is then removed.
    QByteArray takeAnswer() {
        QFile file(folder.filePath("model.sol"));
        QByteArray text = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
        file.remove();
        return text;
    }

private slots:
    void explainsALogOfIpopt() {
        const QString path = DWINDLE_SOURCE_DIR "/tests/data/logs/pyomo_infeasible.log";
        const Outcome told = runDwindle({"log", path});
        QVERIFY(told.code == 0 && told.out.contains("R: no acceptable step") &&
                told.out.contains("It does not claim"));
        QCOMPARE(runDwindle({"log", path, "--csv"}).out.count('\n'), 18);
        const Outcome refused = runDwindle({"log", DWINDLE_SOURCE_DIR "/tests/data/nl/garden.nl"});
        QVERIFY(refused.code == 2 && refused.error.contains("not a log of Ipopt"));

        const Outcome own = runDwindle({"solve", "HS15", "--method", "barrier", "--log"});
        QVERIFY(own.code == 0 && own.out.contains("1.00e+00H  1"));
        QCOMPARE(runDwindle({"log", savedAs(folder.filePath("own.log"), own.out), "--csv"}).out.count('\n'),
                 18);
        QVERIFY(runDwindle({"solve", "HS15", "--log"}).error.contains("--method barrier"));
    }

    void onlyABlankStartIsReplaced() {
        const QStringList typed{"solve", "--json", "--minimize", "max K^0.3 L^0.7 s.t. 2K + 3L = 120"};
        const QJsonObject blank = runDwindle(typed).json();
        QVERIFY(std::abs(blank["f"].toDouble() - 24.5240602) < 1e-6);
        QVERIFY(blank["replaced_start"]["note"].toString().startsWith("No start was given"));
        QCOMPARE(runDwindle(typed + QStringList{"--start", "0,0"}).json().value("status"), "undefined");

        const QByteArray model = "var y; minimize f: x*y; s.t. disc: x^2 + y^2 <= 8;";
        const auto pointOf = [](const QStringList& arguments) {
            return runDwindle(QStringList{"solve", "--json"} + arguments).json().value("point");
        };
        QCOMPARE(pointOf({saved("blank.mod", "var x; " + model)}), "minimum");
        QCOMPARE(pointOf({saved("blank.mod", "var x; " + model), "--start", "0,0"}), "saddle");
        QCOMPARE(pointOf({saved("given.mod", "var x := 0; " + model)}), "saddle");
        QCOMPARE(
            pointOf({saved("scene.dwindle",
                           R"({"format": "dwindle-scene", "version": 1, "problem": {"minimize": "x*y"}})")}),
            "saddle");
    }

    void theJsonHasTheEvidenceForEachClaim() {
        const auto solved = [](const QString& text) {
            return runDwindle({"solve", "--json", "--minimize", text}).json();
        };
        const QJsonObject vertex = solved("max 2x + y s.t. x <= 1, y <= 1, x + y <= 2");
        QVERIFY(vertex["evidence"]["global"].toBool() &&
                vertex["evidence"]["stationarity"]["scale"].toDouble() >= 1);
        QCOMPARE(firstMismatch(
                     vertex["constraints"][2],
                     QJsonObject{{"price_is_unique", false}, {"price_for_rise", 0}, {"price_for_fall", 1}},
                     "price"),
                 "");
        const QJsonObject tie = solved("min x + y s.t. x + y >= 5, x, y >= 0");
        QCOMPARE(firstMismatch(tie["evidence"]["another_optimum"]["f"], 5, "tie"), "");
        const QJsonObject bowl = solved("min (x - 1)^2 + 3(y - 1)^2");
        QCOMPARE(
            firstMismatch(bowl["evidence"]["curvature"], QJsonObject{{"least", 2}, {"greatest", 6}}, "bowl"),
            "");
        const QJsonObject ray = solved("max x s.t. y = x");
        QVERIFY(ray["evidence"]["unbounded_along"][7]["f"].toDouble() > 1e5);
        const QJsonObject clash = solved("min x s.t. x + y >= 2, x + y <= 1");
        QCOMPARE(clash["evidence"]["conflict"]["names"].toArray().size(), 2);
    }

    void aFlagIsNoConstraint() {
        const QStringList problem{"solve", "--minimize", "x^2 + y^2", "--subject-to"};
        QVERIFY(runDwindle(problem + QStringList{"x+y=1", "-h"}).out.startsWith("Usage"));
        QVERIFY(runDwindle(problem + QStringList{"x+y=1", "-json"}).error.contains("--json"));
        QVERIFY(runDwindle(problem + QStringList{"--json"}).error.contains("needs a value"));
        const QJsonObject run =
            runDwindle(problem + QStringList{"-x <= 1", "-y=2", "-h>=0", "--json"}).json();
        QCOMPARE(run["constraints"].toArray().size(), 3);
    }

    void constantsCanBeSet() {
        const QStringList problem{"solve", "--json", "--minimize",
                                  "max a x y s.t. x + y = b; const a = 1, b = 10"};
        const QJsonObject run = runDwindle(problem + QStringList{"--constant", "b=12,a=1/2"}).json();
        QCOMPARE(firstMismatch(run, QJsonObject{{"f", 18}, {"constants", QJsonObject{{"b", 12}}}}, "run"),
                 "");
        QVERIFY(runDwindle(problem + QStringList{"--constant", "c=1"}).error.contains("it has a, b"));
    }

    void everyTraceIsPrintedFromItsArguments() {
        const QFileInfoList traces = QDir(DWINDLE_SOURCE_DIR "/tests/data/traces").entryInfoList({"*.json"});
        QCOMPARE(traces.size(), 22);
        for (const QFileInfo& info : traces) {
            QFile file(info.filePath());
            QVERIFY(file.open(QIODevice::ReadOnly));
            QJsonObject trace = QJsonDocument::fromJson(file.readAll()).object();
            const Outcome outcome = runDwindle(trace.take("arguments").toVariant().toStringList());
            QCOMPARE(outcome.code, 0);
            QJsonObject run = outcome.json();
            // A trace that does not say how the run ends holds only its first iterations.
            if (!trace.contains("status")) {
                run["iterations"] = QJsonArray::fromVariantList(
                    run["iterations"].toArray().toVariantList().mid(0, trace["iterations"].toArray().size()));
            }
            QCOMPARE(firstMismatch(run, trace, info.fileName()), "");
        }
    }

    void everyListedNameSolves() {
        const QList<QByteArray> lines = runDwindle({"list"}).out.trimmed().split('\n');
        QVERIFY(lines.size() >= 42 + 68 + 5 + 9);
        for (const QByteArray& line : lines) {
            const QString name = QString(line).section(' ', 0, 0);
            const Outcome outcome = runDwindle({"solve", name.toUpper(), "--json"});
            const QJsonObject json = outcome.json();
            // That lesson opens on untested Newton steps, to show that they fail.
            const bool mustFail = name == "lesson-search";
            QCOMPARE(name + ' ' + json["status"].toString(),
                     name + (mustFail ? " iteration-limit" : " converged"));
            QCOMPARE(outcome.code, mustFail ? 1 : 0);
            QVERIFY2(name.startsWith("lesson-") || json["problem"] == name, line.constData());
        }
    }

    void flagsComeInEitherFormAndEquationsInARow() {
        const Outcome spaced =
            runDwindle({"solve", "--Minimise", "-x - y + z^2", "--subject-to", "x² + y² = 2", "-z = 1",
                        "--start", "-1,2,0", "--phi", "3", "--json"});
        const Outcome joined = runDwindle({"solve", "--minimize=-x - y + z^2", "--subject-to=x² + y² = 2",
                                           "--subject-to=-z = 1", "--start=-1,2,0", "--phi=3", "--json"});
        QCOMPARE(spaced.code, 0);
        QCOMPARE(spaced.out, joined.out);
        QCOMPARE(firstMismatch(spaced.json()["x"], QJsonArray{1, 1, -1}, "x"), "");
    }

    void inequalitiesAreReportedAsWritten() {
        const Outcome outcome = runDwindle({"solve", "--minimize", "(x + 1)^2 + (y - 3)^2", "--subject-to",
                                            "x >= 0", "x + y <= 1", "y >= -4", "--start", "1,1", "--json"});
        QCOMPARE(outcome.code, 0);
        QCOMPARE(outcome.error, "");
        const QJsonDocument expected = QJsonDocument::fromJson(R"({"x": [0, 1], "y": [4], "z": [6, 0],
            "iterations": [{"active": [0, 1], "z": [6, 0], "trials": [{"kind": "step"}]}], "constraints": [
            {"text": "x >= 0", "value": 0, "active": true, "shadow_price": 6},
            {"text": "x + y <= 1", "value": 1, "active": true, "shadow_price": -4},
            {"text": "y >= -4", "value": 1, "active": false, "shadow_price": 0}]})");
        QVERIFY(expected.isObject());
        QCOMPARE(firstMismatch(outcome.json(), expected.object(), "run"), "");
        QVERIFY(!outcome.json().contains("notes"));

        const QJsonObject equations = runDwindle({"solve", "HS6", "--json"}).json();
        QCOMPARE(equations["constraints"].toArray().size(), 1);
        QVERIFY(!equations.contains("z") && equations["iterations"][0]["active"].isUndefined());
        QVERIFY(runDwindle({"solve", "HS71"}).out.startsWith("HS71: n = 4, m = 2\n"));
    }

    void notesGoToStandardErrorAndIntoTheJson() {
        const Outcome outcome =
            runDwindle({"solve", "--minimize=x^2", "--subject-to=x > 1", "--start=2", "--json"});
        QCOMPARE(outcome.code, 0);
        QCOMPARE(outcome.json()["notes"].toArray().size(), 1);
        QVERIFY(outcome.error.contains(outcome.json()["notes"][0].toString()));
    }

    void aNumberThatTheMethodDoesNotUseIsNoted() {
        QVERIFY(runDwindle({"solve", "ellipse", "--penalty=3"}).error.contains("does not use --penalty"));
        QVERIFY(
            !runDwindle({"solve", "ellipse", "--penalty=3", "--method=merit"}).error.contains("--penalty"));
    }

    void crossedBoundsAreDrawnInEveryView() {
        const QStringList problem{"--minimize=x + y", "--subject-to", "x >= 2", "x <= 1", "--start=0,0"};
        QCOMPARE(runDwindle(QStringList("solve") + problem).code, 1);
        for (const QString& view :
             QString("window slides filter path both mu line history parameter-map basins race barrier")
                 .split(' ')) {
            const QString path = folder.filePath(view + ".pdf");
            const QString method = view == "barrier" ? "barrier" : "dwindling";
            const Outcome outcome = runDwindle(
                QStringList{"render", "--view", view, "--method", method, "--output", path} + problem);
            QVERIFY2(outcome.code == 0 && QFileInfo(path).size() > 1000, qPrintable(view + outcome.error));
        }
    }

    void theSuffixChoosesAPageOrAnAnimation() {
        const auto rendered = [this](const QString& name, const QStringList& words) {
            QFile file(folder.filePath(name));
            runDwindle(QStringList{"render", "lesson-dwindling", "--output", file.fileName()} + words);
            return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
        };
        QVERIFY(rendered("a.GIF", {"--view=filter", "--size=300x300", "--until=0"}).startsWith("GIF89a"));
        QVERIFY(rendered("a.html", {"--view=mu"}).contains("<body class=\"lesson\">"));
        // The lesson's text would not be true of this run.
        QVERIFY(rendered("b.html", {"--view=mu", "--max-iterations=1"}).contains("<body class=\"run\">"));
    }

    void aRunThatFailsExitsWithOneAndPrintsNull() {
        const Outcome outcome = runDwindle(
            {"solve", "--minimize", "log(x) + y", "--subject-to", "x + y = 1", "--start=-1,2", "--json"});
        QCOMPARE(outcome.code, 1);
        QCOMPARE(outcome.json()["status"].toString(), "undefined");
        QVERIFY(outcome.json()["f"].isNull());
        QVERIFY(outcome.json()["message"].toString().contains("objective"));
    }

    void badInputExitsWithTwoAndSaysWhy_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* command, const char* expected) {
            QTest::newRow(command) << command << expected;
        };
        row("exercises", "--output FILE");
        row("exercises --output a.pdf --key a.pdf", "the same file");
        row("exercises --output a.pdf --key a.xml", ".pdf or .tex");
        row("exercises --output a.pdf --count 0", "from 1 to 999");
        row("exercises --output a.pdf --topics step,nu", "one of: errors, step");
        row("exercises --output a.pdf --page ftp://a", "--page is");
        row("solve #1/eNqrVkrLz1eyUkpKLFKq", "dwindle: This link cannot be opened");
        row("solve", "Give a built-in name");
        row("solve HS999", "'HS999'");
        row("solve HS6 HS7", "one name");
        row("solve HS6 --gamma", "gamma");
        row("solve HS6 --phi", "phi");
        row("solve HS6 --gamma-theta 1", "--gamma-theta is 1, but must be above 0 and below 1");
        row("solve HS6 --delta abc", "--delta is 'abc'");
        row("solve HS6 --max-iterations 2.5", "whole number");
        row("solve HS6 --hessian newton", "exact or bfgs");
        row("solve HS6 --start 1,2,3", "start");
        row("solve HS6 --json --csv", "only one");
        row("solve HS6 --minimize x", "either formulas or a name");
        row("solve --minimize x --subject-to x!=1 --start 1", "'Not equal' cannot be a constraint");
        row("study --set some", "inequalities");
        row("study HS6 --set all", "either --set or names");
        row("render HS6", "--output");
        row("render HS6 --output a.bmp", ".png, .svg or .pdf");
        row("render HS6 --output a.gif --view window", "plots, not the window");
        row("render HS6 --output a.gif --iteration 2 --until 1", "begins at iteration 2");
        row("render HS6 --output a.png --until 1", ".gif");
        row("render HS6 --output a.html --size 800x600", "no --size");
        row("render HS6 --output a.html --course", "no name");
        row("render --output a.png --course", ".html");
        row("render HS6 --output a.png --view nothing", "filter");
        row("render HS6 --output a.png --iteration 99", "from 0 to 6");
        row("render HS6 --output a.png --iteration 0 --trial 3", "from 0 to 2");
        row("render HS49 --output a.png --view basins", "two variables");
        row("render HS6 --output no/such/folder/a.png --view filter", "Cannot write");
        row("study --add fast", "classic");
    }

    void badInputExitsWithTwoAndSaysWhy() {
        QFETCH(QString, command);
        QFETCH(QString, expected);
        const Outcome outcome = runDwindle(command.split(' '));
        QCOMPARE(outcome.code, 2);
        QCOMPARE(outcome.out, "");
        QVERIFY2(outcome.error.contains(expected), qPrintable(outcome.error));
    }

    void withNoDisplayTheOpeningTableIsPrinted() {
        if (!canLackDisplay) {
            QSKIP("This system always has a display.");
        }
        const Outcome outcome = runDwindle({});
        QCOMPARE(outcome.code, 0);
        QVERIFY(outcome.error.contains("no display"));
        QVERIFY(outcome.out.contains("9 iterations, 13 trials"));
        // Options alone change the classroom's run, as they always have.
        QVERIFY(runDwindle({"--phi", "2.01"}).out.contains("10 iterations, 23 trials"));
    }

    void aSceneGivesItsOwnDefaults() {
        const QString scene = DWINDLE_SOURCE_DIR "/tests/data/scenes/format-1.dwindle";
        const QJsonValue options = runDwindle({"solve", scene, "--tau=3", "--json"}).json()["options"];
        QCOMPARE(options["delta"].toDouble(), 7.0);
        QCOMPARE(options["tau"].toDouble(), 3.0);
    }

    void renderDrawsTheChosenMomentWithNoDisplay() {
        const auto render = [this](const QStringList& arguments) {
            const QString path = folder.filePath("figure.png");
            const Outcome outcome =
                runDwindle(QStringList{"render", "lesson-dwindling", "--output", path} + arguments);
            return outcome.code == 0 && outcome.error.isEmpty() ? QImage(path) : QImage();
        };
        QCOMPARE(render({}).size(), QSize(1366, 768));
        const QImage first = render({"--view=filter", "--iteration=5", "--trial=0", "--size=500x400"});
        QCOMPARE(first.size(), QSize(500, 400));
        QCOMPARE(render({"--view=filter", "--iteration=5", "--trial=0", "--size=500x400"}), first);
        QVERIFY(render({"--view=filter", "--iteration=5", "--trial=1", "--size=500x400"}) != first);
    }

    void aWindowIsDrawnAtTheSizeAskedOrSaysWhyNot() {
        const QString path = folder.filePath("window.png");
        const Outcome outcome =
            runDwindle({"render", "HS6", "--size=200x600", "--output", path}, "QT_SCALE_FACTOR=2");
        QCOMPARE(QImage(path).size(), QSize(320, 600));
        QVERIFY(outcome.error.contains("320x600"));
    }

    void aModelTakesItsDataFiles() {
        const QString model = saved("box.mod", "param a; var x; minimize f: (x - a)^2 + a;");
        const QString data = saved("box.dat", "param a := 3;");
        QCOMPARE(runDwindle({"solve", model, data, "--json"}).json()["f"].toDouble(), 3.0);
        QList<QStringList> commands{{"solve", model}};
        if (canLackDisplay) {
            commands << QStringList{model};
        }
        for (const QStringList& arguments : commands) {
            const Outcome alone = runDwindle(arguments);
            QCOMPARE(alone.code, 2);
            QVERIFY2(alone.error.contains("box.mod: line 1") && alone.error.contains("box.dat"),
                     qPrintable(alone.error));
        }
        const QJsonValue runs =
            runDwindle({"study", data, model, model, saved("big.dat", "param a := 7;"), "--json"})
                .json()["runs"];
        QCOMPARE(runs[0]["f"].toDouble(), 3.0);
        QCOMPARE(runs[2]["f"].toDouble(), 7.0);
        QCOMPARE(runs[2]["problem"].toString(), "big");
    }

    void itActsAsAnAmplSolver() {
        QVERIFY(QString(runDwindle({"-v"}).out).contains(QRegularExpression(R"(^dwindle \d+\.\d+\.\d+)")));
        const QString stub = folder.filePath("model");
        QVERIFY(QFile::copy(DWINDLE_SOURCE_DIR "/tests/data/nl/garden.nl", stub + ".nl"));
        const auto code = [this](const QStringList& arguments, const QString& options = {}) {
            const Outcome outcome = runDwindle(arguments, "dwindle_options=" + options);
            const QByteArray answer = takeAnswer();
            return outcome.code == 0 ? QString(answer).section("objno 0 ", 1).section('\n', 0, 0)
                                     : answer + outcome.error;
        };
        QCOMPARE(runDwindle({stub, "-AMPL"}).code, 0);
        QVERIFY(takeAnswer().contains("\n\nOptions\n3\n1\n1\n0\n5\n5\n5\n5\n"));
        QCOMPARE(code({stub + ".nl", "-AMPL", "max_iterations=1"}), "400");
        QCOMPARE(code({stub, "-AMPL"}, "strict hessian = 'bfgs' max-iterations 1"), "400");
        QCOMPARE(code({stub, "-AMPL", "max_iterations=99", canLackDisplay ? "window=1" : "window=0"},
                      "max_iterations=1"),
                 "0");
        QCOMPARE(code({stub, "-AMPL", "hessian=\"bfgs\"", "strict='1'", "max_iterations", "\"1\""}), "400");
        QVERIFY(code({stub, "-AMPL", "max_iter=1"}).startsWith("dwindle: There is no option 'max_iter'"));
        QVERIFY(code({stub, "-AMPL", "window=maybe"}).contains("0 or 1"));
        QVERIFY(code({stub + "2", "-AMPL"}).startsWith("dwindle: Cannot read"));
        QVERIFY(runDwindle({stub, "-AMPL", "outlev=1"}).out.startsWith("model: n = 5"));
    }

    void studyReportsEachRunAndSurvivesABadFile() {
        QCOMPARE(runDwindle({"study", "--json"}).json()["runs"].toArray().size(), 84);
        QCOMPARE(runDwindle({"study", "--set", "all", "--json"}).json()["runs"].toArray().size(), 220);
        const Outcome outcome = runDwindle({"study", "HS6", "missing.mod", "--add=bfgs", "--json",
                                            "--profile", folder.filePath("profile.svg")});
        QCOMPARE(outcome.code, 2);
        QVERIFY(outcome.error.contains("missing.mod"));
        const QJsonObject first{{"problem", "HS6"},
                                {"configuration", "dwindling"},
                                {"status", "converged"},
                                {"iterations", 6},
                                {"trials", 11}};
        QCOMPARE(firstMismatch(outcome.json()["runs"][0], first, "run"), "");
        QCOMPARE(outcome.json()["runs"][2]["configuration"].toString(), "bfgs");
        QVERIFY(QFileInfo(folder.filePath("profile.svg")).size() > 1000);
    }
};

QTEST_GUILESS_MAIN(TestCommandLine)
#include "test_command_line.moc"
