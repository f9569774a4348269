/** The kinds of trained model, and the decoders that turn a sentence into a parse with them. */
@NullMarked
package org.planaria.internal.models;

import org.jspecify.annotations.NullMarked;
