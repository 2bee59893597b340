/** Internal to eeopt: the rates of each network model, with their derivatives and concave minorants. */
@NullMarked
package org.eeopt.sequential.internal.rates;

import org.jspecify.annotations.NullMarked;
