/** The command that regenerates the paper's figures and table. */
@NullMarked
package org.eeopt.reproduce;

import org.jspecify.annotations.NullMarked;
