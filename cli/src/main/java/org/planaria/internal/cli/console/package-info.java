/** The streams of a command, and the tables, progress and advice that it shows on them. */
@NullMarked
package org.planaria.internal.cli.console;

import org.jspecify.annotations.NullMarked;
