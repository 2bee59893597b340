/**
 * What a power control problem is, and what a solver returns for it.
 *
 * <p>Equation, proposition and algorithm numbers throughout eeopt refer to A. Zappone, E. Björnson, L. Sanguinetti and
 * E. Jorswieck, "Globally Optimal Energy-Efficient Power Control and Receiver Design in Wireless Networks", IEEE
 * Transactions on Signal Processing, 2017. Powers are in W, bandwidths in Hz, rates in bit/s and efficiencies in bit/J.
 * Links count from 0. A per-link argument takes one value for each link, or one for all.
 */
@NullMarked
package org.eeopt.core;

import org.jspecify.annotations.NullMarked;
