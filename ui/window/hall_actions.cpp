#include "ui/window/hall_actions.h"

namespace dwindle {

HallActions::HallActions(QObject* parent)
    : showTab(new QAction(QObject::tr("De&tails"), parent)),
      showOptions(new QAction(QObject::tr("Options in the hall"), parent)),
      showCode(new QAction(QObject::tr("QR code (Q)"), parent)) {
    showTab->setShortcut(Qt::Key_T);
    showTab->setIconText(QObject::tr("Details (T)"));
    showTab->setToolTip(QObject::tr("Open or close the details, under the plots (T)"));
    showOptions->setShortcut(Qt::Key_O);
    showOptions->setIconText(QObject::tr("Options (O)"));
    showOptions->setToolTip(QObject::tr("Show or hide Dwindling, Strict, the presets and More (O)"));
    for (QAction* action : all()) {
        action->setCheckable(true);
    }
    showOptions->setEnabled(false);
}

}  // namespace dwindle
