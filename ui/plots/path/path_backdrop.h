#pragma once

#include <QImage>

#include "ui/drawing/canvas.h"
#include "ui/drawing/plot_key.h"
#include "ui/platform/background_worker.h"
#include "ui/plots/path/contours.h"
#include "ui/state/jobs/basin_map.h"

namespace dwindle {

/// What lies under the path: the contours of f or the basin map, the constraints' curves, and the hatching.
/// They are computed in the background, and their picture is kept until the view changes.
class PathBackdrop : public QObject {
    Q_OBJECT

public:
    explicit PathBackdrop(QObject* parent);

    struct Emphasis {
        /// The method's rows whose curves are lit.
        std::vector<int> litRows;
        /// f gives way to the step's model.
        bool fadesObjective = false;
        bool hidesObjective = false;
    };

    void emphasise(Emphasis emphasis);
    /// With a weighing, the contours are those of f + νθ or of a barrier function.
    void weigh(std::optional<Weighing> weighing);
    /// With options, the basins of runs under them take the place of the shading by f.
    void paint(Canvas& canvas, const PlaneView& view, const std::optional<Options>& basinOptions,
               bool asVectors);
    /// Names the constraints' curves, and a part of the plane where f is not defined.
    void label(Canvas& canvas) const;

    /// With one variable the path lies on a number line, and the graph of f is drawn behind it.
    static QPen graphPen(const Look& look);
    /// The values of f that such a graph spans, once it is drawn.
    std::optional<Span> graphRange() const;
    static double graphHeight(double f, Span range, const Frame& frame);
    static QPen contourPen(const Look& look);
    static QPen constraintPen(const Look& look, bool isInequality);
    static QPen litPen(const Look& look);
    static Swatch ruledOutSwatch(const Look& look);
    /// The shading where f is highest.
    static QColor highestShade(const Look& look);

    /// Null until the first coarse map is ready.
    const std::shared_ptr<const BasinMap>& basins() const { return basins_; }
    /// From 0 to 1 while a basin map is being computed.
    std::optional<double> progress() const;
    /// Leaves the basin map as coarse as it is.
    void stopRefining();
    /// Drops an unfinished basin map, which the next painting begins again.
    void suspend();

signals:
    void changed();

private:
    void requestContours(const PlaneView& view);
    void requestBasins(const PlaneView& view, const std::optional<Options>& options);
    /// All that lies under the constraints' curves.
    void renderGround(Canvas& canvas) const;
    void renderGraph(Canvas& canvas) const;
    void renderConstraints(Canvas& canvas) const;
    void labelConstraints(Canvas& canvas) const;
    void announceChange();

    std::optional<PlaneView> requestedView_;
    std::optional<std::pair<PlaneView, Options>> requestedBasins_;
    std::shared_ptr<const Contours> contours_;
    std::shared_ptr<const BasinMap> basins_;
    Emphasis emphasis_;
    std::optional<Weighing> weighing_;
    double progress_ = 0;
    /// It is drawn over, and not made anew: fresh memory of its size is slow to come by.
    QImage picture_;
    /// The same without the curves, which are lit otherwise from step to step. May be null.
    QImage ground_;
    bool isGroundStale_ = true;
    bool areCurvesStale_ = false;
    QColor picturePaper_;
    BackgroundWorker contourWorker_{this};
    BackgroundWorker basinWorker_{this};
};

}  // namespace dwindle
