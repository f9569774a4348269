/**
 * The data-driven parsing schemata, whose steps are licensed by D-rules. Those whose items are
 * tuples of positions are text resources, in the notation that {@link SchemaReader} reads. A {@link
 * UserSchema} is written in the same way, and is checked before it runs.
 */
@NullMarked
package org.planaria.internal.chart.schemata;

import org.jspecify.annotations.NullMarked;
