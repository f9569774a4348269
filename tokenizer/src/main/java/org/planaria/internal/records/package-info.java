/** Reads documents from JSON lines and from CSV. */
@NullMarked
package org.planaria.internal.records;

import org.jspecify.annotations.NullMarked;
