#include "ui/window/study_window.h"

#include <QFormLayout>
#include <QMenu>
#include <QSplitter>

#include "solver/method/methods.h"
#include "ui/export/figures.h"
#include "ui/files/study_files.h"
#include "ui/panels/controls.h"
#include "ui/panels/narrow.h"
#include "ui/platform/errand.h"
#include "ui/text/numbers.h"
#include "ui/text/tables/study_tables.h"
#include "ui/window/exporting.h"
#include "ui/window/file_dialogs.h"

namespace dwindle {
namespace {

// The choice of problems lists the sets in the order of BenchmarkSet, and then this.
constexpr int ownFilesChoice = 3;

}  // namespace

StudyWindow::StudyWindow(const Session& session, QWidget* parent)
    : QDialog(parent),
      session_(session),
      sliders_(new QCheckBox(tr("sliders"))),
      problems_(newChoice(tr("The problems to run"),
                          {tr("Benchmarks with equations"), tr("Benchmarks with inequalities"),
                           tr("All benchmarks"), tr("My files…")})),
      shared_(newChoice(tr("The parameters that the configurations share"),
                        {tr("at the paper's parameters"), tr("at the sliders' setting")})),
      cost_(newChoice(tr("The cost in the profile"), costNames())),
      runOrCancel_(new QPushButton(tr("Run"))),
      progress_(new QProgressBar),
      findings_(new QLabel),
      profile_(new ProfilePlot),
      table_(newTableView(tr("Runs of the study"), &sorted_)) {
    setWindowTitle(tr("Study"));
    setFont(parent->font());
    resize(parent->size() * 0.92);
    model_.setColumns(studyTable({}).columns);
    sorted_.setSourceModel(&model_);
    sorted_.setSortRole(TableModel::sortRole);
    table_->sortByColumn(-1, Qt::AscendingOrder);
    table_->setSortingEnabled(true);
    table_->setToolTip(tr("Click a heading to sort. Double-click a run to step through it."));
    findings_->setTextFormat(Qt::PlainText);
    findings_->setWordWrap(true);
    findings_->setAlignment(Qt::AlignTop);
    findings_->setMargin(6);
    findings_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    profile_->addControl(cost_);

    auto* results = new QSplitter;
    results->addWidget(profile_);
    results->addWidget(findings_);
    results->setSizes({6500, 3500});
    auto* rows = new QSplitter(Qt::Vertical);
    rows->addWidget(results);
    rows->addWidget(table_);
    rows->setSizes({5500, 4500});
    auto* column = new QVBoxLayout(this);
    column->addLayout(newRunRow());
    column->addLayout(newConfigurationRow());
    // On a phone the results come before the long list of choices.
    const bool isOnPhone = isNarrow(*parent->window());
    column->insertWidget(isOnPhone ? 1 : 2, rows, 1);
    results->setOrientation(isOnPhone ? Qt::Vertical : Qt::Horizontal);
    rows->setMinimumHeight(isOnPhone ? 2 * parent->width() : 0);
    fitIntoNarrowWindow(*this);
    fitToFont(*table_, {10, 14, 13, 12, 11, 7, 9, 6, 6, 7, 9, 14, 10, 7});

    connect(cost_, &QComboBox::currentIndexChanged, this, &StudyWindow::showProfile);
    connect(table_, &QTableView::doubleClicked, this, [this](const QModelIndex& index) {
        emit runChosen(study_.runs.at(sorted_.mapToSource(index).row()).setup);
    });
    connect(&worker_, &BackgroundWorker::busyChanged, this, [this](bool busy) {
        runOrCancel_->setText(busy ? tr("Cancel") : tr("Run"));
        progress_->setValue(0);
        progress_->setVisible(busy);
    });
    connect(this, &QDialog::finished, &worker_, &BackgroundWorker::cancel);
}

QLayout* StudyWindow::newConfigurationRow() {
    QBoxLayout* variants = newTurningRow();
    QBoxLayout* rivals = newTurningRow();
    const auto add = [&](QCheckBox* box, const QString& help, QBoxLayout* row) {
        box->setToolTip(help);
        box->setAccessibleName(box->text());
        connect(box, &QCheckBox::clicked, this, &StudyWindow::run);
        row->addWidget(box);
    };
    for (const StandardConfiguration& configuration : standardConfigurations()) {
        standard_.push_back(new QCheckBox(configuration.name));
        standard_.back()->setChecked(configuration.isDefault);
        add(standard_.back(), configuration.help, configuration.isRival ? rivals : variants);
    }
    add(sliders_, tr("The present setting of the main window, as a configuration of its own"), variants);
    variants->addStretch();
    rivals->addStretch();
    auto* form = new QFormLayout;
    form->addRow(tr("Configurations:"), variants);
    form->addRow(tr("Rivals:"), rivals);
    return form;
}

QLayout* StudyWindow::newRunRow() {
    progress_->setAccessibleName(tr("Progress"));
    runOrCancel_->setAccessibleName(tr("Run or cancel"));
    runOrCancel_->setDefault(true);
    connect(runOrCancel_, &QPushButton::clicked, this,
            [this] { worker_.isBusy() ? worker_.cancel() : run(); });
    connect(shared_, &QComboBox::activated, this, &StudyWindow::run);
    connect(problems_, &QComboBox::activated, this, [this](int index) {
        if (index == ownFilesChoice) {
            Errand::launch(this, askForFiles());
        } else {
            set_ = static_cast<BenchmarkSet>(index);
            setFiles({});
            run();
        }
    });
    QBoxLayout* row = newTurningRow();
    row->addWidget(problems_);
    row->addWidget(shared_);
    row->addWidget(runOrCancel_);
    row->addWidget(progress_, 100);
    row->addStretch(1);
    progress_->hide();
    row->addWidget(newExportButton());
    return row;
}

QPushButton* StudyWindow::newExportButton() {
    auto* menu = new QMenu(this);
    for (const auto& [text, format] :
         {std::pair(tr("Table as CSV…"), TextFormat::Csv), std::pair(tr("Table as JSON…"), TextFormat::Json),
          std::pair(tr("Table as LaTeX…"), TextFormat::Latex)}) {
        menu->addAction(text, this, [this, chosen = format] {
            Errand::launch(this, saveText(this, "study", chosen, exportText(study_, chosen)));
        });
    }
    menu->addAction(tr("Profile as PDF, SVG or PNG…"), this, [this] {
        Errand::launch(this, savePicture(this, "profile", profilePicture(study_, cost(), themeOf(*this))));
    });
    menu->addAction(tr("Copy the profile"), this,
                    [this] { copyPicture(profilePicture(study_, cost(), themeOf(*this))); });
    auto* button = new QPushButton(tr("Export"));
    button->setAccessibleName(button->text());
    button->setAutoDefault(false);
    button->setMenu(menu);
    return button;
}

Task<> StudyWindow::askForFiles() {
    const QStringList paths = co_await askFilesToOpen(this, tr("Files to study"), QString(), openFilter());
    setFiles(paths.isEmpty() ? files_ : paths);
    run();
}

void StudyWindow::setFiles(const QStringList& paths) {
    files_ = paths;
    problems_->setItemText(ownFilesChoice, paths.isEmpty() ? tr("My files…")
                                                           : tr("My %1…").arg(formatCount(
                                                                 static_cast<int>(paths.size()), "file")));
    problems_->setCurrentIndex(paths.isEmpty() ? static_cast<int>(set_) : ownFilesChoice);
}

std::vector<Configuration> StudyWindow::configurations() const {
    const Options shared = shared_->currentIndex() == 0
                               ? Options()
                               : withMethod(session_.setup().options, Method::DwindlingFilter);
    std::vector<Configuration> chosen;
    for (std::size_t i = 0; i < standard_.size(); ++i) {
        if (standard_[i]->isChecked()) {
            chosen.push_back(standardConfigurations()[i].from(shared));
        }
    }
    if (sliders_->isChecked()) {
        chosen.push_back({sliders_->text(), session_.setup().options});
    }
    return chosen;
}

void StudyWindow::run() {
    worker_.start([this, files = files_, set = set_, chosen = configurations()](Job job) -> Task<> {
        const Progress progress = [this, job](double share) {
            job.deliver([this, share] { progress_->setValue(qRound(100 * share)); });
        };
        Study study = co_await studyNamed(files, chosen, progress, set);
        job.deliver([this, done = std::move(study)] { showStudy(done); });
    });
}

void StudyWindow::showStudy(const Study& study) {
    study_ = study;
    const auto table = std::make_shared<const Table>(studyTable(study));
    model_.setColumns(table->columns);
    model_.setRows(0, {});
    model_.setRows(static_cast<int>(table->rows.size()),
                   [table](int row) { return TableModel::Line{table->rows[row]}; });
    showProfile();
}

void StudyWindow::showProfile() {
    profile_->setStudy(study_, cost());
    const QStringList findings = study_.configurations.empty() ? QStringList(tr("Tick a configuration."))
                                                               : studyFindings(study_, cost());
    findings_->setText(
        (study_.errors + findings + QStringList(tr("Double-click a run to step through it."))).join("\n\n"));
}

}  // namespace dwindle
