/** Reads the notation of feature templates, and holds the built-in ones. */
@NullMarked
package org.planaria.internal.features.templates;

import org.jspecify.annotations.NullMarked;
