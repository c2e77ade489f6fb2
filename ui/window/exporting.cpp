#include "ui/window/exporting.h"

#include <QClipboard>
#include <QGuiApplication>

#include "ui/platform/file_access.h"
#include "ui/window/file_dialogs.h"

namespace dwindle {
namespace {

/// Sharp on a full-HD slide, and in print if it is small.
double exportScale(const Picture& picture) {
    return std::max(2, 1400 / std::max(picture.size.width(), picture.size.height()));
}

Task<std::unique_ptr<FigureSheet>> drawFigure(QWidget* parent, FigureOrder order) {
    auto sheet = std::make_unique<FigureSheet>(order.figure, order.scene, order.style);
    Strand* strand = co_await ownStrand();
    const ProgressDialog progress(*strand, parent, QObject::tr("Export"), QObject::tr("Drawing the figure…"));
    co_await sheet->moveTo(order.scene.cursor, false, order.length);
    co_return std::move(sheet);
}

}  // namespace

bool requireProblem(QWidget* parent, const Setup& setup) {
    if (setup.model->error) {
        showError(parent, QObject::tr("The problem's text has an error. Mend it first."));
    }
    return !setup.model->error;
}

std::vector<FileKind> pictureKinds() {
    return {{"PDF", "pdf"}, {"SVG", "svg"}, {"PNG", "png"}};
}

Task<> savePicture(QWidget* parent, QString suggestedName, Picture picture, std::vector<FileKind> kinds) {
    const QString path = co_await askSavePath(parent, QObject::tr("Export the figure"), suggestedName, kinds);
    if (const std::optional<PictureFormat> format = pictureFormatOf(path)) {
        writeFile(path, encodePicture(picture, *format, exportScale(picture)));
    }
}

Task<> saveFigure(QWidget* parent, FigureOrder order, FileKind kind) {
    const QString name = order.scene.setup.model->name + '-' + figureInfo(order.figure).name;
    const std::unique_ptr<FigureSheet> sheet = co_await drawFigure(parent, order);
    const Picture picture = sheet->picture();
    const std::vector kinds(1, kind);
    co_await savePicture(parent, name, picture, kinds);
}

Task<> saveSlowly(QWidget* parent, QString suggestedName, FileKind kind,
                  std::function<Task<QByteArray>(PictureCount)> render) {
    const QString path = co_await askSavePath(parent, QObject::tr("Export"), suggestedName, kind);
    if (path.isEmpty()) {
        co_return;
    }
    Strand* strand = co_await ownStrand();
    ProgressDialog progress(*strand, parent, QObject::tr("Export"), QObject::tr("Drawing the pictures…"));
    const PictureCount report = [&progress](int done, int total) { progress.report(done, total); };
    const QByteArray bytes = co_await render(report);
    writeFile(path, bytes);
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
    QGuiApplication::clipboard()->setImage(toImage(picture, exportScale(picture)));
}

Task<> copyFigure(QWidget* parent, FigureOrder order) {
    const std::unique_ptr<FigureSheet> sheet = co_await drawFigure(parent, order);
    copyPicture(sheet->picture());
}

Theme themeOf(const QWidget& widget) {
    return Look(widget.palette(), widget.font()).isDark ? Theme::Dark : Theme::Light;
}

}  // namespace dwindle
