#pragma once

#include <emscripten/val.h>
#include <functional>

#include <QByteArray>
#include <QString>

// The way to and from browser.js, which does all that needs the page.

namespace dwindle {

using Script = emscripten::val;

inline Script browserScript() {
    return Script::global("dwindleBrowser");
}

inline Script toScript(const QString& text) {
    return Script(text.toStdString());
}

/// A view, which holds only until the program next allocates memory.
inline Script toScript(const QByteArray& bytes) {
    return Script(emscripten::typed_memory_view(static_cast<std::size_t>(bytes.size()),
                                                reinterpret_cast<const unsigned char*>(bytes.constData())));
}

inline QString textFrom(const Script& text) {
    return QString::fromStdString(text.as<std::string>());
}

QStringList textsFrom(const Script& array);

/// Answers browser.js's tell(name, value), in place of any earlier listener. Null stops listening.
void listenToPage(const std::string& name, std::function<Script(const Script&)> listener);

}  // namespace dwindle
