#include <QEventLoop>
#include <QFileInfo>

#include "app/application.h"
#include "app/commands.h"
#include "app/console.h"
#include "app/flags.h"
#include "ui/files/built_ins.h"
#include "ui/files/documents.h"
#include "ui/files/opening_scene.h"
#include "ui/files/scene_link.h"
#include "ui/log/log_files.h"
#include "ui/log/solve_words.h"
#include "ui/platform/dialogs.h"
#include "ui/platform/errand.h"
#include "ui/platform/file_access.h"
#include "ui/text/tables/run_tables.h"
#include "ui/window/file_dialogs.h"
#include "ui/window/main_window.h"

namespace dwindle {
namespace {

Document documentToShow(const Flags& flags, const QStringList& moreData) {
    if (std::optional<Document> given = flags.document(moreData)) {
        return *given;
    }
    Document document;
    // The opening moment belongs to one run, so options given alone begin at the start of another.
    document.scene = flags.hasAny() ? classroomScene() : openingScene();
    flags.applyTo(document.scene);
    return document;
}

Task<> askForDataAndQuit(LacksData lack, QStringList& paths, QEventLoop& loop) {
    paths = co_await askForData(nullptr, lack);
    loop.quit();
}

/// There is no window yet, so the question has an event loop to itself.
QStringList dataFromUser(const LacksData& lack) {
    QStringList paths;
    QEventLoop loop;
    QApplication::setQuitOnLastWindowClosed(false);
    Errand::launch(nullptr, askForDataAndQuit(lack, paths, loop));
    loop.exec();
    QApplication::setQuitOnLastWindowClosed(true);
    return paths;
}

/// The application is made only once a window is wanted, and is left for the caller.
bool canOpenWindow(std::unique_ptr<QApplication>& application) {
    if (!application) {
        application = makeApplication(Display::Wanted);
    }
    return canShowWindows();
}

/// Where a model lacks data, asks for some.
Document documentWithData(const Flags& flags, std::unique_ptr<QApplication>& application) {
    for (QStringList moreData;;) {
        try {
            return documentToShow(flags, moreData);
        } catch (const LacksData& lack) {
            const QStringList chosen = canOpenWindow(application) ? dataFromUser(lack) : QStringList();
            if (chosen.isEmpty()) {
                throw;
            }
            moreData << chosen;
        }
    }
}

void showLogFile(const QString& path, std::unique_ptr<QApplication>& application) {
    const IpoptLog log = openLog(path);
    if (canOpenWindow(application)) {
        runMainWindow({openingScene(), {}, {}}, [&](MainWindow& window) { window.keeper().openPath(path); });
    } else {
        print(logReport(log, LogDetail::EveryLine).toUtf8());
    }
}

}  // namespace

ExitCode runWindow(const QStringList& arguments) {
    Flags flags(
        "dwindle [NAME|FILE] [options]   open the window\n"
        "       dwindle list                    list the built-in problems and lessons\n"
        "       dwindle solve ...               print a run\n"
        "       dwindle log FILE                explain a log of Ipopt\n"
        "       dwindle render ...              draw a figure, with no display\n"
        "       dwindle study ...               run many problems\n"
        "       dwindle exercises ...           make homework sheets and their key\n"
        "       dwindle STUB -AMPL [name=value] act as a solver for AMPL, Pyomo or JuMP",
        "Steps the dwindling filter line search, one trial point at a time.\nA FILE is an AMPL model with "
        "any .dat files, a .run or .nl file, a scene, a lesson or a log of Ipopt.\nEach command has its own "
        "--help.");
    flags.addSceneFlags();
    flags.addRaceFlag();
    flags.parse(arguments);
    std::unique_ptr<QApplication> application;
    Document document;
    try {
        document = documentWithData(flags, application);
    } catch (const BadLink& bad) {
        if (!canOpenWindow(application)) {
            throw;
        }
        // Whoever clicked on it may have no terminal, so the window says what is wrong.
        runMainWindow({openingScene(), {}, {}},
                      [&](MainWindow& window) { showError(&window, bad.message()); });
        return ExitCode::Success;
    } catch (const UserError&) {
        if (!isMeantAsLog(flags.names())) {
            throw;
        }
        showLogFile(flags.names().constFirst(), application);
        return ExitCode::Success;
    }
    if (!canOpenWindow(application)) {
        if (const QString trouble = troubleWithDisplay(); !trouble.isEmpty()) {
            throw UserError(trouble);
        }
        printError(
            "There is no display, so the window cannot open. Here is the iteration table of its scene; "
            "'dwindle render' draws the pictures.");
        print(runReport(solveSetup(document.scene.setup)).toUtf8());
        return ExitCode::Success;
    }
    runMainWindow(document, [name = withModelFirst(flags.names()).value(0)](MainWindow& window) {
        if (QFileInfo(name).isFile()) {
            window.keeper().noteRecent(name);
        }
    });
    return ExitCode::Success;
}

}  // namespace dwindle
