#pragma once

#include <QComboBox>

#include "ui/panels/problem/problem_preview.h"
#include "ui/state/session/session.h"

namespace dwindle {

/// The built-in problems in groups, found by typing any part of a line, and previewed.
class ProblemChooser : public QComboBox {
    Q_OBJECT

public:
    explicit ProblemChooser(const Session& session);

    void showPopup() override;

signals:
    void chosen(const std::shared_ptr<const dwindle::Model>& model);

protected:
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    /// Reading every problem waits until the list is wanted, so that the window opens sooner.
    void fill();
    void preview(QAbstractItemView& list, const QModelIndex& index);
    void choose(int index);
    int bestMatch() const;
    void chooseBestMatch();
    void showCurrent();

    const Session& session_;
    ProblemPreview* preview_;
};

}  // namespace dwindle
