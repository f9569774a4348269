package org.planaria.internal.options;

import java.nio.file.Path;
import org.kohsuke.args4j.CmdLineParser;
import org.kohsuke.args4j.OptionDef;
import org.kohsuke.args4j.spi.Setter;

/** Local files or folders: all the words up to the next option, as a shell's pattern gives them. */
public final class PathsHandler extends ValueHandler<Path> {

  public PathsHandler(CmdLineParser parser, OptionDef option, Setter<? super Path> setter) {
    super(parser, option, setter);
  }

  @Override
  protected Path convert(String text) {
    return Path.of(FileNameHandler.checked(this, text));
  }

  @Override
  protected boolean alsoTakes(String word) {
    return !word.startsWith("-");
  }
}
