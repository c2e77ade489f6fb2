#include "ui/log/line_words.h"

#include <cmath>

#include <QObject>

#include "ui/text/numbers.h"

namespace dwindle {
namespace {

struct TagMeaning {
    std::string_view tag;
    const char* meaning;
};

// A tag stands before any that it begins with.
constexpr std::array<TagMeaning, 34> tagMeanings{
    {{"Tmax", "a trial's violation was beyond θmax"},
     {"Dhj", "from here on, Hessian and Jacobian are taken to be degenerate"},
     {"Nhj", "neither Hessian nor Jacobian was found degenerate"},
     {"Dh", "from here on, the Hessian is taken to be degenerate"},
     {"Dj", "from here on, the Jacobian is taken to be degenerate"},
     {"Nh", "the Hessian was not found degenerate"},
     {"Nj", "the Jacobian was not found degenerate"},
     {"NW", "the warm start failed"},
     {"dx", "the Hessian's correction grew too large"},
     {"F-", "the filter was due to be emptied, but that has been done too often"},
     {"F+", "the filter was emptied, as it kept rejecting trials"},
     {"Wb", "the last SR1 update was undone"},
     {"We", "the quasi-Newton update was skipped in restoration"},
     {"Wp", "the quasi-Newton matrix's first guess was safeguarded"},
     {"Wr", "the quasi-Newton matrix was reset"},
     {"Ws", "the quasi-Newton update was skipped, as the curvature was not positive"},
     {"WS", "the quasi-Newton update was skipped, as the step was too small"},
     {"!", "restoration's tolerance was tightened, as the violation is slight"},
     {"A", "the point meets the looser, 'acceptable' tolerances"},
     {"a", "the step's system was taken to be singular"},
     {"C", "a corrector step was taken"},
     {"e", "a trial could not be evaluated"},
     {"L", "the Jacobian is degenerate, and its part of the system was already perturbed"},
     {"l", "the Jacobian is degenerate, and its part of the system was perturbed"},
     {"M", "the slacks were moved by a step of their own"},
     {"q", "the step's system was solved again, more exactly"},
     {"R", "the point comes from restoration"},
     {"S", "the step's system may be singular, and its solution was used all the same"},
     {"s", "the step's system is singular, or at the start the problem is square"},
     {"W", "the watchdog succeeded"},
     {"w", "the watchdog failed, and went back"},
     {"y", "the multipliers were estimated by least squares"},
     {"z", "a bound's multiplier was clipped"},
     {" ", ""}}};

QString letterWords(StepLetter letter) {
    const QString corrected = isAmong(letter, "FHKN")
                                  ? QObject::tr(
                                        " The capital means that the first trial was rejected, and its "
                                        "second-order correction accepted.")
                                  : QString();
    switch (letter) {
    case StepLetter::ObjectiveStep:
    case StepLetter::CorrectedObjectiveStep:
        return QObject::tr(
                   "the violation was small beside the fall that the step promised in the barrier function, "
                   "and enough of that fall came about. The filter gets no entry.") +
               corrected;
    case StepLetter::FilterStep:
    case StepLetter::CorrectedFilterStep:
        return QObject::tr(
                   "the step lowered the violation or the barrier function enough. The point that it left "
                   "enters the filter.") +
               corrected;
    case StepLetter::PenaltyKept:
    case StepLetter::CorrectedPenaltyKept:
        return QObject::tr("a merit function, not the filter, accepted the step, and kept its penalty.") +
               corrected;
    case StepLetter::PenaltyUpdated:
    case StepLetter::CorrectedPenaltyUpdated:
        return QObject::tr("a merit function, not the filter, accepted the step, and updated its penalty.") +
               corrected;
    case StepLetter::RestorationBegins:
        return QObject::tr(
            "no acceptable step was found, so restoration begins. It sets the objective aside, and reduces "
            "the "
            "violation.");
    case StepLetter::Watchdog:
        return QObject::tr(
            "the watchdog took this step although it failed the tests. After a row of shortened steps, "
            "it tries a few long ones, and goes back if they lead nowhere.");
    case StepLetter::SoftRestoration:
        return QObject::tr(
            "soft restoration. The step fails the line search's tests, and was taken as it lowers the "
            "error in the optimality conditions.");
    case StepLetter::SoftRestorationEnds:
        return QObject::tr(
            "a step of soft restoration that also passes the usual tests, so the usual search resumes.");
    case StepLetter::Tiny:
        return QObject::tr("the step is as small as rounding, and was taken with no line search.");
    case StepLetter::TinyAgain:
        return QObject::tr("once more the step is as small as rounding, and was taken with no line search.");
    case StepLetter::Restored:
        return QObject::tr("the method went back to an earlier point.");
    case StepLetter::None:
        break;
    }
    return QObject::tr("Ipopt's manual does not list this letter.");
}

QString lengthWords(const LogLine& line, const LogLine* before) {
    const QString length = formatNumber(line.primalLength, 3);
    if (line.letter == StepLetter::RestorationBegins) {
        // Ipopt counts the length at which it gave up, untried.
        return line.trials > 1 ? QObject::tr("The search had rejected %1.")
                                     .arg(formatCount(line.trials - 1, "step length"))
                               : QString();
    }
    if (!isAmong(line.letter, "fFhHkKnNw") || line.trials < 1) {
        return line.letter == StepLetter::None && line.trials == 0
                   ? QObject::tr(
                         "No letter, and no step length tried: the step was taken with no line search, as "
                         "happens when it is as small as rounding.")
                   : QString();
    }
    const bool followsWatch = before && before->letter == StepLetter::Watchdog &&
                              line.letter != StepLetter::Watchdog && before->lgWeight == line.lgWeight;
    if (line.trials > 1) {
        // A watch tries one length only.
        return (followsWatch
                    ? QObject::tr("The watchdog failed, so this step is from the point before the first w. ")
                    : QString()) +
               QObject::tr("Of %1 step lengths, the last was accepted: %2.").arg(line.trials).arg(length);
    }
    if (line.primalLength >= 1 || length == "1") {
        return (followsWatch ? QObject::tr("The watchdog succeeded. ") : QString()) +
               QObject::tr("It was a full step.");
    }
    if (followsWatch) {
        return QObject::
            tr("The watch is over, with a step of length %1: onward, or from the point before the first w.")
                .arg(length);
    }
    return QObject::tr(
               "Only one step length was tried, so it was a bound or an inequality that cut it to %1.")
        .arg(length);
}

QString changeWords(const QString& name, double from, double to, int mostDigits) {
    if (!std::isfinite(from) || !std::isfinite(to)) {
        return QObject::tr("%1 is %2")
            .arg(name, std::isfinite(to) ? formatNumber(to) : QObject::tr("no finite number"));
    }
    if (formatNumber(from, mostDigits) == formatNumber(to, mostDigits)) {
        return QObject::tr("%1 still reads %2").arg(name, formatNumber(to, mostDigits));
    }
    const int digits = std::min(mostDigits, digitsToTellApart(from, to));
    return (to < from ? QObject::tr("%1 fell from %2 to %3") : QObject::tr("%1 rose from %2 to %3"))
        .arg(name, formatNumber(from, digits), formatNumber(to, digits));
}

QString progressWords(const LogLine& line, const LogLine& before) {
    const bool isWorse = line.objective > before.objective && line.violation >= before.violation &&
                         isAmong(line.letter, "fFhH") && !line.isInRestoration &&
                         before.letter != StepLetter::Watchdog;
    return QObject::tr("%1, and %2.")
               .arg(changeWords(QObject::tr("The objective"), before.objective, line.objective, 8),
                    changeWords("inf_pr", before.violation, line.violation, 3)) +
           (isWorse
                ? QObject::tr(
                      " Neither improved, but the tests use the barrier function and θ, which the log does "
                      "not print.")
                : QString());
}

QString weightWords(const LogLine& line, const LogLine& before) {
    if (line.isInRestoration != before.isInRestoration || before.iteration == 0 ||
        !(std::abs(line.lgWeight - before.lgWeight) > 0)) {
        return {};
    }
    return (line.lgWeight < before.lgWeight
                ? QObject::tr("Before this step the barrier's weight was lowered, to about %1")
                : QObject::tr("Before this step the barrier's weight was raised, to about %1"))
               .arg(formatNumber(std::pow(10, line.lgWeight), 1)) +
           (isAmong(line.letter, "fFhHw") ? QObject::tr(", which empties the filter.") : QString('.'));
}

QString phaseWords(const LogLine& line, const LogLine* before) {
    if (line.letter == StepLetter::RestorationBegins) {
        return before && before->isInRestoration
                   ? QObject::tr("Either restoration had only just ended, or its own search failed.")
                   : QString();
    }
    if (line.isInRestoration) {
        return QObject::tr(
            "In restoration: the letter, inf_du and lg(mu) are of the problem of reducing the violation.");
    }
    return before && before->isInRestoration
               ? QObject::tr("Restoration has ended, and the objective counts again.")
               : QString();
}

}  // namespace

QString meaningOfLetter(StepLetter letter) {
    return letter == StepLetter::None ? QString() : static_cast<char>(letter) + (": " + letterWords(letter));
}

QString meaningOfTags(const std::string& tags) {
    QStringList meanings;
    for (std::string_view rest = tags; !rest.empty();) {
        const auto* known = std::ranges::find_if(
            tagMeanings, [&](const TagMeaning& each) { return rest.starts_with(each.tag); });
        if (known == tagMeanings.end()) {
            return {};
        }
        if (known->tag != " ") {
            meanings << QObject::tr("Tag %1: %2.").arg(toQString(known->tag), known->meaning);
        }
        rest.remove_prefix(known->tag.size());
    }
    meanings.removeDuplicates();
    return meanings.join(' ');
}

QString headingOfLine(const LogLine& line) {
    return (line.iteration == 0 ? QObject::tr("Line %1%2.")
                                : QObject::tr("Line %1%2: iterate %1, and the step that led to it."))
        .arg(QString::number(line.iteration), line.isInRestoration ? "r" : "");
}

QStringList explainLine(std::span<const LogLine> lines, std::size_t index) {
    const LogLine& line = lines[index];
    const LogLine* before =
        index > 0 && line.iteration - lines[index - 1].iteration <= 1 ? &lines[index - 1] : nullptr;
    QStringList words;
    if (line.iteration == 0 && !line.isInRestoration) {
        words << QObject::tr(
                     "The start, moved inside its bounds if it was on or near one. No step has been taken.")
              << (line.violation == 0
                      ? QObject::tr("It is feasible.")
                      : QObject::tr("Its largest violation is %1.").arg(formatNumber(line.violation, 3)));
    } else {
        words << meaningOfLetter(line.letter) << phaseWords(line, before) << lengthWords(line, before);
    }
    if (line.undefinedTrials > 0) {
        words << QObject::tr("At %1, a function could not be evaluated.")
                     .arg(formatCount(line.undefinedTrials, "trial"));
    }
    if (line.lgCorrection) {
        words << QObject::tr(
                     "The Hessian did not curve upward along the constraints, so about %1 was added to its "
                     "diagonal.")
                     .arg(formatNumber(std::pow(10, *line.lgCorrection), 1));
    }
    // Ipopt's R repeats the point before it.
    if (before && (line.letter != StepLetter::RestorationBegins || line.objective != before->objective)) {
        words << weightWords(line, *before) << progressWords(line, *before);
    }
    words << meaningOfTags(line.tags);
    words.removeAll(QString());
    return words;
}

}  // namespace dwindle
