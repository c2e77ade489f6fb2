#include <algorithm>

#include <QFileDialog>

#include "ui/platform/dialogs.h"
#include "ui/platform/owned_dialog.h"

namespace dwindle {
namespace {

void prepareToSave(QFileDialog& dialog, const QString& name, const std::vector<FileKind>& kinds) {
    QStringList filters;
    for (const FileKind& kind : kinds) {
        filters << QString("%1 (*.%2)").arg(kind.description, kind.suffix);
    }
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(kinds.front().suffix);
    dialog.selectFile(fileNameFor(name, kinds.front()));
    QObject::connect(
        &dialog, &QFileDialog::filterSelected, &dialog, [&dialog, kinds, filters](const QString& filter) {
            dialog.setDefaultSuffix(kinds.at(std::max<qsizetype>(0, filters.indexOf(filter))).suffix);
        });
}

}  // namespace

Task<QStringList> askFilesToOpen(QWidget* parent, QString title, QString folder, QString filter) {
    const OwnedDialog<QFileDialog> dialog(parent);
    dialog->setWindowTitle(title);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    dialog->setNameFilter(filter);
    if (!folder.isEmpty()) {
        dialog->setDirectory(folder);
    }
    co_await showUntilAnswered(*dialog);
    QStringList paths;
    if (dialog->result() == QDialog::Accepted) {
        paths = dialog->selectedFiles();
    }
    co_return paths;
}

Task<QString> askSavePath(QWidget* parent, QString title, QString suggestedName,
                          std::vector<FileKind> kinds) {
    const OwnedDialog<QFileDialog> dialog(parent);
    dialog->setWindowTitle(title);
    prepareToSave(*dialog, suggestedName, kinds);
    co_await showUntilAnswered(*dialog);
    if (dialog->result() != QDialog::Accepted) {
        co_return QString();
    }
    QString path = dialog->selectedFiles().value(0);
    if (std::ranges::count(kinds, QFileInfo(path).suffix().toLower(), &FileKind::suffix) > 0) {
        co_return path;
    }
    // In "gamma 0.5" the dialog sees a suffix. With ours added it is another file, not yet asked about.
    path += '.' + dialog->defaultSuffix();
    if (QFileInfo::exists(path)) {
        const Question question{
            title, QObject::tr("%1 exists. Replace it?").arg(path), {Answer::Cancel, Answer::Replace}};
        const Answer answer = co_await ask(parent, question);
        if (answer != Answer::Replace) {
            path.clear();
        }
    }
    co_return path;
}

}  // namespace dwindle
