#include "ui/window/file_dialogs.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>

#include "ui/platform/file_access.h"

namespace dwindle {

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestedName,
                    const std::vector<FileKind>& kinds) {
    QStringList filters;
    for (const FileKind& kind : kinds) {
        filters << QString("%1 (*.%2)").arg(kind.description, kind.suffix);
    }
    QFileDialog dialog(parent, title);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(kinds.front().suffix);
    dialog.selectFile(QString(suggestedName).replace(QRegularExpression(R"([\s,./\\:*?"<>|]+)"), "-") + '.' +
                      kinds.front().suffix);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(kinds.at(std::max<qsizetype>(0, filters.indexOf(filter))).suffix);
    });
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    QString path = dialog.selectedFiles().constFirst();
    if (std::ranges::any_of(
            kinds, [&](const FileKind& kind) { return QFileInfo(path).suffix().toLower() == kind.suffix; })) {
        return path;
    }
    // In "gamma 0.5" the dialog sees a suffix. With ours added it is another file, not yet asked about.
    path += '.' + dialog.defaultSuffix();
    if (QFileInfo::exists(path)) {
        QMessageBox question(QMessageBox::Warning, title, QObject::tr("%1 exists. Replace it?").arg(path),
                             QMessageBox::Yes | QMessageBox::No, parent);
        question.setTextFormat(Qt::PlainText);
        return question.exec() == QMessageBox::Yes ? path : QString();
    }
    return path;
}

QString openFilter() {
    return QObject::tr("Scenes, lessons and models (*.dwindle *.mod *.dat *.run *.nl);;All files (*)");
}

QString askForData(QWidget* parent, const LacksData& lack) {
    const QFileInfo model(lack.modelPath());
    QMessageBox box(
        QMessageBox::Question, QObject::tr("Missing data"),
        QObject::tr("%1 lacks data. Open it with a data file?\n\n%2").arg(model.fileName(), lack.message()),
        QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    constexpr qsizetype mostOffered = 3;
    const QStringList offered = lack.dataBeside().size() <= mostOffered ? lack.dataBeside() : QStringList();
    QList<QAbstractButton*> buttons;
    for (const QString& path : offered) {
        buttons << box.addButton(QFileInfo(path).fileName().replace('&', "&&"), QMessageBox::AcceptRole);
    }
    buttons << box.addButton(QObject::tr("Choose…"), QMessageBox::AcceptRole);
    box.setDefaultButton(qobject_cast<QPushButton*>(buttons.constFirst()));
    box.exec();
    if (box.clickedButton() != buttons.constLast()) {
        return offered.value(buttons.indexOf(box.clickedButton()));
    }
    return QFileDialog::getOpenFileName(parent, QObject::tr("Data for %1").arg(model.fileName()),
                                        model.path(), QObject::tr("AMPL data (*.dat);;All files (*)"));
}

bool reportingErrors(QWidget* parent, const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const UserError& error) {
        showError(parent, error.message());
        return false;
    }
}

void showError(QWidget* parent, const QString& message) {
    QMessageBox box(QMessageBox::Warning, "Dwindle", message, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

}  // namespace dwindle
