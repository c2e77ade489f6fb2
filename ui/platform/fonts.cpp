#include "ui/platform/fonts.h"

#include <QApplication>
#include <QDir>
#include <QFontDatabase>

#include "ui/platform/in_browser.h"

namespace dwindle {

void installOwnFonts() {
    const QFileInfoList files = QDir(":/own-fonts").entryInfoList();
    for (const QFileInfo& file : files) {
        QFontDatabase::addApplicationFont(file.filePath());
    }
    if (!files.isEmpty()) {
        QFont font = QApplication::font();
        font.setFamily("DejaVu Sans");
        if (isInBrowser) {
            // Qt's own choice there makes the menus larger than all else.
            font.setPointSizeF(10.5);
        }
        QApplication::setFont(font);
    }
}

}  // namespace dwindle
