#include "app/console.h"

#include <cerrno>
#include <cstdio>

#include "ui/platform/file_access.h"

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

namespace dwindle {

void print(const QByteArray& bytes) {
    const auto size = static_cast<std::size_t>(bytes.size());
    if (std::fwrite(bytes.data(), 1, size, stdout) != size || std::fflush(stdout) != 0) {
        throw UserError("Cannot write to standard output: " + qt_error_string(errno) + '.');
    }
}

void printError(const QString& message) {
    std::fprintf(stderr, "dwindle: %s\n", message.toUtf8().constData());
}

void printProgress([[maybe_unused]] int done, [[maybe_unused]] int total) {
#ifdef Q_OS_UNIX
    if (total > 0 && isatty(STDERR_FILENO) != 0) {
        std::fputs("\r\033[K", stderr);
        if (done < total) {
            std::fprintf(stderr, "Drawing %d of %d. Ctrl+C cancels.", done + 1, total);
        }
    }
#endif
}

void printNotes(const Model& model) {
    for (const std::string& note : model.problem.notes) {
        printError("note on " + model.name + ": " + QString::fromStdString(note));
    }
}

}  // namespace dwindle
