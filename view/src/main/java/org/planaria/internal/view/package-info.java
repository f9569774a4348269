/**
 * Draws trees. A {@link org.planaria.internal.view.Picture} says what to draw, and one layout
 * serves the terminal, SVG and the HTML page.
 */
@NullMarked
package org.planaria.internal.view;

import org.jspecify.annotations.NullMarked;
