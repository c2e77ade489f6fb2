#pragma once

#include <QAction>

namespace dwindle {

/// The switches that bring out what the lecture hall puts away for the sake of the plots.
struct HallActions {
    explicit HallActions(QObject* parent);

    QList<QAction*> all() const { return {showTab, showOptions}; }
    QAction* showTab;
    QAction* showOptions;
    /// Only a button, as the File menu has the entry and its key.
    QAction* showCode;
};

}  // namespace dwindle
