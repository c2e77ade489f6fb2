#include "ui/window/view_actions.h"

#include "ui/state/session/restart.h"
#include "ui/text/numbers.h"

namespace dwindle {
namespace {

QString withKey(const QString& help, const QKeySequence& key) {
    return QString("%1 (%2)").arg(help, key.toString(QKeySequence::NativeText));
}

}  // namespace

ViewActions::ViewActions(Session& session, QObject* parent) : QObject(parent), session_(session) {
    logFilter = newSwitch(&Views::logFilter, tr("&Log axes for the filter"), tr("Log"), Qt::Key_L,
                          tr("The whole run on logarithmic axes"));
    logLine = newSwitch(&Views::logLine, tr("Log α along the line"), tr("Log α"), Qt::SHIFT | Qt::Key_L,
                        tr("α on a logarithmic axis, down to the smallest step"));
    wholeRun = newSwitch(&Views::wholeRun, tr("&Whole run"), {}, Qt::Key_W,
                         tr("Show what lies beyond the cursor too"));
    stepParts =
        newSwitch(&Views::stepParts, tr("How the &step is found"), tr("Why p"), Qt::Key_S,
                  tr("The quadratic model and the linearised constraints that give p, and its two parts"));
    gradients = newSwitch(
        &Views::gradients, tr("&Gradients, and ω as an arrow"), tr("∇f"), Qt::SHIFT | Qt::Key_G,
        tr("Arrows for ∇f, the constraints' gradients times their multipliers, and the leftover g − Ay"));
    meritLine = newSwitch(
        &Views::meritLine, tr("Merit &line over the filter"), tr("Merit"), Qt::Key_V,
        tr("What a merit function would refuse here, and the trials that only one of the two would take"));
    meritContours =
        newSwitch(&Views::meritContours, tr("&Contours of f + νθ"), tr("f + νθ"), Qt::SHIFT | Qt::Key_V,
                  tr("The contours of the merit function, whose lowest point moves onto the constraints as ν "
                     "passes ‖y‖"));
    predict = newSwitch(&Views::predict, tr("&Predict"), {}, Qt::Key_P,
                        tr("Hold back each verdict until the class has guessed"));
    basins = newBasinsSwitch(Basins::On, tr("&Basin map"), tr("Basins"), Qt::Key_M,
                             tr("Colour each start by where it ends"));
    basinsBesideStrict =
        newBasinsSwitch(Basins::BesideStrict, tr("Basins, strict beside default"), tr("± strict"),
                        Qt::SHIFT | Qt::Key_M, tr("The basins with and without the detour, side by side"));

    pin = newAction(tr("&Pin this run"), tr("Pin"), Qt::Key_K,
                    tr("Keep this run as a ghost, to compare with whatever you change"));
    compareWithoutDwindling =
        newAction({}, {}, Qt::Key_C, tr("Pin this same run with dwindling switched the other way"));
    jumpToDifference = newAction(tr("&Jump to where the runs part"), tr("Where they part"), Qt::Key_J,
                                 tr("Go to the first trial at which the two runs differ"));
    unpin = newAction(tr("&Unpin"), tr("Unpin"), Qt::SHIFT | Qt::Key_K, tr("Stop comparing"));
    connect(pin, &QAction::triggered, this, [this] { session_.pin(session_.setup()); });
    connect(unpin, &QAction::triggered, this, [this] { session_.pin(std::nullopt); });
    connect(compareWithoutDwindling, &QAction::triggered, this, &ViewActions::pinOppositeDwindling);

    race = newAction(tr("&Race other methods"), {}, Qt::SHIFT | Qt::Key_R,
                     tr("Up to four methods from one start, side by side"));
    race->setCheckable(true);
    connect(race, &QAction::triggered, this, [this](bool on) {
        session_.setView(&Views::rivals, on ? usualRivals(session_.setup().options) : std::vector<Method>());
    });

    connect(&session, &Session::sceneChanged, this, &ViewActions::offerComparisons);
    offerComparisons(session.scene());

    restartBelow = newAction({}, {}, Qt::Key_B, {});
    nameRestartBeside();
    restartBelow->setEnabled(false);
    connect(restartBelow, &QAction::triggered, this, &ViewActions::restart);
    connect(&session, &Session::momentChanged, this, &ViewActions::offerRestart);
    offerRestart(session.moment());

    const auto difference = [](const Moment& moment) {
        return moment.pinned ? firstDifference(moment.run(), moment.pinned->run) : std::nullopt;
    };
    connect(jumpToDifference, &QAction::triggered, this, [this, difference] {
        session_.setCursor(difference(session_.moment()).value_or(session_.moment().cursor));
    });
    const auto enable = [this, difference](const Moment& moment) {
        jumpToDifference->setEnabled(difference(moment).has_value());
        unpin->setEnabled(moment.pinned != nullptr);
    };
    connect(&session, &Session::momentChanged, this, enable);
    enable(session.moment());
}

QAction* ViewActions::newAction(const QString& text, const QString& buttonText, const QKeySequence& key,
                                const QString& help) {
    auto* action = new QAction(text, this);
    action->setIconText(buttonText);
    action->setShortcut(key);
    action->setToolTip(withKey(help, key));
    return action;
}

QAction* ViewActions::newSwitch(bool Views::*member, const QString& text, const QString& buttonText,
                                const QKeySequence& key, const QString& help) {
    QAction* action = newAction(text, buttonText, key, help);
    action->setCheckable(true);
    action->setChecked(session_.scene().views.*member);
    connect(action, &QAction::triggered, this, [this, member](bool on) { session_.setView(member, on); });
    connect(&session_, &Session::sceneChanged, action,
            [action, member](const Scene& scene) { action->setChecked(scene.views.*member); });
    return action;
}

QAction* ViewActions::newBasinsSwitch(Basins level, const QString& text, const QString& buttonText,
                                      const QKeySequence& key, const QString& help) {
    QAction* action = newAction(text, buttonText, key, help);
    action->setCheckable(true);
    const Basins below = level == Basins::On ? Basins::Off : Basins::On;
    connect(action, &QAction::triggered, this,
            [this, level, below](bool on) { session_.setView(&Views::basins, on ? level : below); });
    const auto follow = [action, level](const Scene& scene) {
        action->setEnabled(scene.setup.problem().variableCount() == 2 && scene.views.rivals.empty());
        action->setChecked(action->isEnabled() && scene.views.basins >= level);
    };
    connect(&session_, &Session::sceneChanged, action, follow);
    follow(session_.scene());
    return action;
}

void ViewActions::pinOppositeDwindling() {
    Setup other = session_.setup();
    other.options.dwindlingPower = other.options.dwindlingPower > 0 ? 0 : Options().dwindlingPower;
    session_.pin(other);
}

void ViewActions::offerComparisons(const Scene& scene) {
    const bool isRace = !scene.views.rivals.empty();
    race->setChecked(isRace);
    pin->setEnabled(!isRace);
    predict->setEnabled(!isRace);
    compareWithoutDwindling->setEnabled(!isRace && scene.heeds(Parameter::DwindlingPower));
    const Options& options = scene.setup.options;
    const bool hasMerit = !isRace && usualMeasure(options) == Measure::Objective;
    meritContours->setEnabled(hasMerit && !basins->isChecked());
    meritLine->setEnabled(hasMerit && !acts(Parameter::Penalty, options));
    logLine->setEnabled(!acts(Parameter::Radius, options));
    const bool dwindles = scene.setup.options.dwindlingPower > 0;
    compareWithoutDwindling->setText(dwindles ? tr("&Compare with dwindling off")
                                              : tr("&Compare with dwindling on"));
    compareWithoutDwindling->setIconText(dwindles ? tr("vs no dwindling") : tr("vs dwindling"));
}

void ViewActions::nameRestart(const QString& text, const QString& buttonText, const QString& help) const {
    restartBelow->setText(text);
    restartBelow->setIconText(buttonText);
    restartBelow->setToolTip(withKey(help, restartBelow->shortcut()));
}

void ViewActions::nameRestartBeside() const {
    nameRestart(tr("Restart &beside this point"), tr("Restart beside it"),
                tr("Start again a little way off, in the direction where the objective improves"));
}

void ViewActions::offerRestart(const Moment& moment) {
    const bool isAtWrongEnd =
        moment.solution && !moment.race && !moment.isOutdated && moment.stage() == Stage::End &&
        (moment.solution->workingStart ||
         (moment.run().result.status == Status::Converged && !isSolved(moment.run().result)));
    const std::shared_ptr<const Solution> solution = isAtWrongEnd ? moment.solution : nullptr;
    if (std::exchange(wronglyEnded_, solution) == solution) {
        return;
    }
    offeredStart_.reset();
    restartBelow->setEnabled(false);
    nameRestartBeside();
    if (!solution) {
        restartFinder_.cancel();
        return;
    }
    if (const std::optional<Vector>& start = solution->workingStart) {
        restartFinder_.cancel();
        nameRestart(tr("Start from %1").arg(formatPoint(*start, 3)), tr("Use that start"),
                    tr("Start again where every function is defined"));
        offeredStart_ = start;
        restartBelow->setEnabled(true);
        return;
    }
    restartFinder_.start(searchStartBelow(solution), [this](const std::optional<Vector>& start) {
        offeredStart_ = start;
        restartBelow->setEnabled(start.has_value());
    });
}

void ViewActions::restart() {
    // The run of a later edit may still be on its way.
    if (!offeredStart_ || wronglyEnded_->setup != session_.setup()) {
        return;
    }
    Setup setup = session_.setup();
    setup.start = *offeredStart_;
    session_.edit(setup, tr("restart"));
    session_.setView(&Views::pathFrame, std::nullopt);
}

}  // namespace dwindle
