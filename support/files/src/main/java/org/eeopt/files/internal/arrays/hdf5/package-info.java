/**
 * Internal: the structures of an HDF5 file, as The HDF Group's File Format Specification describes them. Each is read
 * only when it is asked for, so one that is damaged or unknown spoils only the object that has it.
 */
@NullMarked
package org.eeopt.files.internal.arrays.hdf5;

import org.jspecify.annotations.NullMarked;
