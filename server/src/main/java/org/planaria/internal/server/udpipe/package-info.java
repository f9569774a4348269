/** The REST protocol of UDPipe: what its parameters mean to an annotator, and its outputs. */
@NullMarked
package org.planaria.internal.server.udpipe;

import org.jspecify.annotations.NullMarked;
