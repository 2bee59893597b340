/** Problems as JSON and JSON Lines. Start at {@link org.eeopt.scenarios.files.ProblemFiles}. */
@NullMarked
package org.eeopt.scenarios.files;

import org.jspecify.annotations.NullMarked;
