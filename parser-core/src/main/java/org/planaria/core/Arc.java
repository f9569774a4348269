package org.planaria.core;

/**
 * A labelled dependency.
 *
 * @param head the governing word, or 0 for the root
 * @param dependent the governed word, counted from 1
 * @param label the relation between them
 */
public record Arc(int head, int dependent, String label) {}
