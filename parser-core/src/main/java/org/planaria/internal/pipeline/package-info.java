/** Takes sentences from a source through a step to an output, on several threads and in order. */
@NullMarked
package org.planaria.internal.pipeline;

import org.jspecify.annotations.NullMarked;
