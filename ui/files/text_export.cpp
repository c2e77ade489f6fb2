#include "ui/files/text_export.h"

#include <QJsonDocument>

#include "ui/files/run_json.h"
#include "ui/files/study_files.h"
#include "ui/text/rules/method_words.h"
#include "ui/text/tables/run_tables.h"
#include "ui/text/tables/study_tables.h"

namespace dwindle {

QByteArray exportText(const Solution& solution, TextFormat format) {
    if (format == TextFormat::Json) {
        return QJsonDocument(toJson(solution)).toJson();
    }
    const Options& options = solution.run.options;
    // The title is plain text, and LaTeX knows no θ there.
    const QString method = methodCredit(options).isEmpty() ? QString() : ", method " + methodKey(options);
    return (format == TextFormat::Csv
                ? toCsv(pointTable(solution))
                : toLatex(iterationTable(solution), "Iterations on " + solution.setup.model->name + method))
        .toUtf8();
}

QByteArray exportText(const Study& study, TextFormat format) {
    if (format == TextFormat::Json) {
        return QJsonDocument(toJson(study)).toJson();
    }
    return (format == TextFormat::Csv ? toCsv(studyTable(study)) : toLatex(studyTable(study), "Study"))
        .toUtf8();
}

}  // namespace dwindle
