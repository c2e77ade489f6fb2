#include "app/console.h"

#include "app/terminal.h"
#include "ui/platform/file_access.h"

namespace dwindle {

void print(const QByteArray& bytes) {
    if (const QString failure = writeUtf8(stdout, bytes); !failure.isEmpty()) {
        throw UserError("Cannot write to standard output: " + failure + '.');
    }
}

void printError(const QString& message) {
    writeUtf8(stderr, "dwindle: " + message.toUtf8() + '\n');
}

void printProgress(int done, int total) {
    if (total > 0 && canRewriteLine()) {
        const QString line = QString("Drawing %1 of %2. Ctrl+C cancels.").arg(done + 1).arg(total);
        writeUtf8(stderr, "\r\033[K" + (done < total ? line.toUtf8() : QByteArray()));
    }
}

void printNotes(const Model& model) {
    for (const std::string& note : model.problem.notes) {
        printError("note on " + model.name + ": " + QString::fromStdString(note));
    }
}

}  // namespace dwindle
