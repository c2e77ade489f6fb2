#include "app/application.h"
#include "app/commands.h"
#include "app/console.h"
#include "app/text_flags.h"
#include "ui/export/figures.h"
#include "ui/files/study_files.h"
#include "ui/platform/file_access.h"
#include "ui/text/rules/method_words.h"
#include "ui/text/tables/study_tables.h"

namespace dwindle {
namespace {

QStringList configurationNames() {
    QStringList names;
    for (const StandardConfiguration& configuration : standardConfigurations()) {
        names << configuration.name;
    }
    return names;
}

std::vector<Configuration> chosenConfigurations(const Flags& flags) {
    std::vector<bool> isAdded(standardConfigurations().size());
    for (const QString& name : flags.values("add").join(',').split(',', Qt::SkipEmptyParts)) {
        isAdded[Flags::choice("add", name.trimmed(), configurationNames())] = true;
    }
    const Options shared = flags.options({});
    std::vector<Configuration> chosen;
    // Dwindling on and off would be the same run twice, or else not the method that was named.
    const bool standsAlone =
        !acts(Parameter::DwindlingPower, shared) || (flags.has("method") && !hasMu(shared));
    if (standsAlone) {
        chosen.push_back({methodKey(shared), shared});
    }
    for (std::size_t i = 0; i < isAdded.size(); ++i) {
        if (isAdded[i] || (standardConfigurations()[i].isDefault && !standsAlone)) {
            chosen.push_back(standardConfigurations()[i].from(shared));
        }
    }
    return chosen;
}

}  // namespace

ExitCode runStudyCommand(const QStringList& arguments) {
    Flags flags("dwindle study [NAME|FILE...] [options]",
                "Runs the benchmark problems, or those given, with and without dwindling. The method's "
                "options apply to\nevery configuration. A file that cannot be read is reported and the rest "
                "go on; the exit code is then 2.");
    // In the order of BenchmarkSet.
    const QStringList setNames{"equations", "inequalities", "all"};
    flags.add("set", "Which benchmark problems to run [equations]", setNames.join('|'));
    flags.add("add", "Further configurations: " + configurationNames().mid(2).join(", "), "NAME,...");
    flags.add("cost", "What the summary and the profile compare", costNames().join('|'));
    flags.add("profile", "Draw the performance profile into this PDF, SVG or PNG file", "FILE");
    flags.add("threads", "How many cores to use [all]", "COUNT");
    addTextFlags(flags);
    flags.addMethodFlags();
    flags.parse(arguments);
    const std::optional<TextFormat> format = chosenTextFormat(flags);
    const auto set = static_cast<BenchmarkSet>(flags.choice("set", setNames));
    if (flags.has("set") && !flags.names().isEmpty()) {
        throw UserError(QString("Give either --set or names, but '%1' stands beside --set.")
                            .arg(flags.names().constFirst()));
    }
    const auto cost = static_cast<StudyCost>(flags.choice("cost", costNames()));
    const PictureFormat profileFormat =
        flags.has("profile") ? flags.pictureFormat("profile") : PictureFormat::Png;
    if (flags.has("threads")) {
        constexpr int mostThreads = 1024;
        setThreadCount(flags.index("threads", mostThreads));
    }

    const Study study = finish(studyNamed(flags.names(), chosenConfigurations(flags), {}, set));
    for (const StudyRun& run : study.runs) {
        if (run.configuration == 0) {
            printNotes(*run.setup.model);
        }
    }
    for (const QString& error : study.errors) {
        printError(error);
    }
    print(format
              ? exportText(study, *format)
              : (toText(studyTable(study)) + '\n' + studyFindings(study, cost).join('\n') + '\n').toUtf8());
    if (flags.has("profile")) {
        const auto application = makeApplication(Display::NotNeeded);
        writeFile(flags.value("profile"),
                  encodePicture(profilePicture(study, cost, Theme::Light), profileFormat, 1));
    }
    return study.errors.isEmpty() ? ExitCode::Success : ExitCode::BadInput;
}

}  // namespace dwindle
