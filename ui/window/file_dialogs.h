#pragma once

#include "ui/files/model_files.h"
#include "ui/platform/dialogs.h"

namespace dwindle {

/// The filter of a dialog that opens models, scenes and lessons.
QString openFilter();

/// Offers the data files beside the model, or any other. Empty if cancelled.
Task<QStringList> askForData(QWidget* parent, LacksData lack);

/// Runs `saving` if the user chooses to save. Gives whether the work has been saved or may be discarded.
Task<bool> offerToSave(QWidget* parent, QString title, QString text, Task<bool> saving);

struct SaveTarget {
    QString title;
    QString suggestedName;
    FileKind kind;
    /// The file that the work is in, if any, and the digest of what that held when it was opened or last
    /// saved.
    QString path;
    QByteArray digest;
};

/// That file, unless there is none or someone else has changed it. Then it asks. Empty if cancelled.
Task<QString> settleSavePath(QWidget* parent, SaveTarget target);

}  // namespace dwindle
