#include "ui/panels/playback/sentence_bar.h"

#include <QHBoxLayout>
#include <QResizeEvent>
#include <QTimer>

#include "ui/drawing/touch.h"
#include "ui/files/opening_scene.h"
#include "ui/panels/controls.h"
#include "ui/panels/narrow.h"

namespace dwindle {

namespace {

Sentence introduction() {
    return {{SentenceBar::tr("This solver has just rejected its full step,"),
             SentenceBar::tr("which lands inside the orange envelope round its filter of earlier iterates:")},
            SentenceBar::tr("drag α to the left, and watch the envelope thin.")};
}

}  // namespace

SentenceBar::SentenceBar(Session& session)
    : MomentPanel(session), buttons_(new QWidget), guessButtons_(new QWidget) {
    setAccessibleName(tr("What is happening"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    QBoxLayout* buttons = newTurningRow();
    guessButtons_->setLayout(buttons);
    buttons->setSpacing(2);
    buttons->setContentsMargins({});
    for (const bool accepted : {true, false}) {
        QToolButton* button = newButton(accepted ? tr("Accepted (A)") : tr("Rejected (R)"),
                                        tr("Make this guess, and see the verdict"));
        connect(button, &QToolButton::clicked, this, [this, accepted] { guess(accepted); });
        buttons->addWidget(button);
    }
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 8, 0);
    row->addStretch();
    row->addWidget(buttons_);
    (new QHBoxLayout(buttons_))->setContentsMargins({});
    addButton(guessButtons_);
    guessButtons_->hide();

    // Only a wait that would be noticed is worth a word.
    auto* patience = new QTimer(this);
    patience->setSingleShot(true);
    patience->setInterval(150);
    connect(patience, &QTimer::timeout, this, [this] {
        isSolving_ = true;
        chooseWords();
    });
    connect(&session, &Session::solvingChanged, this, [this, patience](bool solving) {
        solving ? patience->start() : patience->stop();
        if (std::exchange(isSolving_, false)) {
            chooseWords();
        }
    });
}

void SentenceBar::addButton(QWidget* button) {
    buttons_->layout()->addWidget(button);
}

void SentenceBar::setType(const QFont& sentence, const QFont& buttons) {
    buttons_->setFont(buttons);
    setFont(sentence);
}

void SentenceBar::setTerse(bool on) {
    if (std::exchange(isTerse_, on) != on) {
        tallest_ = 0;
        chooseWords();
    }
}

QRect SentenceBar::sentenceBox() const {
    const int buttons = buttons_->layout()->sizeHint().width() + layout()->contentsMargins().right();
    return rect().adjusted(0, 0, -buttons, 0);
}

void SentenceBar::guess(bool accepted) {
    if (!session().moment().awaitsGuess) {
        return;
    }
    const bool isRight = isAccepted(session().moment().trial()->judgement.verdict) == accepted;
    session().reveal();
    wasRight_ = isRight;
    ++guesses_;
    rightGuesses_ += isRight ? 1 : 0;
    chooseWords();
}

void SentenceBar::refresh(const Moment& moment) {
    if (moment_.solution && moment_.solution->setup.model != moment.solution->setup.model) {
        tallest_ = 0;
    }
    moment_ = moment;
    wasRight_.reset();
    if (!moment.views.predict) {
        guesses_ = rightGuesses_ = 0;
    }
    guessButtons_->setVisible(moment.awaitsGuess);
    chooseWords();
}

void SentenceBar::chooseWords() {
    // Enough for any verdict, and outside the hall for an ending with its advice.
    const int reservedCharacters = isTerse_ ? 230 : 300;
    const Look look(palette(), font());
    const int reserved = std::max(tallest_, heightForCharacters(reservedCharacters, width(), look));
    if (moment_.solution) {
        shown_ = isOpeningMoment(moment_)
                     ? introduction()
                     : Sentence{narrate(moment_), hint(isTerse_ ? Wording::Brief : Wording::Full)};
        const QString whole = shown_.told.headline + ' ' + shown_.told.detail;
        setAccessibleDescription(whole);
        const bool fits = heightForSentence(shown_, sentenceBox().width(), look) <= reserved;
        if (!fits) {
            shown_ = {narrate(moment_, Wording::Brief), hint(Wording::Brief)};
            tallest_ = std::max(tallest_, heightForSentence(shown_, sentenceBox().width(), look));
        }
        setToolTip(fits ? QString() : "<p>" + whole.toHtmlEscaped() + "</p>");
    }
    const int forFingers = touchTarget(*this) > 0 ? buttons_->layout()->sizeHint().height() : 0;
    setFixedHeight(std::max({reserved, tallest_, forFingers}));
    update();
}

bool SentenceBar::event(QEvent* event) {
    const bool isHandled = MomentPanel::event(event);
    const bool isNewMeasure =
        event->type() == QEvent::FontChange ||
        (event->type() == QEvent::Resize && static_cast<QResizeEvent*>(event)->oldSize().width() != width());
    if (isNewMeasure) {
        tallest_ = 0;
    }
    // A button that comes or goes asks for a layout.
    if (isNewMeasure || event->type() == QEvent::LayoutRequest) {
        chooseWords();
    }
    return isHandled;
}

QString SentenceBar::hint(Wording wording) const {
    if (isSolving_ && !moment_.isUnfinished()) {
        return wording == Wording::Full ? tr("Solving… The picture is still of the run before.")
                                        : tr("Solving anew…");
    }
    if (wasRight_) {
        return (*wasRight_ ? tr("Right: %1 of %2 so far.") : tr("Not this time: %1 of %2 so far."))
            .arg(rightGuesses_)
            .arg(guesses_);
    }
    // Where there are fingers there may be no keys.
    if (touchTarget(*this) > 0) {
        return {};
    }
    if (moment_.exploredLength) {
        return wording == Wording::Full ? tr("Press\u00a0→ to go on with the run.") : tr("→\u00a0goes on.");
    }
    const bool isAtFirstStop = moment_.cursor == Cursor{} && moment_.stage() != Stage::End;
    // A lesson that hides p has not come to stepping yet.
    if (!isAtFirstStop || !moment_.views.layers.shows(Layer::Step)) {
        return {};
    }
    return wording == Wording::Full
               ? tr("Press\u00a0→ for the next trial, ↓\u00a0for the next iteration, or Space to play.")
               : tr("Press → to step.").replace(' ', QChar::Nbsp);
}

void SentenceBar::paintEvent(QPaintEvent* /*event*/) {
    const Look look(palette(), font());
    QPainter painter(this);
    painter.fillRect(rect(), look.paper);
    if (moment_.solution) {
        paintSentence(painter, sentenceBox(), moment_, shown_, look);
    }
}

}  // namespace dwindle
