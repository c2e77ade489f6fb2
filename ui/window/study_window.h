#pragma once

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QSortFilterProxyModel>

#include "ui/panels/table_model.h"
#include "ui/plots/maps/profile_plot.h"
#include "ui/state/session/session.h"

namespace dwindle {

/// Runs many problems under several configurations, and shows the table and the performance profile.
class StudyWindow : public QDialog {
    Q_OBJECT

public:
    StudyWindow(const Session& session, QWidget* parent);

    /// With none, the benchmark problems.
    void setFiles(const QStringList& paths);
    void run();

signals:
    void runChosen(const dwindle::Setup& setup);

private:
    QLayout* newConfigurationRow();
    QLayout* newRunRow();
    QPushButton* newExportButton();
    Task<> askForFiles();
    std::vector<Configuration> configurations() const;
    StudyCost cost() const { return static_cast<StudyCost>(cost_->currentIndex()); }
    void showStudy(const Study& study);
    void showProfile();

    const Session& session_;
    QStringList files_;
    /// What is run while there are no files.
    BenchmarkSet set_ = BenchmarkSet::Equations;
    Study study_;
    std::vector<QCheckBox*> standard_;
    QCheckBox* sliders_;
    QComboBox* problems_;
    QComboBox* shared_;
    QComboBox* cost_;
    QPushButton* runOrCancel_;
    QProgressBar* progress_;
    QLabel* findings_;
    ProfilePlot* profile_;
    TableModel model_;
    QSortFilterProxyModel sorted_;
    QTableView* table_;
    BackgroundWorker worker_{this};
};

}  // namespace dwindle
