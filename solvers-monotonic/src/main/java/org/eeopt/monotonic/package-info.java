/** Global solvers: each returns a point and a proved bound. {@link CertifiedSolver} is the one to use. */
@NullMarked
package org.eeopt.monotonic;

import org.jspecify.annotations.NullMarked;
