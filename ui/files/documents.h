#pragma once

#include <QStringList>

#include "solver/model/input_limits.h"
#include "ui/lessons/lesson.h"

namespace dwindle {

inline const QString sceneSuffix = "dwindle";

/// A scene holds up to two problems, its own and a pinned one, and JSON's escapes may double each.
inline constexpr qint64 largestDocument = 5 * limits::fileBytes;

/// Opens an AMPL model or script, a .nl file, a scene or a lesson. Throws UserError, which may be LacksData.
Document openFile(const QString& path);

/// The same, or an AMPL model together with its data files, in any order.
Document openFiles(const QStringList& paths);
QStringList withModelFirst(QStringList paths);

/// Opens a built-in problem or lesson, whose names ignore case, or else a file or a link. Throws UserError.
Document openNamed(const QString& nameOrPath);
/// One such name, or else files that belong together.
Document openAllNamed(const QStringList& namesOrPaths);

/// A scene whose text cannot be read opens, for the editor's sake. Whoever cannot edit asks this first.
/// Throws UserError, which begins with the name.
void checkProblemsAreRead(const Document& document, const QString& name);

/// The numbered lessons, in teaching order.
std::vector<Lesson> openCourse();

/// Reads a file's bytes, by their content and the file's suffix, and no other file. Throws UserError, which
/// does not name the file.
Document readDocument(const QByteArray& bytes, const QString& path);

QByteArray digestOf(const QByteArray& bytes);
/// Whether the file now holds something else than the bytes with this digest. One that is gone holds nothing.
bool hasChanged(const QString& path, const QByteArray& digest);

}  // namespace dwindle
