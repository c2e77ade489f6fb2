#include "ui/window/plane_chooser.h"

#include "ui/text/numbers.h"

namespace dwindle {

PlaneChooser::PlaneChooser(Session& session) : session_(session) {
    setText(tr("Plane"));
    setAccessibleName(text());
    setToolTip(tr("Show the plane of the step, or a slice by two variables"));
    setFocusPolicy(Qt::TabFocus);
    setAutoRaise(true);
    setPopupMode(InstantPopup);
    auto* choices = new QMenu(this);
    stepPlane_ = choices->addAction(tr("The plane of the &step"), this, [this](bool on) {
        session_.setView(&Views::plane, on ? PathPlane::Step : PathPlane::Variables);
    });
    stepPlane_->setCheckable(true);
    choices->addSeparator();
    across_ = choices->addMenu(tr("Variable &across"));
    up_ = choices->addMenu(tr("Variable &upward"));
    connect(choices, &QMenu::aboutToShow, this, &PlaneChooser::listChoices);
    setMenu(choices);
}

void PlaneChooser::listChoices() {
    stepPlane_->setChecked(session_.scene().views.plane == PathPlane::Step);
    listVariables(*across_, &Slice::across);
    listVariables(*up_, &Slice::up);
}

void PlaneChooser::listVariables(QMenu& list, int Slice::*axis) {
    const Views& views = session_.scene().views;
    list.clear();
    for (int i = 0; const std::string& name : session_.setup().problem().variableNames) {
        QAction* choice = list.addAction(variableLabel(name).replace('&', "&&"), this,
                                         [this, axis, i] { chooseVariable(axis, i); });
        choice->setCheckable(true);
        choice->setChecked(views.plane == PathPlane::Variables && views.slice.*axis == i);
        ++i;
    }
}

void PlaneChooser::chooseVariable(int Slice::*axis, int variable) {
    Views views = session_.scene().views;
    const Slice before = views.slice;
    views.plane = PathPlane::Variables;
    views.slice.*axis = variable;
    if (views.slice.across == views.slice.up) {
        views.slice = {before.up, before.across};
    }
    if (views.slice.fits(session_.setup().problem().variableCount())) {
        session_.setViews(views);
    }
}

}  // namespace dwindle
