#include "ui/platform/dialogs.h"

#include <algorithm>

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>
#include <QProgressBar>
#include <QPushButton>
#include <QRegularExpression>
#include <QVBoxLayout>

namespace dwindle {
namespace {

/// Takes a dialog away when its task ends or is dropped, unless its parent has taken it first.
template <typename Dialog>
class OwnedDialog {
public:
    explicit OwnedDialog(QWidget* parent) : dialog_(new Dialog(parent)) {}
    OwnedDialog(const OwnedDialog&) = delete;
    OwnedDialog& operator=(const OwnedDialog&) = delete;
    ~OwnedDialog() {
        if (dialog_) {
            dialog_->deleteLater();
        }
    }

    Dialog* operator->() const { return dialog_; }
    Dialog& operator*() const { return *dialog_; }

private:
    QPointer<Dialog> dialog_;
};

Task<> showUntilAnswered(QDialog& dialog) {
    Strand* strand = co_await ownStrand();
    const QObject whileWaiting;
    QObject::connect(&dialog, &QDialog::finished, &whileWaiting, [strand] {
        strand->awaitsReply = false;
        strand->wake();
    });
    strand->awaitsReply = true;
    dialog.setModal(true);
    dialog.show();
    co_await nextStep();
}

void fillBox(QMessageBox& box, QMessageBox::Icon icon, const QString& title, const QString& text) {
    box.setIcon(icon);
    box.setWindowTitle(title);
    box.setTextFormat(Qt::PlainText);
    box.setText(text);
}

QMessageBox* newNotice(QWidget* parent) {
    auto* box = new QMessageBox(parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setStandardButtons(QMessageBox::Ok);
    return box;
}

QPushButton* addAnswer(QMessageBox& box, Answer answer) {
    switch (answer) {
    case Answer::Later:
        return box.addButton(QObject::tr("Not now"), QMessageBox::RejectRole);
    case Answer::Save:
        return box.addButton(QMessageBox::Save);
    case Answer::SaveAs:
        return box.addButton(QObject::tr("Save as…"), QMessageBox::AcceptRole);
    case Answer::Replace:
        return box.addButton(QObject::tr("Replace"), QMessageBox::DestructiveRole);
    case Answer::Discard:
        return box.addButton(QMessageBox::Discard);
    case Answer::Restore:
        return box.addButton(QObject::tr("Restore"), QMessageBox::AcceptRole);
    case Answer::Cancel:
        break;
    }
    return box.addButton(QMessageBox::Cancel);
}

void prepareToSave(QFileDialog& dialog, QString name, const std::vector<FileKind>& kinds) {
    QStringList filters;
    for (const FileKind& kind : kinds) {
        filters << QString("%1 (*.%2)").arg(kind.description, kind.suffix);
    }
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(kinds.front().suffix);
    dialog.selectFile(name.replace(QRegularExpression(R"([\s,./\\:*?"<>|]+)"), "-") + '.' +
                      kinds.front().suffix);
    QObject::connect(
        &dialog, &QFileDialog::filterSelected, &dialog, [&dialog, kinds, filters](const QString& filter) {
            dialog.setDefaultSuffix(kinds.at(std::max<qsizetype>(0, filters.indexOf(filter))).suffix);
        });
}

}  // namespace

Task<Answer> ask(QWidget* parent, Question question) {
    const OwnedDialog<QMessageBox> box(parent);
    fillBox(*box, QMessageBox::Question, question.title, question.text);
    Answer given = Answer::Cancel;
    QHash<QAbstractButton*, Answer> answers;
    for (const Answer answer : question.answers) {
        QPushButton* button = addAnswer(*box, answer);
        answers.insert(button, answer);
        if (answers.size() == 1) {
            box->setDefaultButton(button);
        }
        if (answer == Answer::Cancel || answer == Answer::Later) {
            box->setEscapeButton(button);
            given = answer;
        }
    }
    co_await showUntilAnswered(*box);
    co_return answers.value(box->clickedButton(), given);
}

Task<std::optional<int>> askWhich(QWidget* parent, QString title, QString text, QStringList choices) {
    const OwnedDialog<QMessageBox> box(parent);
    fillBox(*box, QMessageBox::Question, title, text);
    box->addButton(QMessageBox::Cancel);
    QList<QAbstractButton*> buttons;
    for (QString& choice : choices) {
        buttons << box->addButton(choice.replace('&', "&&"), QMessageBox::AcceptRole);
    }
    box->setDefaultButton(qobject_cast<QPushButton*>(buttons.value(0)));
    co_await showUntilAnswered(*box);
    const auto index = static_cast<int>(buttons.indexOf(box->clickedButton()));
    co_return index < 0 ? std::nullopt : std::optional(index);
}

void showError(QWidget* parent, const QString& message) {
    QMessageBox* box = newNotice(parent);
    fillBox(*box, QMessageBox::Warning, "Dwindle", message);
    box->show();
}

void showCredits(QWidget* parent, const QString& title, const QString& html) {
    QMessageBox* box = newNotice(parent);
    box->setWindowTitle(title);
    box->setText(html);
    box->setIconPixmap(box->windowIcon().pixmap(64, 64));
    box->show();
}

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

Task<QString> askSavePath(QWidget* parent, QString title, QString suggestedName, FileKind kind) {
    return askSavePath(parent, std::move(title), std::move(suggestedName), std::vector{std::move(kind)});
}

// Not a QProgressDialog, which handles events whenever its value is set.
ProgressDialog::ProgressDialog(Strand& strand, QWidget* parent, const QString& title, const QString& text)
    : bar_(new QProgressBar) {
    auto* dialog = new QDialog(parent);
    dialog_ = dialog;
    dialog->setWindowTitle(title);
    dialog->setModal(true);
    bar_->setAccessibleName(text);
    bar_->setRange(0, 0);
    bar_->setMinimumWidth(40 * dialog->fontMetrics().averageCharWidth());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(new QLabel(text));
    column->addWidget(bar_);
    column->addWidget(buttons);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::rejected, &delay_, [&strand] { strand.isDropped = true; });
    QObject::connect(&delay_, &QTimer::timeout, dialog, &QWidget::show);
    delay_.setSingleShot(true);
    delay_.start(250);
}

ProgressDialog::~ProgressDialog() {
    delete dialog_;
}

void ProgressDialog::report(int done, int total) {
    bar_->setMaximum(total);
    bar_->setValue(done);
}

}  // namespace dwindle
