#include "app/terminal.h"

#include <qt_windows.h>

// After the header that it depends on.
#include <shellapi.h>

namespace dwindle {
namespace {

HANDLE handleOf(const std::FILE* stream) {
    return GetStdHandle(stream == stdout ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}

/// The two programs are the same code, and differ only in this mark in their files.
bool isWindowProgram() {
    const auto* image = reinterpret_cast<const char*>(GetModuleHandleW(nullptr));
    const LONG offset = reinterpret_cast<const IMAGE_DOS_HEADER*>(image)->e_lfanew;
    return reinterpret_cast<const IMAGE_NT_HEADERS*>(image + offset)->OptionalHeader.Subsystem ==
           IMAGE_SUBSYSTEM_WINDOWS_GUI;
}

}  // namespace

QStringList programArguments(int /*argc*/, char** /*argv*/) {
    // Not argv, which has lost whatever the code page lacks.
    int count = 0;
    wchar_t** words = CommandLineToArgvW(GetCommandLineW(), &count);
    QStringList arguments;
    for (int i = 1; i < count; ++i) {
        arguments << QString::fromWCharArray(words[i]);
    }
    LocalFree(words);
    return arguments;
}

QString writeUtf8(std::FILE* stream, const QByteArray& bytes) {
    HANDLE handle = handleOf(stream);
    DWORD mode = 0;
    DWORD written = 0;
    bool isWritten = true;
    if (isWindowProgram() && GetFileType(handle) == FILE_TYPE_UNKNOWN) {
        // The window's program has no console, so this is the only way to say why it does not open.
        MessageBoxW(nullptr, QString::fromUtf8(bytes).toStdWString().c_str(), L"Dwindle",
                    stream == stdout ? MB_ICONINFORMATION : MB_ICONWARNING);
    } else if (GetConsoleMode(handle, &mode)) {
        const std::wstring text = QString::fromUtf8(bytes).toStdWString();
        isWritten = WriteConsoleW(handle, text.data(), static_cast<DWORD>(text.size()), &written, nullptr);
    } else {
        // A file or a pipe gets the same bytes as on any other system.
        isWritten = WriteFile(handle, bytes.data(), static_cast<DWORD>(bytes.size()), &written, nullptr);
    }
    return isWritten ? QString() : qt_error_string(static_cast<int>(GetLastError()));
}

bool canRewriteLine() {
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stderr), &mode) &&
           SetConsoleMode(handleOf(stderr), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

}  // namespace dwindle
