#include "app/flags.h"

#include <QRegularExpression>

#include "app/console.h"
#include "solver/method/methods.h"
#include "solver/model/input_error.h"
#include "ui/files/documents.h"
#include "ui/files/options_json.h"
#include "ui/files/scene_link.h"
#include "ui/platform/file_access.h"
#include "ui/state/session/blank_start.h"
#include "ui/state/session/constants.h"
#include "ui/state/session/race.h"
#include "ui/text/numbers.h"

namespace dwindle {
namespace {

const QString constraintFlag = "subject-to";

/// In lower case and American spelling, without its dashes.
QString flagNamedBy(const QString& argument) {
    const QString name = argument.section('=', 0, 0).toLower().replace("imise", "imize");
    return name.mid(name.startsWith("--") ? 2 : 1);
}

/// Respells the flags' names, and gives each constraint of "--subject-to A B" its own flag. A formula may
/// begin with a minus sign, but one that is just a flag's name is that flag.
QStringList normalised(const QStringList& arguments, const QList<QCommandLineOption>& known) {
    const auto optionOf = [&known](const QString& argument) {
        const auto found =
            std::ranges::find_if(known, [name = flagNamedBy(argument)](const QCommandLineOption& option) {
                return option.names().contains(name);
            });
        return argument.startsWith('-') && found != known.end() ? &*found : nullptr;
    };
    QStringList result{"dwindle"};
    bool inConstraints = false;
    bool awaitsValue = false;
    for (const QString& argument : arguments) {
        const QCommandLineOption* option = optionOf(argument);
        const bool isLong = argument.startsWith("--");
        const bool isShort = !isLong && option && !argument.contains('=') &&
                             (argument.size() > 2 || argument == argument.toLower()) &&
                             (inConstraints || !awaitsValue);
        if (isShort && argument.size() > 2) {
            throw UserError(
                QString("'%1' has one dash: write -%1 for the flag, or \"%1 = 0\" for a constraint.")
                    .arg(argument));
        }
        if (awaitsValue && option && (isLong || isShort)) {
            if (!option->names().contains("help")) {
                throw UserError(
                    QString("%1 needs a value before %2. Try --help.").arg(result.constLast(), argument));
            }
            result.removeLast();
        }
        if (isLong) {
            inConstraints = flagNamedBy(argument) == constraintFlag;
            result << "--" + flagNamedBy(argument) + argument.mid(argument.section('=', 0, 0).size());
        } else if (inConstraints && !awaitsValue && !isShort) {
            result << "--" + constraintFlag + '=' + argument;
        } else {
            inConstraints = inConstraints && !isShort;
            result << argument;
        }
        awaitsValue = isLong && option && !option->valueName().isEmpty() && !argument.contains('=');
    }
    return result;
}

/// Of "--constant r=2 --constant a=1,b=3".
ConstantValues readSettings(const QStringList& settings, ConstantValues values) {
    static const QRegularExpression beforeName(R"([,;](?=[^,;()=]*=))");
    for (const QString& setting : settings.join(';').split(beforeName)) {
        const QString name = setting.section('=', 0, 0).trimmed();
        if (name.isEmpty() || !setting.contains('=')) {
            throw UserError(QString("--constant is '%1', but must name a constant and its value, as in r=2.")
                                .arg(setting));
        }
        try {
            values[name.toStdString()] = readNumber(setting.section('=', 1).toStdString());
        } catch (const InputError& error) {
            throw UserError(QString("--constant is '%1': %2").arg(setting, error.what()));
        }
    }
    return values;
}

double readParameter(const ParameterInfo& parameter, const QString& text) {
    const QString name = toQString(parameter.name);
    const QString word = toQString(parameter.wordForZero);
    if (!word.isEmpty() && text.compare(word, Qt::CaseInsensitive) == 0) {
        return 0;
    }
    try {
        const double number = readNumber(text.toStdString());
        if (!word.isEmpty() && number <= 0) {
            throw UserError(QString("--%1 is %2, but must be above 0, or %3.").arg(name, text, word));
        }
        if (const auto objection = parameter.objectionTo(number)) {
            throw UserError("--" + toQString(*objection));
        }
        return number;
    } catch (const InputError& error) {
        throw UserError(QString("--%1 is '%2': %3").arg(name, text, error.what()));
    }
}

}  // namespace

Flags::Flags(QString usage, QString description)
    : usage_(std::move(usage)), description_(std::move(description)) {}

void Flags::add(const QString& name, const QString& help, const QString& valueName) {
    known_ << QCommandLineOption(name, help, valueName);
}

void Flags::addRaceFlag() {
    add("race", "Up to three methods to set beside this one, of " + methodKeys().join(", "), "METHOD,...");
    knowsRace_ = true;
}

std::vector<Method> Flags::rivals() const {
    std::vector<Method> chosen;
    for (const QString& word : values("race").join(',').split(',', Qt::SkipEmptyParts)) {
        chosen.push_back(methodTable()[choice("race", word.trimmed(), methodKeys())].id);
    }
    if (std::ssize(chosen) >= mostLanes) {
        throw UserError(QString("--race names %1 methods, but at most %2 can race that of --method.")
                            .arg(chosen.size())
                            .arg(mostLanes - 1));
    }
    return chosen;
}

void Flags::addMethodFlags() {
    add("method", "A named method, which the flags below may then vary", methodKeys().join('|'));
    for (const ParameterInfo& parameter : parameterTable()) {
        const QString usual =
            parameter.wordForZero.empty() ? formatExact(parameter.get({})) : toQString(parameter.wordForZero);
        add(toQString(parameter.name), toQString(parameter.help) + " [" + usual + ']', "NUMBER");
    }
    for (const VariantInfo& variant : variantTable()) {
        QStringList words;
        std::ranges::transform(variant.words, std::back_inserter(words), toQString);
        add(toQString(variant.name), toQString(variant.help), words.join('|'));
    }
    add(toQString(strictName), toQString(strictHelp));
}

void Flags::addSceneFlags() {
    add("minimize", "The objective as a formula, or a whole problem", "EXPR");
    add("maximize", "The same, to be maximised", "EXPR");
    add(constraintFlag, R"(One or more constraints, such as "x^2 + y^2 = 1" or "x >= 0")", "CONSTRAINT...");
    add("start", "A number for each variable, in natural order or as x=1,y=2", "1,2");
    add("constant", "Another value for a named constant, or a model's scalar param", "NAME=VALUE");
    addMethodFlags();
}

void Flags::parse(const QStringList& arguments) {
    known_ << QCommandLineOption(QStringList{"h", "help"}, "Show this help")
           << QCommandLineOption(QStringList{"v", "version"}, "Show the version");
    parser_.addOptions(known_);
    if (!parser_.parse(normalised(arguments, known_))) {
        throw UserError(parser_.errorText() + " Try --help.");
    }
    if (has("help") || has("version")) {
        print(
            (has("help") ? helpText() : "dwindle " + QCoreApplication::applicationVersion() + '\n').toUtf8());
        throw HelpShown();
    }
}

bool Flags::knows(const QString& name) const {
    return std::ranges::any_of(
        known_, [&name](const QCommandLineOption& option) { return option.names().contains(name); });
}

QString Flags::helpText() const {
    QString text = "Usage: " + usage_ + "\n\n" + description_ + "\n\nOptions:\n";
    for (const QCommandLineOption& option : known_) {
        text += ("  --" + option.names().constLast() + ' ' + option.valueName()).trimmed().prepend("  ") +
                "\n        " + option.description() + '\n';
    }
    return text;
}

int Flags::choice(const QString& name, const QStringList& words) const {
    return has(name) ? choice(name, value(name), words) : 0;
}

int Flags::choice(const QString& name, const QString& word, const QStringList& words) {
    const qsizetype found = words.indexOf(word.toLower());
    if (found < 0) {
        throw UserError(QString("--%1 is '%2', but must be one of: %3.").arg(name, word, words.join(", ")));
    }
    return static_cast<int>(found);
}

int Flags::wholeNumber(const QString& name, int least, int most) const {
    bool isNumber = false;
    const int number = value(name).toInt(&isNumber);
    if (!isNumber || number < least || number > most) {
        throw UserError(QString("--%1 is '%2', but here must be a whole number from %3 to %4.")
                            .arg(name, value(name), QString::number(least), QString::number(most)));
    }
    return number;
}

void Flags::addPageFlag() {
    add("page", "The page where your class runs Dwindle, to which links then lead", "URL");
}

QString Flags::pageAddress() const {
    QString address = has("page") ? pageAddressIn(value("page")) : QString();
    if (has("page") && address.isEmpty()) {
        throw UserError(QString("--page is '%1', but must be like https://example.edu/course/dwindle/.")
                            .arg(value("page")));
    }
    return address;
}

PictureFormat Flags::pictureFormat(const QString& name) const {
    if (const std::optional<PictureFormat> format = pictureFormatOf(value(name))) {
        return *format;
    }
    throw UserError(QString("--%1 is '%2', but must end in .png, .svg or .pdf.").arg(name, value(name)));
}

Options Flags::options(Options given) const {
    if (has("method")) {
        given = withMethod(given, methodTable()[choice("method", methodKeys())].id);
    }
    for (const ParameterInfo& parameter : parameterTable()) {
        if (const QString name = toQString(parameter.name); has(name)) {
            parameter.set(given, readParameter(parameter, value(name)));
        }
    }
    for (const VariantInfo& variant : variantTable()) {
        if (const QString name = toQString(variant.name); has(name)) {
            const std::string word = value(name).toStdString();
            const std::optional<int> found = variant.indexOf(word);
            if (!found) {
                throw UserError("--" + toQString(variant.objectionTo(word)));
            }
            variant.set(given, *found);
        }
    }
    given.strict = given.strict || has(toQString(strictName));
    return given;
}

std::optional<Document> Flags::typedDocument() const {
    const QStringList objectives = values("minimize") + values("maximize");
    if (objectives.isEmpty() && !has(constraintFlag)) {
        return std::nullopt;
    }
    if (!names().isEmpty()) {
        throw UserError(QString("Give either formulas or a name, but '%1' stands beside formulas. A formula "
                                "with spaces needs quotes.")
                            .arg(names().constFirst()));
    }
    if (objectives.size() != 1) {
        throw UserError(
            "Give one objective, with --minimize or --maximize. To solve the constraints alone, use "
            "--minimize 0.");
    }
    Document document;
    document.scene.setup = withNewProblem(
        {}, readModel(typedProblemName, TypedProblem{has("maximize") ? Sense::Maximise : Sense::Minimise,
                                                     objectives.constFirst().toStdString(),
                                                     values(constraintFlag).join('\n').toStdString(),
                                                     value("start").toStdString()}));
    return document;
}

void Flags::applyTo(Setup& setup) const {
    setup.options = options(setup.options);
    const StartOrigin origin = std::exchange(setup.origin, StartOrigin::Given);
    try {
        if (has("constant")) {
            setup = withConstants(setup, readSettings(values("constant"), setup.model->values));
        }
        if (has("start")) {
            setup.start = readStart(value("start").toStdString(), setup.problem().variableNames);
        } else {
            setup.origin = origin;
            setup = finish(settleStart(setup));
        }
    } catch (const InputError& error) {
        throw UserError(toQString(error.describe()));
    }
}

void Flags::applyTo(Scene& scene) const {
    const Setup opened = scene.setup;
    applyTo(scene.setup);
    if (!scene.setup.hasProblemOf(opened)) {
        scene.views.forgetFraming();
    }
    if (knowsRace_ && has("race")) {
        scene.views.rivals = rivals();
    }
    if (has("start")) {
        scene.views.pathFrame = scene.views.stepFrame = std::nullopt;
    }
}

std::optional<Document> Flags::document(const QStringList& moreData) const {
    std::optional<Document> document;
    try {
        document = typedDocument();
    } catch (const InputError& error) {
        throw UserError(toQString(error.describe()));
    }
    if (!names().isEmpty()) {
        document = openAllNamed(names() + moreData);
    }
    if (document) {
        applyTo(document->scene);
        printNotes(*document->scene.setup.model);
    }
    return document;
}

Document Flags::requiredDocument() const {
    if (std::optional<Document> given = document()) {
        checkProblemsAreRead(*given, names().value(0));
        return *given;
    }
    throw UserError(
        "Give a built-in name, a file, or formulas with --minimize. 'dwindle list' shows the names.");
}

}  // namespace dwindle
