package org.planaria.internal.cli.arguments;

import org.kohsuke.args4j.Option;
import org.planaria.internal.options.OptionGroup;

/** Whether text is to be coloured. */
public final class ColourOption implements OptionGroup {
  @Option(name = "--color", metaVar = "auto|always|never", usage = "Colour in text (default: auto)")
  private String colour = "auto";

  public boolean isOn(boolean onTerminal) {
    return colour.equals("auto")
        ? onTerminal && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
        : colour.equals("always");
  }
}
