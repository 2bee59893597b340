/**
 * Internal to eeopt: not for users, and free to change in any release. This package holds what every run of many solves
 * needs: solvers by name, threads, progress and tables. The kinds of run are in the packages below it.
 */
@NullMarked
package org.eeopt.campaigns.internal;

import org.jspecify.annotations.NullMarked;
