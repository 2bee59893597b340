/** Internal: numeric arrays in the files that MATLAB, NumPy and spreadsheets write. */
@NullMarked
package org.eeopt.files.internal.arrays;

import org.jspecify.annotations.NullMarked;
