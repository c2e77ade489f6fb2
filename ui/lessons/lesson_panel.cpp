#include "ui/lessons/lesson_panel.h"

#include <QResizeEvent>
#include <QTextDocument>
#include <QtMath>

#include "ui/drawing/look.h"
#include "ui/panels/controls.h"
#include "ui/panels/narrow.h"
#include "ui/text/typesetting/formula_text.h"
#include "ui/text/typesetting/pages.h"

namespace dwindle {
namespace {

/// A pan, a zoom or another tab leaves a text true.
Views withoutFramesAndTab(Views views) {
    views.filterFrame = views.pathFrame = views.stepFrame = std::nullopt;
    views.tab = Tab::None;
    return views;
}

bool showsPictureOf(const Session& session, const Scene& wanted) {
    const Scene& scene = session.scene();
    if (scene.setup != wanted.setup || scene.pinned != wanted.pinned ||
        withoutFramesAndTab(scene.views) != withoutFramesAndTab(wanted.views)) {
        return false;
    }
    const Moment& moment = session.moment();
    return !moment.solution || moment.solution->setup != scene.setup ||
           clamped(scene.cursor, moment.course()) == clamped(wanted.cursor, moment.course());
}

}  // namespace

LessonPanel::LessonPanel(const Session& session, QAction* showTab)
    : session_(session),
      heading_(new QVBoxLayout),
      tabButton_(newButton(showTab)),
      title_(new QLabel),
      body_(new QWidget),
      text_(new QLabel),
      formulas_(new QLabel),
      position_(new QLabel),
      back_(new QAction(tr("Previous step of the lesson"), this)),
      next_(new QAction(tr("Next step of the lesson"), this)),
      return_(new QAction(tr("Put the step's picture back"), this)),
      close_(new QAction(tr("Close the lesson"), this)),
      nextButton_(newButton(next_)) {
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    back_->setShortcut(Qt::SHIFT | Qt::Key_N);
    next_->setShortcut(Qt::Key_N);
    return_->setShortcut(Qt::Key_U);
    back_->setIconText(tr("Back"));
    close_->setIconText("✕");
    title_->setAccessibleName(tr("Lesson heading"));
    text_->setAccessibleName(tr("Lesson text"));
    formulas_->setAccessibleName(tr("Lesson formulas"));
    for (QLabel* label : {title_, text_, formulas_}) {
        label->setTextFormat(label == text_ ? Qt::PlainText : Qt::RichText);
        label->setWordWrap(true);
    }
    text_->setAlignment(Qt::AlignTop);
    formulas_->setAlignment(Qt::AlignHCenter | Qt::AlignBottom);
    body_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    body_->installEventFilter(this);
    position_->setAlignment(Qt::AlignCenter);

    // The buttons stand above the text, so that they stay under the hand from step to step.
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(tabButton_);
    buttons->addWidget(newButton(back_));
    buttons->addWidget(position_, 1);
    buttons->addWidget(nextButton_);
    buttons->addWidget(newButton(close_));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 3, 8, 3);
    column->setSpacing(2);
    heading_->setSpacing(6);
    heading_->addWidget(title_, 1);
    heading_->addLayout(buttons);
    column->addLayout(heading_);
    column->addWidget(body_);
    // Placed by showPage(), which has measured them.
    text_->setParent(body_);
    formulas_->setParent(body_);

    connect(back_, &QAction::triggered, this, [this] { turn(-1); });
    connect(next_, &QAction::triggered, this, [this] { turn(1); });
    connect(return_, &QAction::triggered, this, [this] { emit placeWanted(place_); });
    connect(title_, &QLabel::linkActivated, return_, &QAction::trigger, Qt::QueuedConnection);
    connect(close_, &QAction::triggered, this, &LessonPanel::closeLesson);
    connect(&session, &Session::sceneChanged, this, &LessonPanel::showHeading);
    connect(&session, &Session::momentChanged, this, &LessonPanel::showHeading);
    setLesson(std::nullopt);
}

void LessonPanel::setLesson(const std::optional<Lesson>& lesson, LessonPlace place) {
    lesson_ = lesson;
    setHidden(!lesson);
    showPlace(place);
    reserveRoom();
    emit lessonChanged();
}

void LessonPanel::closeLesson() {
    if (lesson_) {
        setLesson(std::nullopt);
        emit closed();
    }
}

void LessonPanel::setBanner(const std::optional<QFont>& type, bool hasWholeWidth) {
    isBanner_ = type.has_value();
    isWide_ = isBanner_ && hasWholeWidth;
    heading_->setDirection(isWide_ ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    heading_->setSpacing(isBanner_ && !isWide_ ? 1 : 6);
    body_->setFont(type.value_or(QFont()));
    // Wide enough for any page, so that Back stays under the hand.
    position_->setMinimumWidth(isWide_ ? fontMetrics().horizontalAdvance(tr("0 of 0, page 0/0")) : 0);
    nextButton_->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Next lesson") + "MM"));
    reserveRoom();
}

bool LessonPanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::FontChange ||
        (event->type() == QEvent::Resize &&
         static_cast<QResizeEvent*>(event)->oldSize().width() != body_->width())) {
        reserveRoom();
    }
    return false;
}

int LessonPanel::heightOf(const QString& text) const {
    return body_->fontMetrics().boundingRect({0, 0, body_->width(), 0}, Qt::TextWordWrap, text).height();
}

QString LessonPanel::formulasOf(const Passage& passage) const {
    return typesetFormulas(passage.formulas, isBanner_ ? ";&nbsp;&nbsp;&nbsp;&nbsp; " : "<br>");
}

int LessonPanel::heightOfFormulas(const Passage& passage) const {
    if (passage.formulas.isEmpty()) {
        return 0;
    }
    QTextDocument document;
    document.setDefaultFont(body_->font());
    document.setDocumentMargin(0);
    document.setHtml(formulasOf(passage));
    document.setTextWidth(body_->width());
    return qCeil(document.size().height()) + (isBanner_ ? 0 : body_->fontMetrics().height() / 3);
}

QStringList LessonPanel::pagesOf(const Passage& passage, bool isAnswer) const {
    const QString whole = isAnswer ? tr("Answer: ") + passage.text : passage.text;
    if (!isBanner_) {
        return {whole};
    }
    // Three lines leave the plots more than half of the screen, even while two runs are compared.
    const int lines = (isWide_ ? 3 : 5) - (passage.formulas.isEmpty() ? 0 : 1);
    const int room = heightOf(QString("1\n").repeated(lines).trimmed());
    const auto fits = [this, room](const QString& page) { return heightOf(page) <= room; };
    const QString text = withUnbrokenEquations(whole.simplified());
    return fits(text) ? QStringList(text) : splitIntoPages(text, fits);
}

void LessonPanel::reserveRoom() {
    if (!lesson_) {
        return;
    }
    int height = 0;
    for (const LessonPlace place : lesson_->places()) {
        const Passage& passage = lesson_->at(place);
        for (const QString& page : pagesOf(passage, place.isAnswer)) {
            height = std::max(height, heightOf(page) + heightOfFormulas(passage));
        }
    }
    body_->setFixedHeight(height);
    showPage(page_);
}

void LessonPanel::showPlace(LessonPlace place) {
    place_ = place;
    showPage(0);
    if (lesson_) {
        emit passageShown(lesson_->at(place));
    }
}

std::optional<LessonPlace> LessonPanel::placeBeside(int by) const {
    const std::vector<LessonPlace> places = lesson_ ? lesson_->places() : std::vector<LessonPlace>();
    const std::ptrdiff_t index = std::ranges::find(places, place_) - places.begin() + by;
    return index >= 0 && index < std::ssize(places) ? std::optional(places[index]) : std::nullopt;
}

void LessonPanel::showPage(int page) {
    close_->setEnabled(lesson_.has_value());
    if (!lesson_) {
        for (QAction* action : {back_, next_, return_}) {
            action->setEnabled(false);
        }
        return;
    }
    const Lesson& lesson = *lesson_;
    const Passage& passage = lesson.at(place_);
    pages_ = pagesOf(passage, place_.isAnswer);
    const int lastPage = static_cast<int>(pages_.size()) - 1;
    page_ = std::min(page, lastPage);
    const std::optional<LessonPlace> coming = page_ < lastPage ? LessonPlace{place_.step} : placeBeside(1);
    back_->setEnabled(page_ > 0 || placeBeside(-1) || lessonBeside(lesson, -1));
    next_->setEnabled(coming || lessonBeside(lesson, 1));
    if (coming) {
        next_->setIconText(coming->isAnswer ? tr("Answer (N)") : tr("Next (N)"));
    } else {
        next_->setIconText(next_->isEnabled() ? tr("Next lesson") : tr("The end"));
    }
    text_->setText(pages_[page_]);
    text_->setGeometry(0, 0, body_->width(), heightOf(pages_[page_]));
    formulas_->setText(formulasOf(passage));
    formulas_->setGeometry(0, text_->height(), body_->width(), heightOfFormulas(passage));
    formulas_->setVisible(!passage.formulas.isEmpty());
    position_->setText(tr("%1 of %2").arg(place_.step + 1).arg(lesson.steps.size()) +
                       (lastPage > 0 ? tr(", page %1/%2").arg(page_ + 1).arg(lastPage + 1) : QString()));
    tabButton_->setVisible(isWide_ && passage.scene.views.tab != Views().tab);
    showHeading();
}

void LessonPanel::showHeading() {
    if (!lesson_) {
        return;
    }
    const bool isAway = !showsPictureOf(session_, lesson_->at(place_).scene);
    return_->setEnabled(isAway);
    // The notice takes the title's room, so that no slider moves from under the hand.
    const QFontMetrics bold(Look(palette(), title_->font()).boldFont());
    const QRect room = bold.boundingRect({0, 0, title_->width(), 0}, Qt::TextWordWrap, lesson_->title);
    title_->setMinimumHeight(isAway && !isBanner_ ? room.height() : 0);
    // An exercise is there to be moved away from, and must stay easy to read.
    const bool isExercise = lesson_->steps.at(place_.step).answer.has_value();
    const QString notice = isExercise ? tr("Your own try. <a href='back'>Start again (U)</a>")
                                      : tr("The view has moved. <a href='back'>Put it back (U)</a>");
    title_->setText(isAway ? withKeysIfAny(notice, *this) : "<b>" + lesson_->title.toHtmlEscaped() + "</b>");
    text_->setForegroundRole(isAway && !isExercise ? QPalette::PlaceholderText : QPalette::Text);
}

void LessonPanel::turn(int by) {
    if (!lesson_) {
        return;
    }
    if (page_ + by >= 0 && page_ + by < pages_.size()) {
        showPage(page_ + by);
    } else if (const std::optional<LessonPlace> place = placeBeside(by)) {
        emit placeWanted(*place);
    } else if (const BuiltInLesson* other = lessonBeside(*lesson_, by)) {
        emit lessonWanted(*other, by < 0);
    }
}

}  // namespace dwindle
