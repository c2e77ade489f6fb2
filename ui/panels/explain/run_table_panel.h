#pragma once

#include "ui/drawing/look.h"
#include "ui/panels/moment_panel.h"
#include "ui/panels/table_model.h"

namespace dwindle {

/// A table whose rows are stops of the run: the cursor's is selected, and a click on another goes there.
class RunTablePanel : public MomentPanel {
    Q_OBJECT

protected:
    RunTablePanel(Session& session, const QString& name);

    virtual Cursor cursorAt(int row) const = 0;
    /// After the model has been filled. `widths` are as for fitToFont().
    void showRow(int row, const std::vector<int>& widths, const Look& look);
    TableModel& model() { return model_; }
    QTableView& view() const { return *view_; }

private:
    TableModel model_;
    QTableView* view_;
    /// Another method has other columns.
    std::vector<int> widths_;
};

/// The iterate and this iteration's trials so far. The middle of a long search is one row, until it is
/// clicked.
class TrialsTable : public RunTablePanel {
    Q_OBJECT

public:
    explicit TrialsTable(Session& session);

protected:
    void refresh(const Moment& moment) override;
    Cursor cursorAt(int row) const override;

private:
    /// The trial in each row. A fold's has its first, since going there unfolds it.
    std::vector<int> rows_;
};

class IterationsTable : public RunTablePanel {
    Q_OBJECT

public:
    explicit IterationsTable(Session& session) : RunTablePanel(session, tr("Iterations")) {}

protected:
    void refresh(const Moment& moment) override;
    Cursor cursorAt(int row) const override { return {row, Cursor::last}; }
};

}  // namespace dwindle
