#pragma once

#include <QMenu>
#include <QToolButton>

#include "ui/state/session/session.h"

namespace dwindle {

/// Chooses the plane that the path plot shows of more than two variables.
class PlaneChooser : public QToolButton {
    Q_OBJECT

public:
    explicit PlaneChooser(Session& session);

private:
    void listChoices();
    void listVariables(QMenu& list, int Slice::*axis);
    void chooseVariable(int Slice::*axis, int variable);

    Session& session_;
    QAction* stepPlane_;
    QMenu* across_;
    QMenu* up_;
};

}  // namespace dwindle
