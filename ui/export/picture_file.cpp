#include "ui/export/picture_file.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <qcustomplot.h>

namespace dwindle {

void prepareForVectors(QCPPainter& painter) {
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
}

std::optional<PictureFormat> pictureFormatOf(const QString& path) {
    const qsizetype index = QStringList{"png", "svg", "pdf"}.indexOf(QFileInfo(path).suffix().toLower());
    return index < 0 ? std::nullopt : std::optional(static_cast<PictureFormat>(index));
}

QImage toImage(const Picture& picture, double scale) {
    QImage image(picture.size * scale, QImage::Format_RGB32);
    image.setDevicePixelRatio(scale);
    {
        QCPPainter painter(&image);
        picture.paint(painter);
    }
    image.setDevicePixelRatio(1);
    return image;
}

QByteArray encodePicture(const Picture& picture, PictureFormat format, double pngScale) {
    if (format == PictureFormat::Pdf) {
        PdfPages pdf(picture.size);
        pdf.add(picture);
        return pdf.finish();
    }
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == PictureFormat::Png) {
        toImage(picture, pngScale).save(&buffer, "PNG");
        return buffer.data();
    }
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(dotsPerInch);
    svg.setSize(picture.size);
    svg.setViewBox(QRect({}, picture.size));
    svg.setTitle("Dwindle");
    svg.setDescription({});
    QCPPainter painter(&svg);
    prepareForVectors(painter);
    picture.paint(painter);
    painter.end();
    return buffer.data();
}

struct PdfPages::Writer {
    QBuffer buffer;
    QPdfWriter pdf{&buffer};
    QCPPainter painter;
    bool hasPage = false;
};

PdfPages::PdfPages(QSize size) : writer_(std::make_unique<Writer>()) {
    writer_->buffer.open(QIODevice::WriteOnly);
    QPdfWriter& pdf = writer_->pdf;
    pdf.setCreator("Dwindle");
    pdf.setResolution(dotsPerInch);
    pdf.setPageSize(QPageSize(QSizeF(size) / dotsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    writer_->painter.begin(&pdf);
    prepareForVectors(writer_->painter);
}

PdfPages::~PdfPages() = default;

void PdfPages::add(const Picture& picture) {
    if (std::exchange(writer_->hasPage, true)) {
        writer_->pdf.newPage();
    }
    picture.paint(writer_->painter);
}

QByteArray PdfPages::finish() {
    writer_->painter.end();
    return writer_->buffer.data();
}

}  // namespace dwindle
