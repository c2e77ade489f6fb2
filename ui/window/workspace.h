#pragma once

#include <QSplitter>

#include "ui/panels/playback/player.h"
#include "ui/panels/playback/sentence_bar.h"
#include "ui/panels/problem/problem_bar.h"
#include "ui/window/detail_tabs.h"
#include "ui/window/side_panel.h"

namespace dwindle {

/// Lays out all that the window shows under its menus.
class Workspace : public QWidget {
    Q_OBJECT

public:
    Workspace(Session& session, Player& player, const ViewActions& actions);

    ProblemBar& problemBar() const { return *problemBar_; }
    const HallActions& hallActions() const { return hall_; }
    SidePanel& side() const { return *side_; }
    DetailTabs& tabs() const { return *tabs_; }
    SentenceBar& sentence() const { return *sentence_; }

    void setLectureHall(bool on);
    /// In the hall and in a race this also brings the tabs out.
    void showTab(Tab tab);

    QByteArray saveLayout() const { return splitter_->saveState(); }
    void restoreLayout(const QByteArray& layout);
    void resetLayout();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void scaleType();
    void arrange();

    HallActions hall_;
    ProblemBar* problemBar_;
    SidePanel* side_;
    DetailTabs* tabs_;
    SentenceBar* sentence_;
    QWidget* transport_;
    QWidget* comparison_;
    QSplitter* splitter_;
    /// Holds the splitter and the side panel.
    QBoxLayout* body_;
    /// The layout to come back to from the hall.
    QByteArray deskLayout_;
    bool isLectureHall_ = false;
    /// A race takes the tabs' room, until one of them is asked for.
    bool isRace_ = false;
    bool isTabCalledFor_ = false;
};

}  // namespace dwindle
