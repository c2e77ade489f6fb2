#pragma once

#include "tests/study/model_text.h"

namespace dwindle {

/// Links of length 1, of which link i falls by xᵢ, between two points at one height. It starts level.
inline TypedProblem hangingChain(int links, double span, bool hasBounds) {
    ModelText t(0);
    t.typed.objective = ModelText::linear(Vector::LinSpaced(links, links - 0.5, 0.5));
    t.require(ModelText::sum(links, ModelText::x), " = 0");
    t.require(ModelText::sum(links, [](int i) { return "sqrt(1 - " + ModelText::x(i) + "^2)"; }), " = ",
              span);
    for (int i = 0; hasBounds && i < links; ++i) {
        t.require("-1 <= ", ModelText::x(i), " <= 1");
    }
    return t.typed;
}

/// By statics: the tension across is the same in every link, and is found by bisection.
inline double chainEnergy(int links, double span) {
    double low = 0;
    double high = 1e3;
    double energy = 0;
    for (int halvings = 0; halvings < 100; ++halvings) {
        const double tension = (low + high) / 2;
        double width = 0;
        energy = 0;
        for (int i = 0; i < links; ++i) {
            const double load = (links - 1) / 2.0 - i;
            width += tension / std::hypot(tension, load);
            energy -= load * load / std::hypot(tension, load);
        }
        (width > span ? high : low) = tension;
    }
    return energy;
}

}  // namespace dwindle
