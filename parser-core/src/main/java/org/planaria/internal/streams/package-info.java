/**
 * Streams of bytes, whatever they hold: compression, encodings, line endings, and output files that
 * appear whole or not at all.
 */
@NullMarked
package org.planaria.internal.streams;

import org.jspecify.annotations.NullMarked;
