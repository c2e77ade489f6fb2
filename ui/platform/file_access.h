#pragma once

#include <stdexcept>

#include <QByteArray>
#include <QString>

namespace dwindle {

/// A failure that the user can act on. The message names the cause and the place.
class UserError : public std::runtime_error {
public:
    explicit UserError(const QString& message) : std::runtime_error(message.toStdString()) {}

    QString message() const { return QString::fromUtf8(what()); }
};

/// Throws UserError, also for a file of more than `limit` bytes.
QByteArray readFile(const QString& path, qint64 limit);

/// Replaces the file whole or not at all. In a browser it is also downloaded. Throws UserError.
void writeFile(const QString& path, const QByteArray& bytes);

}  // namespace dwindle
