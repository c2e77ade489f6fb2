#include "ui/platform/browser/script.h"

#include <emscripten/bind.h>
#include <map>

#include <QStringList>

namespace dwindle {
namespace {

auto& pageListeners() {
    static std::map<std::string, std::function<Script(const Script&)>> listeners;
    return listeners;
}

Script hearFromPage(const std::string& name, const Script& value) {
    // A copy, as a listener may replace itself.
    const auto listener = pageListeners()[name];
    return listener ? listener(value) : Script::undefined();
}

EMSCRIPTEN_BINDINGS(dwindle) {
    emscripten::function("tell", &hearFromPage);
}

}  // namespace

QStringList textsFrom(const Script& array) {
    QStringList texts;
    for (const Script& text : array) {
        texts << textFrom(text);
    }
    return texts;
}

void listenToPage(const std::string& name, std::function<Script(const Script&)> listener) {
    pageListeners()[name] = std::move(listener);
}

}  // namespace dwindle
