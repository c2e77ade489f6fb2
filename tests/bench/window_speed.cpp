#include "tests/bench/window_speed.h"

#include <cmath>
#include <fstream>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

#include "tests/bench/solver_speed.h"
#include "tests/bench/timing.h"
#include "tests/ui/window_driver.h"
#include "ui/files/opening_scene.h"
#include "ui/plots/path/path_plot.h"
#include "ui/state/jobs/basin_map.h"

namespace dwindle::bench {
namespace {

using testing::named;
using testing::sendMouse;
using Milliseconds = std::vector<double>;

double percentile(Milliseconds times, double share) {
    std::ranges::sort(times);
    return times[static_cast<std::size_t>(std::ceil(share * static_cast<double>(times.size()))) - 1];
}

double residentMegabytes() {
    double pages = 0;
    std::ifstream("/proc/self/statm") >> pages >> pages;
    return pages * static_cast<double>(sysconf(_SC_PAGESIZE)) / 1e6;
}

/// A window, worked as a lecturer works it.
class Lecturer {
public:
    explicit Lecturer(QSize size = {1920, 1080}) : window_(testing::classroomDocument()) {
        window_.resize(size);
        window_.show();
    }

    Session& session() { return window_.session(); }

    void open(const Scene& scene) {
        window_.keeper().adopt({scene, {}, {}});
        testing::settle(window_);
    }

    void sweepSliders(Milliseconds& times) {
        for (const char* name : {"gamma-theta", "gamma-omega", "phi", "tau"}) {
            auto& slider = named<QSlider>(window_, name);
            const int before = slider.value();
            for (int position = 0; position <= slider.maximum(); position += slider.maximum() / 12) {
                frame(times, [&] { slider.setValue(position); });
            }
            slider.setValue(before);
        }
    }

    void dragStart(Milliseconds& times) {
        testing::settle(window_);
        auto& plot = named<PathPlot>(window_, session().moment().race ? "Path plot of lane 1" : "Path plot");
        if (!plot.projection().frame.contains(plot.placeOfStart())) {
            session().setCursor({});
            testing::settle(window_);
        }
        const Vector before = session().setup().start;
        const Projection view = plot.projection();
        sendMouse(plot, QEvent::MouseButtonPress, view.toPixel(plot.placeOfStart()));
        for (int i = 0; i < 40; ++i) {
            const QPointF to(view.frame.x.at(0.5 + 0.45 * std::cos(0.3 * i)),
                             view.frame.y.at(0.5 + 0.45 * std::sin(0.4 * i)));
            frame(times, [&] { sendMouse(plot, QEvent::MouseMove, view.toPixel(to)); });
        }
        sendMouse(plot, QEvent::MouseButtonRelease, {});
        if (session().setup().start == before) {
            throw std::runtime_error("The start was not dragged, so its frames would measure nothing.");
        }
    }

    /// From the first trial of the cursor's search, or else of the run's.
    void dragLength(Milliseconds& times) {
        testing::settle(window_);
        auto& slider = named<QAbstractSlider>(window_, "Step length");
        if (!slider.isEnabled()) {
            session().setCursor({0, 0});
            testing::settle(window_);
        }
        const QPointF end(slider.width(), 5);
        sendMouse(slider, QEvent::MouseButtonPress, end);
        for (int i = 1; i <= 40; ++i) {
            frame(times,
                  [&] { sendMouse(slider, QEvent::MouseMove, end - QPointF(0.02 * i * slider.width(), 0)); });
        }
        sendMouse(slider, QEvent::MouseButtonRelease, {});
        if (!session().moment().exploredLength) {
            throw std::runtime_error("α was not dragged, so its frames would measure nothing.");
        }
        session().explore(std::nullopt);
    }

    void stepAndScrub(Milliseconds& times) {
        testing::settle(window_);
        auto& timeline = named<QAbstractSlider>(window_, "Timeline");
        for (int i = 0; i < 30; ++i) {
            frame(times, [&] { timeline.setValue(timeline.maximum() * i / 30); });
            frame(times, [&] { session().stepForward(); });
        }
    }

    /// The longest that the GUI thread is kept from its events while a slider moves.
    double longestStall() {
        Milliseconds times;
        auto& slider = named<QSlider>(window_, "gamma-theta");
        for (int position = 0; position < slider.maximum(); position += slider.maximum() / 10) {
            times.push_back(1e3 * secondsOf([&] { slider.setValue(position); }));
            while (
                std::ranges::any_of(window_.findChildren<BackgroundWorker*>(), &BackgroundWorker::isBusy)) {
                times.push_back(1e3 * secondsOf([] { QCoreApplication::processEvents(); }));
                QThread::msleep(1);
            }
        }
        return percentile(times, 1);
    }

private:
    /// Whether the run is there as far as the cursor, with all that its picture asks for.
    bool isUpToDate() {
        return session().moment().solution->setup == session().setup() &&
               std::ranges::none_of(window_.findChildren<BackgroundWorker*>(),
                                    [this](const BackgroundWorker* worker) {
                                        return worker != &session().solver() && worker->isBusy();
                                    });
    }

    /// Qt repaints what the input has changed, as it does for a user.
    template <typename Input>
    void frame(Milliseconds& times, Input input) {
        times.push_back(1e3 * secondsOf([&] {
                            input();
                            QCoreApplication::processEvents();
                            while (!isUpToDate()) {
                                QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
                            }
                            QCoreApplication::sendPostedEvents();
                        }));
    }

    MainWindow window_;
};

Scene sceneOf(const std::shared_ptr<const Model>& model) {
    return {classroomScene().setup.withModel(model), {}, {3, 0}, {}};
}

/// Those with equations only.
std::vector<Scene> planarScenes() {
    std::vector<Scene> scenes;
    for (const auto& model : builtInProblems()) {
        if (model->problem.variableCount() == 2 && !model->problem.hasInequalities()) {
            scenes.push_back(sceneOf(model));
        }
    }
    return scenes;
}

struct HardCase {
    std::string name;
    std::vector<Scene> scenes;
};

std::vector<HardCase> hardCases() {
    const auto builtIn = [](const char* name) { return sceneOf(builtInProblem(name)); };
    std::vector strict{testing::creepingScene(), builtIn("S395")};
    strict.back().setup.options = {.strict = true};
    strict.front().cursor = strict.back().cursor;
    std::vector races{builtIn("ellipse"), builtIn("HS15")};
    for (Scene& scene : races) {
        scene.views.rivals = usualRivals(scene.setup.options);
    }
    return {{"strict", strict},
            {"n20",
             {sceneOf(readModel("coupled", AmplText{coupledModel(20)})),
              sceneOf(readModel("bounded", AmplText{boundedModel(20)}))}},
            {"inequality", {builtIn("HS23"), builtIn("HS71"), builtIn("HS118")}},
            {"race", races}};
}

/// Of this one child alone: the sum over all children would hold the compiler that has just built us.
double peakMegabytesOf(std::vector<std::string> command) {
    std::vector<char*> words(command.size() + 1, nullptr);
    std::ranges::transform(command, words.begin(), [](std::string& word) { return word.data(); });
    pid_t child = 0;
    int status = 0;
    rusage usage{};
    if (posix_spawn(&child, words.front(), nullptr, nullptr, words.data(), environ) != 0 ||
        wait4(child, &status, 0, &usage) != child || status != 0) {
        throw std::runtime_error("The program did not draw its window.");
    }
    return static_cast<double>(usage.ru_maxrss) * 1024 / 1e6;
}

void addFrameFigures(Figures& figures, const std::string& name, const Milliseconds& times,
                     const std::string& what) {
    figures.push_back(
        {name + "_frame_median_ms", percentile(times, 0.5), "ms to repaint after " + what + ", median"});
    figures.push_back({name + "_frame_p99_ms", percentile(times, 0.99),
                       "ms, 99th percentile of " + std::to_string(times.size())});
}

}  // namespace

void measureLaunch(Figures& figures) {
    const QTemporaryDir folder;
    double megabytes = 0;
    const double seconds = medianSeconds([&] {
        megabytes = peakMegabytesOf({DWINDLE_PROGRAM, "render", "ellipse", "--size=1920x1080", "--output",
                                     folder.filePath("window.png").toStdString()});
    });
    figures.push_back(
        {"launch_seconds", seconds, "Seconds from launch to the window's picture, written as a PNG"});
    figures.push_back({"launch_peak_mb", megabytes, "MB of memory at most by then"});
}

void measurePlainFrames(Figures& figures, QSize size) {
    Lecturer lecturer(size);
    Milliseconds sliding;
    Milliseconds dragging;
    Milliseconds thinning;
    Milliseconds stepping;
    for (const Scene& scene : planarScenes()) {
        lecturer.open(scene);
        lecturer.dragLength(thinning);
        lecturer.sweepSliders(sliding);
        lecturer.dragStart(dragging);
    }
    for (const Scene& scene : {openingScene(), classroomScene(), openNamed("HS49").scene}) {
        lecturer.open(scene);
        lecturer.dragLength(thinning);
        lecturer.stepAndScrub(stepping);
    }
    addFrameFigures(figures, "slider", sliding, "a slider move");
    addFrameFigures(figures, "alpha", thinning, "a drag of α");
    addFrameFigures(figures, "drag", dragging, "a drag of the start");
    addFrameFigures(figures, "step", stepping, "a step or scrub");
}

void measureHardFrames(Figures& figures) {
    Lecturer lecturer;
    Milliseconds steppingLong;
    Scene creeping = testing::creepingScene();
    for (const Tab tab : {Tab::Trials, Tab::Why, Tab::Line, Tab::Iterations, Tab::History}) {
        creeping.views.tab = tab;
        lecturer.open(creeping);
        lecturer.stepAndScrub(steppingLong);
    }
    addFrameFigures(figures, "long_step", steppingLong, "a step or scrub in 500 iterations");

    double worst = 0;
    for (const auto& [name, scenes] : hardCases()) {
        Milliseconds times;
        for (const Scene& scene : scenes) {
            lecturer.open(scene);
            lecturer.dragLength(times);
            lecturer.sweepSliders(times);
            lecturer.stepAndScrub(times);
            lecturer.open(scene);
            lecturer.dragStart(times);
        }
        addFrameFigures(figures, name, times, "a slider, drag or step: " + name);
        worst = std::max(worst, percentile(times, 0.99));
    }
    figures.push_back({"worst_frame_p99_ms", worst, "ms, the worst of those 99th percentiles"});

    for (const auto& [prefix, model] :
         {std::pair("", coupledModel(200)), std::pair("inequality_", boundedModel(200))}) {
        lecturer.open(sceneOf(readModel("large", AmplText{model})));
        figures.push_back({prefix + std::string("stall_ms_n200"), lecturer.longestStall(),
                           "ms that the window is busy at most, as a slider moves at n = 200"});
    }
}

// Qt takes its scale factor only as a program begins.
void measureLaptopFrames(Figures& figures) {
    QProcess child;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("QT_SCALE_FACTOR", "2");
    child.setProcessEnvironment(environment);
    child.start(QCoreApplication::applicationFilePath(), {"--json", "--frames", "1280x720"});
    child.waitForFinished(-1);
    const QJsonObject measured = QJsonDocument::fromJson(child.readAllStandardOutput()).object();
    if (measured.isEmpty()) {
        throw std::runtime_error("The frames at scale 2 could not be measured.");
    }
    for (const QString& key : measured.keys().filter("frame")) {
        figures.push_back({"laptop_" + key.toStdString(), measured[key].toDouble(),
                           "At 2560 × 1440 and scale 2: " + key.toStdString()});
    }
}

void measureMaps(Figures& figures) {
    const Setup setup = classroomScene().setup;
    const PlaneView view = PlaneView::of(setup.model, setup.start, {}, {{-4, 4}, {-4, 4}});
    double total = 0;
    for (const int size : basinMapSizes) {
        total += secondsOf([&] { finish(mapBasins(view, setup.options, size)); });
        if (size == basinMapSizes.front()) {
            figures.push_back(
                {"basin_coarse_ms", 1e3 * total, "ms to the first coarse basin map of ellipse"});
        }
    }
    figures.push_back(
        {"basin_map_seconds", total, "Seconds to the 256 × 256 map, the coarser ones included"});
}

void measureMemoryOver(double minutes, Figures& figures) {
    Lecturer lecturer;
    std::vector<double> megabytes;
    for (double seconds = 0; seconds < 60 * minutes || megabytes.size() < 2;) {
        seconds += secondsOf([&] {
            for (const Scene& scene : planarScenes()) {
                Milliseconds times;
                // Not open(), which would clear the undo history and hide its growth.
                lecturer.session().goTo(scene, "choose");
                lecturer.dragStart(times);
                lecturer.sweepSliders(times);
                lecturer.stepAndScrub(times);
            }
        });
        megabytes.push_back(residentMegabytes());
    }
    figures.push_back({"memory_first_mb", megabytes.front(), "MB after one round of all 2-D problems"});
    figures.push_back({"memory_halfway_mb", megabytes[megabytes.size() / 2], "MB halfway"});
    figures.push_back(
        {"memory_last_mb", megabytes.back(), "MB after " + std::to_string(megabytes.size()) + " rounds"});
}

}  // namespace dwindle::bench
