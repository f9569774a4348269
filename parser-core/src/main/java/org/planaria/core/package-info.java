/**
 * Sentences, their dependency trees, and the treebank files that hold them.
 *
 * <p>Words are numbered from 1, and head 0 is the root. Bad data raises {@link
 * org.planaria.core.DataException}; a failed read or write raises {@link java.io.IOException}.
 */
@NullMarked
package org.planaria.core;

import org.jspecify.annotations.NullMarked;
