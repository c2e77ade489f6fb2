#pragma once

#include <string>

#include "solver/method/record.h"
#include "solver/model/problem.h"

namespace dwindle {

/// How a run ended, in plain sentences for a student.
struct Ending {
    std::string whatHappened;
    std::string whatToTry;
};

/// Under Sense::Maximise it speaks of the objective as the user wrote it.
Ending describeEnding(const Result& result, const Options& options, Sense sense);

/// The kind of point for the written objective: under Sense::Maximise a minimum of f is its maximum.
PointKind writtenPoint(PointKind point, Sense sense);

}  // namespace dwindle
