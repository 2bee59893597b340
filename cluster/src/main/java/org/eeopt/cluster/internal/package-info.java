/** How a campaign's units get to Spark's executors, and their records back. Internal: not an API. */
@NullMarked
package org.eeopt.cluster.internal;

import org.jspecify.annotations.NullMarked;
