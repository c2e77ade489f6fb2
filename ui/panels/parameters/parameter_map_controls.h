#pragma once

#include <QComboBox>

#include "ui/state/session/session.h"

namespace dwindle {

/// Chooses the parameter map's two parameters and its cost.
class ParameterMapControls : public QWidget {
    Q_OBJECT

public:
    explicit ParameterMapControls(Session& session);

private:
    void choose();
    void showScene(const Scene& scene);

    Session& session_;
    QComboBox* across_;
    QComboBox* up_;
    QComboBox* cost_;
};

}  // namespace dwindle
