/**
 * Turns bytes into sentences and back. Not part of the public API.
 *
 * <p>Input is decompressed, brought to UTF-8, cut into blocks of whole sentences, and scanned. Only
 * the cutting is sequential. Whatever the file looked like, a sentence is held as ten-column lines
 * of UTF-8, so that writing is mostly copying.
 */
@NullMarked
package org.planaria.internal.io;

import org.jspecify.annotations.NullMarked;
