#include "theme/style.h"

#include "theme/colours.h"
#include "theme/icons.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace accltl {
namespace {

QRect bottomEdge(QRect area, int thickness) {
    area.setTop(area.bottom() - thickness + 1);
    return area;
}

class FlatStyle : public QProxyStyle {
public:
    FlatStyle() : QProxyStyle("fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* returned) const override {
        if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText)
            return 0;
        return QProxyStyle::styleHint(hint, option, widget, returned);
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        if (metric == PM_ScrollBarExtent)
            return 11;
        if (metric == PM_SmallIconSize || metric == PM_ListViewIconSize || metric == PM_ToolBarIconSize ||
            metric == PM_ButtonIconSize || metric == PM_ToolBarExtensionExtent)
            return QFontMetrics(QApplication::font()).height() + 2;
        if (metric == PM_TabBarTabShiftVertical)
            return 0;
        return QProxyStyle::pixelMetric(metric, option, widget);
    }

    /// Qt's own arrow for the rest of a toolbar is black in any palette.
    QIcon standardIcon(StandardPixmap icon, const QStyleOption* option, const QWidget* widget) const override {
        return icon == SP_ToolBarHorizontalExtensionButton ? symbolIcon("down")
                                                           : QProxyStyle::standardIcon(icon, option, widget);
    }

    QRect subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                         const QWidget* widget) const override {
        const auto* bar = qstyleoption_cast<const QStyleOptionSlider*>(option);
        if (control != CC_ScrollBar || bar == nullptr)
            return QProxyStyle::subControlRect(control, option, part, widget);
        const bool horizontal = bar->orientation == Qt::Horizontal;
        const int length = horizontal ? bar->rect.width() : bar->rect.height();
        const double shown = bar->pageStep / std::max(1.0, 1.0 * bar->maximum - bar->minimum + bar->pageStep);
        const int thumb = std::min(length, std::max(qRound(length * shown), 28));
        const int start =
            sliderPositionFromValue(bar->minimum, bar->maximum, bar->sliderPosition, length - thumb, bar->upsideDown);
        const auto stretch = [&](int from, int to) {
            return horizontal ? QRect(from, 0, to - from, bar->rect.height())
                              : QRect(0, from, bar->rect.width(), to - from);
        };
        if (part == SC_ScrollBarSlider)
            return stretch(start, start + thumb);
        if (part == SC_ScrollBarSubPage)
            return stretch(0, start);
        if (part == SC_ScrollBarAddPage)
            return stretch(start + thumb, length);
        return part == SC_ScrollBarGroove ? stretch(0, length) : QRect();
    }

    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override {
        if (control != CC_ScrollBar)
            return QProxyStyle::drawComplexControl(control, option, painter, widget);
        const bool touched = option->state.testAnyFlags(State_MouseOver | State_Sunken);
        painter->save();
        painter->fillRect(option->rect, option->palette.color(QPalette::Active, QPalette::Base));
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        painter->setBrush(washOf(Tone::plain, option->palette, touched ? 0.5 : 0.28));
        painter->drawRoundedRect(subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(2, 2, -2, -2), 3,
                                 3);
        painter->restore();
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        if (element == PE_FrameTabBarBase)
            painter->fillRect(bottomEdge(option->rect, 1), ruleColour(option->palette));
        else if (element == PE_PanelScrollAreaCorner)
            painter->fillRect(option->rect, option->palette.base());
        else
            QProxyStyle::drawPrimitive(element, option, painter, widget);
    }

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
        const QPalette& palette = option->palette;
        if (element == CE_HeaderSection || element == CE_HeaderEmptyArea) {
            painter->fillRect(option->rect, palette.window());
            painter->fillRect(bottomEdge(option->rect, 1), ruleColour(palette));
        } else if (element == CE_TabBarTabShape) {
            const bool selected = option->state.testFlag(State_Selected);
            if (selected || option->state.testFlag(State_MouseOver))
                painter->fillRect(option->rect, washOf(Tone::plain, palette, selected ? 0 : 0.12));
            painter->fillRect(bottomEdge(option->rect, selected ? 2 : 1),
                              selected ? colourOf(Tone::accent, palette) : ruleColour(palette));
        } else {
            QProxyStyle::drawControl(element, option, painter, widget);
        }
    }
};

} // namespace

void installStyle() {
    if (QApplication::style()->name() == "fusion" && dynamic_cast<FlatStyle*>(QApplication::style()) == nullptr)
        QApplication::setStyle(new FlatStyle);
}

} // namespace accltl
