#pragma once

#include <QString>

#include "ui/state/session/setup.h"

namespace dwindle {

/// To standard output, in UTF-8. Throws UserError if it cannot be written.
void print(const QByteArray& bytes);

/// A line on standard error, after the program's name.
void printError(const QString& message);

/// On standard error if that is a terminal, over the line before. It is wiped once all is done.
void printProgress(int done, int total);

/// What the reader took otherwise than it was written, on standard error.
void printNotes(const Model& model);

}  // namespace dwindle
