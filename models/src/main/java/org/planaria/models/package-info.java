/** The {@link org.planaria.models.Parser} that applications embed. */
@NullMarked
package org.planaria.models;

import org.jspecify.annotations.NullMarked;
