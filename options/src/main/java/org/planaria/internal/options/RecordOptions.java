package org.planaria.internal.options;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Option;
import org.planaria.core.ReadOptions;

/** The options that name the fields of records in JSON or CSV. */
public final class RecordOptions implements OptionGroup, Serializable {
  private static final long serialVersionUID = 1L;

  @Option(
      name = "--text-field",
      metaVar = "NAME",
      usage = "The field or column that holds the text (default: text)")
  private @Nullable String textField;

  @Option(
      name = "--id-field",
      metaVar = "NAME",
      usage = "The field or column that names the document (default: id)")
  private @Nullable String idField;

  @Option(name = "--keep-fields", metaVar = "A,B", usage = "Other fields or columns to copy")
  private List<String> kept = new ArrayList<>();

  /** Refuses these options for input that has no records. */
  public void check(boolean records) {
    if (!records && (textField != null || idField != null || !kept.isEmpty())) {
      String flag =
          textField != null ? "--text-field" : idField != null ? "--id-field" : "--keep-fields";
      throw new UsageException(flag + " needs --input-format jsonl or csv");
    }
  }

  public ReadOptions applyTo(ReadOptions how) {
    return how.withTextField(textField == null ? how.textField() : textField)
        .withIdField(idField == null ? how.idField() : idField)
        .withKeepFields(kept.stream().flatMap(names -> Stream.of(names.split(", *"))).toList());
  }
}
