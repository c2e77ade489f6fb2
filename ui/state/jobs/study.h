#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include <QStringList>

#include "solver/study/performance_profile.h"
#include "ui/platform/threads.h"
#include "ui/state/session/setup.h"

namespace dwindle {

struct Configuration {
    QString name;
    Options options;
};

/// A configuration that a study offers, as a change to the options that all of them share.
struct StandardConfiguration {
    QString name;
    QString help;
    bool isDefault;
    std::function<void(Options&)> change;
    /// Whether it is one of the named methods, and not a variant of the paper's.
    bool isRival = false;

    Configuration from(Options shared) const;
};

std::span<const StandardConfiguration> standardConfigurations();

/// Which of the benchmark problems: those with equations only, those with inequalities or bounds, or both.
enum class BenchmarkSet { Equations, Inequalities, All };

enum class StudyCost { Iterations, Trials, Gradients, Time, Evaluations };

struct StudyRun {
    Setup setup;
    std::size_t configuration = 0;
    Result result;
    double seconds = 0;
};

struct Study {
    std::vector<Configuration> configurations;
    /// Problem by problem, and within each in the order of the configurations.
    std::vector<StudyRun> runs;
    /// One for each file that could not be read.
    QStringList errors;

    CostTable costs(StudyCost cost) const;
};

/// Runs each setup's problem from its start under each configuration.
Task<Study> runStudy(std::vector<Setup> problems, std::vector<Configuration> configurations,
                     Progress progress);

}  // namespace dwindle
