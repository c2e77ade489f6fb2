#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QListWidget>
#include <QMimeData>
#include <QTest>

#include "tests/ui/dialog_test.h"
#include "ui/files/scene_file.h"
#include "ui/platform/file_access.h"
#include "ui/window/figure_dialog.h"

using namespace dwindle;
using namespace dwindle::testing;

class TestDocuments : public DialogTest {
    Q_OBJECT

    void drop(const QStringList& paths) {
        QList<QUrl> urls;
        std::ranges::transform(paths, std::back_inserter(urls), QUrl::fromLocalFile);
        QMimeData dropped;
        dropped.setUrls(urls);
        drop(dropped);
    }
    void drop(const QMimeData& dropped) {
        QDragEnterEvent enter({50, 50}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QDropEvent release({50, 50}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QCoreApplication::sendEvent(window.get(), &enter);
        QCoreApplication::sendEvent(window.get(), &release);
        settle(*window);
    }

private slots:
    void initTestCase() { prepareDialogs(); }
    void init() { open(classroomDocument()); }
    void cleanup() { window.reset(); }

    void theEditorMarksAnErrorAndKeepsTheLastGoodRun() {
        press(Qt::Key_P, Qt::ControlModifier);
        auto& objective = control<QPlainTextEdit>("Objective");
        QVERIFY(objective.hasFocus());
        QVERIFY(objective.toPlainText().contains("sqrt"));
        type(objective, "(x1 - 3)^2 + x2^2");
        QVERIFY((moment().run().result.x - Vector{{2, 0}}).norm() < 1e-5);
        const auto good = moment().solution;
        QVERIFY(std::holds_alternative<TypedProblem>(good->setup.model->text));

        auto& constraints = control<QPlainTextEdit>("Constraints");
        type(constraints, "x1 + x2 != 1");
        QCOMPARE(moment().solution, good);
        QVERIFY(control<QLabel>("Editor message").text().contains("Not equal"));
        QCOMPARE(constraints.extraSelections().value(0).cursor.selectedText(), "!=");

        QVERIFY(!window->close());
        QVERIFY(answer("Cancel").contains("editor"));
        QVERIFY(window->isVisible());
        QCOMPARE(constraints.toPlainText(), "x1 + x2 != 1");
        window->keeper().save();
        QVERIFY(answer("Cancel").contains("last good problem"));
        QVERIFY(!isAsking());
        window->keeper().pasteProblem("min z^2");
        answer("Discard");
        QCOMPARE(moment().problem().variableCount(), 1);
    }

    void aPastedProblemBeginsAtItsStartAndOutsideAnyLesson() {
        window->keeper().adopt(openNamed("lesson-merit"));
        session().setCursor({1});
        settle(*window);
        QVERIFY(moment().views.layers != Layers());
        window->keeper().pasteProblem("min x^4 + y^4\ns.t. x y = 1\nstart at 3, 2");
        settle(*window);
        QVERIFY(moment().run().iterations.size() > 1 && moment().cursor == Cursor());
        QVERIFY(!window->keeper().shown().lesson && moment().views.layers == Layers());
    }

    void aWholeProblemCanBePastedOrDropped() {
        const Setup before = session().setup();
        QGuiApplication::clipboard()->setText("max x y\ns.t. x + 2y = 4");
        press(Qt::Key_V, Qt::ControlModifier);
        QVERIFY((moment().run().result.x - Vector{{2, 1}}).norm() < 1e-5);
        QCOMPARE(control<QPlainTextEdit>("Constraints").toPlainText(), "s.t. x + 2y = 4");
        QVERIFY(control<QLabel>("The problem as it was understood").text().contains("2<i>y</i> = 4"));
        session().undoStack().undo();
        QVERIFY(session().setup() == before);

        QGuiApplication::clipboard()->setText(R"(\min x^{2} \quad \text{s.t.} \quad x \geq 3)");
        control<QPlainTextEdit>("Constraints").paste();
        settle(*window);
        QCOMPARE(moment().problem().stated.size(), 1U);
        QCOMPARE(moment().run().result.f, 9.0);

        QMimeData dropped;
        dropped.setText("var q >= 2;\nminimize f: q;");
        drop(dropped);
        QCOMPARE(moment().run().result.f, 2.0);
    }

    void aUsersModelOpensAsItsOwnText() {
        const QByteArray text =
            "param n := 3; # mine\nvar x {1..n};\nminimize f: sum {i in 1..n} (x[i] - i)^2;\n";
        window->keeper().adopt(readDocument(text, "mine.mod"));
        press(Qt::Key_P, Qt::ControlModifier);
        QVERIFY(control<QPlainTextEdit>("AMPL model").hasFocus());
        QCOMPARE(control<QPlainTextEdit>("AMPL model").toPlainText(), text);
    }

    void unsavedWorkIsOfferedForSavingAndComesBack() {
        press(Qt::Key_C);
        press(Qt::Key_L);
        session().setCursor({5, 1});
        const QString path = folder.filePath("gamma 0.5");
        const Scene saved = session().scene();
        QVERIFY(!window->close());
        answer("Save");
        answerPath(path);
        QVERIFY(!window->isVisible());

        open(openNamed("HS6"));
        drop({path + ".dwindle"});
        QCOMPARE(writeScene(session().scene()), writeScene(saved));
        QVERIFY(!window->isWindowModified());
    }

    void theWindowStaysUnlessTheSaveSucceeds() {
        typeObjective("x1^2");
        QVERIFY(!window->close());
        answer();
        QVERIFY(window->isVisible() && !window->close());
        answer("Save");
        answerPath({});
        QVERIFY(window->isVisible() && !window->close());

        QVERIFY(QDir().mkpath(folder.filePath("a 0.5.dwindle")));
        answer("Save");
        answerPath(folder.filePath("a 0.5"));
        QVERIFY(answer("Replace").contains("exists"));
        QVERIFY(answer("OK").contains("Cannot write"));
        QVERIFY(window->isVisible() && window->isWindowModified() && !window->close());
        answer("Discard");
        QVERIFY(!window->isVisible());
    }

    void leavingATypedProblemWaitsForTheAnswer() {
        typeObjective("x1^2");
        const Setup typed = session().setup();
        choose("File", "New problem");
        answer("Cancel");
        QVERIFY(session().setup() == typed);
        choose("File", "Save problem as AMPL model…");
        answerPath(folder.filePath("typed"));
        choose("File", "Open…");
        answerPath(folder.filePath("typed.mod"));
        QVERIFY(session().setup() == typed);
        answer("Discard");
        QCOMPARE(session().setup().model->name, "typed");
    }

    void aWindowCanGoWhileItAsks() {
        typeObjective("x1^2");
        window->keeper().save();
        dialog<QFileDialog>();
        window.reset();
        QVERIFY(!isAsking());
    }

    void exportsAskWhereAndWrite() {
        session().setOptions({.maxIterations = 1}, "short");
        for (const auto& [menu, entry, name, mark] :
             {std::tuple("Export", "Run as JSON…", "a.json", "iterations"),
              std::tuple("Animated", "Dwindling function…", "a.gif", "GIF89a"),
              std::tuple("Slides", "This run…", "a.pdf", "%PDF"),
              std::tuple("Web page", "This run…", "a.html", "chapter")}) {
            choose(menu, entry);
            answerPath(folder.filePath(name));
            QVERIFY2(readFile(folder.filePath(name), 1 << 24).contains(mark) && !isAsking(), name);
        }
        window->keeper().adopt(openNamed("HS49"));
        choose("Copy figure", "Basins, strict beside default");
        QVERIFY(answer("OK").contains("two variables"));
    }

    void aFigureIsSavedAndCopiedAsItsPreviewShowsIt() {
        goTo({5, 0});
        session().explore(0.7);
        choose("Figure as", "Filter and path, with the sentence…");
        auto& figure = dialog<FigureDialog>();
        const auto& preview = named<PictureView>(figure, "Preview");
        const auto changesPreview = [&](const std::function<void()>& change) {
            const QImage before = preview.image();
            change();
            return QTest::qWaitFor([&] { return preview.image() != before; });
        };
        QVERIFY(!preview.image().isNull() && !preview.image().allGray());
        QVERIFY(changesPreview([&] { named<QToolButton>(figure, "Black and white").click(); }));
        QVERIFY(preview.image().allGray());
        QCOMPARE(named<QLabel>(figure, "Size in print").text(), "In print 182 × 79 mm, with 8-point type");
        QVERIFY(changesPreview(
            [&] { named<QListWidget>(figure, "Layers").item(1)->setCheckState(Qt::Unchecked); }));
        QCOMPARE(session().scene().views.layers, Layers());

        named<QToolButton>(figure, "Copy").click();
        settle(*window);
        QCOMPARE(QGuiApplication::clipboard()->image().size(), QSize(1376, 600));
        named<QToolButton>(figure, "SVG").click();
        answerPath(folder.filePath("figure.svg"));
        const QByteArray svg = readFile(folder.filePath("figure.svg"), 1 << 24);
        QVERIFY(svg.contains("0 0 688 300") && svg.contains("= 0.7") && !svg.contains(">envelope<"));
    }

    void anNlProblemIsShownInTheEditor() {
        drop({DWINDLE_SOURCE_DIR "/tests/data/nl/garden.nl"});
        press(Qt::Key_P, Qt::ControlModifier);
        QVERIFY(control<QPlainTextEdit>("AMPL model").toPlainText().contains("a^2 + b^2 <= 8"));
    }

    void aModelTakesItsDataFromADropOrFromBesideIt() {
        writeFile(folder.filePath("box.mod"), "param a; var x := a; minimize f: x^2;");
        writeFile(folder.filePath("box.dat"), "param a := 3;");
        writeFile(folder.filePath("other.dat"), "param a := 4;");
        drop({folder.filePath("other.dat"), folder.filePath("box.mod")});
        QCOMPARE(session().setup().start[0], 4.0);

        drop({folder.filePath("box.mod")});
        QCOMPARE(dialog<QMessageBox>().defaultButton()->text(), "box.dat");
        answer("box.dat");
        QCOMPARE(session().setup().start[0], 3.0);
        drop({folder.filePath("box.mod")});
        answer();
        QVERIFY(!isAsking() && session().setup().start[0] == 3);
        drop({folder.filePath("box.mod")});
        answer("Choose…");
        answerPath(folder.filePath("other.dat"));
        QCOMPARE(session().setup().start[0], 4.0);
    }

    void choosingAnotherProblemLeavesEditsToUndo() {
        session().setStart(Vector{{1, 2}});
        window->keeper().switchProblem(builtInProblem("wavy"));
        QVERIFY(window->isWindowModified());
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(session().setup().model->name, "ellipse");
        QVERIFY(isSamePoint(session().setup().start, Vector{{1, 2}}));
    }

    void aDamagedFileLeavesTheSceneAlone() {
        writeFile(folder.filePath("cut.dwindle"), writeScene(classroomScene()).left(300));
        press(Qt::Key_Right);
        const QByteArray before = writeScene(session().scene());
        window->keeper().openPath(folder.filePath("cut.dwindle"));
        const QString said = answer("OK");
        QVERIFY2(said.contains("cut.dwindle") && said.contains("damaged"), qPrintable(said));
        QCOMPARE(writeScene(session().scene()), before);
    }

    void layoutThemeAndRecentFilesAreRemembered() {
        Storage storage(folder.path());
        open(classroomDocument(), &storage);
        press(Qt::Key_T);
        const int usual = control<QWidget>("Details").height();
        QSplitterHandle& handle =
            *qobject_cast<QSplitter*>(control<QWidget>("Details").parentWidget())->handle(1);
        sendMouse(handle, QEvent::MouseButtonPress, {50, 1});
        sendMouse(handle, QEvent::MouseMove, {50, -80});
        sendMouse(handle, QEvent::MouseButtonRelease, {50, 1});
        press(Qt::Key_T);
        press(Qt::Key_D);
        window->keeper().noteRecent(folder.filePath("a.mod"));
        QVERIFY(window->close());

        open(classroomDocument(), &storage);
        press(Qt::Key_T);
        QVERIFY(control<QWidget>("Details").height() > usual + 50);
        QVERIFY(window->palette().color(QPalette::Base).lightness() < 128);
        QCOMPARE(window->keeper().recentFiles(), QStringList(folder.filePath("a.mod")));
        window.reset();
    }

    void aTeacherWritesALessonAndLosesNothing() {
        choose("Lessons", "Write a lesson…");
        QTest::keyClicks(&control<QLineEdit>("Title"), "Mine");
        for (const int k : {1, 2}) {
            session().setCursor({k, 0});
            click(control<QPushButton>("Add the present picture as a step"));
            QTest::keyClicks(&control<QPlainTextEdit>("Step text"), QString("At %1").arg(k));
        }
        QCOMPARE(control<QLabel>("Lesson text").text(), "At 2");
        click(control<QPushButton>("Up"));
        click(control<QPushButton>("Delete"));
        click(control<QPushButton>("Undo"));
        control<QListWidget>("Steps").setCurrentRow(1);
        QCOMPARE(moment().cursor, (Cursor{1, 0}));

        QVERIFY(!window->close());
        QVERIFY(answer("Cancel").contains("lesson") && control<QLineEdit>("Title").isVisible());
        QTest::keyClicks(&control<QPlainTextEdit>("Step formulas"), "x_{k");
        click(control<QPushButton>("Save"));
        QVERIFY(answer("OK").contains("Step 2"));
        QTest::keyClicks(&control<QPlainTextEdit>("Step formulas"), "}");
        QVERIFY(!window->close());
        answer("Save");
        answerPath(folder.filePath("mine"));
        QVERIFY(!window->isVisible());
        const Lesson saved = openFile(folder.filePath("mine.dwindle")).lesson.value_or(Lesson());
        QCOMPARE(saved.title, "Mine");
        QCOMPARE(saved.steps.at(0).text, "At 2");
        QCOMPARE(saved.steps.at(0).scene.cursor, (Cursor{2, 0}));
        QCOMPARE(saved.steps.at(1).formulas, QStringList("x_{k}"));
    }

    void aStudyRunOpensForStepping() {
        press(Qt::Key_T, Qt::ControlModifier);
        auto& table = control<QTableView>("Runs of the study");
        const QAbstractItemModelTester tester(table.model());
        QCOMPARE(table.model()->rowCount(), 84);
        table.sortByColumn(4, Qt::DescendingOrder);
        const QModelIndex longest = table.model()->index(0, 4);
        QVERIFY(longest.data().toInt() >= longest.siblingAtRow(1).data().toInt());
        const int iterations = longest.data().toInt();
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(longest).center());
        QTest::mouseDClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(longest).center());
        settle(*window);
        QCOMPARE(iterationCount(moment().run()), iterations);
    }

    void aFigureGoesToTheClipboard() {
        press(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(QApplication::clipboard()->image().size(), QSize(2560, 1440));
    }
};

QTEST_MAIN(TestDocuments)
#include "test_documents.moc"
