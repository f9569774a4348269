package org.planaria.internal.options;

import java.nio.charset.Charset;
import org.kohsuke.args4j.CmdLineParser;
import org.kohsuke.args4j.OptionDef;
import org.kohsuke.args4j.spi.Setter;

/** The name of an encoding. */
final class CharsetHandler extends ValueHandler<Charset> {

  CharsetHandler(CmdLineParser parser, OptionDef option, Setter<? super Charset> setter) {
    super(parser, option, setter);
  }

  @Override
  protected Charset convert(String text) {
    try {
      return Charset.forName(text.equalsIgnoreCase("latin-1") ? "latin1" : text);
    } catch (IllegalArgumentException e) {
      throw invalid(text, "an encoding such as ISO-8859-2 or windows-1251", "");
    }
  }
}
