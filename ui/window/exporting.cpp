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

void savePicture(QWidget* parent, const QString& suggestedName, const Picture& picture) {
    const QString path = askSavePath(parent, QObject::tr("Export the figure"), suggestedName,
                                     {{"PDF", "pdf"}, {"SVG", "svg"}, {"PNG", "png"}});
    if (const std::optional<PictureFormat> format = pictureFormatOf(path)) {
        reportingErrors(parent, [&] { writeFile(path, encodePicture(picture, *format, exportScale)); });
    }
}

void saveText(QWidget* parent, const QString& suggestedName, TextFormat format, const QByteArray& bytes) {
    const std::array<FileKind, 3> kinds{{{"CSV", "csv"}, {"JSON", "json"}, {"LaTeX", "tex"}}};
    if (const QString path = askSavePath(parent, QObject::tr("Export"), suggestedName,
                                         {kinds.at(static_cast<std::size_t>(format))});
        !path.isEmpty()) {
        reportingErrors(parent, [&] { writeFile(path, bytes); });
    }
}

void copyPicture(const Picture& picture) {
    QGuiApplication::clipboard()->setImage(toImage(picture, exportScale));
}

Theme themeOf(const QWidget& widget) {
    return Look(widget.palette(), widget.font()).isDark ? Theme::Dark : Theme::Light;
}

}  // namespace dwindle
