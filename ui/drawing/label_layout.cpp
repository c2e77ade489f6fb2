#include "ui/drawing/label_layout.h"

#include <algorithm>
#include <array>

#include "ui/drawing/polyline.h"
#include "ui/drawing/stamps.h"

namespace dwindle {

namespace {

QLineF shortestLine(QPointF from, const QRectF& box) {
    return {from,
            {std::clamp(from.x(), box.left(), box.right()), std::clamp(from.y(), box.top(), box.bottom())}};
}

/// QRectF::contains() is a call into Qt, and this is asked of thousands of points for each label.
bool isIn(QPointF point, const QRectF& box) {
    return point.x() >= box.left() && point.x() <= box.right() && point.y() >= box.top() &&
           point.y() <= box.bottom();
}

std::vector<QPointF> pointsIn(const QRectF& box, const std::vector<QPointF>& points) {
    std::vector<QPointF> inside;
    std::ranges::copy_if(points, std::back_inserter(inside), [&](QPointF point) { return isIn(point, box); });
    return inside;
}

double countIn(const QRectF& box, const std::vector<QPointF>& points) {
    return static_cast<double>(
        std::ranges::count_if(points, [&](QPointF point) { return isIn(point, box); }));
}

/// With its longest line broken at the space nearest to the middle.
QString narrower(const QString& text) {
    QStringList lines = text.split('\n');
    QString& longest = *std::ranges::max_element(lines, {}, &QString::size);
    const auto isBreak = [&](qsizetype at) {
        const QString signs = "=≤<";
        return at > 0 && at + 1 < longest.size() && longest[at] == ' ' && !signs.contains(longest[at - 1]) &&
               !signs.contains(longest[at + 1]);
    };
    for (qsizetype away = 0; away <= longest.size() / 2; ++away) {
        for (const qsizetype at : {longest.size() / 2 + away, longest.size() / 2 - away}) {
            if (isBreak(at)) {
                longest[at] = '\n';
                return lines.join('\n');
            }
        }
    }
    return text;
}

}  // namespace

void LabelLayout::keepClearOfMarker(QPointF centre, double radius) {
    keepClear({centre - QPointF(radius, radius), 2 * QSizeF(radius, radius)});
    markers_.push_back(centre);
}

void LabelLayout::keepClear(const QList<QLineF>& line) {
    constexpr double slantedLength = 12;
    for (const QLineF& piece : line) {
        // The box round a slanted piece would take far more room than the piece.
        const int parts =
            1 + static_cast<int>(std::min(std::abs(piece.dx()), std::abs(piece.dy())) / slantedLength);
        for (int i = 0; i < parts; ++i) {
            keepClear(QRectF(piece.pointAt(1.0 * i / parts), piece.pointAt((i + 1.0) / parts))
                          .normalized()
                          .adjusted(-1, -1, 1, 1));
        }
    }
}

bool LabelLayout::isAmbiguous(const QRectF& box, QPointF anchor, double gap) const {
    const double own = shortestLine(anchor, box).length();
    return std::ranges::any_of(markers_, [&](QPointF marker) {
        return lengthOf(QLineF(marker, anchor)) > gap / 2 &&
               lengthOf(shortestLine(marker, box)) < std::min(own, 1.5 * gap) + gap / 4;
    });
}

void LabelLayout::avoid(const QLineF& line, int weight) {
    addPointsAlong(line, weight, avoided_);
}

std::optional<LabelLayout::Room> LabelLayout::findRoom(const Label& label, QSizeF size, const QRectF& area,
                                                       double gap) const {
    std::optional<Room> best = roomBeside(label.anchor, label, size, area, gap);
    for (const QPointF anchor : label.otherAnchors) {
        if (best && best->cost == 0) {
            break;
        }
        if (const auto room = roomBeside(anchor, label, size, area, gap);
            room && (!best || room->cost < best->cost)) {
            best = room;
        }
    }
    return best;
}

std::optional<LabelLayout::Room> LabelLayout::roomBeside(QPointF anchor, const Label& label, QSizeF size,
                                                         const QRectF& area, double gap) const {
    constexpr std::array<QPointF, 8> sides{
        {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}}};
    // A line's name keeps closer, and would rather move along the line than away from it.
    const bool namesLine = !label.otherAnchors.empty();
    const int rings = label.importance == Importance::Optional
                          ? 1
                          : (namesLine && label.importance == Importance::Normal ? 3 : 8);
    const QSizeF reach = size + QSizeF(1, 1) * gap * (1 + 1.3 * rings);
    const QRectF around(anchor - QPointF(reach.width(), reach.height()), 2 * reach);
    const std::vector<QPointF> near = pointsIn(around, avoided_);
    const std::vector<QPointF> otherLines = pointsIn(around, label.otherLines);
    std::vector<QRectF> takenNear;
    std::ranges::copy_if(taken_, std::back_inserter(takenNear),
                         [&](const QRectF& other) { return other.intersects(around); });
    std::optional<Room> best;
    for (int ring = 0; ring < rings; ++ring) {
        for (const QPointF side : sides) {
            const double distance = gap * (namesLine && ring == 0 ? 0.35 : 1 + 1.3 * ring) *
                                    (side.manhattanLength() > 1 ? 0.8 : 1);
            QRectF box({}, size);
            box.moveCenter(anchor + QPointF(side.x() * (distance + size.width() / 2),
                                            side.y() * (distance + size.height() / 2)));
            box.moveLeft(std::max(area.left() + 1, std::min(box.left(), area.right() - 1 - size.width())));
            box.moveTop(std::max(area.top() + 1, std::min(box.top(), area.bottom() - 1 - size.height())));
            if (!area.contains(box) ||
                std::ranges::any_of(takenNear, [&](const QRectF& other) { return other.intersects(box); })) {
                continue;
            }
            const double cost =
                (namesLine ? 12.0 : 3.0) * ring + (isAmbiguous(box, anchor, gap) ? (namesLine ? 2 : 20) : 0) +
                countIn(box, near) + 3 * countIn(box + QMarginsF(2, 1, 2, 1) * gap, otherLines);
            if (!best || cost < best->cost) {
                best = {anchor, box, cost};
            }
        }
        if (best && (namesLine || best->cost <= 3.0 * (ring + 1))) {
            break;
        }
    }
    return best;
}

std::optional<QRectF> LabelLayout::paintLabel(QPainter& painter, const Label& label, const QRectF& area,
                                              const Look& look) {
    const double gap = 12 * look.unit;
    const QFont font = label.importance == Importance::Main ? look.boldFont() : look.font;
    const QSizeF size = textSize(font, label.text) + QSizeF(6, 0) * look.unit;
    const std::optional<Room> room = findRoom(label, size, area, gap);
    if (!room || (label.importance == Importance::Optional && isAmbiguous(room->box, room->anchor, gap))) {
        return std::nullopt;
    }
    const QRectF& box = taken_.emplace_back(room->box);
    const QLineF leader = shortestLine(room->anchor, box);
    if (leader.length() > 1.5 * gap) {
        painter.setPen(look.pen(label.colour, 1));
        painter.drawLine(leader.pointAt(0.8 * gap / leader.length()), leader.p2());
    }
    stampText(painter, box, label.text,
              {font, label.colour, Qt::AlignCenter, look.labelBacking(), 3 * look.unit});
    return box;
}

std::vector<PlacedLabel> LabelLayout::paint(QPainter& painter, const QRectF& area, const Look& look) {
    // A point's label has less choice of place than a line's, so it goes first.
    std::ranges::stable_sort(labels_, {}, [](const Label& label) {
        return std::pair(label.importance, !label.otherAnchors.empty());
    });
    std::vector<PlacedLabel> placed;
    for (Label& label : std::exchange(labels_, {})) {
        if (placed.size() == limit_) {
            break;
        }
        std::optional<QRectF> box = paintLabel(painter, label, area, look);
        while (!box && label.importance != Importance::Optional && narrower(label.text) != label.text) {
            label.text = narrower(label.text);
            box = paintLabel(painter, label, area, look);
        }
        if (box) {
            placed.push_back({label.text, *box});
        }
    }
    return placed;
}

}  // namespace dwindle
