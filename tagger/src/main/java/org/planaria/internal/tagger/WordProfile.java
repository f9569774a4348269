package org.planaria.internal.tagger;

import java.util.List;
import org.planaria.internal.lemmatizer.Tag;

/**
 * What a word's spelling and the lexicon say of it. Immutable; callers must not change the arrays.
 *
 * @param attributes its {@link Attributes}, without those that come from its candidates
 * @param common whether its spelling was so common that it is unlikely to take a new tag
 * @param spelled the lexicon's entries for this very spelling
 * @param anyCase those for the word in any case
 * @param listed its tags in a lexicon from outside the treebank
 * @param picture whether it is an unseen emoji or other picture
 */
@SuppressWarnings("ArrayRecordComponent") // Profiles are told apart by identity.
public record WordProfile(
    int[] attributes,
    boolean common,
    int[] spelled,
    int[] anyCase,
    List<Tag> listed,
    boolean picture) {}
