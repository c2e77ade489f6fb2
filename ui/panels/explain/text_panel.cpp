#include "ui/panels/explain/text_panel.h"

#include <QScrollBar>

namespace dwindle {

TextPanel::TextPanel(Session& session, const QString& name)
    : MomentPanel(session), browser_(new QTextBrowser) {
    browser_->setAccessibleName(name);
    browser_->setFrameShape(QFrame::NoFrame);
    browser_->setFocusPolicy(Qt::NoFocus);
    browser_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    fillWith(browser_);
}

void TextPanel::refresh(const Moment& moment) {
    if (const QString html = write(moment, Look(palette(), font())); html != html_) {
        const int scrolled = browser_->verticalScrollBar()->value();
        browser_->setHtml(html_ = html);
        browser_->verticalScrollBar()->setValue(scrolled);
        browser_->scrollToAnchor("now");
    }
}

}  // namespace dwindle
