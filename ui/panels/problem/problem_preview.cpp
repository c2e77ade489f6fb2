#include "ui/panels/problem/problem_preview.h"

#include <QEvent>
#include <QScreen>

#include "ui/text/numbers.h"
#include "ui/text/typesetting/statement.h"

namespace dwindle {

ProblemPreview::ProblemPreview(QWidget* parent) : QLabel(parent, Qt::ToolTip) {
    setAccessibleName(tr("Problem preview"));
    setAttribute(Qt::WA_ShowWithoutActivating);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setAlignment(Qt::AlignTop);
    setFrameShape(QFrame::Box);
    setBackgroundRole(QPalette::Base);
    setMargin(6);
}

void ProblemPreview::showBeside(QWidget& list, const Model& model) {
    constexpr int widthInDigits = 62;
    list.installEventFilter(this);
    setFont(list.font());
    setText("<b>" + model.name.toHtmlEscaped() + "</b>&nbsp; " +
            toQString(model.problem.title).toHtmlEscaped() + statementPreview(model.problem));
    const QRect beside = list.window()->geometry();
    const QRect screen = list.screen()->availableGeometry();
    const int roomRight = screen.right() - beside.right();
    const int roomLeft = beside.left() - screen.left();
    const int wanted = widthInDigits * fontMetrics().horizontalAdvance('0');
    const bool goesRight = roomRight >= std::min(wanted, roomLeft);
    const int across = std::min(wanted, goesRight ? roomRight : roomLeft);
    setGeometry(goesRight ? beside.right() + 1 : beside.left() - across, beside.top(), across,
                std::min(heightForWidth(across), screen.bottom() - beside.top()));
    // Beside a list on a phone there is only a sliver.
    setVisible(3 * across >= wanted);
}

bool ProblemPreview::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Hide && watched != this) {
        hide();
    }
    return QLabel::eventFilter(watched, event);
}

}  // namespace dwindle
