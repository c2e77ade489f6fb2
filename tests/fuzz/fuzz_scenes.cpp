#include <cstdint>
#include <cstdlib>

#include "ui/files/documents.h"
#include "ui/files/scene_file.h"
#include "ui/platform/file_access.h"

/// Whatever opens must save, and then open again as the same scene.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace dwindle;
    Document document;
    try {
        document = readDocument(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)),
                                "fuzzed.dwindle");
    } catch (const UserError&) {
        return 0;
    }
    const Scene& scene = document.lesson ? document.lesson->steps.back().scene : document.scene;
    const QByteArray saved = writeScene(scene);
    if (writeScene(readDocument(saved, "saved.dwindle").scene) != saved ||
        !scene.views.slice.fits(scene.setup.problem().variableCount())) {
        std::abort();
    }
    return 0;
}
