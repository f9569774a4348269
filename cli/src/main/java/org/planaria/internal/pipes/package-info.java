/**
 * Serves one model over a pair of pipes, for the Python package. The two ship together, so the
 * protocol may change in any release.
 */
@NullMarked
package org.planaria.internal.pipes;

import org.jspecify.annotations.NullMarked;
