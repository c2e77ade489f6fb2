#include "app/terminal.h"

#include <cerrno>
#include <unistd.h>

namespace dwindle {

QStringList programArguments(int argc, char** argv) {
    QStringList arguments;
    for (int i = 1; i < argc; ++i) {
        arguments << QString::fromLocal8Bit(argv[i]);
    }
    return arguments;
}

QString writeUtf8(std::FILE* stream, const QByteArray& bytes) {
    const auto size = static_cast<std::size_t>(bytes.size());
    const bool isWritten = std::fwrite(bytes.data(), 1, size, stream) == size && std::fflush(stream) == 0;
    return isWritten ? QString() : qt_error_string(errno);
}

bool canRewriteLine() {
    return isatty(STDERR_FILENO) != 0;
}

}  // namespace dwindle
