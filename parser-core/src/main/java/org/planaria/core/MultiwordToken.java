package org.planaria.core;

/**
 * A written token that stands for several words, as Portuguese "do" does for "de o".
 *
 * @param first its first word
 * @param last its last word
 * @param form the token as written
 * @param misc its MISC column, or {@code _}
 */
public record MultiwordToken(int first, int last, String form, String misc) {}
