package org.eeopt.core.fractional;

/** Solves Dinkelbach's subproblem (22) for one program: F(λ) = max over x of min f_k(x) − λ g_k(x). */
@FunctionalInterface
public interface SubproblemSolver {
    /** Returns a maximizer for this λ. */
    SubproblemResult solve(double lambda);
}
