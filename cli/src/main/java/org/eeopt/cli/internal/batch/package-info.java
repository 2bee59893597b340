/**
 * Batches: many problems in parallel, with a journal to resume from. Internal to eeopt: not for users, and free to
 * change in any release.
 */
@NullMarked
package org.eeopt.cli.internal.batch;

import org.jspecify.annotations.NullMarked;
