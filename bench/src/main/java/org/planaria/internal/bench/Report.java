package org.planaria.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A page in which each section's text stands between two marker comments. */
record Report(Path page) {
  void replace(String section, String text) throws IOException {
    String old = Files.readString(page);
    String open = "<!-- bench:" + section + " -->\n";
    int start = old.indexOf(open);
    int end = old.indexOf("<!-- /bench:" + section + " -->");
    if (start < 0 || end < start) {
      throw new IllegalStateException(page + " has no markers for " + section);
    }
    Files.writeString(
        page, old.substring(0, start) + open + "\n" + text + "\n" + old.substring(end));
  }
}
