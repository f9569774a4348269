/** Finds in dependency trees what a {@link org.planaria.search.Request} describes. */
@NullMarked
package org.planaria.search;

import org.jspecify.annotations.NullMarked;
