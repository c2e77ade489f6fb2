#pragma once

#include <QLabel>

#include "ui/state/session/setup.h"

namespace dwindle {

/// A problem's title and formulas, beside a list that has popped up.
class ProblemPreview : public QLabel {
    Q_OBJECT

public:
    explicit ProblemPreview(QWidget* parent);

    /// It goes away when the list does.
    void showBeside(QWidget& list, const Model& model);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

}  // namespace dwindle
