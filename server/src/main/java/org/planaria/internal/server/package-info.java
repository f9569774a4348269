/** The server of {@code planaria serve}: its routes and its front page. */
@NullMarked
package org.planaria.internal.server;

import org.jspecify.annotations.NullMarked;
