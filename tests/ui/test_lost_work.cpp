#include <QProcess>
#include <QTest>

#include "tests/ui/dialog_test.h"
#include "ui/files/scene_file.h"
#include "ui/platform/file_access.h"

using namespace dwindle;
using namespace dwindle::testing;

class TestLostWork : public DialogTest {
    Q_OBJECT

    QString home() const { return folder.filePath(QTest::currentTestFunction()); }
    /// Where the real program keeps its data, given that home.
    QString dataFolder() const { return home() + "/dwindle/dwindle"; }
    QFileInfoList shelves() const { return QDir(dataFolder() + "/unsaved").entryInfoList({"*.json"}); }
    bool isKept(const QByteArray& text) const {
        return std::ranges::any_of(shelves(), [&](const QFileInfo& file) {
            return readFile(file.filePath(), 1 << 20).contains(text);
        });
    }
    /// The window before it goes without being closed.
    void startAgain(const Document& document = classroomDocument()) {
        open(document, storage.get());
        window->offerAbandonedWork();
        settle(*window);
    }
    QString savedScene() {
        QString path = folder.filePath("scene.dwindle");
        writeFile(path, writeScene(classroomScene()));
        return path;
    }
    static double phiIn(const QString& path) { return openFile(path).scene.setup.options.phi; }

    std::unique_ptr<Storage> storage;

private slots:
    void initTestCase() { prepareDialogs(); }
    void init() { storage = std::make_unique<Storage>(dataFolder()); }
    void cleanup() { window.reset(); }

    void theLaterOfTwoWindowsAsksBeforeItOverwrites() {
        const QString path = savedScene();
        MainWindow other(openFile(path));
        open(openFile(path));
        other.session().setOptions({.phi = 3}, "one");
        other.keeper().save();
        session().setOptions({.phi = 4}, "other");
        press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(answer().contains("changed scene.dwindle"));
        QVERIFY(phiIn(path) == 3 && window->isWindowModified());

        QVERIFY(!window->close());
        answer("Save");
        answer("Cancel");
        QVERIFY(window->isVisible() && phiIn(path) == 3);

        press(Qt::Key_S, Qt::ControlModifier);
        answer("Replace");
        QVERIFY(phiIn(path) == 4 && !window->isWindowModified());
        session().setOptions({.phi = 5}, "again");
        press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!isAsking() && phiIn(path) == 5);

        other.keeper().save();
        answer("Save as…");
        QTRY_VERIFY(qobject_cast<QFileDialog*>(QApplication::activeModalWidget()));
        answerPath(folder.filePath("both"));
        settle(other);
        QVERIFY(phiIn(path) == 5 && phiIn(folder.filePath("both.dwindle")) == 3);
    }

    void aFileThatIsGoneOrWrittenAlikeNeedsNoQuestion() {
        const QString path = savedScene();
        open(openFile(path));
        savedScene();
        session().setOptions({.phi = 3}, "one");
        press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!isAsking() && phiIn(path) == 3 && QFile::remove(path));
        press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!isAsking() && phiIn(path) == 3);
    }

    void aChangedLessonFileIsNoticedToo() {
        const QString path = folder.filePath("lesson.dwindle");
        const auto write = [&](const QString& title) {
            writeFile(path, writeLesson({title, {LessonStep{{"Text", classroomScene()}}}}));
        };
        const auto titleInFile = [&] { return openFile(path).lesson.value_or(Lesson()).title; };
        const auto typeAndSave = [this] {
            choose("Lessons", "Write a lesson…");
            QTest::keyClicks(&control<QLineEdit>("Title"), "!");
            click(control<QPushButton>("Save"));
        };
        write("Mine");
        open(openFile(path));
        typeAndSave();
        QVERIFY(window->findChild<LessonEditor*>()->close());
        typeAndSave();
        QVERIFY(!isAsking() && titleInFile() == "Mine!!");
        write("Theirs");
        typeAndSave();
        answer("Cancel");
        QCOMPARE(titleInFile(), "Theirs");
        click(control<QPushButton>("Save"));
        answer("Replace");
        QCOMPARE(titleInFile(), "Mine!!!");
    }

    void aKilledProgramLosesNeitherProblemNorLesson() {
#ifndef TYPIST_PLUGINS
        QSKIP("It needs Linux, and a Qt that loads plugins.");
#else
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("XDG_DATA_HOME", home());
        environment.insert("XDG_CONFIG_HOME", home());
        environment.insert("QT_QPA_PLATFORM", "offscreen");
        environment.insert("QT_PLUGIN_PATH", TYPIST_PLUGINS);
        environment.insert("QT_QPA_GENERIC_PLUGINS", "typist");
        environment.insert(
            "TYPIST_SCRIPT",
            "menu|Edit the problem\nObjective|(x1 - 7)^2 + x2^2\nwait|edited\nConstraints|x1 + (x2 = 1\n"
            "menu|Write a lesson…\nTitle|Killed\nAdd the present picture as a step\n"
            "Step text|Half a thought\nStep formulas|x_{k");
        QProcess program;
        program.setProcessEnvironment(environment);
        program.start(DWINDLE_PROGRAM, {"ellipse"});
        QTRY_VERIFY_WITH_TIMEOUT(isKept("x_{k") || program.state() == QProcess::NotRunning, 60000);
        QVERIFY2(program.state() == QProcess::Running, program.readAllStandardError());
        startAgain();
        QVERIFY2(!isAsking(), "The work of a window that is still open was offered.");

        program.kill();
        QVERIFY(program.waitForFinished() && program.exitStatus() == QProcess::CrashExit);
        startAgain();
        const QString offered = answer("Restore");
        QVERIFY2(offered.contains("“Killed”") && offered.contains("problem editor"), qPrintable(offered));
        QCOMPARE(control<QPlainTextEdit>("Objective").toPlainText(), "(x1 - 7)^2 + x2^2");
        QCOMPARE(control<QPlainTextEdit>("Constraints").toPlainText(), "x1 + (x2 = 1");
        QVERIFY(moment().isOutdated && !control<QPlainTextEdit>("Constraints").extraSelections().isEmpty());
        QVERIFY((moment().run().result.x - Vector{{2, 0}}).norm() < 1e-5);
        QCOMPARE(control<QPlainTextEdit>("Step text").toPlainText(), "Half a thought");
        QCOMPARE(control<QPlainTextEdit>("Step formulas").toPlainText(), "x_{k");

        QVERIFY(!window->close());
        QVERIFY(answer("Discard").contains("lesson"));
        QVERIFY(answer("Discard").contains("editor"));
        QVERIFY(answer("Discard").contains("scene"));
        QVERIFY(!window->isVisible() && QDir(dataFolder() + "/unsaved").isEmpty());
#endif
    }

    void eachWindowsWorkIsOfferedUntilItIsRestoredOrDiscarded() {
        for (const char* objective : {"x1^2 + 11", "x1^2 + 22"}) {
            open(classroomDocument(), storage.get());
            typeObjective(objective);
            QTRY_VERIFY(isKept(objective));
        }
        startAgain();
        QVERIFY(answer().contains("Older work"));
        QVERIFY(!isAsking() && shelves().size() == 2);
        startAgain();
        answer("Discard");
        answer("Restore");
        QVERIFY(writeScene(session().scene()).contains("x1^2 + 11") && window->isWindowModified());
        QVERIFY(storage->abandonedShelves().empty() && shelves().size() == 1);

        window->keeper().switchProblem(builtInProblem("wavy"));
        answer("Save");
        answerPath(folder.filePath("restored"));
        QCOMPARE(session().setup().model->name, "wavy");
        QTRY_VERIFY(shelves().isEmpty());
    }

    void aRestoredSceneStillKnowsItsFile() {
        const QString path = savedScene();
        open(openFile(path), storage.get());
        session().setOptions({.phi = 3}, "slide");
        QTRY_COMPARE(shelves().size(), 1);
        writeFile(path, readFile(path, 1 << 20) + '\n');
        startAgain();
        answer("Restore");
        press(Qt::Key_S, Qt::ControlModifier);
        answer("Replace");
        QCOMPARE(phiIn(path), 3.0);
    }

    void aTextThatCannotBeReadIsKeptButNotExported() {
        open(openFile(DWINDLE_SOURCE_DIR "/tests/data/scenes/released-1.1.0-unread.dwindle"));
        choose("Export", "Run as JSON…");
        QVERIFY(answer("OK").contains("Mend it first"));
        press(Qt::Key_E, Qt::ControlModifier);
        QVERIFY(answer("OK").contains("Mend it first"));
        QVERIFY(writeScene(session().scene()).contains("sin x[0]"));
    }

    void movedSlidersOfABuiltInProblemAreNotKept() {
        open(classroomDocument(), storage.get());
        session().setOptions({.phi = 3}, "slide");
        QVERIFY(window->keeper().unsavedWork().isEmpty());
    }

    void theFirstVersionOfTheFormatIsRead() {
        const UnsavedWork work =
            readUnsavedWork(readFile(DWINDLE_SOURCE_DIR "/tests/data/unsaved/version-1.json", 1 << 20));
        QVERIFY(work.isSceneUnsaved && writeScene(work.document.scene).contains("(x1 - 7)^2"));
        QCOMPARE(std::get<TypedProblem>(work.typing.value_or(TypedProblem())).constraints, "x1 + (x2 = 1");
        QCOMPARE(work.lesson.value_or(Lesson()).steps.at(0).formulas, QStringList("x_{k"));
    }

    void whatCannotBeReadOrKeptIsSaid() {
        storage->newShelf()->put(R"({"format": "dwindle-unsaved", "version": 2})");
        startAgain();
        QVERIFY(answer("Not now").contains("newer Dwindle"));
        storage->newShelf()->put("{ cut short");
        startAgain();
        QVERIFY(answer("Discard").contains("cannot be read"));
        answer("Discard");
        QVERIFY(shelves().isEmpty() && QDir(dataFolder()).rmdir("unsaved"));

        writeFile(dataFolder() + "/unsaved", "in the way");
        typeObjective("x1^2");
        QTRY_VERIFY(isAsking());
        QVERIFY(answer("OK").contains("No copy"));
    }
};

QTEST_MAIN(TestLostWork)
#include "test_lost_work.moc"
