#include <QClipboard>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

#include "tests/ui/dialog_test.h"
#include "tests/ui/moments.h"
#include "ui/files/documents.h"
#include "ui/files/opening_scene.h"
#include "ui/files/scene_file.h"
#include "ui/files/scene_link.h"
#include "ui/state/session/constants.h"

using namespace dwindle;
using namespace dwindle::testing;

namespace {

QString packedLink(const QByteArray& json) {
    return "#1/" +
           qCompress(json).mid(4).toBase64(QByteArray::Base64UrlEncoding | QByteArray::OmitTrailingEquals);
}

QString errorOfLink(const QString& link) {
    try {
        readLink(link);
        return {};
    } catch (const UserError& error) {
        return error.message();
    }
}

}  // namespace

class TestLinks : public DialogTest {
    Q_OBJECT

    QTemporaryDir home;

    void giveAddress(const QString& typed) {
        auto& box = control<QLineEdit>("Address of the page");
        box.setText(typed);
        box.window()->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->click();
        window->activateWindow();
        settle(*window);
    }

private slots:
    void initTestCase() { prepareDialogs(); }
    void cleanup() { window.reset(); }

    void everySceneComesBackWhole() {
        std::vector<Scene> scenes{openingScene()};
        Scene typed = typedScene("a*x^2 + θ^2", "const a = 2\nx + θ >= 1  # <b>\"&%</b>", "1, 2");
        typed.setup = withConstant(typed.setup, "a", 3.5);
        scenes.push_back(typed);
        for (const char* file : {"format-1", "released-pinned", "released-slice", "released-typed"}) {
            scenes.push_back(
                openFile(DWINDLE_SOURCE_DIR "/tests/data/scenes/" + QString(file) + ".dwindle").scene);
        }
        scenes.push_back(openFile(DWINDLE_SOURCE_DIR "/tests/data/nl/garden.nl").scene);
        for (const Lesson& lesson : openCourse()) {
            for (const LessonPlace place : lesson.places()) {
                scenes.push_back(lesson.at(place).scene);
            }
        }
        for (const Scene& scene : scenes) {
            const QString fragment = linkFragment(scene);
            QVERIFY(QRegularExpression("^1/[A-Za-z0-9_-]+$").match(fragment).hasMatch());
            QCOMPARE(writeScene(readLink("https://example.org/a#" + fragment).scene), writeScene(scene));
        }
        QVERIFY(linkFragment(openingScene()).size() < 250);
    }

    // These are links that people may hold. They must never change.
    void linksOfFormatOneOpenAsTheyDid() {
        const Document step = readLink("#1/lesson-dwindling/6a");
        QCOMPARE(step.lesson.value_or(Lesson()).title, "The dwindling envelope");
        QCOMPARE(step.place, (LessonPlace{5, true}));
        const Document moved = readLink(
            "#1/eNo1jcEOgjAQRP9lzwUriIf-ivGw6ApNtpS0i8QQ_t0t0dvMZObNBo8l5ZjAbeCFEoqPE7iLAUkeGZzdDTBNg4yq62"
            "tbXM6l8xPVy7MOTw0YiHOZ5wJ7EguCO1trYMAQsIqBBiyQ9p_"
            "ISHIkjZ7MKfZMQbnE7OdMysuCScDddNOZytbd3cDb03o8CPZaXscP7PsXSDk_jA");
        QCOMPARE(moved.scene.setup.model->name, "ellipse");
        QCOMPARE(moved.scene.setup.options, (Options{.gammaTheta = 0.2, .gammaOmega = 0.3, .delta = 100}));
        QVERIFY(isSamePoint(moved.scene.setup.start, Vector{{0.35, -0.5}}));
        QCOMPARE(moved.scene.cursor, (Cursor{4, 0}));
        QCOMPARE(moved.scene.views.tab, Tab::Why);
        QCOMPARE(moved.exploredLength, 0.63);
        QCOMPARE(moved.place, (LessonPlace{1, false}));
    }

    void aLinkAsMailLeavesItIsTheSameLink() {
        const QString fragment = linkFragment(openingScene());
        const QString link = "https://example.org/dwindle/#" + fragment;
        for (const QString& sent : {link + ".", " <" + link + ">\n", link.left(70) + "\r\n" + link.mid(70),
                                    QString(link).replace("#1/", "#1%2F"), '#' + fragment}) {
            QVERIFY2(looksLikeLink(sent), qPrintable(sent));
            QCOMPARE(readLink(sent).scene, openingScene());
        }
        for (const char* problem :
             {"#1/2 of the cost\nmin x^2", "# see https://example.org/#a\nvar x;", "min x/2"}) {
            QVERIFY2(!looksLikeLink(problem), problem);
        }
    }

    void noCutOrDamagedLinkOpensAsAnotherScene() {
        const QString link = '#' + linkFragment(openingScene());
        for (int at = 1; at < link.size(); ++at) {
            QVERIFY2(errorOfLink(link.left(at)).startsWith("This link cannot be opened: "),
                     qPrintable(link.left(at)));
            QString damaged = link;
            damaged[at] = link[at] == 'A' ? 'B' : 'A';
            QVERIFY(!errorOfLink(damaged).isEmpty() || readLink(damaged).scene == openingScene());
        }
    }

    void aBadLinkSaysWhatIsWrong_data() {
        QTest::addColumn<QString>("link");
        QTest::addColumn<QString>("cause");
        QTest::newRow("newer") << "#2/abc"
                               << "newer Dwindle";
        QTest::newRow("foreign") << "https://example.org/#contents"
                                 << "no scene of Dwindle's";
        QTest::newRow("long") << "#1/" + QString(3'000'000, 'A') << "longer than 32000";
        QTest::newRow("inflating") << packedLink(R"({"problem": "ellipse")" + QByteArray(20 << 20, ' ') + "}")
                                   << "more than 1 MiB";
        QTest::newRow("no lesson") << "#1/lesson-nothing/1"
                                   << "no lesson called";
        QTest::newRow("no step") << "#1/lesson-filter/99"
                                 << "has no step 99";
        QTest::newRow("a path") << packedLink(R"({"problem": "ellipse", "lesson": "../../x/1"})")
                                << "damaged";
        QTest::newRow("a key") << packedLink(R"({"problem": "ellipse", "optoins": {}})") << "optoins";
        QTest::newRow("α") << packedLink(R"({"problem": "ellipse", "length": -1})") << "above 0";
        QTest::newRow("a file") << packedLink(R"({"problem": {"ampl": "include other.mod;"}})")
                                << "only when the model is opened from a file";
    }
    void aBadLinkSaysWhatIsWrong() {
        QFETCH(QString, link);
        QFETCH(QString, cause);
        QVERIFY2(errorOfLink(link).contains(cause), qPrintable(errorOfLink(link)));
    }

    void theAddressIsAskedForOnceAndAPastedLinkOpens() {
        Storage storage(home.path());
        open({openingScene(), {}, {}}, &storage);
        session().explore(0.63);
        press(Qt::Key_C, Qt::ShiftModifier);
        giveAddress("no page");
        QVERIFY(storage.value(Setting::PageAddress).isNull());
        giveAddress(" example.org/my course/#1/old ");
        const QString link = QGuiApplication::clipboard()->text();
        QVERIFY2(link.startsWith("https://example.org/my%20course/#1/"), qPrintable(link));

        open(openNamed("lesson-filter"), &storage);
        window->keeper().goToLessonPlace({2});
        settle(*window);
        press(Qt::Key_C, Qt::ShiftModifier);
        QCOMPARE(QGuiApplication::clipboard()->text(), "https://example.org/my%20course/#1/lesson-filter/3");
        press(Qt::Key_Right);
        press(Qt::Key_C, Qt::ShiftModifier);
        const Document moved = readLink(QGuiApplication::clipboard()->text());
        QVERIFY(moved.lesson && moved.place.step == 2 && moved.scene.cursor == moment().cursor);

        QGuiApplication::clipboard()->setText(link);
        press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(session().scene(), openingScene());
        QCOMPARE(moment().alpha(), 0.63);

        window->keeper().openLink(link.chopped(9));
        settle(*window);
        QVERIFY(answer("OK").contains("cut short"));
        QCOMPARE(session().scene(), openingScene());
        window.reset();
    }

    void theHallsCodeIsReadByAScanner() {
        Storage storage(home.path());
        storage.setValue(Setting::PageAddress, "https://example.org/dwindle/");
        open({openingScene(), {}, {}}, &storage);
        press(Qt::Key_D);
        press(Qt::Key_F11);
        press(Qt::Key_Q);
        QVERIFY(window->grab().save(home.filePath("code.png")));
        QProcess scanner;
        scanner.start("zbarimg", {"--quiet", "--raw", "--nodbus", home.filePath("code.png")});
        if (!scanner.waitForStarted()) {
            QSKIP("It needs zbarimg.");
        }
        QVERIFY(scanner.waitForFinished());
        QCOMPARE(scanner.readAllStandardOutput().trimmed(),
                 "https://example.org/dwindle/#" + linkFragment(openingScene()));
        press(Qt::Key_Escape);
        QVERIFY(!control<QWidget>("QR code").isVisible() && window->isFullScreen());
        window.reset();
    }
};

QTEST_MAIN(TestLinks)
#include "test_links.moc"
