#include "ui/window/style.h"

#include <algorithm>
#include <cmath>

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QToolTip>
#include <QWidget>
#include <QtMath>

#include "ui/drawing/touch.h"

namespace dwindle {
namespace {

class DwindleStyle : public QProxyStyle {
public:
    explicit DwindleStyle(int target) : QProxyStyle("Fusion"), target_(target) {}

    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                           const QWidget* widget) const override {
        constexpr std::array tapped{CT_ToolButton, CT_PushButton, CT_ComboBox, CT_LineEdit,
                                    CT_CheckBox,   CT_Slider,     CT_MenuItem, CT_ItemViewItem};
        const QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
        const auto* entry = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
        const bool isTapped = std::ranges::count(tapped, type) > 0 &&
                              !(entry && entry->menuItemType == QStyleOptionMenuItem::Separator);
        return isTapped ? size.expandedTo({target_, target_}) : size;
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        if (metric == touchTargetMetric) {
            return target_;
        }
        if (widget && (metric == PM_SliderLength || metric == PM_SliderThickness)) {
            return std::max(qRound(1.15 * widget->fontMetrics().height()), 3 * target_ / 5);
        }
        if (widget && (metric == PM_IndicatorWidth || metric == PM_IndicatorHeight)) {
            return widget->fontMetrics().height();
        }
        return QProxyStyle::pixelMetric(metric, option, widget);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        // Fusion's own outline is lost on a dark ground.
        const bool isPressedInDark = element == PE_PanelButtonTool && option->state.testFlag(State_On) &&
                                     Look(option->palette, {}).isDark;
        if (element == PE_IndicatorCheckBox || isPressedInDark) {
            painter->save();
            painter->setPen(
                option->palette.color(isPressedInDark ? QPalette::Link : QPalette::PlaceholderText));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* returned) const override {
        if (hint == SH_Slider_AbsoluteSetButtons) {
            return Qt::LeftButton;
        }
        // A long menu would otherwise spread into columns beyond a phone's edge.
        if (hint == SH_Menu_Scrollable && target_ > 0) {
            return 1;
        }
        if (hint == SH_ToolTip_WakeUpDelay) {
            return 250;
        }
        // A wheel that scrolls the side panel must not change the problem on its way.
        return hint == SH_ComboBox_AllowWheelScrolling
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, returned);
    }

private:
    int target_;
};

}  // namespace

void installStyle() {
    QApplication::setStyle(new DwindleStyle(0));
}

void setTouchTargets(bool on) {
    constexpr int fingerPixels = 44;
    if (on != (QApplication::style()->pixelMetric(touchTargetMetric) > 0)) {
        QApplication::setStyle(new DwindleStyle(on ? fingerPixels : 0));
    }
}

void applyTheme(Theme theme) {
    QApplication::setPalette(paletteFor(theme));
    QToolTip::setPalette(paletteFor(theme));
}

Arrangement arrangementFor(QSize window, bool wantsHall) {
    constexpr int narrowestDesk = 860;
    constexpr int lowestDesk = 500;
    if (window.width() < narrowestDesk || window.height() < lowestDesk) {
        return Arrangement::Column;
    }
    return wantsHall ? Arrangement::Hall : Arrangement::Desk;
}

TypeSizes typeFor(Arrangement arrangement, QSize window) {
    if (arrangement == Arrangement::Column) {
        return std::min(window.width(), window.height()) < 600 ? TypeSizes{13, 14} : TypeSizes{16, 18};
    }
    if (arrangement == Arrangement::Hall) {
        // A wide screen has room for labels a little above the least.
        const int roomy = std::min(window.width() / 76, window.height() / 44);
        return {std::max(qCeil(window.height() / 48.0), roomy), qCeil(window.height() / 32.0)};
    }
    const double growth = std::min(window.width() / 1366.0, window.height() / 768.0);
    const double pixels = 14 * std::max(0.85, std::pow(growth, 0.8));
    return {qRound(pixels), qRound(1.2 * pixels)};
}

}  // namespace dwindle
