#include "ui/platform/file_access.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

#ifdef Q_OS_WASM
#include <QDir>

#include "ui/platform/browser/script.h"
#endif

namespace dwindle {
namespace {

void throwFileError(const QString& verb, const QString& path, const QString& cause) {
    throw UserError(QString("Cannot %1 %2: %3.").arg(verb, path, cause));
}

}  // namespace

QByteArray readFile(const QString& path, qint64 limit) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throwFileError("read", path, QFileInfo(path).isDir() ? "it is a folder" : file.errorString());
    }
    // In pieces, as a pipe has no size to check beforehand.
    constexpr qint64 pieceSize = 1 << 16;
    QByteArray bytes;
    for (QByteArray piece = file.read(pieceSize); !piece.isEmpty(); piece = file.read(pieceSize)) {
        bytes += piece;
        if (bytes.size() > limit) {
            throwFileError("read", path, QString("it is larger than the limit of %1 MiB").arg(limit >> 20));
        }
    }
    if (file.error() != QFile::NoError) {
        throwFileError("read", path, file.errorString());
    }
    return bytes;
}

void writeFile(const QString& path, const QByteArray& bytes) {
#ifdef Q_OS_WASM
    // Folders are in the program's memory, so that of a scene may have gone with a reload.
    QDir().mkpath(QFileInfo(path).path());
#endif
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush() ||
        !file.commit()) {
        throwFileError("write", path, file.errorString());
    }
#ifdef Q_OS_WASM
    const Script name = toScript(QFileInfo(path).fileName());
    browserScript().call<void>("download", name, toScript(bytes));
#endif
}

}  // namespace dwindle
