#include "ui/window/side_panel.h"

#include "ui/panels/controls.h"
#include "ui/panels/problem/veil.h"
#include "ui/text/terms.h"

namespace dwindle {

SidePanel::SidePanel(Session& session, const ViewActions& actions, const HallActions& hall)
    : showOptions_(hall.showOptions),
      lesson_(new LessonPanel(session, hall.showTab)),
      constants_(new ConstantsPanel(session)),
      parameters_(new ParametersPanel(session)),
      scroller_(new QScrollArea),
      comparing_(new QWidget),
      outcome_(new QLabel) {
    setAccessibleName(tr("Parameters"));

    outcome_->setAccessibleName(tr("How this run ends"));
    outcome_->setTextFormat(Qt::PlainText);
    outcome_->setWordWrap(true);
    outcome_->setAlignment(Qt::AlignBottom);
    const auto showOutcome = [this](const Moment& moment) {
        QString summary = moment.solution && !moment.race
                              ? (moment.isOutdated ? tr("Last good problem: %1.") : tr("This run: %1."))
                                    .arg(moment.solution->isUnfinished
                                             ? tr("still being solved")
                                             : runSummary(moment.run().result, moment.problem().sense))
                              : QString();
        // A count stays on one line with its noun.
        static const QRegularExpression afterCount("(?<=\\d) ");
        outcome_->setText(summary.replace(afterCount, QString(QChar::Nbsp)));
    };
    connect(&session, &Session::momentChanged, this, showOutcome);
    showOutcome(session.moment());
    new Veil(outcome_, session);

    auto* buttons = new QHBoxLayout(comparing_);
    buttons->setContentsMargins({});
    for (QAction* action : {actions.pin, actions.compareWithoutDwindling, actions.predict}) {
        buttons->addWidget(newButton(action));
    }
    buttons->addStretch();

    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(8, 1, 8, 0);
    for (QWidget* part : std::initializer_list<QWidget*>{lesson_, constants_, parameters_, comparing_}) {
        column->addWidget(part);
    }
    // Spare room goes below, or a method with few sliders would stretch the lesson and move its buttons.
    column->addStretch(1);
    scroller_->setFrameShape(QFrame::NoFrame);
    scroller_->setFocusPolicy(Qt::NoFocus);
    scroller_->setWidgetResizable(true);
    scroller_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller_->setWidget(content);

    // Outside the scrolling part, so that the counts stay in view while any slider moves.
    outcome_->setContentsMargins(8, 0, 8, 4);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->setSpacing(0);
    whole->addWidget(scroller_, 1);
    whole->addWidget(outcome_);

    connect(constants_, &ConstantsPanel::constantsChanged, this, &SidePanel::arrange);
    connect(showOptions_, &QAction::toggled, this, &SidePanel::arrange);
    connect(lesson_, &LessonPanel::lessonChanged, this, &SidePanel::arrange);
    arrange();
}

void SidePanel::setLectureHall(bool on) {
    isLectureHall_ = on;
    if (!on && !isAncestorOf(lesson_)) {
        static_cast<QBoxLayout*>(scroller_->widget()->layout())->insertWidget(0, lesson_);
    }
    arrange();
}

void SidePanel::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        arrange();
    }
}

void SidePanel::arrange() {
    const int em = QFontInfo(font()).pixelSize();
    const bool holdsLesson = lesson_->lesson().has_value() && !isLectureHall_;
    const int width = em * (holdsLesson ? 21 : 20);
    const int stripHeight = qRound(2.8 * em);
    setMinimumSize(isStrip() ? QSize(0, stripHeight) : QSize(width, 0));
    setMaximumSize(isStrip() ? QSize(QWIDGETSIZE_MAX, stripHeight) : QSize(width, QWIDGETSIZE_MAX));
    constants_->setHidden(isStrip() || constants_->isEmpty());
    parameters_->setStrip(isStrip());
    outcome_->setFixedHeight(3 * fontMetrics().lineSpacing() + 4);
    outcome_->setHidden(isLectureHall_);
    comparing_->setHidden(isLectureHall_);
}

}  // namespace dwindle
