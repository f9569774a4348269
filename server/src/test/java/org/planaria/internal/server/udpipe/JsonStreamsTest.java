package org.planaria.internal.server.udpipe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.planaria.internal.conll.Json;
import org.planaria.internal.server.JsonValue;

class JsonStreamsTest {
  @Property(tries = 200, seed = "1")
  void anyTextComesBackFromAString(
      @ForAll @CharRange(from = 0, to = 'ā') @StringLength(max = 3000) String text,
      @ForAll @IntRange(min = 1, max = 5000) int piece)
      throws IOException {
    String content = written(text, piece, JsonStreams::inString);
    assertThat(JsonValue.parse('"' + content + '"').text()).isEqualTo(text);
  }

  @Property(tries = 200, seed = "1")
  void linesComeBackFromAnArray(
      @ForAll @Size(max = 5) List<@StringLength(max = 5) String> texts,
      @ForAll @IntRange(min = 1, max = 50) int piece)
      throws IOException {
    String lines =
        texts.stream().map(text -> Json.quote(text) + "\n").collect(Collectors.joining());
    String content = written(lines, piece, JsonStreams::inArray);
    assertThat(JsonValue.parse('[' + content + ']').texts()).isEqualTo(texts);
  }

  private static String written(String text, int piece, UnaryOperator<OutputStream> wrap)
      throws IOException {
    ByteArrayOutputStream result = new ByteArrayOutputStream();
    OutputStream out = wrap.apply(result);
    byte[] bytes = text.getBytes(UTF_8);
    for (int at = 0; at < bytes.length; at += piece) {
      out.write(bytes, at, Math.min(piece, bytes.length - at));
    }
    return result.toString(UTF_8);
  }
}
