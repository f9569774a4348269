/**
 * Answers HTTP requests within bounds on size, queue, time and memory. It knows nothing of parsing,
 * and no other package knows Jetty.
 */
@NullMarked
package org.planaria.internal.server.http;

import org.jspecify.annotations.NullMarked;
