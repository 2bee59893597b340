/** What a command says about one problem. Internal to eeopt: not for users, and free to change in any release. */
@NullMarked
package org.eeopt.cli.internal.answers;

import org.jspecify.annotations.NullMarked;
