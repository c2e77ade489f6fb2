#pragma once

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

#include "ui/state/session/session.h"

namespace dwindle {

/// The method, its main sliders, the switches and presets, and the other options folded away. What the method
/// ignores is hidden.
class ParametersPanel : public QWidget {
    Q_OBJECT

public:
    explicit ParametersPanel(Session& session);

    /// As a strip of so many rows, the main sliders stand alone and side by side. With 0 it is a column
    /// again.
    void setStripRows(int rows);

private:
    /// What a preset makes of the present options.
    using Preset = Options (*)(const Options&);

    QLayout* newSwitches();
    QToolButton* newPreset(const QString& name, const QString& help, Preset preset);
    void applyPreset(const QString& name, Preset preset);
    QWidget* newFoldedOptions();
    void showScene(const Scene& scene);
    void placeSliders();

    Session& session_;
    QWidget* chooser_;
    QGridLayout* mainSliders_;
    int stripRows_ = 0;
    QWidget* extras_;
    QCheckBox* dwindling_;
    QCheckBox* strict_;
    /// Names the folded options that a preset changed, for as long as the options stay as it left them.
    QLabel* presetNote_;
    Options notedOptions_;
    /// The power to go back to when dwindling is switched on again.
    double lastPower_ = Options().dwindlingPower;
};

}  // namespace dwindle
