package org.planaria.internal.options;

import java.io.File;
import java.nio.file.Path;
import org.kohsuke.args4j.CmdLineParser;
import org.kohsuke.args4j.NamedOptionDef;
import org.kohsuke.args4j.OptionDef;
import org.kohsuke.args4j.spi.Setter;

/** A local file or folder. The value of {@code --output} is always a file. */
final class PathHandler extends ValueHandler<Path> {

  PathHandler(CmdLineParser parser, OptionDef option, Setter<? super Path> setter) {
    super(parser, option, setter);
  }

  @Override
  protected Path convert(String text) {
    // A Path would forget the final slash, which says that a folder is meant.
    boolean folder = text.endsWith("/") || text.endsWith(File.separator);
    if (folder && option instanceof NamedOptionDef named && named.name().equals("--output")) {
      throw invalid(text, "a file name", "");
    }
    return Path.of(FileNameHandler.checked(this, text));
  }
}
