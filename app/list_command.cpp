#include "app/commands.h"
#include "app/console.h"
#include "app/flags.h"
#include "ui/files/built_ins.h"
#include "ui/platform/file_access.h"
#include "ui/text/constraint_words.h"
#include "ui/text/numbers.h"

namespace dwindle {

ExitCode runList(const QStringList& arguments) {
    Flags flags("dwindle list", "Lists the built-in problems and lessons, the name first on each line.");
    flags.parse(arguments);
    if (!flags.names().isEmpty()) {
        throw UserError(
            QString("'dwindle list' takes no argument, but was given '%1'.").arg(flags.names().constFirst()));
    }
    constexpr int nameWidth = -20;
    QString text;
    for (const auto& model : builtInProblems()) {
        const Problem& problem = model->problem;
        text += QString("%1 n = %2 m = %3 %4\n")
                    .arg(model->name, nameWidth)
                    .arg(problem.variableCount(), -3)
                    .arg(writtenConstraintCount(problem), -3)
                    .arg(toQString(problem.title));
    }
    for (const BuiltInLesson& lesson : builtInLessons()) {
        text += QString("%1 %2\n").arg(lesson.name, nameWidth).arg(lesson.title);
    }
    print(text.toUtf8());
    return ExitCode::Success;
}

}  // namespace dwindle
