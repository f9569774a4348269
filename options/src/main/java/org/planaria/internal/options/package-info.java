/**
 * Reads arguments into fields that carry args4j's annotations, for the command line and the Spark
 * job alike. It adds stricter values, messages that suggest a spelling, and the layout of help.
 */
@NullMarked
package org.planaria.internal.options;

import org.jspecify.annotations.NullMarked;
