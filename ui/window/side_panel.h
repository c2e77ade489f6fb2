#pragma once

#include <QLabel>
#include <QScrollArea>

#include "ui/lessons/lesson_panel.h"
#include "ui/panels/parameters/constants_panel.h"
#include "ui/panels/parameters/parameters_panel.h"
#include "ui/window/hall_actions.h"
#include "ui/window/view_actions.h"

namespace dwindle {

/// The column beside the plots: the lesson and the parameters. In the hall it is a strip of sliders.
class SidePanel : public QWidget {
    Q_OBJECT

public:
    SidePanel(Session& session, const ViewActions& actions, const HallActions& hall);

    LessonPanel& lessonPanel() const { return *lesson_; }
    /// In the hall the lesson is for the caller to place. Afterwards it comes back here.
    void setLectureHall(bool on);
    /// With only the sliders left, it lies under the plots and leaves them the whole width.
    bool isStrip() const { return isLectureHall_ && !showOptions_->isChecked(); }

protected:
    void changeEvent(QEvent* event) override;

private:
    void arrange();

    QAction* showOptions_;
    LessonPanel* lesson_;
    ConstantsPanel* constants_;
    ParametersPanel* parameters_;
    QScrollArea* scroller_;
    QWidget* comparing_;
    QLabel* outcome_;
    bool isLectureHall_ = false;
};

}  // namespace dwindle
