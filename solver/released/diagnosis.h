#pragma once

#include "solver/diagnosis/curvature.h"
#include "solver/diagnosis/undefined.h"
