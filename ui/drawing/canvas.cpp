#include "ui/drawing/canvas.h"

#include <algorithm>
#include <array>
#include <cmath>

#include <QPaintEngine>

#include "ui/drawing/polyline.h"

namespace dwindle {
namespace {

/// Each piece so many times, a pixel apart. Qt draws hairlines many times faster than any wider line.
QList<QLineF> sideBySide(const QList<QLineF>& pieces, int count, double pixel) {
    QList<QLineF> hairlines;
    for (const QLineF& piece : pieces) {
        const QPointF apart =
            std::abs(piece.dx()) > std::abs(piece.dy()) ? QPointF(0, pixel) : QPointF(pixel, 0);
        for (int i = 0; i < count; ++i) {
            hairlines << piece.translated((i - (count - 1) / 2.0) * apart);
        }
    }
    return hairlines;
}

/// A hairline inks one pixel for each row or column that it crosses, so a slanted one is thinner by this
/// factor.
double slantOf(const QList<QLineF>& pieces) {
    double crossed = 0;
    for (const QLineF& piece : pieces) {
        crossed += std::max(std::abs(piece.dx()), std::abs(piece.dy()));
    }
    return crossed > 0 ? lengthOf(pieces) / crossed : 1;
}

}  // namespace

Canvas::Canvas(QPainter& painter, const Projection& projection, const Look& look)
    : painter_(painter), projection_(projection), look_(look) {
    painter_.setRenderHint(QPainter::Antialiasing);
}

void Canvas::line(QPointF from, QPointF to, const QPen& pen) {
    curve(std::array{from, to}, pen);
}

void Canvas::curve(std::span<const QPointF> points, const QPen& pen) {
    constexpr double shortestPiece = 1.5;
    painter_.setPen(pen);
    QPolygonF run;
    const auto drawRun = [&] {
        // Joined, a thick line that crosses itself takes a hundred times as long. Only dashes need joining.
        if (pen.style() != Qt::SolidLine) {
            painter_.drawPolyline(run);
        }
        for (qsizetype i = 1; i < run.size(); ++i) {
            labels_.avoid({run[i - 1], run[i]});
            if (pen.style() == Qt::SolidLine) {
                painter_.drawLine(run[i - 1], run[i]);
            }
        }
        run.clear();
    };
    for (std::size_t i = 1; i < points.size(); ++i) {
        const std::optional<QLineF> piece = projection_.clip(points[i - 1], points[i]);
        if (!piece || (!run.isEmpty() && lengthOf(QLineF(run.back(), piece->p1())) > shortestPiece)) {
            drawRun();
        }
        if (piece && run.isEmpty()) {
            run << piece->p1();
        }
        if (piece && (lengthOf(QLineF(run.back(), piece->p2())) > shortestPiece || i + 1 == points.size())) {
            run << piece->p2();
        }
    }
    drawRun();
}

void Canvas::faintSegments(std::span<const QLineF> pieces, const QPen& pen) {
    constexpr double widestOfHairlines = 2.6;
    const double pixel = 1 / painter_.deviceTransform().m11();
    if (painter_.paintEngine()->type() != QPaintEngine::Raster || pen.widthF() > widestOfHairlines * pixel) {
        segments(pieces, pen);
        return;
    }
    const QList<QLineF> visible = visiblePartsOf(pieces);
    const double needed = pen.widthF() / pixel * slantOf(visible);
    const int count = std::max(1, qRound(needed));
    QColor ink = pen.color();
    ink.setAlpha(std::min(255, qRound(ink.alpha() * needed / count)));
    painter_.save();
    // Only within a clip does Qt write a hairline's pixels directly, which is several times as fast.
    painter_.setClipRect(projection_.area);
    painter_.setPen(QPen(ink, 0, pen.style(), Qt::FlatCap));
    painter_.drawLines(sideBySide(visible, count, pixel));
    painter_.restore();
}

void Canvas::segments(std::span<const QLineF> pieces, const QPen& pen) {
    QList<QLineF> visible = visiblePartsOf(pieces);
    for (QLineF& piece : visible) {
        // Whole caps would bead a line of many short pieces, and none would leave seams in a thick one.
        piece.setLength(piece.length() + (pen.widthF() > 2 ? 0.5 : 0));
    }
    painter_.setPen(QPen(pen.color(), pen.widthF(), pen.style(), Qt::FlatCap));
    painter_.drawLines(visible);
}

QList<QLineF> Canvas::visiblePartsOf(std::span<const QLineF> pieces) const {
    QList<QLineF> visible;
    for (const QLineF& piece : pieces) {
        if (const auto clipped = projection_.clip(piece.p1(), piece.p2())) {
            visible << *clipped;
        }
    }
    return visible;
}

QList<QLineF> Canvas::visiblePiecesOf(std::span<const QPointF> points) const {
    QList<QLineF> pieces;
    for (std::size_t i = 1; i < points.size(); ++i) {
        if (const auto piece = projection_.clip(points[i - 1], points[i])) {
            pieces << *piece;
        }
    }
    return pieces;
}

void Canvas::arrow(QPointF from, QPointF to, const QPen& pen) {
    line(from, to, pen);
    const double length = 7 * look_.unit + 2 * pen.widthF();
    if (const auto shaft = projection_.clip(from, to);
        shaft && frame().contains(to) && shaft->length() > length) {
        arrowhead(*shaft, pen.color(), length);
    }
}

void Canvas::arrowhead(const QLineF& shaft, const QColor& colour, double length) {
    const QPointF along = (shaft.p2() - shaft.p1()) * (length / shaft.length());
    const QPointF across = 0.45 * QPointF(-along.y(), along.x());
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colour);
    painter_.drawPolygon(QPolygonF({shaft.p2(), shaft.p2() - along + across, shaft.p2() - along - across}));
}

void Canvas::vertical(double x, const QPen& pen) {
    line({x, frame().y.low}, {x, frame().y.high}, pen);
}

void Canvas::horizontal(double y, const QPen& pen) {
    line({frame().x.low, y}, {frame().x.high, y}, pen);
}

void Canvas::band(Span x, const QColor& colour) {
    const QRectF strip(projection_.clampedPixel({x.low, frame().y.high}),
                       projection_.clampedPixel({x.high, frame().y.low}));
    if (strip.width() > 0 && colour.alpha() > 0) {
        painter_.fillRect(strip, colour);
    }
}

void Canvas::image(const QImage& picture, const Frame& extent, Smoothing smoothing) {
    const QRectF target(projection_.clampedPixel({extent.x.low, extent.y.high}),
                        projection_.clampedPixel({extent.x.high, extent.y.low}));
    if (target.isEmpty()) {
        return;
    }
    const Projection inPicture{picture.rect(), extent};
    const QRectF source(inPicture.clampedPixel(projection_.toPoint(target.topLeft())),
                        inPicture.clampedPixel(projection_.toPoint(target.bottomRight())));
    const auto stretch = [&](QPainter& painter, const QRectF& onto) {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.setRenderHint(QPainter::SmoothPixmapTransform, smoothing == Smoothing::On);
        painter.drawImage(onto, picture, source);
        painter.restore();
    };
    if (painter_.paintEngine()->type() == QPaintEngine::Raster) {
        stretch(painter_, target);
        return;
    }
    // PDF and SVG round the source to whole pixels, and leave the smoothing to the viewer.
    QImage stretched(target.size().toSize().expandedTo({1, 1}), QImage::Format_RGB32);
    {
        QPainter painter(&stretched);
        stretch(painter, stretched.rect());
    }
    painter_.drawImage(target, stretched);
}

void Canvas::fillQuadrants(std::span<const QPointF> corners, double inset, const QColor& colour) {
    const QRectF& area = projection_.area;
    // Each strip reaches the right edge, and up to the strip before it.
    double top = area.top();
    for (const QPointF corner : corners) {
        const QPointF pixel = projection_.toPixel(corner) + QPointF(inset, -inset);
        const double left = std::round(std::max(pixel.x(), area.left()));
        const double bottom = std::round(std::min(pixel.y(), area.bottom()));
        if (left < area.right() && bottom > top) {
            // The overlap hides the seam that viewers draw between abutting shapes.
            painter_.fillRect(
                QRectF(QPointF(left, std::max(area.top(), top - 1)), QPointF(area.right(), bottom)), colour);
            top = bottom;
        }
    }
}

QList<QLineF> Canvas::outlineOf(std::span<const QPointF> corners) const {
    const Frame reach{frame().x.padded(1, 1), frame().y.padded(1, 1)};
    QList<QLineF> outline;
    const auto add = [&](QPointF from, QPointF to) {
        if (const auto piece = projection_.clip(from, to)) {
            outline << *piece;
        }
    };
    double top = reach.y.high;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const QPointF corner(std::clamp(corners[i].x(), reach.x.low, reach.x.high),
                             std::clamp(corners[i].y(), reach.y.low, reach.y.high));
        add({corner.x(), top}, corner);
        add(corner,
            {i + 1 < corners.size() ? std::min(corners[i + 1].x(), reach.x.high) : reach.x.high, corner.y()});
        top = corner.y();
    }
    return outline;
}

void Canvas::region(std::span<const QPointF> corners, const QColor& fill, const QColor& border,
                    double borderWidth) {
    painter_.setRenderHint(QPainter::Antialiasing, false);
    fillQuadrants(corners, 0, border);
    fillQuadrants(corners, std::max(1.0, std::round(borderWidth * look_.unit)), fill);
    painter_.setRenderHint(QPainter::Antialiasing);
    // A thick border is one that decides verdicts.
    for (const QLineF& edge : borderWidth > 1 ? outlineOf(corners) : QList<QLineF>()) {
        labels_.avoid(edge);
    }
}

void Canvas::regionOutline(std::span<const QPointF> corners, const QPen& pen) {
    painter_.setPen(pen);
    painter_.setRenderHint(QPainter::Antialiasing, false);
    painter_.drawLines(outlineOf(corners));
    painter_.setRenderHint(QPainter::Antialiasing);
}

void Canvas::glow(const QList<QLineF>& lines, const QColor& colour) {
    QColor halo = colour;
    halo.setAlpha(80);
    for (const QPen& pen : {QPen(halo, 11 * look_.unit, Qt::SolidLine, Qt::FlatCap), look_.pen(colour, 2)}) {
        painter_.setPen(pen);
        painter_.drawLines(lines);
    }
}

void Canvas::markPixel(QPointF pixel, const Marker& marker) {
    // Hundreds of tiny steps pile up on one pixel, where one small marker shows as much as all.
    constexpr double smallRadius = 4;
    if (marker.radius <= smallRadius && (pixel - lastMarked_).manhattanLength() < marker.radius) {
        return;
    }
    lastMarked_ = pixel;
    paintMarker(painter_, pixel, marker, look_);
    labels_.keepClearOfMarker(pixel, (marker.radius + 1) * look_.unit);
}

std::optional<QPointF> Canvas::mark(QPointF point, const Marker& marker) {
    if (!frame().contains(point)) {
        return std::nullopt;
    }
    markPixel(projection_.toPixel(point), marker);
    return projection_.toPixel(point);
}

std::optional<QPointF> Canvas::markOrPointTo(QPointF point, const Marker& marker) {
    if (frame().contains(point) || std::isnan(point.x()) || std::isnan(point.y())) {
        return mark(point, marker);
    }
    const auto side = [](double value, Span span) {
        return span.contains(value) ? 0 : (value > span.high ? 1 : -1);
    };
    const QPointF outward(side(point.x(), frame().x), -side(point.y(), frame().y));
    const double head = (marker.radius + 3) * look_.unit;
    const QPointF tip = projection_.clampedPixel(point, 2 * look_.unit);
    const QPointF pixel =
        tip - outward * ((head + marker.radius * look_.unit) / std::hypot(outward.x(), outward.y()));
    // An open chevron, which cannot be taken for one of the triangular markers.
    const QPointF back = (pixel - tip) * (0.6 * head / QLineF(pixel, tip).length());
    painter_.setPen(look_.pen(marker.colour, marker.radius / 3.2));
    painter_.drawPolyline(QPolygonF(
        {tip + back + QPointF(-back.y(), back.x()), tip, tip + back - QPointF(-back.y(), back.x())}));
    labels_.keepClear(QRectF(pixel, tip).normalized().adjusted(-head / 2, -head / 2, head / 2, head / 2));
    markPixel(pixel, marker.sized(0.85 * marker.radius));
    return pixel;
}

void Canvas::label(std::optional<QPointF> pixel, const QString& text, const QColor& colour,
                   Importance importance) {
    if (pixel) {
        labels_.add({*pixel, text, colour, importance});
    }
}

void Canvas::labelAlong(const QList<QLineF>& line, const QString& text, const QColor& colour,
                        Importance importance, const QList<QLineF>& lookalikes) {
    if (line.isEmpty()) {
        return;
    }
    const double length = lengthOf(line);
    Label name{pointAlong(line, length / 2), text, colour, importance};
    for (const double share : {0.3, 0.7, 0.15, 0.85, 0.4, 0.6, 0.05, 0.95}) {
        name.otherAnchors.push_back(pointAlong(line, share * length));
    }
    for (const QLineF& piece : lookalikes) {
        addPointsAlong(piece, 1, name.otherLines);
    }
    labels_.add(std::move(name));
}

void Canvas::caption(const QString& text, const QColor& colour, Importance importance) {
    const QRectF& area = projection_.area;
    labels_.add(
        {area.topLeft(), text, colour, importance, {area.topRight(), area.bottomLeft(), area.bottomRight()}});
}

void Canvas::spot(std::optional<QPointF> pixel, std::function<QString()> describe,
                  std::optional<Cursor> cursor) {
    if (pixel) {
        spots_.push_back({*pixel, std::move(describe), cursor});
    }
}

void Canvas::notice(const QString& text) {
    painter_.setFont(look_.font);
    painter_.setPen(look_.faint);
    painter_.drawText(projection_.area, Qt::AlignCenter | Qt::TextWordWrap, text);
}

Annotations Canvas::finish() {
    return {labels_.paint(painter_, projection_.area, look_), std::move(spots_)};
}

}  // namespace dwindle
