#pragma once

#include <QtGlobal>

#ifdef Q_OS_WASM
#include <emscripten/val.h>
#endif

namespace dwindle {

#ifdef Q_OS_WASM
inline constexpr bool isInBrowser = true;

inline void showPagesLicences() {
    emscripten::val::global("dwindlePage").call<void>("showLicences");
}
#else
/// There the program cannot quit, and has no recent files.
inline constexpr bool isInBrowser = false;

/// Only in a browser. Elsewhere they are files beside the program.
inline void showPagesLicences() {}
#endif

}  // namespace dwindle
