package org.eeopt.files.internal.stacks;

/**
 * Stands in the value of a {@code FieldOverride}, at any depth, for the per-link numbers that an array file gives to
 * each network. {@link LinkArrays} replaces it.
 *
 * @param file FILE or FILE:name
 */
public record LinkFile(String file) {}
