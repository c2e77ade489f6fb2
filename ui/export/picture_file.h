#pragma once

#include <functional>
#include <memory>
#include <optional>

#include <QImage>

class QCPPainter;

namespace dwindle {

enum class PictureFormat { Png, Svg, Pdf };

/// By the path's suffix.
std::optional<PictureFormat> pictureFormatOf(const QString& path);

/// Something to draw on any device, in pixels of its own size.
struct Picture {
    QSize size;
    std::function<void(QCPPainter&)> paint;
};

inline constexpr int dotsPerInch = 96;

void prepareForVectors(QCPPainter& painter);

QImage toImage(const Picture& picture, double scale);

/// A PNG has `pngScale` pixels to each of the picture's.
QByteArray encodePicture(const Picture& picture, PictureFormat format, double pngScale);

/// A PDF with a page for each picture, all of one size.
class PdfPages {
public:
    explicit PdfPages(QSize size);
    ~PdfPages();

    void add(const Picture& picture);
    QByteArray finish();

private:
    struct Writer;
    std::unique_ptr<Writer> writer_;
};

}  // namespace dwindle
