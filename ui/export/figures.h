#pragma once

#include <memory>
#include <span>

#include "ui/export/export_progress.h"
#include "ui/export/picture_file.h"
#include "ui/plots/run_plot.h"
#include "ui/state/jobs/study.h"
#include "ui/state/session/session.h"

namespace dwindle {

enum class Figure { Filter, Path, Both, Dwindling, Line, History, ParameterMap, Basins, Race, Barrier };

struct FigureInfo {
    Figure figure;
    /// On the command line.
    QString name;
    QString title;
    QSize size;
    /// The tab that shows it in the window, if one does.
    std::optional<Tab> tab{};
};

std::span<const FigureInfo> figureTable();
const FigureInfo& figureInfo(Figure figure);

bool hasSentence(Figure figure);

/// What the window shows of the scene in its main place.
Figure mainFigureOf(const Scene& scene);

/// The stops that this figure of the scene goes through: Moment::course().
Task<Run> courseOf(Figure figure, Scene scene);

/// It keeps the plot alive.
Picture pictureOfPlot(const std::shared_ptr<Plot>& plot, Theme theme, QSize size);
Picture profilePicture(const Study& study, StudyCost cost, Theme theme);

/// How a sheet is drawn. What is not given follows from the figure.
struct SheetStyle {
    Theme theme = Theme::Light;
    std::optional<QSize> size{};
    /// Of each plot, in place of `size`. More than two plots are drawn smaller.
    std::optional<QSize> plotSize{};
    std::optional<int> fontPixels{};
    std::optional<int> sentenceHeight{};
    /// The plots keep their transitions from stop to stop, for seekTransition().
    bool isFilmed = false;
};

inline constexpr int smallestFontPixels = 6;
inline constexpr int largestFontPixels = 96;

/// The size of the type on a plot of this height, unless another is asked for.
int usualFontPixels(int plotHeight);

/// A figure of a scene, drawn by plots of its own, so that the window is left alone.
class FigureSheet : public QObject {
public:
    /// These throw UserError where the scene has no such figure. The first is ready at once, for tests.
    FigureSheet(Figure figure, Scene scene, Theme theme, std::optional<QSize> size = std::nullopt);
    /// Ready once it has settled.
    FigureSheet(Figure figure, Scene scene, const SheetStyle& style);

    /// Ends when the run is there, with whatever the plots compute in the background.
    Task<> settle();

    const Moment& moment() const { return session_.moment(); }
    Look look() const { return {plots_.front()->palette(), plots_.front()->font()}; }
    /// With `predicts`, a trial's verdict is held back. With a length, that α or Δ is tried there.
    Task<> moveTo(Cursor cursor, bool predicts = false, std::optional<double> length = std::nullopt);
    /// The same at once.
    void setCursor(Cursor cursor) { finish(moveTo(cursor)); }
    /// Shows the way from the stop before to this one, from 0 to 1. Returns false if no plot has such a way.
    bool seekTransition(double share);

    /// These are valid while the sheet lives.
    Picture picture();
    /// Row by row.
    std::vector<Picture> plotPictures();
    int columns() const { return columns_; }

private:
    void paint(QCPPainter& painter);

    QSize size_;
    int sentenceHeight_ = 0;
    int columns_ = 1;
    Session session_;
    std::vector<std::unique_ptr<RunPlot>> plots_;
};

}  // namespace dwindle
