#pragma once

#include <QJsonArray>
#include <QJsonObject>

#include "ui/export/scene_sheets.h"
#include "ui/export/svg_elements.h"
#include "ui/lessons/lesson.h"

namespace dwindle {

/// One lesson of a web page, with the recorded runs that its steps play. resources/page/page.js reads it.
class PageChapter {
public:
    /// The lesson must outlive it. With `figure`, it shows that one alone.
    PageChapter(const Lesson& lesson, std::optional<Figure> figure, ExportProgress& progress)
        : lesson_(lesson), figure_(figure), progress_(progress) {}

    /// Solves the runs, and tells the progress how many stops there are to draw.
    Task<> plan(int mostStopsOfARun);
    /// As JSON, deflated and in base 64.
    Task<QByteArray> record(Theme theme);

private:
    /// The stops of one run under one set of views, which several steps may share.
    struct Reel {
        Scene scene;
        Run course;
        /// Indices of stops, the most needed first. The first `required` are drawn whatever their size.
        std::vector<int> stops{};
        int required = 0;
    };

    Task<QJsonObject> planPassage(const Passage& passage);
    static void addStopsNearby(Reel& reel, int most);
    Task<QJsonObject> recordReel(const Reel& reel, Theme theme, qsizetype bytesToReach);
    Task<QJsonObject> recordStop(SceneSheets& sheets, int index);
    QJsonObject recordView(SceneSheets& sheets);
    QJsonObject recordPlots(FigureSheet& sheet);
    /// Its index among the pieces of markup, each of which is kept once.
    int keep(const QByteArray& markup);

    const Lesson& lesson_;
    std::optional<Figure> figure_;
    ExportProgress& progress_;
    QJsonArray steps_;
    std::vector<Reel> reels_;
    SvgElements svg_;
    QHash<QByteArray, int> indices_;
    QJsonArray pieces_;
    /// The pieces that `bytes_` does not count yet.
    QByteArray unweighed_;
    qsizetype bytes_ = 0;
};

}  // namespace dwindle
