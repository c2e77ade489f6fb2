#include "ui/panels/parameters/parameter_map_controls.h"

#include <QFormLayout>
#include <QListView>
#include <QStandardItemModel>

#include "ui/panels/controls.h"
#include "ui/state/jobs/parameter_map.h"
#include "ui/text/numbers.h"
#include "ui/text/terms.h"

namespace dwindle {
namespace {

QStringList parameterSymbols() {
    QStringList symbols;
    for (const ParameterInfo& parameter : parameterTable()) {
        symbols << toQString(parameter.symbol);
    }
    return symbols;
}

}  // namespace

ParameterMapControls::ParameterMapControls(Session& session)
    : session_(session),
      across_(newChoice(tr("The parameter across"), parameterSymbols())),
      up_(newChoice(tr("The parameter upward"), parameterSymbols())),
      cost_(newChoice(tr("The cost that is coloured"), {tr("iterations"), tr("trials")})) {
    auto* pairs = new QHBoxLayout;
    for (const auto& [across, up] : {std::pair(Parameter::GammaTheta, Parameter::GammaOmega),
                                     std::pair(Parameter::Phi, Parameter::Tau)}) {
        QToolButton* button =
            newButton(toQString(parameterInfo(across).symbol) + " × " + toQString(parameterInfo(up).symbol),
                      tr("Map these two"));
        connect(button, &QToolButton::clicked, this, [this, first = across, second = up] {
            session_.setView(&Views::map, ParameterMapView{first, second, session_.scene().views.map.cost});
        });
        const auto offer = [button, first = across, second = up](const Scene& scene) {
            button->setText(symbolUnder(scene.setup.options, first) + " × " +
                            symbolUnder(scene.setup.options, second));
            button->setEnabled(acts(second, scene.setup.options));
        };
        connect(&session, &Session::sceneChanged, button, offer);
        offer(session.scene());
        pairs->addWidget(button);
    }
    auto* form = new QFormLayout(this);
    form->addRow(pairs);
    form->addRow(tr("Across"), across_);
    form->addRow(tr("Up"), up_);
    form->addRow(tr("Cost"), cost_);
    for (QComboBox* choice : {across_, up_, cost_}) {
        connect(choice, &QComboBox::activated, this, &ParameterMapControls::choose);
    }
    connect(&session, &Session::sceneChanged, this, &ParameterMapControls::showScene);
    showScene(session.scene());
}

void ParameterMapControls::choose() {
    const ParameterMapView before = actingView(session_.scene().views.map, session_.setup().options);
    ParameterMapView view{static_cast<Parameter>(across_->currentIndex()),
                          static_cast<Parameter>(up_->currentIndex()),
                          static_cast<MapCost>(cost_->currentIndex())};
    if (view.across == view.up) {
        view = {before.up, before.across, view.cost};
    }
    session_.setView(&Views::map, view);
}

void ParameterMapControls::showScene(const Scene& scene) {
    const ParameterMapView view = actingView(scene.views.map, scene.setup.options);
    for (const auto& [choice, shown] : {std::pair(across_, view.across), std::pair(up_, view.up)}) {
        for (const ParameterInfo& parameter : parameterTable()) {
            const int row = static_cast<int>(parameter.id);
            const bool isOffered = acts(parameter.id, scene.setup.options);
            choice->setItemText(row, symbolUnder(scene.setup.options, parameter.id));
            qobject_cast<QStandardItemModel*>(choice->model())->item(row)->setEnabled(isOffered);
            qobject_cast<QListView*>(choice->view())->setRowHidden(row, !isOffered);
        }
        choice->setCurrentIndex(static_cast<int>(shown));
    }
    cost_->setCurrentIndex(static_cast<int>(scene.views.map.cost));
}

}  // namespace dwindle
