/** Internal to eeopt: smooth convex programs, and the methods that solve them. Nothing here knows of networks. */
@NullMarked
package org.eeopt.numerics.internal.convex;

import org.jspecify.annotations.NullMarked;
