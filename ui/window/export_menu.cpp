#include "ui/window/export_menu.h"

#include "ui/export/animation.h"
#include "ui/export/slides.h"
#include "ui/export/web_page.h"
#include "ui/files/documents.h"
#include "ui/platform/errand.h"
#include "ui/window/figure_dialog.h"

namespace dwindle {

template <typename Render>
void ExportMenu::addSubjects(QMenu& menu, const FileKind& kind, Render render) {
    const auto save = [this, kind, render](const QString& name, const auto& subject) {
        launch(saveSlowly(parentWidget(), name, kind,
                          [render, subject](const PictureCount& report) { return render(subject, report); }));
    };
    menu.addAction(tr("This &run…"), this,
                   [this, save] { save(session_.setup().model->name, Scene(session_.scene())); });
    QAction* lesson = menu.addAction(tr("This &lesson…"), this, [this, save] {
        if (const std::optional<Lesson>& open = lessonPanel_.lesson()) {
            save(open->title, std::vector{*open});
        }
    });
    menu.addAction(tr("The whole &course…"), this, [save] { save(tr("course"), openCourse()); });
    connect(&menu, &QMenu::aboutToShow, this,
            [this, lesson] { lesson->setEnabled(lessonPanel_.lesson().has_value()); });
}

ExportMenu::ExportMenu(const Session& session, const LessonPanel& lessonPanel, const LinkSharer& links,
                       QWidget* window)
    : QMenu(tr("&Export"), window), session_(session), lessonPanel_(lessonPanel) {
    QMenu* figures = addMenu(tr("&Figure as PDF, SVG or PNG"));
    QMenu* copies = addMenu(tr("&Copy figure"));
    QMenu* animations = addMenu(tr("Animated &GIF of the run"));
    for (const FigureInfo& info : figureTable()) {
        QAction* animate = animations->addAction(info.title + "…", this,
                                                 [this, &info] { launch(saveAnimation(info.figure)); });
        QAction* save =
            figures->addAction(info.title + "…", this, [this, &info] { showFigure(info.figure); });
        QAction* copy = copies->addAction(
            info.title, this, [this, &info] { launch(copyFigure(parentWidget(), orderOf(info.figure))); });
        const auto offer = [&info, actions = QList{animate, save, copy}](const Scene& scene) {
            for (QAction* action : actions) {
                action->setVisible(scene.offers(info.tab.value_or(Tab::None)));
            }
        };
        connect(&session, &Session::sceneChanged, this, offer);
        offer(session.scene());
        if (info.figure == Figure::Both) {
            save->setShortcut(Qt::CTRL | Qt::Key_E);
            copy->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_C);
        }
    }
    addSubjects(*addMenu(tr("&Web page, for any browser")), {tr("Web page"), "html"},
                [this, &links](const auto& subject, const PictureCount& report) {
                    return renderWebPage(subject, {themeOf(*this), std::nullopt, links.address()}, report);
                });
    addSubjects(*addMenu(tr("&Slides as PDF")), {"PDF", "pdf"},
                [this](const auto& subject, const PictureCount& report) {
                    return renderSlides(subject, themeOf(*this), std::nullopt, report);
                });
    addSeparator();
    for (const auto& [text, format] :
         {std::pair(tr("Run as CS&V…"), TextFormat::Csv), std::pair(tr("Run as &JSON…"), TextFormat::Json),
          std::pair(tr("Iteration table as &LaTeX…"), TextFormat::Latex)}) {
        addAction(text, this, [this, chosen = format] { launch(saveRun(chosen)); });
    }
}

void ExportMenu::offerOn(QWidget& plots, Figure figure) {
    plots.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&plots, &QWidget::customContextMenuRequested, this, [this, &plots, figure](QPoint at) {
        QMenu& menu = *new QMenu(&plots);
        menu.setAttribute(Qt::WA_DeleteOnClose);
        QWidget* part = plots.childAt(at);
        if (auto* plot = qobject_cast<Plot*>(part != nullptr ? part : &plots)) {
            menu.addAction(tr("&Fit"), plot, &Plot::fit);
        }
        menu.addAction(tr("&Copy"), this,
                       [this, figure] { launch(copyFigure(parentWidget(), orderOf(figure))); });
        menu.addAction(tr("&Save as PDF, SVG or PNG…"), this, [this, figure] { showFigure(figure); });
        menu.addAction(tr("Save the run as an animated &GIF…"), this,
                       [this, figure] { launch(saveAnimation(figure)); });
        menu.popup(plots.mapToGlobal(at));
    });
}

void ExportMenu::launch(Task<> task) {
    if (requireProblem(parentWidget(), session_.setup())) {
        Errand::launch(parentWidget(), std::move(task));
    }
}

FigureOrder ExportMenu::orderOf(Figure figure) const {
    return {figure, session_.scene(), session_.moment().exploredLength, {.theme = themeOf(*this)}};
}

void ExportMenu::showFigure(Figure figure) {
    if (requireProblem(parentWidget(), session_.setup())) {
        (new FigureDialog(orderOf(figure), parentWidget()))->open();
    }
}

Task<> ExportMenu::saveAnimation(Figure figure) {
    return saveSlowly(parentWidget(), session_.setup().model->name + '-' + figureInfo(figure).name,
                      {tr("Animated GIF"), "gif"}, [this, figure](const PictureCount& report) {
                          return renderAnimation(session_.scene(), {figure, themeOf(*this)}, report);
                      });
}

Task<> ExportMenu::saveRun(TextFormat format) {
    {
        Strand* strand = co_await ownStrand();
        const ProgressDialog progress(*strand, parentWidget(), tr("Export"), tr("Finishing the run…"));
        co_await BackgroundWorker::allDoneUnder(session_);
    }
    const QByteArray bytes = exportText(*session_.moment().solution, format);
    co_await saveText(parentWidget(), session_.setup().model->name, format, bytes);
}

}  // namespace dwindle
