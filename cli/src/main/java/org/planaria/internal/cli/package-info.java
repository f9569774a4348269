/** The {@code planaria} command: options, messages and output. It holds no algorithms. */
@NullMarked
package org.planaria.internal.cli;

import org.jspecify.annotations.NullMarked;
