package org.planaria.internal.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.BufferUtil;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a request, from its query and from a URL-encoded or multipart body. Values stay
 * bytes, so that a text's encoding is detected as a file's is. A key without a value has an empty
 * one.
 */
public final class Form {
  private static final String URL_ENCODED = "application/x-www-form-urlencoded";
  private static final String MULTIPART = "multipart/form-data";
  private static final int MOST_PARAMETERS = 100;
  private static final int PART_HEADER_BYTES = 1 << 13;

  private final Map<String, byte[]> values = new LinkedHashMap<>();

  /** Throws a {@link Refusal} if the body is no form, or if a parameter has two values. */
  Form(String query, String contentType, byte[] body) {
    addUrlEncoded(query.getBytes(UTF_8));
    if (body.length == 0) {
      return;
    }
    String type = contentType.toLowerCase(Locale.ROOT);
    if (type.startsWith(URL_ENCODED)) {
      addUrlEncoded(body);
    } else if (type.startsWith(MULTIPART)) {
      addMultipart(contentType, body);
    } else {
      throw new Refusal(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE_415,
          "the body must be a form: " + URL_ENCODED + " or " + MULTIPART);
    }
  }

  public Set<String> names() {
    return values.keySet();
  }

  public byte @Nullable [] bytes(String name) {
    return values.get(name);
  }

  public @Nullable String text(String name) {
    byte[] value = values.get(name);
    return value == null ? null : new String(value, UTF_8);
  }

  private void add(String name, byte[] value) {
    byte[] earlier = values.put(name, value);
    if (earlier != null && !Arrays.equals(earlier, value)) {
      throw Refusal.badRequest("the parameter " + Refusal.quote(name) + " has two values");
    } else if (values.size() > MOST_PARAMETERS) {
      throw Refusal.badRequest("there are too many parameters; in a value, write & as %26");
    }
  }

  private void addUrlEncoded(byte[] form) {
    for (int from = 0; from < form.length; ) {
      int to = find(form, '&', from, form.length);
      int equals = find(form, '=', from, to);
      if (to > from) {
        add(
            new String(decode(form, from, equals), UTF_8),
            decode(form, Math.min(equals + 1, to), to));
      }
      from = to + 1;
    }
  }

  private static int find(byte[] bytes, char wanted, int from, int to) {
    int at = from;
    while (at < to && bytes[at] != wanted) {
      at++;
    }
    return at;
  }

  /** As in the URL Standard, a {@code %} that starts no escape stands for itself. */
  private static byte[] decode(byte[] form, int from, int to) {
    byte[] plain = new byte[to - from];
    int size = 0;
    for (int at = from; at < to; at++) {
      int next = form[at];
      if (next == '+') {
        next = ' ';
      } else if (next == '%'
          && at + 2 < to
          && HexFormat.isHexDigit(form[at + 1])
          && HexFormat.isHexDigit(form[at + 2])) {
        next = 16 * HexFormat.fromHexDigit(form[at + 1]) + HexFormat.fromHexDigit(form[at + 2]);
        at += 2;
      }
      plain[size++] = (byte) next;
    }
    return Arrays.copyOf(plain, size);
  }

  private void addMultipart(String contentType, byte[] body) {
    Parts parts = new Parts();
    try {
      String boundary = MultiPart.extractBoundary(contentType);
      if (boundary != null) {
        MultiPart.Parser parser = new MultiPart.Parser(boundary, parts);
        parser.setMaxParts(MOST_PARAMETERS);
        parser.setPartHeadersMaxLength(PART_HEADER_BYTES);
        parser.parse(Content.Chunk.from(ByteBuffer.wrap(body), true));
      }
    } catch (IllegalArgumentException e) {
      throw Refusal.badRequest("the boundary of the multipart form is malformed");
    }
    if (!parts.complete) {
      throw Refusal.badRequest("the multipart form is malformed or cut off");
    }
    parts.found.forEach(part -> add(part.getKey(), part.getValue()));
  }

  /** Only collects, as the parser swallows whatever its listener throws. */
  private static final class Parts extends MultiPart.AbstractPartsListener {
    private final List<Map.Entry<String, byte[]>> found = new ArrayList<>();
    private final ByteArrayOutputStream content = new ByteArrayOutputStream();
    private boolean complete;

    @Override
    public void onPartContent(Content.Chunk chunk) {
      content.writeBytes(BufferUtil.toArray(chunk.getByteBuffer()));
    }

    @Override
    public void onPart(@Nullable String name, @Nullable String fileName, HttpFields headers) {
      found.add(Map.entry(name == null ? "" : name, content.toByteArray()));
      content.reset();
    }

    @Override
    public void onComplete() {
      complete = true;
    }
  }
}
