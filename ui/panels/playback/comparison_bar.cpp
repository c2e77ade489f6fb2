#include "ui/panels/playback/comparison_bar.h"

#include <QGridLayout>

#include "ui/panels/controls.h"
#include "ui/text/narration.h"
#include "ui/text/terms.h"

namespace dwindle {

ComparisonBar::ComparisonBar(Session& session, QAction* jump, QAction* unpin)
    : MomentPanel(session), pinned_(new QLabel), present_(new QLabel) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(8, 0, 6, 0);
    grid->setVerticalSpacing(0);
    for (int row = 0; QLabel * label : {present_, pinned_}) {
        label->setTextFormat(Qt::PlainText);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        label->setWordWrap(true);
        // The pinned run has more to say, so it runs on under the buttons.
        grid->addWidget(label, row++, 0, 1, label == pinned_ ? 3 : 1);
    }
    grid->addWidget(newButton(jump), 0, 1);
    grid->addWidget(newButton(unpin), 0, 2);
    grid->setColumnStretch(0, 1);
}

void ComparisonBar::refresh(const Moment& moment) {
    if (!moment.pinned) {
        return;
    }
    const Solution& pinned = *moment.pinned;
    const bool isSameRun = !firstDifference(moment.run(), pinned.run);
    present_->setText(tr("This run: %1.").arg(runSummary(moment.run().result, moment.problem().sense)) +
                      (isSameRun ? tr(" The two never part.") : ""));
    pinned_->setText(tr("Pinned (%1): %2.")
                         .arg(describeDifference(pinned.setup, moment.solution->setup),
                              runSummary(pinned.run.result, pinned.setup.problem().sense)));
    pinned_->setToolTip(asPlainRichText(pinned_->text()));
}

}  // namespace dwindle
