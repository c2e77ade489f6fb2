#pragma once

#include <functional>
#include <memory>

#include <QApplication>

namespace dwindle {

class MainWindow;
struct Document;

enum class Display { Wanted, NotNeeded };

/// Drops those of Qt's warnings that no user can or need heed.
void quietenQt();

/// Never aborts for want of a display: without one, the application draws off screen.
std::unique_ptr<QApplication> makeApplication(Display display);

/// Whether a window would be seen, or the user has chosen Qt's platform for themselves.
bool canShowWindows();

/// Why no window opens although the environment names a Wayland display. Empty if it names none.
QString troubleWithDisplay();

/// Runs the window until it is closed.
void runMainWindow(const Document& document, const std::function<void(MainWindow&)>& onceShown = nullptr);

}  // namespace dwindle
