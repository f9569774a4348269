package org.planaria.internal.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;

/** What a path answers. */
public sealed interface Route {
  String JSON = "application/json";

  /** Always the same text. It waits in no queue, so it is answered however busy the server is. */
  record Fixed(String contentType, ByteBuffer content) implements Route {
    public Fixed(String contentType, String text) {
      this(contentType, ByteBuffer.wrap(text.getBytes(UTF_8)).asReadOnlyBuffer());
    }
  }

  /** JSON that is computed from the request's parameters, on a worker thread. */
  non-sealed interface Computed extends Route {
    /** Writes the answer, or throws a {@link Refusal}. Nothing is sent before it returns. */
    void answer(Form form, Answer answer) throws IOException;
  }
}
