#include <QScopeGuard>

#include "ui/platform/browser/script.h"
#include "ui/platform/dialogs.h"

// Chosen files are copied into the program's memory, and a file that is written there is also downloaded.

namespace dwindle {

Task<QStringList> askFilesToOpen(QWidget* /*parent*/, QString /*title*/, QString /*folder*/,
                                 QString /*filter*/) {
    Strand* strand = co_await ownStrand();
    QStringList paths;
    // A browser may not say that its picker was cancelled, so the next picker ends the wait.
    browserScript().call<void>("abandonPicker");
    listenToPage("picked", [strand, &paths](const Script& picked) {
        paths = textsFrom(picked);
        strand->awaitsReply = false;
        listenToPage("picked", nullptr);
        strand->wake();
        return Script::undefined();
    });
    const auto stopListening = qScopeGuard([strand] {
        if (strand->awaitsReply) {
            listenToPage("picked", nullptr);
        }
    });
    strand->awaitsReply = true;
    browserScript().call<void>("pickFiles");
    co_await nextStep();
    co_return paths;
}

Task<QString> askSavePath(QWidget* parent, QString title, QString suggestedName,
                          std::vector<FileKind> kinds) {
    std::optional<int> kind = 0;
    if (kinds.size() > 1) {
        QStringList choices;
        for (const FileKind& choice : kinds) {
            choices << choice.suffix.toUpper();
        }
        const QString text = QObject::tr("Which kind of file?");
        kind = co_await askWhich(parent, title, text, choices);
    }
    QString path;
    if (kind) {
        path = textFrom(browserScript().call<Script>("newFolder")) + '/' +
               fileNameFor(suggestedName, kinds.at(*kind));
    }
    co_return path;
}

}  // namespace dwindle
