#include <QAbstractItemModelTester>
#include <QPushButton>
#include <QScrollBar>
#include <QTableWidget>
#include <QTest>
#include <QTextBrowser>

#include "tests/ui/window_test.h"
#include "ui/export/figures.h"
#include "ui/files/scene_file.h"
#include "ui/plots/filter/filter_plot.h"
#include "ui/plots/path/path_plot.h"
#include "ui/window/style.h"

using namespace dwindle;
using namespace dwindle::testing;

class TestWindow : public WindowTest {
    Q_OBJECT

    QString sentence() { return control<QWidget>("What is happening").accessibleDescription(); }

    void mouse(QWidget& widget, QEvent::Type event, QPointF at) {
        sendMouse(widget, event, at);
        settle(*window);
    }
    void drag(QWidget& widget, QPointF from, QPointF to) {
        mouse(widget, QEvent::MouseButtonPress, from);
        for (const double share : {0.3, 0.6, 1.0}) {
            mouse(widget, QEvent::MouseMove, QLineF(from, to).pointAt(share));
        }
        mouse(widget, QEvent::MouseButtonRelease, to);
    }

private slots:
    void initTestCase() { installStyle(); }
    void init() { open(classroomDocument()); }
    void cleanup() { window.reset(); }

    void theClassroomSceneIsReadyToStep() {
        QCOMPARE(moment().run().result.counts.iterations, 10);
        QCOMPARE(moment().run().result.counts.trials, 23);
        QCOMPARE(moment().cursor, Cursor{});
        press(Qt::Key_Right);
        QVERIFY(sentence().startsWith("α = 1 is rejected"));
        press(Qt::Key_Right);
        QVERIFY(sentence().contains("Only dwindling let it through"));
    }

    void keysMoveTheCursor() {
        press(Qt::Key_Down, {}, 3);
        press(Qt::Key_Right, {}, 2);
        QCOMPARE(moment().cursor, (Cursor{3, 1}));
        press(Qt::Key_Left, {}, 3);
        QCOMPARE(moment().cursor, (Cursor{2, 2}));
        press(Qt::Key_Up, {}, 2);
        QCOMPARE(moment().cursor, Cursor{1});
        press(Qt::Key_End);
        press(Qt::Key_Right);
        QCOMPARE(moment().stage(), Stage::End);
        press(Qt::Key_Home);
        press(Qt::Key_Left);
        QCOMPARE(moment().cursor, Cursor{});
    }

    void theRemoteStepsWhateverHasTheFocus() {
        int tried = 0;
        for (const Tab tab : {Tab::Start, Tab::Problem, Tab::ParameterMap}) {
            session().setView(&Views::tab, tab);
            settle(*window);
            for (QWidget* widget : window->findChildren<QWidget*>()) {
                if (widget->isVisible() && widget->focusPolicy() != Qt::NoFocus) {
                    widget->setFocus();
                    press(Qt::Key_PageDown);
                    QVERIFY2(moment().cursor == (Cursor{0, 0}), widget->metaObject()->className());
                    press(Qt::Key_PageUp);
                    QCOMPARE(moment().cursor, Cursor{});
                    ++tried;
                }
            }
        }
        QVERIFY(tried > 60);
        QVERIFY(!session().isModified());
    }

    void playingRunsToTheEndAndStops() {
        press(Qt::Key_Plus, {}, 3);
        press(Qt::Key_Space);
        QTRY_COMPARE_WITH_TIMEOUT(moment().stage(), Stage::End, 60000);
        QVERIFY(!control<QToolButton>("Play or pause").isChecked());
    }

    void theEnvelopeGlidesBetweenTrials() {
        auto& plot = control<FilterPlot>("Filter plot");
        session().setCursor({5, 0});
        session().setCursor({5, 1});
        QCOMPARE(plot.shownAlpha(), 1.0);
        QTRY_COMPARE(plot.shownAlpha(), 0.5);
    }

    void theFilterAxesHoldStillDuringAShortSearch() {
        press(Qt::Key_Down, {}, 2);
        const Frame frame = control<Plot>("Filter plot").projection().frame;
        for (int trial = 0; trial < 3; ++trial) {
            press(Qt::Key_Right);
            QCOMPARE(control<Plot>("Filter plot").projection().frame, frame);
        }
    }

    void aSliderSolvesAsItMovesAndKeepsTheCursor() {
        session().setCursor({3, 8});
        auto& slider = control<QSlider>("gamma-theta");
        const QPointF left(0, slider.height() / 2.0);
        mouse(slider, QEvent::MouseButtonPress, slider.rect().center());
        mouse(slider, QEvent::MouseMove, left);
        QCOMPARE(moment().options().gammaTheta, 1e-8);
        mouse(slider, QEvent::MouseMove, left + QPointF(slider.width(), 0));
        QCOMPARE(moment().options().gammaTheta, 0.99);
        mouse(slider, QEvent::MouseButtonRelease, left);
        QCOMPARE(moment().cursor, clamped({3, 8}, moment().run()));

        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(moment().options(), classroomOptions);
        QCOMPARE(moment().cursor, (Cursor{3, 8}));
        press(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(moment().options().gammaTheta, 0.99);
    }

    void aFocusedSliderTakesTheArrowKeys() {
        control<QSlider>("phi").setFocus();
        press(Qt::Key_Right);
        QVERIFY(moment().options().phi > 2.01);
        QCOMPARE(moment().cursor, Cursor{});
        press(Qt::Key_Escape);
        press(Qt::Key_Right);
        QCOMPARE(moment().cursor, (Cursor{0, 0}));
    }

    void aBoxTakesAnExactValueAndRefusesABadOne() {
        auto& box = control<QLineEdit>("gamma-omega value");
        type(box, "0.123456");
        press(Qt::Key_Return);
        QCOMPARE(moment().options().gammaOmega, 0.123456);
        type(box, "1");
        press(Qt::Key_Return);
        QCOMPARE(moment().options().gammaOmega, 0.123456);
        QVERIFY(std::ranges::any_of(window->findChildren<QLabel*>(), [](const QLabel* label) {
            return label->isVisible() && label->text().contains("must be above 0 and below 1");
        }));
    }

    void switchesAndPresetsChangeTheRun() {
        auto& dwindling = control<QCheckBox>("Dwindling");
        click(dwindling, {6, dwindling.height() / 2});
        QCOMPARE(moment().options().dwindlingPower, 0.0);
        QVERIFY(moment().run().result.counts.restorations > 0);
        click(control<QToolButton>("Paper"));
        QCOMPARE(moment().options(), Options());
        click(control<QToolButton>("Classroom"));
        QCOMPARE(moment().options(), classroomOptions);
    }

    void draggingTheStartMovesThePathAndNotTheFrame() {
        auto& plot = control<Plot>("Path plot");
        const Projection before = plot.projection();
        drag(plot, before.toPixel({-3, -0.5}), before.toPixel({1.5, 2}));
        QVERIFY((moment().run().iterations.front().x - Vector{{1.5, 2}}).norm() < 0.02);
        QVERIFY(moment().previewsPath);
        QCOMPARE(plot.projection().frame, before.frame);
        press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!session().isModified());
    }

    void plotsPanZoomAndFit() {
        for (const char* name : {"Filter plot", "Path plot"}) {
            auto& plot = control<Plot>(name);
            const Projection before = plot.projection();
            const QPointF middle = before.area.center();
            drag(plot, middle, middle + QPointF(40, 0));
            QVERIFY(plot.projection().frame.x.low < before.frame.x.low);
            QWheelEvent wheel(middle, plot.mapToGlobal(middle), {}, {0, 240}, {}, {}, Qt::NoScrollPhase,
                              false);
            QCoreApplication::sendEvent(&plot, &wheel);
            settle(*window);
            QVERIFY(plot.projection().frame.x.size() < 0.7 * before.frame.x.size());
            press(Qt::Key_F);
            QCOMPARE(plot.projection().frame, before.frame);
        }
    }

    void rowsPointsAndTheTimelineMoveTheCursor() {
        press(Qt::Key_End);
        press(Qt::Key_4, Qt::AltModifier);
        auto& iterations = control<QTableView>("Iterations");
        auto& trials = control<QTableView>("Trials");
        const QAbstractItemModelTester iterationTester(iterations.model());
        const QAbstractItemModelTester trialTester(trials.model());
        iterations.scrollToTop();
        click(*iterations.viewport(), iterations.visualRect(iterations.model()->index(2, 1)).center());
        QCOMPARE(moment().cursor, (Cursor{2, 2}));
        QCOMPARE(iterations.model()->rowCount(), 3);

        press(Qt::Key_1, Qt::AltModifier);
        click(*trials.viewport(), trials.visualRect(trials.model()->index(2, 1)).center());
        QCOMPARE(moment().cursor, (Cursor{2, 1}));

        auto& filter = control<Plot>("Filter plot");
        const Pair first = moment().trialsSoFar().front().pair;
        click(filter, filter.projection().toPixel({first.theta, first.value}).toPoint());
        QCOMPARE(moment().cursor, (Cursor{2, 0}));

        auto& timeline = control<QAbstractSlider>("Timeline");
        drag(timeline, timeline.rect().center(), QPointF(timeline.width(), 5));
        QCOMPARE(moment().stage(), Stage::End);
    }

    void theChooserFindsByAnyPartAndTheTableEditsTheStart() {
        QCOMPARE(builtInProblems().front()->problem.variableCount(), 2);
        press(Qt::Key_F, Qt::ControlModifier);
        auto& chooser = control<QComboBox>("Problem");
        QTest::keyClicks(&chooser, "s49");
        QTest::keyClick(&chooser, Qt::Key_Return);
        settle(*window);
        QCOMPARE(session().setup().model->name, "HS49");

        session().setView(&Views::tab, Tab::Start);
        settle(*window);
        control<QTableWidget>("Start").item(3, 1)->setText("−1/4");
        settle(*window);
        QCOMPARE(moment().x()[3], -0.25);
        control<QTableWidget>("Start").item(3, 1)->setText("two");
        QCOMPARE(session().setup().start[3], -0.25);
    }

    void theWindowWorksBeforeItsFirstRunIsReady() {
        Document slow = classroomDocument();
        slow.scene.setup = slow.scene.setup.withModel(
            readModel("slow", AmplText{"var x {1..200} := 1; minimize f: sum {i in 1..200} x[i]^4;"}));
        slow.scene.setup.options = {.tolerance = 1e-300, .maxIterations = 100000};
        // Any earlier place would be shown from the run's head.
        slow.scene.cursor = endOfRun;
        window = std::make_unique<MainWindow>(slow);
        window->show();
        for (int tab = 0; tab <= static_cast<int>(Tab::None); ++tab) {
            session().setView(&Views::tab, static_cast<Tab>(tab));
            window->repaint();
        }
        for (QAction* action : window->findChildren<QAction*>()) {
            if (action->shortcut().count() == 1 &&
                !(action->shortcut()[0].keyboardModifiers() & Qt::ControlModifier)) {
                action->trigger();
            }
        }
        for (Plot* plot : window->findChildren<Plot*>()) {
            for (const auto event :
                 {QEvent::MouseMove, QEvent::MouseButtonPress, QEvent::MouseButtonRelease}) {
                sendMouse(*plot, event, plot->rect().center());
            }
        }
        QVERIFY(!moment().solution);
        window->keeper().adopt(classroomDocument());
        settle(*window);
        QCOMPARE(moment().run().result.counts.trials, 23);
    }

    void aConstantSlidesBesideItsShadowPrice() {
        QVERIFY(!control<QWidget>("Constants").isVisible());
        window->keeper().pasteProblem("max x y\ns.t. x + y = b\nconst b = 10\nstart at 1, 2");
        settle(*window);
        const auto frame = moment().views.pathFrame;
        auto& slider = control<QSlider>("Constant b");
        QVERIFY(slider.isVisible() && control<QLabel>("Shadow price of b").text().contains("+5 per unit"));
        slider.setSliderDown(true);
        for (const int position : {110, 120}) {
            slider.setValue(position);
            settle(*window);
        }
        QVERIFY(frame && moment().views.pathFrame == frame);
        slider.setSliderDown(false);
        QVERIFY(std::abs(moment().run().result.f + 36) < 1e-5);
        QVERIFY(moment().views.pathFrame.value_or(Frame()).contains({6, 6}));
        QCOMPARE(control<QLabel>("Shadow price of b").text(),
                 "Change in the optimum: +11\nShadow price predicted: +10");
        QVERIFY(readSceneOrLesson(writeScene(session().scene())).scene.setup == session().setup());

        session().undoStack().undo();
        settle(*window);
        QCOMPARE(slider.value(), 100);
        QVERIFY(!writeScene(session().scene()).contains("constants"));
        session().undoStack().redo();
        type(control<QPlainTextEdit>("Objective"), "max 2x y");
        QVERIFY(std::abs(moment().run().result.f + 72) < 1e-5);
    }

    void predictHoldsTheVerdictBackEverywhere() {
        press(Qt::Key_1, Qt::AltModifier);
        press(Qt::Key_P);
        press(Qt::Key_Right, {}, 3);
        QVERIFY(moment().awaitsGuess);
        QCOMPARE(moment().cursor, (Cursor{0, 1}));
        QVERIFY(sentence().contains("accepted or rejected?"));
        QCOMPARE(control<QTableView>("Trials").model()->index(2, 5).data().toString(),
                 "accepted or rejected?");
        press(Qt::Key_4, Qt::AltModifier);
        QCOMPARE(control<QTableView>("Iterations").model()->index(0, 4).data().toString(), "");
        press(Qt::Key_1, Qt::AltModifier);
        const auto why = [this] { return control<QTextBrowser>("Why").toPlainText(); };
        QVERIFY(why().contains("Armijo") && !why().contains("true") && !why().contains("false"));
        press(Qt::Key_A);
        QVERIFY(sentence().contains("is accepted"));
        QVERIFY(why().contains("accepted") && !why().contains("Armijo"));
    }

    void draggingAlphaExploresWithoutChangingTheRun() {
        session().setCursor({5, 0});
        press(Qt::Key_2, Qt::AltModifier);
        auto& plot = control<Plot>("Violation along the line");
        const auto run = moment().solution;
        const QPointF at = plot.projection().toPixel({0.3, plot.projection().frame.y.middle()});
        mouse(plot, QEvent::MouseButtonPress, at + QPointF(30, 0));
        mouse(plot, QEvent::MouseMove, at);
        QVERIFY(std::abs(moment().alpha() - 0.3) < 1e-9);
        QCOMPARE(control<FilterPlot>("Filter plot").shownAlpha(), moment().alpha());
        QVERIFY(sentence().startsWith("α = 0.3 would be"));
        mouse(plot, QEvent::MouseButtonRelease, at);
        QVERIFY(moment().explored);
        press(Qt::Key_Right);
        QCOMPARE(moment().alpha(), 0.5);
        QCOMPARE(moment().solution, run);
    }

    void comparingJumpsToWhereTheRunsPart() {
        press(Qt::Key_C);
        QCOMPARE(moment().pinned->run.options.dwindlingPower, 0.0);
        press(Qt::Key_J);
        QCOMPARE(moment().cursor, (Cursor{0, 1}));
        press(Qt::Key_K, Qt::ShiftModifier);
        QVERIFY(!moment().pinned);
    }

    void theLectureHallShowsLessAndLarger() {
        const int type = control<Plot>("Filter plot").font().pixelSize();
        press(Qt::Key_F11);
        QVERIFY(window->isFullScreen());
        QVERIFY(control<Plot>("Filter plot").font().pixelSize() > type);
        QVERIFY(control<QSlider>("tau").isVisible() && !control<QWidget>("Details").isVisible());
        press(Qt::Key_PageDown);
        QCOMPARE(moment().cursor, (Cursor{0, 0}));
        press(Qt::Key_Escape);
        QVERIFY(!window->isFullScreen() && control<QWidget>("Details").isVisible());
    }

    void aLessonStepsByKeyAndItsTextFits() {
        for (const BuiltInLesson& builtIn : builtInLessons()) {
            const Document document = openNamed(builtIn.name);
            window->keeper().adopt(document);
            settle(*window);
            const Lesson lesson = document.lesson.value_or(Lesson());
            for (const LessonPlace place : lesson.places()) {
                const Passage& step = lesson.at(place);
                QCOMPARE(control<QLabel>("Lesson text").text(),
                         (place.isAnswer ? "Answer: " : "") + step.text);
                QCOMPARE(moment().solution->setup, step.scene.setup);
                const auto& lastSlider = control<QSlider>("tau");
                QVERIFY2(lastSlider.mapTo(window.get(), lastSlider.rect().bottomLeft()).y() < 720,
                         qPrintable(step.text));
                press(Qt::Key_N);
            }
            QVERIFY(!window->isWindowModified());
        }
    }

    void aRemoteGoesOnToTheNextLessonAndBackWithNoPrompt() {
        const Document first = openNamed(builtInLessons()[0].name);
        const Lesson lesson = first.lesson.value_or(Lesson());
        window->keeper().adopt(first);
        const LessonPanel& panel = *window->findChild<LessonPanel*>();
        window->keeper().goToLessonPlace(lesson.places().back());
        session().setView(&Views::predict, false);
        session().setStart(Vector{{1, 2}});
        press(Qt::Key_C);
        QVERIFY(!window->isWindowModified());
        press(Qt::Key_PageDown);
        QCOMPARE(panel.lesson().value_or(Lesson()).title, builtInLessons()[1].title);
        QCOMPARE(panel.place(), LessonPlace());
        press(Qt::Key_PageUp);
        QCOMPARE(panel.place(), lesson.places().back());
        QCOMPARE(moment().solution->setup, lesson.at(panel.place()).scene.setup);

        session().setStart(Vector{{1, 2}});
        window->keeper().switchProblem(builtInProblem("wavy"));
        session().setStart(Vector{{2, 1}});
        QVERIFY(!window->isWindowModified());
        press(Qt::Key_P, Qt::ControlModifier);
        type(control<QPlainTextEdit>("Objective"), "x1^2 + x2^2");
        QVERIFY(window->isWindowModified());
    }

    void aLessonOpenedWithOtherOptionsKeepsItsHeadingSmall() {
        Document lesson = openNamed("lesson-maratos");
        lesson.scene.setup.options.tau = 2;
        window = std::make_unique<MainWindow>(lesson);
        window->show();
        settle(*window);
        const QLabel& heading = control<QLabel>("Lesson heading");
        QVERIFY(heading.text().contains("has moved"));
        QVERIFY(heading.height() < 3 * heading.fontMetrics().height());
    }

    void anExerciseOffersTheWayBackAndRevealsItsAnswer() {
        window->keeper().adopt(readSceneOrLesson(
            R"({"format": "dwindle-lesson", "version": 1, "title": "<i>T", "problem": "ellipse",
            "steps": [{"text": "Why?", "formula": "x^2", "answer": "So.", "views": {"hidden-layers": ["step"]}},
                      {"text": "Which?", "answer": {"text": "This.", "options": {"phi": 3}}}]})"));
        settle(*window);
        const auto isAway = [this] {
            return control<QLabel>("Lesson heading").text().contains("Your own try");
        };
        QCOMPARE(control<QLabel>("Lesson heading").text(), "<b>&lt;i&gt;T</b>");
        QCOMPARE(control<QLabel>("Lesson formulas").text(), "<i>x</i><sup>2</sup>");
        press(Qt::Key_Right);
        QVERIFY(isAway());
        press(Qt::Key_U);
        QVERIFY(!isAway() && moment().cursor == Cursor());
        session().setOptions({.gammaTheta = 0.3}, "slide");
        QVERIFY(isAway());
        press(Qt::Key_PageDown);
        QCOMPARE(control<QLabel>("Lesson text").text(), "Answer: So.");
        QCOMPARE(moment().options().gammaTheta, 0.3);
        press(Qt::Key_PageDown, {}, 3);
        QVERIFY(!isAway() && moment().options().phi == 3);
        QVERIFY(!moment().views.layers.shows(Layer::Step));
        click(control<QToolButton>("Close the lesson"));
        QCOMPARE(moment().views.layers, Layers());
    }

    void eachLayerCanBeHidden() {
        // Between them, these pictures have every layer.
        Scene wide = classroomScene();
        wide.cursor = {5, 1};
        Scene thin = wide;
        thin.setup.options = {.delta = 10};
        thin.cursor = {1};
        Scene walled = wide;
        walled.views.filterFrame = Frame{{0, 1e5}, {0, 10}};
        Scene barrier = openNamed("handover").scene;
        barrier.setup.options = withMethod({}, Method::Barrier);
        for (const LayerInfo& info : layerTable()) {
            Scene scene = info.layer == Layer::Magnifier ? thin : (info.layer == Layer::Wall ? walled : wide);
            scene.setup.options.rule = info.layer == Layer::Penalty ? Acceptance::Merit : Acceptance::Filter;
            scene.cursor = info.layer == Layer::Penalty ? Cursor() : scene.cursor;
            scene = info.layer == Layer::CentralPath ? barrier : scene;
            const bool isOfPath = info.layer == Layer::Contours || info.layer == Layer::Step ||
                                  info.layer == Layer::CentralPath;
            const Figure other = info.layer == Layer::SmallestStep ? Figure::Line : Figure::Filter;
            const auto picture = [&] {
                return toImage(FigureSheet(isOfPath ? Figure::Path : other, scene, Theme::Light).picture(),
                               1);
            };
            const QImage whole = picture();
            scene.views.layers.setShown(info.layer, false);
            QVERIFY2(picture() != whole, qPrintable(info.name));
        }
    }

    void clicksOnTheMapsSetTheSlidersAndTheStart() {
        press(Qt::Key_4, Qt::AltModifier);
        click(control<QToolButton>("Parameter map"));
        auto& map = control<Plot>("Parameter map");
        click(map, map.projection().toPixel({0.1, 0.95}).toPoint());
        QVERIFY(moment().options().gammaTheta < 1e-5 && moment().options().gammaOmega > 0.8);
        press(Qt::Key_1, Qt::AltModifier);
        press(Qt::Key_M);
        auto& path = control<Plot>("Path plot");
        click(path, path.projection().toPixel({1, 2}).toPoint());
        QVERIFY((session().setup().start - Vector{{1, 2}}).norm() < 0.05);
    }

    void everyControlHasANameAndEveryKeyOneMeaning() {
        for (const QWidget* widget : window->findChildren<QWidget*>()) {
            const bool isPart =
                qobject_cast<QComboBox*>(widget->parentWidget()) || widget->window() != window.get();
            if (widget->focusPolicy() & Qt::TabFocus && !isPart &&
                !qobject_cast<QTabBar*>(widget->parentWidget()) &&
                !qobject_cast<QMenuBar*>(widget->parentWidget())) {
                QVERIFY2(!widget->accessibleName().isEmpty(), widget->metaObject()->className());
            }
        }
        QSet<QString> keys;
        for (const QAction* action : window->findChildren<QAction*>()) {
            for (const QKeySequence& key : action->shortcuts()) {
                QVERIFY2(!keys.contains(key.toString()), qPrintable(key.toString()));
                keys << key.toString();
            }
        }
    }
};

QTEST_MAIN(TestWindow)
#include "test_window.moc"
