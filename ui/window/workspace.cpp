#include "ui/window/workspace.h"

#include <QToolTip>

#include "ui/panels/controls.h"
#include "ui/panels/playback/comparison_bar.h"
#include "ui/panels/playback/transport_bar.h"
#include "ui/panels/problem/veil.h"
#include "ui/window/main_plots.h"
#include "ui/window/style.h"

namespace dwindle {

Workspace::Workspace(Session& session, Player& player, const ViewActions& actions)
    : hall_(this),
      problemBar_(new ProblemBar(session)),
      side_(new SidePanel(session, actions, hall_)),
      tabs_(new DetailTabs(session, actions)),
      sentence_(new SentenceBar(session)),
      transport_(new TransportBar(session, player)),
      comparison_(new ComparisonBar(session, actions.jumpToDifference, actions.unpin)),
      splitter_(new QSplitter(Qt::Vertical)),
      body_(new QHBoxLayout) {
    setAccessibleName(tr("Workspace"));
    // A click on anything that takes no focus brings it here, where every key is a shortcut.
    setFocusPolicy(Qt::ClickFocus);

    auto* stage = new QWidget;
    auto* column = new QVBoxLayout(stage);
    column->setContentsMargins({});
    column->setSpacing(2);
    auto* plots = new MainPlots(session, actions);
    column->addWidget(plots, 1);
    column->addWidget(transport_);
    column->addWidget(sentence_);
    column->addWidget(comparison_);
    splitter_->addWidget(stage);
    splitter_->addWidget(tabs_);
    splitter_->setChildrenCollapsible(false);
    tabs_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    tabs_->setMinimumHeight(60);

    body_->addWidget(splitter_, 1);
    body_->addWidget(side_);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->setSpacing(0);
    whole->addWidget(problemBar_);
    whole->addLayout(body_, 1);

    new Veil(plots, session, tr("This is the last good problem. The text in the Problem tab has an error."));
    for (QWidget* part :
         std::initializer_list<QWidget*>{&problemBar_->statement(), transport_, sentence_, comparison_}) {
        new Veil(part, session);
    }

    QToolButton* restart = newButton(actions.restartBelow);
    sentence_->addButton(restart);
    const auto offerRestart = [restart] { restart->setVisible(restart->defaultAction()->isEnabled()); };
    connect(actions.restartBelow, &QAction::changed, restart, offerRestart);
    offerRestart();

    const auto nameTab = [this] { hall_.nameTab(tabs_->tabText(tabs_->currentIndex())); };
    connect(tabs_, &QTabWidget::currentChanged, this, nameTab);
    nameTab();
    for (QAction* action : hall_.all()) {
        connect(action, &QAction::toggled, this, &Workspace::arrange);
    }

    const auto showComparison = [this](const Moment& moment) {
        comparison_->setHidden(!moment.pinned || moment.race);
    };
    connect(&session, &Session::momentChanged, this, showComparison);
    showComparison(session.moment());
    const auto makeRoomForRace = [this](const Scene& scene) {
        const bool isRace = !scene.views.rivals.empty();
        if (std::exchange(isRace_, isRace) != isRace) {
            isTabCalledFor_ = false;
            arrange();
        }
    };
    connect(&session, &Session::sceneChanged, this, makeRoomForRace);
    makeRoomForRace(session.scene());
    connect(&side_->lessonPanel(), &LessonPanel::lessonChanged, this, &Workspace::arrange);
    resetLayout();
}

void Workspace::setLectureHall(bool on) {
    if (std::exchange(isLectureHall_, on) == on) {
        return;
    }
    LessonPanel& lesson = side_->lessonPanel();
    if (on) {
        deskLayout_ = saveLayout();
        static_cast<QBoxLayout*>(layout())->insertWidget(1, &lesson);
    }
    side_->setLectureHall(on);
    lesson.setVisible(lesson.lesson().has_value());
    hall_.reset(on);
    sentence_->setLectureHall(on);
    arrange();
    if (!on) {
        restoreLayout(deskLayout_);
    }
}

void Workspace::showTab(Tab tab) {
    tabs_->setCurrentIndex(static_cast<int>(tab));
    hall_.showTab->setChecked(isLectureHall_);
    if (isRace_) {
        isTabCalledFor_ = true;
        arrange();
    }
}

void Workspace::arrange() {
    body_->setDirection(side_->isStrip() ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    const bool hasTabInHall = isLectureHall_ && hall_.showTab->isChecked();
    tabs_->setHidden(isLectureHall_ ? !hasTabInHall : isRace_ && !isTabCalledFor_);
    // There is no room for plots, a tab and two texts, and the lesson's is the one that speaks of the tab.
    sentence_->setHidden(hasTabInHall && side_->lessonPanel().lesson());
    if (hasTabInHall) {
        splitter_->setSizes(sentence_->isHidden() ? QList{5400, 4600} : QList{6400, 3600});
    }
    transport_->setHidden(isLectureHall_);
    for (Plot* plot : findChildren<Plot*>()) {
        plot->setControlsVisible(!isLectureHall_);
    }
    scaleType();
}

void Workspace::restoreLayout(const QByteArray& layout) {
    if (!splitter_->restoreState(layout)) {
        resetLayout();
    }
}

void Workspace::resetLayout() {
    // Only their ratio counts.
    splitter_->setSizes({7100, 2900});
}

void Workspace::resizeEvent(QResizeEvent* /*event*/) {
    scaleType();
}

void Workspace::scaleType() {
    const TypeSizes sizes = isLectureHall_ ? hallTypeFor(window()->size()) : deskTypeFor(window()->size());
    const auto typeOf = [](int pixels) {
        QFont type;
        type.setPixelSize(pixels);
        return type;
    };
    const QFont labels = typeOf(sizes.labelPixels);
    const QFont sentences = typeOf(sizes.sentencePixels);
    setFont(labels);
    QToolTip::setFont(labels);
    sentence_->setType(sentences, labels);
    problemBar_->statement().setFont(isLectureHall_ ? labels : sentences);
    side_->lessonPanel().setBanner(isLectureHall_ ? std::optional(sentences) : std::nullopt);
}

}  // namespace dwindle
