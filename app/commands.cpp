#include "app/commands.h"

#include <QCoreApplication>
#include <QFileInfo>

#include "app/application.h"
#include "app/console.h"
#include "app/flags.h"
#include "app/terminal.h"
#include "ui/files/model_files.h"
#include "ui/platform/in_browser.h"

namespace dwindle {
namespace {

struct Command {
    const char* name;
    ExitCode (*run)(const QStringList&);
};

constexpr std::array<Command, 6> commands{{{"list", runList},
                                           {"solve", runSolve},
                                           {"log", runLog},
                                           {"render", runRender},
                                           {"study", runStudyCommand},
                                           {"exercises", runExercises}}};

QString adviceOn(const LacksData& lack) {
    constexpr qsizetype mostNamed = 5;
    QStringList names;
    for (const QString& path : lack.dataBeside().mid(0, mostNamed)) {
        names << QFileInfo(path).fileName();
    }
    return " If another file holds the data, name it after the model" +
           (names.isEmpty() ? "" : ": beside it is " + names.join(" or ")) + '.';
}

}  // namespace

void nameTheProgram() {
    QCoreApplication::setOrganizationName("dwindle");
    QCoreApplication::setApplicationName("dwindle");
    QCoreApplication::setApplicationVersion(DWINDLE_VERSION);
}

ExitCode runCommandLine(int argc, char** argv) {
    nameTheProgram();
    quietenQt();
    // Read here, or Qt would take those that look like its own, such as a formula "-style".
    const QStringList arguments = programArguments(argc, argv);
    try {
        if constexpr (!isInBrowser) {
            if (arguments.value(1) == "-AMPL") {
                return runAmplSolver(arguments.constFirst(), arguments.mid(2));
            }
        }
        for (const Command& command : commands) {
            if (arguments.value(0).toLower() == command.name) {
                return command.run(arguments.mid(1));
            }
        }
        return runWindow(arguments.value(0) == "help" ? QStringList("--help") : arguments);
    } catch (const HelpShown&) {
        return ExitCode::Success;
    } catch (const LacksData& lack) {
        printError(lack.message() + adviceOn(lack));
        return ExitCode::BadInput;
    } catch (const UserError& error) {
        printError(error.message());
        return ExitCode::BadInput;
    }
}

}  // namespace dwindle
