#include "ui/window/file_dialogs.h"

#include <QFileInfo>

#include "ui/files/documents.h"

namespace dwindle {

QString openFilter() {
    return QObject::tr(
        "Scenes, lessons and models (*.dwindle *.mod *.dat *.run *.nl);;Logs of Ipopt (*.log *.out "
        "*.txt);;All files (*)");
}

Task<QStringList> askForData(QWidget* parent, LacksData lack) {
    const QFileInfo model(lack.modelPath());
    constexpr qsizetype mostOffered = 3;
    const QStringList offered = lack.dataBeside().size() <= mostOffered ? lack.dataBeside() : QStringList();
    QStringList choices;
    for (const QString& path : offered) {
        choices << QFileInfo(path).fileName();
    }
    choices << QObject::tr("Choose…");
    const QString text =
        QObject::tr("%1 lacks data. Open it with a data file?\n\n%2").arg(model.fileName(), lack.message());
    const std::optional<int> choice = co_await askWhich(parent, QObject::tr("Missing data"), text, choices);
    QStringList paths;
    if (choice == offered.size()) {
        paths = co_await askFilesToOpen(parent, QObject::tr("Data for %1").arg(model.fileName()),
                                        model.path(), QObject::tr("AMPL data (*.dat);;All files (*)"));
    } else if (choice) {
        paths << offered.at(*choice);
    }
    co_return paths;
}

Task<bool> offerToSave(QWidget* parent, QString title, QString text, Task<bool> saving) {
    const Question question{
        std::move(title), std::move(text), {Answer::Save, Answer::Discard, Answer::Cancel}};
    const Answer answer = co_await ask(parent, question);
    if (answer != Answer::Save) {
        co_return answer == Answer::Discard;
    }
    const bool isSaved = co_await saving;
    co_return isSaved;
}

Task<QString> settleSavePath(QWidget* parent, SaveTarget target) {
    Answer answer = target.path.isEmpty() ? Answer::SaveAs : Answer::Replace;
    if (answer == Answer::Replace && hasChanged(target.path, target.digest)) {
        const Question question{QObject::tr("The file has changed"),
                                QObject::tr("Another window or program has changed %1 since this one opened "
                                            "or saved it. Replacing it would lose those changes.")
                                    .arg(QFileInfo(target.path).fileName()),
                                {Answer::SaveAs, Answer::Replace, Answer::Cancel}};
        answer = co_await ask(parent, question);
    }
    QString path;
    if (answer == Answer::SaveAs) {
        path = co_await askSavePath(parent, target.title, target.suggestedName, target.kind);
    } else if (answer == Answer::Replace) {
        path = target.path;
    }
    co_return path;
}

}  // namespace dwindle
