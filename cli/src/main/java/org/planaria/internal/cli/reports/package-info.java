/** The reports that commands print. */
@NullMarked
package org.planaria.internal.cli.reports;

import org.jspecify.annotations.NullMarked;
