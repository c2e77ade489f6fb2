#include "ui/window/export_menu.h"

#include <QCoreApplication>
#include <QProgressDialog>

#include "ui/export/animation.h"
#include "ui/export/slides.h"
#include "ui/export/web_page.h"
#include "ui/files/documents.h"
#include "ui/platform/file_access.h"
#include "ui/window/exporting.h"

namespace dwindle {

template <typename Render>
void ExportMenu::addSubjects(QMenu& menu, const FileKind& kind, Render render) {
    const auto save = [this, kind, render](const QString& name, const auto& subject) {
        saveSlowly(name, kind, [&](const KeepGoing& keepGoing) { return render(subject, keepGoing); });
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

ExportMenu::ExportMenu(const Session& session, const LessonPanel& lessonPanel, QWidget* window)
    : QMenu(tr("&Export"), window), session_(session), lessonPanel_(lessonPanel) {
    QMenu* figures = addMenu(tr("&Figure as PDF, SVG or PNG"));
    QMenu* copies = addMenu(tr("&Copy figure"));
    QMenu* animations = addMenu(tr("Animated &GIF of the run"));
    for (const FigureInfo& info : figureTable()) {
        animations->addAction(info.title + "…", this, [this, &info] { saveAnimation(info.figure); });
        QAction* save =
            figures->addAction(info.title + "…", this, [this, &info] { saveFigure(info.figure); });
        QAction* copy = copies->addAction(info.title, this, [this, &info] { copyFigure(info.figure); });
        if (info.figure == Figure::Both) {
            save->setShortcut(Qt::CTRL | Qt::Key_E);
            copy->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_C);
        }
    }
    addSubjects(*addMenu(tr("&Web page, for any browser")), {tr("Web page"), "html"},
                [this](const auto& subject, const KeepGoing& keepGoing) {
                    return renderWebPage(subject, themeOf(*this), std::nullopt, keepGoing);
                });
    addSubjects(*addMenu(tr("&Slides as PDF")), {"PDF", "pdf"},
                [this](const auto& subject, const KeepGoing& keepGoing) {
                    return renderSlides(subject, themeOf(*this), std::nullopt, keepGoing);
                });
    addSeparator();
    for (const auto& [text, format] :
         {std::pair(tr("Run as CS&V…"), TextFormat::Csv), std::pair(tr("Run as &JSON…"), TextFormat::Json),
          std::pair(tr("Iteration table as &LaTeX…"), TextFormat::Latex)}) {
        addAction(text, this, [this, chosen = format] {
            BackgroundWorker::finishAllUnder(session_);
            saveText(parentWidget(), session_.setup().model->name, chosen,
                     exportText(*session_.moment().solution, chosen));
        });
    }
}

void ExportMenu::offerOn(QWidget& plots, Figure figure) {
    plots.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&plots, &QWidget::customContextMenuRequested, this, [this, &plots, figure](QPoint at) {
        QMenu menu(&plots);
        QWidget* part = plots.childAt(at);
        if (auto* plot = qobject_cast<Plot*>(part != nullptr ? part : &plots)) {
            menu.addAction(tr("&Fit"), plot, &Plot::fit);
        }
        menu.addAction(tr("&Copy"), this, [this, figure] { copyFigure(figure); });
        menu.addAction(tr("&Save as PDF, SVG or PNG…"), this, [this, figure] { saveFigure(figure); });
        menu.addAction(tr("Save the run as an animated &GIF…"), this,
                       [this, figure] { saveAnimation(figure); });
        menu.exec(plots.mapToGlobal(at));
    });
}

void ExportMenu::saveFigure(Figure figure) {
    reportingErrors(parentWidget(), [&] {
        FigureSheet sheet(figure, session_.scene(), themeOf(*this));
        savePicture(parentWidget(), session_.setup().model->name + '-' + figureInfo(figure).name,
                    sheet.picture());
    });
}

void ExportMenu::copyFigure(Figure figure) {
    reportingErrors(parentWidget(),
                    [&] { copyPicture(FigureSheet(figure, session_.scene(), themeOf(*this)).picture()); });
}

void ExportMenu::saveAnimation(Figure figure) {
    saveSlowly(session_.setup().model->name + '-' + figureInfo(figure).name, {tr("Animated GIF"), "gif"},
               [&](const KeepGoing& keepGoing) {
                   return renderAnimation(session_.scene(), {figure, themeOf(*this)}, keepGoing);
               });
}

void ExportMenu::saveSlowly(const QString& suggestedName, const FileKind& kind,
                            const std::function<std::optional<QByteArray>(const KeepGoing&)>& render) {
    const QString path = askSavePath(parentWidget(), tr("Export"), suggestedName, {kind});
    if (path.isEmpty()) {
        return;
    }
    reportingErrors(parentWidget(), [&] {
        QProgressDialog progress(tr("Drawing the pictures…"), tr("Cancel"), 0, 0, parentWidget());
        progress.setWindowTitle(tr("Export"));
        // Up at once, since the events that let Cancel through must reach nothing else.
        progress.setWindowModality(Qt::ApplicationModal);
        progress.setAutoReset(false);
        progress.show();
        const std::optional<QByteArray> bytes = render([&](int done, int total) {
            progress.setMaximum(total);
            progress.setValue(done);
            QCoreApplication::processEvents();
            return !progress.wasCanceled();
        });
        if (bytes) {
            writeFile(path, *bytes);
        }
    });
}

}  // namespace dwindle
