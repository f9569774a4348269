/**
 * Reads and writes sentences in the CoNLL formats and as JSON. Input is cut into blocks of whole
 * sentences, which are then scanned. Only the cutting is sequential.
 */
@NullMarked
package org.planaria.internal.conll;

import org.jspecify.annotations.NullMarked;
