#pragma once

#include <QTabWidget>

#include "ui/panels/problem/problem_editor.h"
#include "ui/window/view_actions.h"

namespace dwindle {

/// The tabbed area under the sentence, with a page for each Tab.
class DetailTabs : public QTabWidget {
    Q_OBJECT

public:
    DetailTabs(Session& session, const ViewActions& actions);

    ProblemEditor& editor() const { return *editor_; }

private:
    QWidget* newLinePage(const ViewActions& actions);
    QWidget* newHistoryPage();
    QWidget* newParameterMapPage();

    Session& session_;
    ProblemEditor* editor_;
};

}  // namespace dwindle
