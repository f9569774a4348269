/** The options that several commands share, and the files and models that they name. */
@NullMarked
package org.planaria.internal.cli.arguments;

import org.jspecify.annotations.NullMarked;
