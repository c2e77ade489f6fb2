#pragma once

#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QTimer>

#include "ui/state/session/session.h"

namespace dwindle {

/// One parameter: its symbol, a slider, and a box for an exact value. While it is hovered, focused or moved,
/// the plots light what it governs.
class ParameterSlider : public QWidget {
    Q_OBJECT

public:
    enum class Size { Large, Small };

    ParameterSlider(const ParameterInfo& parameter, Size size, Session& session);

    /// Where it is narrow it has no box, and its name gives the value.
    void setNarrow(bool narrow);
    Parameter parameter() const { return parameter_.id; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void showName(const QString& measure);
    void followMoment(const Moment& moment);
    void showInterest();
    void endGestureUnlessHeld();
    /// The value that the run has chosen at the cursor, where the option leaves that to it.
    double valueInUse() const;
    void showValue();
    void setValue(double value, Gesture gesture);
    void readBox();

    const ParameterInfo& parameter_;
    Session& session_;
    Size size_;
    QLabel* name_;
    QSlider* slider_;
    QLineEdit* box_;
    /// Null unless the run can choose the value itself.
    QCheckBox* automatic_ = nullptr;
    QLabel* objection_;
    /// The filter's second measure, as the name gives it.
    QString measure_;
    /// Keys and the wheel have no release, so a pause ends their gesture.
    QTimer pause_{this};
    bool isNarrow_ = false;
    bool isHovered_ = false;
    bool isSliding_ = false;
};

}  // namespace dwindle
