package org.planaria.internal.options;

import org.kohsuke.args4j.CmdLineParser;
import org.kohsuke.args4j.OptionDef;
import org.kohsuke.args4j.spi.Setter;

/** The name of a file, kept as text because it may be a URL. */
public final class FileNameHandler extends ValueHandler<String> {

  public FileNameHandler(CmdLineParser parser, OptionDef option, Setter<? super String> setter) {
    super(parser, option, setter);
  }

  @Override
  protected String convert(String text) {
    return checked(this, text);
  }

  /** Refuses a name that is empty, or that looks as if the name were left out before an option. */
  static String checked(ValueHandler<?> handler, String text) {
    if (handler.option.isArgument()) {
      if (text.isEmpty()) {
        throw new UsageException("a file name is empty");
      }
    } else if (text.isEmpty()) {
      throw handler.invalid(text, "a file name", "");
    } else if (text.startsWith("--") || ((CommandLine) handler.owner).handlerOf(text) != null) {
      throw handler.invalid(text, "a file name", "; for such a file, write ./" + text);
    }
    return text;
  }
}
