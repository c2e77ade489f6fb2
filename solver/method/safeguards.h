#pragma once

// The benchmark switches the safeguards off one at a time, in a build of its own.
#ifdef DWINDLE_ABLATION
#define DWINDLE_SAFEGUARD inline
#else
#define DWINDLE_SAFEGUARD inline constexpr
#endif

/// All that we do to steer a run beyond Algorithm I. docs/method.md gives what each saves.
namespace dwindle::safeguard {

// When a detour begins, and when it ends.

/// After so many steps in a row that are no longer than shortStep.
DWINDLE_SAFEGUARD int shortSteps = 3;
DWINDLE_SAFEGUARD double shortStep = 1.0 / 16;
/// With inequalities, after so many steps without progress. Both 6 and 20 cost more iterations.
DWINDLE_SAFEGUARD int stagnation = 10;
/// With inequalities, before a step of this many times ‖x‖ whose multiplier leaves that many times the
/// residual. Either alone is harmless.
DWINDLE_SAFEGUARD double runawayStep = 1e3;
DWINDLE_SAFEGUARD double runawayResidual = 1e2;
/// This one is for good, so that the two measures cannot undo each other's work for ever.
DWINDLE_SAFEGUARD int lastDetour = 3;
/// Any detour ends where the step would gain less than this share of f, which rounding hides from f but not
/// ω.
DWINDLE_SAFEGUARD double hiddenGain = 1e-12;

// During a detour.

/// The longest ‖p_N‖, in units of max(1, ‖x‖).
DWINDLE_SAFEGUARD double stepCap = 1;
/// Each full step leaves this share of the stand-in for a zero eigenvalue.
DWINDLE_SAFEGUARD double softening = 0.25;
/// The α_min of a detour that is itself making short steps off the constraints.
DWINDLE_SAFEGUARD double creepFloor = 1.0 / 8;
/// Restoration follows so many steps without progress in θ. Most whole runs are shorter.
DWINDLE_SAFEGUARD int straying = 15;
/// θmax is at least this share of a constraint's terms, which is what a step of ‖x‖/10 leaves of a quadratic.
DWINDLE_SAFEGUARD double risingWall = 0.01;
/// A step along the active constraints takes in one that stops it, drops one that pulls, and tries again.
DWINDLE_SAFEGUARD bool faceWalk = true;
/// Where that fails, all of H softens as the stand-in does.
DWINDLE_SAFEGUARD bool faceSoftening = true;
/// B has learnt from the very steps that went wrong, so it begins again from I.
DWINDLE_SAFEGUARD bool freshBfgs = true;
/// With equations only, the Hessian uses y_LS, as short steps leave y far off.
DWINDLE_SAFEGUARD bool fittedMultiplier = true;
/// With inequalities, the stand-in is at least this share of one that gives the longest step.
DWINDLE_SAFEGUARD double flatFloor = 1e-3;

// In every step.

/// The Hessian uses y_LS where y is this many times as large.
DWINDLE_SAFEGUARD double multiplierCap = 100;
/// Whether a modified step is solved for again along its active constraints.
DWINDLE_SAFEGUARD bool faceStep = true;
/// That step is dropped if it turns a way down into a way up.
DWINDLE_SAFEGUARD bool wayDown = true;
/// Where A has lost rank, a step must promise to leave no more than this share of θ.
DWINDLE_SAFEGUARD double rankLoss = 0.98;

// In restoration.

/// It must leave no more than this share of θ. The paper's 1 − γθ would let it return where it began.
DWINDLE_SAFEGUARD double restorationShare = 0.9;
/// It then goes on towards restorationAim·θ for up to so many steps.
DWINDLE_SAFEGUARD int extraRestoration = 20;
DWINDLE_SAFEGUARD double restorationAim = 1e-3;
/// It looks round after so many steps, as it is then mostly following a valley out to infinity.
DWINDLE_SAFEGUARD int valley = 60;
/// Looking round samples θ along this many mixed rays, and descends afresh from up to that many points.
DWINDLE_SAFEGUARD int rays = 16;
DWINDLE_SAFEGUARD int restarts = 24;
/// From a summit of θ beside a domain's edge, it leaves the way that lowers f most, and keeps short of the
/// edge.
DWINDLE_SAFEGUARD bool summit = true;

// In the driver.

/// After so many iterations without progress, and each doubling of that, other runs are tried.
DWINDLE_SAFEGUARD int patience = 50;
/// Whether a run that is caught where no multiplier exists is taken to a lower feasible point nearby.
DWINDLE_SAFEGUARD bool slidePast = true;
/// Whether the default method is run as a check on a method on f.
DWINDLE_SAFEGUARD bool check = true;
/// Whether other units are tried at once where the start shows extreme ones.
DWINDLE_SAFEGUARD bool unitsAtStart = true;
/// A rescaled run reviews its units this often, as those chosen beside a pole soon cease to fit.
DWINDLE_SAFEGUARD int unitReview = 5;

}  // namespace dwindle::safeguard
