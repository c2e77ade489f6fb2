#pragma once

#include <QLabel>

#include "ui/panels/moment_panel.h"
#include "ui/panels/rich_text_delegate.h"
#include "ui/panels/table_model.h"

namespace dwindle {

/// Each constraint as written, with its value, standing and multiplier at the cursor.
class ConstraintsPanel : public MomentPanel {
    Q_OBJECT

public:
    explicit ConstraintsPanel(Session& session);

protected:
    void refresh(const Moment& moment) override;

private:
    void typesetFormulasOf(const std::shared_ptr<const Model>& model);

    TableModel model_;
    RichTextDelegate formulas_;
    QTableView* view_;
    QLabel* note_;
    std::shared_ptr<const Model> typesetModel_;
};

}  // namespace dwindle
