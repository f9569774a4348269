/**
 * The {@code planaria} command: its entry point, and a class for each subcommand. It holds no
 * algorithms.
 */
@NullMarked
package org.planaria.internal.cli;

import org.jspecify.annotations.NullMarked;
