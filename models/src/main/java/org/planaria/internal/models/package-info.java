/** A whole model, put together from the parts in its file, and a thread's state for running it. */
@NullMarked
package org.planaria.internal.models;

import org.jspecify.annotations.NullMarked;
