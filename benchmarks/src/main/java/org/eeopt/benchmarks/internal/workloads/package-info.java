/** The networks and solvers that are measured. Internal to eeopt: not for users, and free to change in any release. */
@NullMarked
package org.eeopt.benchmarks.internal.workloads;

import org.jspecify.annotations.NullMarked;
