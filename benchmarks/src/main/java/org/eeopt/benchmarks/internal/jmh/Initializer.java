package org.eeopt.benchmarks.internal.jmh;

/** Tells the nullness checker, which knows it by this name, that a method sets fields before any other runs. */
@interface Initializer {}
