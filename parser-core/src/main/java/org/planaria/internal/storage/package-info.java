/**
 * How a sentence is held in memory. Whatever its file looked like, it is ten-column lines of UTF-8
 * with the offsets of their fields, so that writing is mostly copying.
 */
@NullMarked
package org.planaria.internal.storage;

import org.jspecify.annotations.NullMarked;
