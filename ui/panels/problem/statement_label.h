#pragma once

#include <QLabel>

#include "ui/state/session/session.h"

namespace dwindle {

/// The problem, typeset on one line and shortened to fit. Its tooltip has the whole.
class StatementLabel : public QLabel {
    Q_OBJECT

public:
    explicit StatementLabel(const Session& session);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void showScene(const Scene& scene);
    void typeset();

    std::shared_ptr<const Model> model_;
};

}  // namespace dwindle
