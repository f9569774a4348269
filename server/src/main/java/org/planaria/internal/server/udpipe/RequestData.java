package org.planaria.internal.server.udpipe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.planaria.internal.server.http.Form;
import org.planaria.internal.server.http.Refusal;
import org.planaria.models.InputFormat;

/**
 * The input of a request, in a format that an annotator reads.
 *
 * @param plainSpacing whether MISC is to say only where a space is missing
 */
@SuppressWarnings("ArrayRecordComponent") // It may be megabytes, and is never compared.
record RequestData(byte[] bytes, InputFormat format, boolean offsets, boolean plainSpacing) {
  private static final List<String> TOKENIZER_OPTIONS =
      List.of("presegmented", "ranges", "normalized_spaces");

  /** How gzip, xz and bzip2 start. What they unpack to would escape the limit on size. */
  private static final Pattern COMPRESSED = Pattern.compile("\037\213|\3757zXZ|BZh[1-9](1A|\027r)");

  /** U+00A0 in UTF-8, read byte by byte. */
  private static final String NO_BREAK_SPACE = "\302\240";

  static RequestData of(Form form, Consumer<String> warnings) {
    byte[] bytes = form.bytes("data");
    if (bytes == null) {
      throw Refusal.badRequest("the parameter 'data' is missing");
    }
    if (COMPRESSED
        .matcher(new String(bytes, 0, Math.min(bytes.length, 8), ISO_8859_1))
        .lookingAt()) {
      throw Refusal.badRequest("the data is compressed; send it as plain text");
    }
    String tokenizer = form.text("tokenizer");
    if (tokenizer != null) {
      return text(bytes, Setting.of("tokenizer", tokenizer), warnings);
    }
    String named = form.text("input");
    Setting input = Setting.parse(named == null || named.isEmpty() ? "conllu" : named);
    if (input.name().equals("generic_tokenizer")) {
      return text(bytes, input, warnings);
    }
    input.warnOfAllBut(List.of("v2"), warnings);
    return switch (input.name()) {
      case "conllu" -> new RequestData(bytes, InputFormat.CONLLU, false, false);
      case "horizontal" -> horizontal(bytes);
      case "vertical" -> vertical(bytes);
      default ->
          throw Refusal.badRequest(
              "unknown input "
                  + Refusal.quote(input.name())
                  + "; use conllu, horizontal, vertical or generic_tokenizer");
    };
  }

  private static RequestData text(byte[] bytes, Setting tokenizer, Consumer<String> warnings) {
    tokenizer.warnOfAllBut(TOKENIZER_OPTIONS, warnings);
    return new RequestData(
        bytes,
        tokenizer.has("presegmented") ? InputFormat.LINES : InputFormat.TEXT,
        tokenizer.has("ranges"),
        tokenizer.has("normalized_spaces"));
  }

  /**
   * To UDPipe, tabs part words just as spaces do, and a no-break space stands for a space within a
   * word. Our format of tokens differs in both, so such data is rewritten with a word on each line.
   */
  private static RequestData horizontal(byte[] bytes) {
    String data = new String(bytes, ISO_8859_1);
    if (isWide(data) || !(data.contains("\t") || data.contains(NO_BREAK_SPACE))) {
      return new RequestData(bytes, InputFormat.TOKENS, false, false);
    }
    String words =
        data.replaceAll("[\r\n]+", "\n\n").replaceAll("[ \t]+", "\n").replace(NO_BREAK_SPACE, " ");
    return new RequestData(words.getBytes(ISO_8859_1), InputFormat.VERTICAL, false, true);
  }

  /** UDPipe reads only the first column. */
  private static RequestData vertical(byte[] bytes) {
    String data = new String(bytes, ISO_8859_1);
    String words = isWide(data) ? data : data.replaceAll("(?<=[^ \t\r\n]) *+\t[^\r\n]*", "");
    return new RequestData(words.getBytes(ISO_8859_1), InputFormat.VERTICAL, false, false);
  }

  /** UTF-16 cannot be edited byte by byte. UDPipe does not read it, so none of its rules apply. */
  private static boolean isWide(String data) {
    return data.indexOf(0) >= 0;
  }
}
