/**
 * The structural classes of dependency trees: projectivity, planes, gaps and nesting.
 *
 * <p>A tree is an array of heads. Words are 1..n, slot 0 is unused, and head 0 is the artificial
 * root, so a forest is a tree whose root has several children. Nothing here recurses, and nothing
 * takes more than quadratic time except two searches, which are bounded.
 */
@NullMarked
package org.planaria.internal.graph;

import org.jspecify.annotations.NullMarked;
