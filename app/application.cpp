#include "app/application.h"

#include "ui/platform/fonts.h"
#include "ui/window/main_window.h"
#include "ui/window/style.h"

namespace dwindle {
namespace {

constexpr const char* platformVariable = "QT_QPA_PLATFORM";

/// Qt tries the platforms in turn, and aborts only when all have failed.
QByteArray platformsToTry() {
    QByteArrayList platforms;
    if (!qEnvironmentVariableIsEmpty(platformVariable)) {
        platforms << qgetenv(platformVariable);
    } else {
#if defined(Q_OS_WIN) || defined(Q_OS_MACOS) || defined(Q_OS_WASM)
        return {};
#endif
        if (!qEnvironmentVariableIsEmpty("DISPLAY")) {
            platforms << "xcb";
        }
        if (!qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")) {
            platforms << "wayland";
        }
    }
    return (platforms << "offscreen").join(';');
}

/// Drawing off screen causes most of it, and a damaged link has an error of its own.
bool isNoise(const QString& warning) {
    return warning.startsWith("This plugin does not support") || warning.contains("XDG_RUNTIME_DIR") ||
           warning.contains("Cannot find font directory") || warning.startsWith("qUncompress");
}

}  // namespace

void quietenQt() {
    static const QtMessageHandler qtsOwn =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& message) {
            if (!isNoise(message)) {
                qtsOwn(type, context, message);
            }
        });
}

std::unique_ptr<QApplication> makeApplication(Display display) {
    // QApplication keeps both for as long as it lives.
    static QByteArrayList words{"dwindle"};
    static std::vector<char*> argv;
    static int argc = 0;
    if (const QByteArray platforms = display == Display::Wanted ? platformsToTry() : "offscreen";
        !platforms.isEmpty()) {
        words << "-platform" << platforms;
    }
    if (display == Display::NotNeeded) {
        // A picture's size is in pixels, however the user's own screen is scaled.
        for (const char* scaling : {"QT_SCALE_FACTOR", "QT_SCREEN_SCALE_FACTORS", "QT_FONT_DPI"}) {
            qunsetenv(scaling);
        }
    }
    for (QByteArray& word : words) {
        argv.push_back(word.data());
    }
    argc = static_cast<int>(argv.size());
    argv.push_back(nullptr);
    quietenQt();
    auto application = std::make_unique<QApplication>(argc, argv.data());
    QApplication::setDesktopFileName("dwindle");
    installOwnFonts();
    installStyle();
    return application;
}

bool canShowWindows() {
    return QApplication::platformName() != "offscreen" || qgetenv(platformVariable).startsWith("offscreen");
}

QString troubleWithDisplay() {
    if (qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")) {
        return {};
    }
    return QString(
               "The window cannot open on the Wayland display '%1'. Check that it is running, and that Qt's "
               "Wayland plugin is installed (on Debian: qt6-wayland).")
        .arg(qEnvironmentVariable("WAYLAND_DISPLAY"));
}

void runMainWindow(const Document& document, const std::function<void(MainWindow&)>& onceShown) {
    Storage storage;
    MainWindow window(document, &storage);
    window.show();
    if (onceShown) {
        onceShown(window);
    }
    window.offerAbandonedWork();
    QApplication::exec();
}

}  // namespace dwindle
