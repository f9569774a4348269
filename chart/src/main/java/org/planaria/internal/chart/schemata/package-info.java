/**
 * The data-driven parsing schemata, whose steps are licensed by D-rules. Those whose items are
 * tuples of positions are text resources, in the notation that {@link SchemaReader} reads.
 */
@NullMarked
package org.planaria.internal.chart.schemata;

import org.jspecify.annotations.NullMarked;
