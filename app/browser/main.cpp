#include "app/application.h"
#include "app/browser/tab_memory.h"
#include "app/commands.h"
#include "ui/files/opening_scene.h"
#include "ui/platform/browser/page.h"
#include "ui/window/main_window.h"

using namespace dwindle;

int main(int argc, char** argv) {
    // The page gives no arguments. Tests do, to compare this build's runs with the desktop's.
    if (argc > 1) {
        return static_cast<int>(runCommandLine(argc, argv));
    }
    // The browser's own event loop goes on after main() has returned, so these are never destroyed.
    nameTheProgram();
    std::ignore = makeApplication(Display::Wanted).release();
    Document document;
    document.scene = openingScene();
    auto* window = new MainWindow(document, new Storage);
    fillPage(*window);
    answerInspections();
    const bool hasResumed = resumeTab(*window);
    if (!followLinks(*window, hasResumed) && !hasResumed) {
        window->offerAbandonedWork();
    }
    return 0;
}
