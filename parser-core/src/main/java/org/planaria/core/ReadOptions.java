package org.planaria.core;

import java.nio.charset.Charset;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** How files are read. Immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS =
      new ReadOptions(null, false, null, "text", "id", List.of());

  private final @Nullable Charset encoding;
  private final boolean skipInvalid;
  private final @Nullable Consumer<String> warnings;
  private final String textField;
  private final String idField;
  private final List<String> keepFields;

  private ReadOptions(
      @Nullable Charset encoding,
      boolean skipInvalid,
      @Nullable Consumer<String> warnings,
      String textField,
      String idField,
      List<String> keepFields) {
    this.encoding = encoding;
    this.skipInvalid = skipInvalid;
    this.warnings = warnings;
    this.textField = textField;
    this.idField = idField;
    this.keepFields = keepFields;
  }

  /** {@return options that detect the encoding, stop at a bad sentence and warn through SLF4J} */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /**
   * {@return these options with a stated encoding}
   *
   * @param encoding that of files which are not plainly Unicode, or null to detect it
   */
  public ReadOptions withEncoding(@Nullable Charset encoding) {
    return new ReadOptions(encoding, skipInvalid, warnings, textField, idField, keepFields);
  }

  /**
   * {@return these options with another treatment of bad sentences}
   *
   * @param skipInvalid whether to count them and go on
   */
  public ReadOptions withSkipInvalid(boolean skipInvalid) {
    return new ReadOptions(encoding, skipInvalid, warnings, textField, idField, keepFields);
  }

  /**
   * {@return these options with another receiver of warnings}
   *
   * @param warnings takes each warning as one line of text
   */
  public ReadOptions withWarnings(Consumer<String> warnings) {
    return new ReadOptions(encoding, skipInvalid, warnings, textField, idField, keepFields);
  }

  /**
   * {@return these options with another field for the text of a record of JSON or CSV}
   *
   * @param textField by default {@code text}
   */
  public ReadOptions withTextField(String textField) {
    return new ReadOptions(encoding, skipInvalid, warnings, textField, idField, keepFields);
  }

  /**
   * {@return these options with another field for the name of a record of JSON or CSV}
   *
   * @param idField by default {@code id}, which is the only one that a record may lack
   */
  public ReadOptions withIdField(String idField) {
    return new ReadOptions(encoding, skipInvalid, warnings, textField, idField, keepFields);
  }

  /**
   * {@return these options with fields of a record to keep, as comments of its first sentence}
   *
   * @param names the fields, each of which is written as {@code # meta::NAME = VALUE}
   */
  public ReadOptions withKeepFields(List<String> names) {
    List<String> distinct = List.copyOf(new LinkedHashSet<>(names));
    return new ReadOptions(encoding, skipInvalid, warnings, textField, idField, distinct);
  }

  /** {@return the fields of a record that are kept} */
  public List<String> keepFields() {
    return keepFields;
  }

  /** {@return the field that holds the text of a record of JSON or CSV} */
  public String textField() {
    return textField;
  }

  /** {@return the field that names a record of JSON or CSV} */
  public String idField() {
    return idField;
  }

  /** {@return the stated encoding, or null if it is detected} */
  public @Nullable Charset encoding() {
    return encoding;
  }

  /** {@return whether bad sentences are counted and passed over} */
  public boolean skipInvalid() {
    return skipInvalid;
  }

  /** {@return the receiver of warnings} */
  public Consumer<String> warnings() {
    // The logger is looked up only when there is a warning, since that is slow.
    return warnings != null
        ? warnings
        : message -> LoggerFactory.getLogger(SentenceReader.class).warn(message);
  }
}
