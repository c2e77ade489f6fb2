#include "ui/panels/parameters/constants_panel.h"

#include <algorithm>
#include <span>

#include "ui/panels/controls.h"
#include "ui/text/numbers.h"

namespace dwindle {
namespace {

constexpr std::size_t constantsShownAtFirst = 3;

}  // namespace

ConstantsPanel::ConstantsPanel(Session& session)
    : session_(session),
      column_(new QVBoxLayout),
      menu_(new QMenu(this)),
      chooser_(newButton(tr("Constants…"), tr("Choose which of the problem's constants have a slider"))),
      rule_(new QFrame) {
    setAccessibleName(tr("Constants"));
    chooser_->setMenu(menu_);
    chooser_->setPopupMode(QToolButton::InstantPopup);
    rule_->setFrameStyle(QFrame::HLine | QFrame::Sunken);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->setSpacing(4);
    whole->addLayout(column_);
    whole->addWidget(chooser_, 0, Qt::AlignLeft);
    whole->addWidget(rule_);
    connect(menu_, &QMenu::aboutToShow, this, &ConstantsPanel::listConstants);
    connect(&session, &Session::sceneChanged, this, &ConstantsPanel::followScene);
    followScene(session.scene());
}

int ConstantsPanel::setStrip(bool isStrip) {
    column_->setDirection(isStrip ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    for (const auto& [name, slider] : sliders_) {
        slider->setNarrow(isStrip);
        column_->setStretchFactor(slider, isStrip ? 1 : 0);
    }
    chooser_->setVisible(!isStrip && written_->problem.constants.size() > constantsShownAtFirst);
    rule_->setHidden(isStrip);
    return static_cast<int>(sliders_.size());
}

void ConstantsPanel::followScene(const Scene& scene) {
    const std::shared_ptr<const Model> model = scene.setup.model;
    if (const auto written = writtenModel(model); written != written_) {
        written_ = written;
        for (const auto& [name, slider] : std::exchange(sliders_, {})) {
            delete slider;
        }
        const std::span<const NamedConstant> constants = written_->problem.constants;
        for (const NamedConstant& constant :
             constants.first(std::min(constants.size(), constantsShownAtFirst))) {
            setShown(constant, true);
        }
        emit constantsChanged();
    }
    // One that has been set is never out of sight.
    for (const auto& [name, value] : model->values) {
        if (const NamedConstant* constant = findConstant(written_->problem, name)) {
            setShown(*constant, true);
        }
    }
}

void ConstantsPanel::listConstants() {
    menu_->clear();
    menu_->setFont(font());
    for (const NamedConstant& constant : written_->problem.constants) {
        QAction* action = menu_->addAction(toQString(constant.name), this,
                                           [this, constant](bool shown) { setShown(constant, shown); });
        action->setCheckable(true);
        action->setChecked(sliders_.contains(constant.name));
        action->setDisabled(session_.setup().model->values.contains(constant.name));
    }
}

void ConstantsPanel::setShown(const NamedConstant& constant, bool shown) {
    const auto found = sliders_.find(constant.name);
    if (shown && found == sliders_.end()) {
        column_->addWidget(sliders_[constant.name] = new ConstantSlider(constant, session_));
        emit constantsChanged();
    } else if (!shown && found != sliders_.end()) {
        delete found->second;
        sliders_.erase(found);
    }
}

}  // namespace dwindle
