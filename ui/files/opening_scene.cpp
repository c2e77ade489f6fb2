#include "ui/files/opening_scene.h"

#include "ui/files/built_ins.h"

namespace dwindle {

// Found by a search over starts and margins. Its verdict turns once as α falls, near 0.8, where the trial
// gets through only because the envelope has thinned. It keeps its first four steps over most of each γ
// slider.
Scene openingScene() {
    Scene scene;
    scene.setup = {builtInProblem("ellipse"),
                   Vector{{0.35, -0.5}},
                   {.gammaTheta = 0.2, .gammaOmega = 0.2, .delta = 100}};
    scene.cursor = {4, 0};
    scene.views.pathFrame = Frame{{-2.2, 2.7}, {-1.3, 2.5}};
    return scene;
}

bool isOpeningMoment(const Moment& moment) {
    static const Scene opening = openingScene();
    return moment.cursor == opening.cursor && !moment.exploredLength && !moment.race &&
           !moment.views.predict && moment.views.layers == Layers() &&
           moment.solution->setup == opening.setup;
}

}  // namespace dwindle
