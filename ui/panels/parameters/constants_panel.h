#pragma once

#include <map>
#include <string>

#include <QMenu>
#include <QVBoxLayout>

#include "ui/panels/parameters/constant_slider.h"

namespace dwindle {

/// Sliders for the problem's first few constants, and a menu for the others. Without constants it is empty.
class ConstantsPanel : public QWidget {
    Q_OBJECT

public:
    explicit ConstantsPanel(Session& session);

    bool isEmpty() const { return !written_ || written_->problem.constants.empty(); }

signals:
    void constantsChanged();

private:
    void followScene(const Scene& scene);
    void listConstants();
    void setShown(const NamedConstant& constant, bool shown);

    Session& session_;
    std::shared_ptr<const Model> written_;
    QVBoxLayout* column_;
    QMenu* menu_;
    QToolButton* chooser_;
    std::map<std::string, ConstantSlider*> sliders_;
};

}  // namespace dwindle
