#pragma once

#include <optional>
#include <vector>

#include <QPainter>

#include "ui/drawing/look.h"

namespace dwindle {

/// A Main label is placed first, in bold, and as far from its point as it must be. An Optional one is left
/// out where there is no room beside its point.
enum class Importance { Main, Normal, Optional };

struct Label {
    QPointF anchor;
    QString text;
    QColor colour;
    Importance importance = Importance::Normal;
    /// For the name of a line: other points of it that would do as well, the better first.
    std::vector<QPointF> otherAnchors{};
    /// Points of lines that it would seem to name if it touched them.
    std::vector<QPointF> otherLines{};
};

struct PlacedLabel {
    QString text;
    QRectF box;
};

/// Places labels beside their points so that none covers another, or a marker.
class LabelLayout {
public:
    void add(Label label) { labels_.push_back(std::move(label)); }
    /// Leaves out all but so many, the least important first.
    void limitTo(std::size_t count) { limit_ = count; }
    void keepClear(const QRectF& rectangle) { taken_.push_back(rectangle); }
    void keepClearOfMarker(QPointF centre, double radius);
    /// For an edge that decides a verdict.
    void keepClear(const QList<QLineF>& line);
    /// Covered only where there is no better place. The weight is how much better that must be.
    void avoid(const QLineF& line, int weight = 1);

    /// Returns those that found room.
    std::vector<PlacedLabel> paint(QPainter& painter, const QRectF& area, const Look& look);

private:
    struct Room {
        QPointF anchor;
        QRectF box;
        double cost = 0;
    };

    std::optional<Room> findRoom(const Label& label, QSizeF size, const QRectF& area, double gap) const;
    std::optional<Room> roomBeside(QPointF anchor, const Label& label, QSizeF size, const QRectF& area,
                                   double gap) const;

    std::optional<QRectF> paintLabel(QPainter& painter, const Label& label, const QRectF& area,
                                     const Look& look);

    /// Whether a label there would seem to belong to another marker.
    bool isAmbiguous(const QRectF& box, QPointF anchor, double gap) const;

    std::vector<Label> labels_;
    std::optional<std::size_t> limit_;
    std::vector<QPointF> markers_;
    std::vector<QRectF> taken_;
    std::vector<QPointF> avoided_;
};

}  // namespace dwindle
