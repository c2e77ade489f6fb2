#include "app/commands.h"
#include "app/console.h"
#include "app/text_flags.h"
#include "solver/method/option_table.h"
#include "ui/text/numbers.h"
#include "ui/text/tables/run_tables.h"

namespace dwindle {

ExitCode runSolve(const QStringList& arguments) {
    Flags flags(
        "dwindle solve NAME|FILE [DATA.dat...] [options]\n"
        "       dwindle solve --minimize EXPR --subject-to CONSTRAINT... --start 1,2 [options]",
        "Prints the run's iteration table. Defaults are the paper's, or the scene's.\nExits with 0 if the "
        "run converged, 1 if not, and 2 on bad input.");
    addTextFlags(flags);
    flags.addSceneFlags();
    flags.parse(arguments);
    const std::optional<TextFormat> format = chosenTextFormat(flags);
    const Setup setup = flags.requiredDocument().scene.setup;
    for (const ParameterInfo& parameter : parameterTable()) {
        if (const QString name = toQString(parameter.name);
            flags.has(name) && !acts(parameter.id, setup.options)) {
            printError(
                QString("note: this method does not use --%1. Choose another with --method.").arg(name));
        }
    }
    const Solution solution = solveSetup(setup);
    print(format ? exportText(solution, *format) : runReport(solution).toUtf8());
    return solution.run.result.status == Status::Converged ? ExitCode::Success : ExitCode::NotConverged;
}

}  // namespace dwindle
