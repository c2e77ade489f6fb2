#pragma once

#include "ui/drawing/plot.h"
#include "ui/state/jobs/study.h"

namespace dwindle {

/// A study's Dolan–Moré performance profile.
class ProfilePlot : public Plot {
    Q_OBJECT

public:
    explicit ProfilePlot(QWidget* parent = nullptr);

    void setStudy(const Study& study, StudyCost cost);

protected:
    PlotPlan plan(const Look& look) override;
    void paintData(Canvas& canvas) override;
    QString describePoint(QPointF point) const override;

private:
    struct Curve {
        QString name;
        std::vector<ProfileStep> steps;
    };

    std::vector<Curve> curves_;
    StudyCost cost_ = StudyCost::Iterations;
};

}  // namespace dwindle
