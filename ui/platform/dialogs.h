#pragma once

#include <optional>
#include <vector>

#include <QPointer>
#include <QStringList>
#include <QTimer>
#include <QWidget>

#include "ui/platform/task.h"

class QProgressBar;

// No dialog blocks. Those that give an answer are tasks, to be awaited within an Errand. Their texts are
// plain.

namespace dwindle {

enum class Answer { Cancel, Later, Save, SaveAs, Replace, Discard, Restore };

struct Question {
    QString title;
    QString text;
    /// The first is the default. Cancel or Later must be among them, and is what Esc gives.
    std::vector<Answer> answers;
};

Task<Answer> ask(QWidget* parent, Question question);
/// The index of a choice, of which the first is the default. Empty if cancelled.
Task<std::optional<int>> askWhich(QWidget* parent, QString title, QString text, QStringList choices);

void showError(QWidget* parent, const QString& message);
/// In rich text, beside the program's icon.
void showCredits(QWidget* parent, const QString& title, const QString& html);

struct FileKind {
    QString description;
    QString suffix;
};

/// With the kind's suffix, and without the signs that some system forbids.
QString fileNameFor(QString name, const FileKind& kind);

/// Gives what readFile() takes, and nothing if cancelled. Files that are chosen together lie beside each
/// other.
Task<QStringList> askFilesToOpen(QWidget* parent, QString title, QString folder, QString filter);
/// Gives what writeFile() takes, with one of the kinds' suffixes. Empty if cancelled.
Task<QString> askSavePath(QWidget* parent, QString title, QString suggestedName, std::vector<FileKind> kinds);
Task<QString> askSavePath(QWidget* parent, QString title, QString suggestedName, FileKind kind);

/// Shows a bar while it lives, unless that is only for a moment. Its Cancel drops the errand of this strand.
class ProgressDialog {
public:
    ProgressDialog(Strand& strand, QWidget* parent, const QString& title, const QString& text);
    ~ProgressDialog();

    void report(int done, int total);

private:
    QPointer<QWidget> dialog_;
    QProgressBar* bar_;
    QTimer delay_;
};

}  // namespace dwindle
