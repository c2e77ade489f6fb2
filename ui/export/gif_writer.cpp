#include "ui/export/gif_writer.h"

#include <algorithm>
#include <array>
#include <gif_lib.h>
#include <limits>
#include <string_view>
#include <utility>
#include <vector>

#include <QHash>

#include "ui/platform/file_access.h"

namespace dwindle {
namespace {

/// The last of the 256 colours lets the frame before show through.
constexpr int unchangedIndex = 255;

int colourDistance(QRgb a, QRgb b) {
    const int red = qRed(a) - qRed(b);
    const int green = qGreen(a) - qGreen(b);
    const int blue = qBlue(a) - qBlue(b);
    return red * red + green * green + blue * blue;
}

/// The commonest colours stay exact, since a colour means something. giflib's own median cut would round them
/// to five bits, and otherwise in each frame. The rest are spread to cover the edges of lines and letters.
std::vector<QRgb> choosePalette(const QHash<QRgb, int>& counts) {
    constexpr std::size_t exactColours = 96;
    std::vector<QRgb> colours(counts.keyBegin(), counts.keyEnd());
    std::ranges::sort(colours, std::greater(),
                      [&](QRgb colour) { return std::pair(counts[colour], colour); });
    std::vector<QRgb> palette;
    std::vector<int> distances(colours.size(), std::numeric_limits<int>::max());
    while (palette.size() < std::min<std::size_t>(unchangedIndex, colours.size())) {
        const std::size_t next = palette.size() < exactColours
                                     ? palette.size()
                                     : std::ranges::max_element(distances) - distances.begin();
        palette.push_back(colours[next]);
        for (std::size_t i = 0; i < colours.size(); ++i) {
            distances[i] = std::min(distances[i], colourDistance(colours[i], colours[next]));
        }
    }
    return palette;
}

/// What differs from the picture before.
struct GifPatch {
    QRect box;
    std::array<GifColorType, 256> colours{};
    std::vector<GifPixelType> pixels;
};

GifPatch patchBetween(const QImage& before, const QImage& after) {
    const auto forEachChange = [&](const auto& visit) {
        const int width = after.width();
        for (int y = 0; y < after.height(); ++y) {
            const auto* now = reinterpret_cast<const QRgb*>(after.constScanLine(y));
            const auto* then =
                before.isNull() ? nullptr : reinterpret_cast<const QRgb*>(before.constScanLine(y));
            // By runs of one colour, which most of a plot is made of.
            for (int x = 0, end = 0; x < width; x = std::max(end, x + 1)) {
                for (end = x; end < width && now[end] == now[x] && (!then || then[end] != now[end]);) {
                    ++end;
                }
                if (end > x) {
                    visit(QRect(x, y, end - x, 1), now[x]);
                }
            }
        }
    };
    GifPatch patch;
    QHash<QRgb, int> counts;
    forEachChange([&](const QRect& run, QRgb colour) {
        patch.box |= run;
        counts[colour] += run.width();
    });
    const std::vector<QRgb> palette = choosePalette(counts);
    std::ranges::transform(palette, patch.colours.begin(), [](QRgb colour) {
        return GifColorType{static_cast<GifByteType>(qRed(colour)), static_cast<GifByteType>(qGreen(colour)),
                            static_cast<GifByteType>(qBlue(colour))};
    });
    QHash<QRgb, GifPixelType> indices;
    for (const QRgb colour : counts.keys()) {
        indices[colour] = static_cast<GifPixelType>(
            std::ranges::min_element(palette, {},
                                     [colour](QRgb entry) { return colourDistance(entry, colour); }) -
            palette.begin());
    }
    const std::ptrdiff_t width = patch.box.width();
    patch.pixels.assign(width * patch.box.height(), unchangedIndex);
    forEachChange([&](const QRect& run, QRgb colour) {
        const QPoint at = run.topLeft() - patch.box.topLeft();
        std::fill_n(patch.pixels.begin() + at.y() * width + at.x(), run.width(), indices.value(colour));
    });
    return patch;
}

int appendGifBytes(GifFileType* file, const GifByteType* bytes, int count) {
    static_cast<QByteArray*>(file->UserData)->append(reinterpret_cast<const char*>(bytes), count);
    return count;
}

}  // namespace

GifWriter::GifWriter(QSize size) : file_(EGifOpen(&bytes_, appendGifBytes, nullptr)) {
    check(file_ ? GIF_OK : GIF_ERROR);
    EGifSetGifVersion(file_, true);
    check(EGifPutScreenDesc(file_, size.width(), size.height(), 8, 0, nullptr));
    constexpr std::string_view looping = "NETSCAPE2.0";
    constexpr std::array<GifByteType, 3> forEver{1, 0, 0};
    check(EGifPutExtensionLeader(file_, APPLICATION_EXT_FUNC_CODE));
    check(EGifPutExtensionBlock(file_, static_cast<int>(looping.size()), looping.data()));
    check(EGifPutExtensionBlock(file_, static_cast<int>(forEver.size()), forEver.data()));
    check(EGifPutExtensionTrailer(file_));
}

GifWriter::~GifWriter() {
    if (file_) {
        EGifCloseFile(file_, nullptr);
    }
}

void GifWriter::check(int result) const {
    if (result != GIF_OK) {
        const char* cause = GifErrorString(file_ ? file_->Error : E_GIF_ERR_NOT_ENOUGH_MEM);
        throw UserError(QString("Cannot make the GIF: %1.").arg(cause));
    }
}

void GifWriter::add(const QImage& picture, std::chrono::milliseconds duration) {
    if (picture != waiting_) {
        writeWaiting();
        waiting_ = picture;
    }
    waitingDuration_ += duration;
}

void GifWriter::writeWaiting() {
    if (waiting_.isNull()) {
        return;
    }
    GifPatch patch = patchBetween(written_, waiting_);
    const auto hundredths = std::min<qint64>(std::exchange(waitingDuration_, {}).count() / 10, 0xffff);
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, static_cast<int>(hundredths), unchangedIndex};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    check(EGifPutExtension(file_, GRAPHICS_EXT_FUNC_CODE, static_cast<int>(extension.size()),
                           extension.data()));
    const ColorMapObject map{static_cast<int>(patch.colours.size()), 8, false, patch.colours.data()};
    const QRect& box = patch.box;
    check(EGifPutImageDesc(file_, box.left(), box.top(), box.width(), box.height(), false, &map));
    check(EGifPutLine(file_, patch.pixels.data(), static_cast<int>(patch.pixels.size())));
    written_ = std::exchange(waiting_, {});
}

QByteArray GifWriter::finish() {
    writeWaiting();
    check(EGifCloseFile(std::exchange(file_, nullptr), nullptr));
    return bytes_;
}

}  // namespace dwindle
