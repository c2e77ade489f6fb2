#pragma once

#include <QBoxLayout>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolButton>

#include "ui/panels/problem/problem_editor.h"
#include "ui/window/view_actions.h"

namespace dwindle {

/// The drawer under the plots: a row of tabs, and the page of the one that is open. A page answers one
/// question, and holds every Tab that does.
class DetailTabs : public QWidget {
    Q_OBJECT

public:
    DetailTabs(Session& session, const ViewActions& actions);

    ProblemEditor& editor() const { return *editor_; }
    QStringList titles() const;

    bool isOpen() const { return !stack_->isHidden(); }
    /// The user asks for it, so the drawer opens even where it had been put away. None closes it.
    void showTab(Tab tab);
    void togglePage(int page);
    void toggle();
    /// Closes it for want of room, whatever the scene's tab, until a tab is asked for.
    void setPutAway(bool isPutAway);

signals:
    /// It has opened or closed, or shows another tab.
    void changed();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// How one Tab shares a page among its parts. A part with no share is hidden.
    struct View {
        Tab tab;
        QList<int> shares;
        QString name{};
        /// It shows the same parts as the view before it, and needs a button only where they cannot share a
        /// row.
        bool isMerged = false;
        QToolButton* button = nullptr;
    };
    struct Page {
        QToolButton* button;
        QSplitter* parts;
        std::vector<View> views;
    };

    void addPage(const QString& title, const QString& help, const QList<QWidget*>& parts,
                 std::vector<View> views);
    int pageOf(Tab tab) const;
    void follow();
    void share(const Page& page, const View& view);

    Session& session_;
    ProblemEditor* editor_;
    QBoxLayout* tabRow_;
    QBoxLayout* viewRow_;
    QToolButton* handle_;
    QStackedWidget* stack_;
    std::vector<Page> pages_;
    Tab shown_ = Tab::None;
    Tab lastOpen_ = Tab::Why;
    bool isPutAway_ = false;
    bool isNarrow_ = false;
};

}  // namespace dwindle
