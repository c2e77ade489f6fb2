#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QFileDialog>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QSemaphore>
#include <QTemporaryDir>
#include <QTest>

#include "tests/ui/window_test.h"
#include "ui/files/scene_file.h"
#include "ui/platform/file_access.h"
#include "ui/state/session/run_head.h"
#include "ui/window/style.h"

using namespace dwindle;
using namespace dwindle::testing;

namespace {

/// It creeps to the iteration limit, which takes far longer than a test may.
Setup endlessSetup() {
    Setup setup =
        Setup().withModel(readModel("endless", AmplText{"var x {1..300}; minimize f: sum {i in 1..300} x[i]; "
                                                        "s.t. c {i in 1..150}: x[i] - x[i+150] = 1;"}));
    setup.options = {.maxIterations = 100000, .strict = true};
    return setup;
}

}  // namespace

class TestDocuments : public WindowTest {
    Q_OBJECT

    QTemporaryDir folder;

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
    /// Answers the next dialog of this kind, as soon as it is up.
    template <typename Dialog>
    void answer(const std::function<void(Dialog&)>& how) {
        auto* timer = new QTimer(window.get());
        connect(timer, &QTimer::timeout, this, [timer, how] {
            if (auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget())) {
                timer->stop();
                how(*dialog);
            }
        });
        timer->start(5);
    }
    void answerQuestion(QMessageBox::StandardButton button, QString& asked) {
        answer<QMessageBox>([button, &asked](QMessageBox& box) {
            asked = box.text();
            box.button(button)->click();
        });
    }
    void answerPath(const QString& path) {
        answer<QFileDialog>([path](QFileDialog& dialog) {
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
            static_cast<QDialog&>(dialog).accept();
        });
    }

private slots:
    void initTestCase() {
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        QStandardPaths::setTestModeEnabled(true);
        installStyle();
    }
    void init() { open(openingDocument()); }
    void cleanup() { window.reset(); }

    void aNewerRequestCancelsALongRun() {
        const Setup before = session().setup();
        session().edit(endlessSetup(), "long");
        const std::weak_ptr<const Model> endless = session().setup().model;
        QCOMPARE(moment().problem().variableCount(), 2);
        session().edit(before, "short");
        settle(*window);
        QCOMPARE(moment().solution->setup, before);
        // With the history gone, only the run still holds its problem. The limit just guards against a hang.
        session().undoStack().clear();
        QTRY_VERIFY_WITH_TIMEOUT(endless.expired(), 60000);
    }

    void aNewerJobStopsTheOlderRunAtItsNextEvaluation() {
        struct Watch {
            QSemaphore underWay;
            QSemaphore superseded;
            QSemaphore ended;
            int evaluations = 0;
            bool gaveSolution = true;
            QStringList delivered;
        };
        const auto watch = std::make_shared<Watch>();
        BackgroundWorker worker(window.get());
        worker.start([watch, setup = session().setup()](const Job& job) {
            const CancelCheck cancelled = job.cancelCheck();
            const auto heldAtTheThird = [&] {
                if (++watch->evaluations == 3) {
                    watch->underWay.release();
                    watch->superseded.acquire();
                }
                return cancelled();
            };
            watch->gaveSolution = solveSetup(setup, heldAtTheThird) != nullptr;
            job.deliver([watch] { watch->delivered << "older"; });
            watch->ended.release();
        });
        watch->underWay.acquire();
        worker.start([watch](const Job& job) { job.deliver([watch] { watch->delivered << "newer"; }); });
        watch->superseded.release();
        watch->ended.acquire();
        settle(*window);
        QVERIFY(!watch->gaveSolution);
        QCOMPARE(watch->evaluations, 3);
        QCOMPARE(watch->delivered, QStringList{"newer"});
    }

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

        QString asked;
        answerQuestion(QMessageBox::Cancel, asked);
        QVERIFY(!window->close());
        QVERIFY(asked.contains("editor"));
        QCOMPARE(constraints.toPlainText(), "x1 + x2 != 1");
        answerQuestion(QMessageBox::Cancel, asked);
        QVERIFY(!window->keeper().save());
        QVERIFY(asked.contains("last good problem"));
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
        QString asked;
        answerQuestion(QMessageBox::Save, asked);
        answerPath(path);
        const Scene saved = session().scene();
        QVERIFY(window->close());

        open(openNamed("HS6"));
        drop({path + ".dwindle"});
        QCOMPARE(writeScene(session().scene()), writeScene(saved));
        QVERIFY(!window->isWindowModified());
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

        QString offered;
        answer<QMessageBox>([&offered](QMessageBox& box) {
            offered = box.defaultButton()->text();
            box.defaultButton()->click();
        });
        drop({folder.filePath("box.mod")});
        QCOMPARE(offered, "box.dat");
        QCOMPARE(session().setup().start[0], 3.0);
    }

    void choosingAnotherProblemLeavesEditsToUndo() {
        session().setStart(Vector{{1, 2}});
        window->keeper().switchProblem(builtInProblem("wavy"));
        QVERIFY(window->isWindowModified());
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(session().setup().model->name, "ellipse");
        QVERIFY(isSamePoint(session().setup().start, Vector{{1, 2}}));
    }

    void aMapLeavesQtsPoolFreeAndStopsWhenHidden() {
        session().setOptions({.strict = true}, "strict");
        session().setView(&Views::basins, Basins::BesideStrict);
        window->repaint();
        const auto isBusy = [](const QWidget& plot) {
            return std::ranges::any_of(plot.findChildren<BackgroundWorker*>(), &BackgroundWorker::isBusy);
        };
        QTRY_VERIFY(isBusy(control<Plot>("Path plot")));
        QTRY_COMPARE_WITH_TIMEOUT(QThreadPool::globalInstance()->activeThreadCount(), 0, 500);
        session().setView(&Views::basins, Basins::On);
        QTRY_VERIFY(!isBusy(control<Plot>("Basin map for comparison")));
    }

    void aDamagedFileLeavesTheSceneAlone() {
        writeFile(folder.filePath("cut.dwindle"), writeScene(openingScene()).left(300));
        press(Qt::Key_Right);
        const QByteArray before = writeScene(session().scene());
        QString said;
        answerQuestion(QMessageBox::Ok, said);
        window->keeper().openPath(folder.filePath("cut.dwindle"));
        settle(*window);
        QVERIFY2(said.contains("cut.dwindle") && said.contains("damaged"), qPrintable(said));
        QCOMPARE(writeScene(session().scene()), before);
    }

    void layoutThemeAndRecentFilesAreRemembered() {
        QSettings settings(folder.filePath("settings.ini"), QSettings::IniFormat);
        open(openingDocument(), &settings);
        const int usual = control<QWidget>("Details").height();
        window->findChild<QSplitter*>()->setSizes({400, 400});
        press(Qt::Key_D);
        window->keeper().noteRecent(folder.filePath("a.mod"));
        QVERIFY(window->close());

        open(openingDocument(), &settings);
        QVERIFY(control<QWidget>("Details").height() > usual + 50);
        QVERIFY(window->palette().color(QPalette::Base).lightness() < 128);
        QCOMPARE(window->keeper().recentFiles(), QStringList(folder.filePath("a.mod")));
        window.reset();
    }

    void aTeacherWritesALessonAndLosesNothing() {
        for (QAction* action : window->findChildren<QAction*>()) {
            if (action->text() == "&Write a lesson…") {
                action->trigger();
            }
        }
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

        QString asked;
        answerQuestion(QMessageBox::Cancel, asked);
        QVERIFY(!window->close() && asked.contains("lesson"));
        QTest::keyClicks(&control<QPlainTextEdit>("Step formulas"), "x_{k");
        answerQuestion(QMessageBox::Ok, asked);
        click(control<QPushButton>("Save"));
        QVERIFY2(asked.contains("Step 2"), qPrintable(asked));
        QTest::keyClicks(&control<QPlainTextEdit>("Step formulas"), "}");
        answerQuestion(QMessageBox::Save, asked);
        answerPath(folder.filePath("mine"));
        QVERIFY(window->close());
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

    void aRunIsShownUpToTheCursorBeforeItsEndIsKnown() {
        Scene scene = creepingScene();
        scene.setup.options.maxIterations = 3000;
        scene.cursor = {3, 0};
        const Solution whole = solveSetup(scene.setup);
        const auto head = solveHead(scene.setup, 3, [] { return false; }, {});
        QVERIFY(head->isUnfinished && iterationCount(head->run) == 4);
        QCOMPARE(firstDifference(head->run, whole.run), Cursor{4});

        Session session(scene);
        connect(&session, &Session::momentChanged, this, [](const Moment& moment) {
            QVERIFY(!moment.solution->isUnfinished || moment.stage() != Stage::End);
        });
        session.setCursor(endOfRun);
        BackgroundWorker::finishAllUnder(session);
        QCOMPARE(session.moment().cursor.iteration, iterationCount(whole.run));

        scene.setup = endlessSetup();
        const Session endless(scene);
        QTRY_VERIFY_WITH_TIMEOUT(endless.moment().solution && endless.moment().solution->isUnfinished, 60000);
        QCOMPARE(endless.moment().cursor.iteration, 3);
    }
};

QTEST_MAIN(TestDocuments)
#include "test_documents.moc"
