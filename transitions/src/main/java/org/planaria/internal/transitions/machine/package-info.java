/**
 * What runs a system while parsing: the configuration, and each transition flattened to primitive
 * data.
 */
@NullMarked
package org.planaria.internal.transitions.machine;

import org.jspecify.annotations.NullMarked;
