#pragma once

#include <cstdio>

#include <QStringList>

// What differs between systems in a program's arguments and output.

namespace dwindle {

/// Without the program's name.
QStringList programArguments(int argc, char** argv);

/// To stdout or stderr. Gives the cause of a failure, and otherwise nothing.
QString writeUtf8(std::FILE* stream, const QByteArray& bytes);

/// Whether a line of stderr can be wiped and written again.
bool canRewriteLine();

}  // namespace dwindle
