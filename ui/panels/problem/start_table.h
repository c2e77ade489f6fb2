#pragma once

#include <QLabel>
#include <QTableWidget>

#include "ui/panels/moment_panel.h"

namespace dwindle {

/// The start, to edit, beside the current iterate and its direction.
class StartTable : public MomentPanel {
    Q_OBJECT

public:
    explicit StartTable(Session& session);

protected:
    void refresh(const Moment& moment) override;

private:
    void readCell(int row);

    QTableWidget* table_;
    QLabel* message_;
};

}  // namespace dwindle
