package org.planaria.internal.storage;

import java.util.List;

/**
 * The fields of a CoNLL-U Plus or CoNLL-2009 sentence as they were written, kept so that the
 * columns which a sentence has no place for survive.
 *
 * @param rows one for each line that is not a comment
 */
public record ForeignRows(ColumnLayout layout, List<List<String>> rows) {}
