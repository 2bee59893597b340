/** The entry point of eeopt-cluster.jar, which runs campaigns on Apache Spark. */
@NullMarked
package org.eeopt.cluster;

import org.jspecify.annotations.NullMarked;
