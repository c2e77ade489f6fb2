#include "ui/window/exporting.h"

#include <QClipboard>
#include <QGuiApplication>

#include "ui/platform/file_access.h"
#include "ui/window/file_dialogs.h"

namespace dwindle {
namespace {

// Sharp on a full-HD slide.
constexpr double exportScale = 2;

}  // namespace

Task<> savePicture(QWidget* parent, QString suggestedName, Picture picture) {
    const std::vector<FileKind> kinds{{"PDF", "pdf"}, {"SVG", "svg"}, {"PNG", "png"}};
    const QString path = co_await askSavePath(parent, QObject::tr("Export the figure"), suggestedName, kinds);
    if (const std::optional<PictureFormat> format = pictureFormatOf(path)) {
        writeFile(path, encodePicture(picture, *format, exportScale));
    }
}

Task<> saveText(QWidget* parent, QString suggestedName, TextFormat format, QByteArray bytes) {
    const std::array<FileKind, 3> kinds{{{"CSV", "csv"}, {"JSON", "json"}, {"LaTeX", "tex"}}};
    const FileKind& kind = kinds.at(static_cast<std::size_t>(format));
    const QString path = co_await askSavePath(parent, QObject::tr("Export"), suggestedName, kind);
    if (!path.isEmpty()) {
        writeFile(path, bytes);
    }
}

void copyPicture(const Picture& picture) {
    QGuiApplication::clipboard()->setImage(toImage(picture, exportScale));
}

Theme themeOf(const QWidget& widget) {
    return Look(widget.palette(), widget.font()).isDark ? Theme::Dark : Theme::Light;
}

}  // namespace dwindle
