/** Exact decoders: each finds the best tree of its class under arc scores. */
@NullMarked
package org.planaria.internal.chart;

import org.jspecify.annotations.NullMarked;
