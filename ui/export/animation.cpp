#include "ui/export/animation.h"

#include "ui/export/gif_writer.h"

namespace dwindle {
namespace {

constexpr int mostStopsWithTransitions = 120;
constexpr int mostFilmedStops = 400;

/// All of them, or of a very long run an even selection with both ends.
std::vector<Cursor> filmedStops(const Run& run, Cursor first, Cursor last) {
    const int from = stopIndex(clamped(first, run), run);
    const int span = std::max(0, stopIndex(clamped(last, run), run) - from);
    const int steps = std::min(span, mostFilmedStops - 1);
    std::vector<Cursor> stops{stopAt(from, run)};
    for (qint64 i = 1; i <= steps; ++i) {
        stops.push_back(stopAt(from + static_cast<int>(i * span / steps), run));
    }
    return stops;
}

}  // namespace

Task<QByteArray> renderAnimation(Scene scene, AnimationPlan plan, PictureCount report) {
    using namespace std::chrono_literals;
    constexpr int transitionFrames = 10;
    ExportProgress progress(std::move(report));
    scene.cursor = plan.first;
    FigureSheet sheet(plan.figure, std::move(scene),
                      {.theme = plan.theme, .size = plan.size, .isFilmed = true});
    co_await sheet.settle();
    const std::vector<Cursor> stops = filmedStops(sheet.moment().course(), plan.first, plan.last);
    const bool isLeisurely = std::ssize(stops) <= mostStopsWithTransitions;
    progress.expect(static_cast<int>(stops.size()));
    GifWriter gif(sheet.picture().size);
    for (const Cursor& stop : stops) {
        co_await sheet.moveTo(stop);
        progress.advance();
        for (int i = 1;
             isLeisurely && i < transitionFrames && sheet.seekTransition(1.0 * i / transitionFrames); ++i) {
            gif.add(toImage(sheet.picture(), 1), 70ms);
            co_await nextStep();
        }
        sheet.seekTransition(1);
        gif.add(toImage(sheet.picture(), 1),
                &stop == &stops.back() ? 3000ms : (isLeisurely ? 1500ms : 200ms));
    }
    co_return gif.finish();
}

}  // namespace dwindle
