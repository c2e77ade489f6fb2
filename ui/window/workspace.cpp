#include "ui/window/workspace.h"

#include <QToolTip>

#include "ui/panels/controls.h"
#include "ui/panels/playback/comparison_bar.h"
#include "ui/panels/problem/veil.h"
#include "ui/window/style.h"

namespace dwindle {

Workspace::Workspace(Session& session, Player& player, const ViewActions& actions)
    : hall_(this),
      problemBar_(new ProblemBar(session)),
      side_(new SidePanel(session, actions, hall_)),
      tabs_(new DetailTabs(session, actions)),
      sentence_(new SentenceBar(session)),
      plots_(new MainPlots(session, actions)),
      stage_(new PlotStage(plots_)),
      band_(new ControlBand(session, player, hall_.all())),
      comparison_(new ComparisonBar(session, actions.jumpToDifference, actions.unpin)),
      splitter_(new QSplitter(Qt::Vertical)),
      body_(new QHBoxLayout) {
    setAccessibleName(tr("Workspace"));
    // A click on anything that takes no focus brings it here, where every key is a shortcut.
    setFocusPolicy(Qt::ClickFocus);

    auto* above = new QWidget;
    auto* column = new QVBoxLayout(above);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(stage_, 1);
    column->addWidget(sentence_);
    column->addWidget(comparison_);
    column->addWidget(band_);
    splitter_->addWidget(above);
    splitter_->addWidget(tabs_);
    splitter_->setChildrenCollapsible(false);
    splitter_->setHandleWidth(3);
    connect(splitter_, &QSplitter::splitterMoved, this, [this] {
        if (tabs_->isOpen() && !isLectureHall_) {
            openLayout_ = splitter_->saveState();
        }
    });

    body_->addWidget(splitter_, 1);
    body_->addWidget(side_);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->setSpacing(0);
    whole->addWidget(problemBar_);
    whole->addLayout(body_, 1);

    new Veil(plots_, session, tr("This is the last good problem. The text in the Problem tab has an error."));
    for (QWidget* part : std::initializer_list<QWidget*>{&problemBar_->statement(), sentence_, comparison_}) {
        new Veil(part, session);
    }

    QToolButton* restart = newButton(actions.restartBelow);
    sentence_->addButton(restart);
    const auto offerRestart = [restart] { restart->setVisible(restart->defaultAction()->isEnabled()); };
    connect(actions.restartBelow, &QAction::changed, restart, offerRestart);
    offerRestart();

    connect(hall_.showTab, &QAction::triggered, this, [this] {
        stage_->showAlone(nullptr);
        tabs_->toggle();
    });
    connect(hall_.showOptions, &QAction::toggled, this, &Workspace::arrange);
    connect(stage_, &PlotStage::aloneChanged, this, &Workspace::arrange);
    connect(tabs_, &DetailTabs::changed, this, [this] {
        stage_->showAlone(nullptr);
        arrange();
    });

    const auto showComparison = [this](const Moment& moment) {
        comparison_->setHidden(!moment.pinned || moment.race);
    };
    connect(&session, &Session::momentChanged, this, showComparison);
    showComparison(session.moment());
    const auto makeRoomForRace = [this](const Scene& scene) {
        const bool isRace = !scene.views.rivals.empty();
        if (std::exchange(isRace_, isRace) != isRace) {
            tabs_->setPutAway(isRace_ || isLectureHall_);
            arrange();
        }
    };
    connect(&session, &Session::sceneChanged, this, makeRoomForRace);
    makeRoomForRace(session.scene());
    connect(&side_->lessonPanel(), &LessonPanel::lessonChanged, this, &Workspace::arrange);
    resetLayout();
    arrange();
}

void Workspace::setLectureHall(bool on) {
    if (std::exchange(isLectureHall_, on) == on) {
        return;
    }
    LessonPanel& lesson = side_->lessonPanel();
    if (on) {
        static_cast<QBoxLayout*>(layout())->insertWidget(1, &lesson);
    }
    side_->setLectureHall(on);
    lesson.setVisible(lesson.lesson().has_value());
    hall_.showOptions->setChecked(false);
    hall_.showOptions->setEnabled(on);
    sentence_->setLectureHall(on);
    tabs_->setPutAway(on || isRace_);
    arrange();
}

void Workspace::showTab(Tab tab) {
    stage_->showAlone(nullptr);
    tabs_->showTab(tab);
}

void Workspace::arrange() {
    const bool isAlone = stage_->alone() != nullptr;
    if (!side_->isStrip() && body_->indexOf(side_) < 0) {
        body_->addWidget(side_);
    }
    side_->setHidden(isAlone && !isLectureHall_);
    problemBar_->setHidden(isAlone);
    tabs_->setHidden(isAlone || (isLectureHall_ && !tabs_->isOpen()));
    hall_.showTab->setChecked(tabs_->isOpen());
    // There is no room for plots, a tab and two texts, and the lesson's is the one that speaks of the tab.
    sentence_->setHidden(isLectureHall_ && !tabs_->isHidden() && side_->lessonPanel().lesson());
    for (Plot* plot : findChildren<Plot*>()) {
        plot->setControlsVisible(!isLectureHall_);
    }
    scaleType();
}

void Workspace::arrangeDrawer() {
    const bool isOpen = tabs_->isOpen();
    tabs_->setMaximumHeight(isOpen ? QWIDGETSIZE_MAX : tabs_->layout()->minimumSize().height());
    if (!isOpen) {
        splitter_->setSizes({QWIDGETSIZE_MAX, tabs_->maximumHeight()});
    } else if (isLectureHall_ || !splitter_->restoreState(openLayout_)) {
        // Only their ratio counts.
        splitter_->setSizes(sentence_->isHidden() ? QList{5800, 4200} : QList{7050, 2950});
    }
}

void Workspace::restoreLayout(const QByteArray& layout) {
    openLayout_ = layout;
    arrangeDrawer();
}

void Workspace::resetLayout() {
    stage_->showAlone(nullptr);
    restoreLayout({});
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
    band_->arrange(isLectureHall_, side_->isStrip() ? side_ : nullptr);
    arrangeDrawer();
}

}  // namespace dwindle
