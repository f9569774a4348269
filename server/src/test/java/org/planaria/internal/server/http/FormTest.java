package org.planaria.internal.server.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.planaria.internal.server.TestServer.FORM;

import java.net.URLEncoder;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;

class FormTest {
  private static final String MULTIPART = "multipart/form-data; boundary=\"==b==\"";
  private static final String PART =
      "--==b==\r\nContent-Disposition: form-data; name=\"data\"\r\n\r\n";

  @Property(tries = 200, seed = "1")
  void anyBytesSurviveUrlEncoding(@ForAll byte[] value) {
    String encoded = URLEncoder.encode(new String(value, ISO_8859_1), ISO_8859_1);
    Form form = new Form("", FORM, ("a&data=" + encoded + "&b=").getBytes(UTF_8));
    assertThat(form.bytes("data")).isEqualTo(value);
    assertThat(form.names()).containsExactly("a", "data", "b");
  }

  @Property(tries = 500, seed = "1")
  void textThatResemblesABoundarySurvivesAMultipartForm(
      @ForAll @Chars({'\r', '\n', '-', '=', 'é'}) String value) {
    byte[] body = (PART + value + "\r\n--==b==--\r\n").getBytes(UTF_8);
    assertThat(new Form("", MULTIPART, body).text("data")).isEqualTo(value);
  }

  @Test
  void theQueryAndTheBodyAddUp() {
    Form form = new Form("tagger&model=en", FORM, "model=en&data=100% é+a=b%2".getBytes(UTF_8));
    assertThat(form.text("tagger")).isEmpty();
    assertThat(form.text("parser")).isNull();
    assertThat(form.text("data")).isEqualTo("100% é a=b%2");
  }

  @Test
  void refusesWhatWouldLoseText() {
    assertThatThrownBy(() -> new Form("data=a&data=b", "", new byte[0]))
        .hasMessage("the parameter 'data' has two values");
    assertThatThrownBy(() -> new Form("", MULTIPART, (PART + "cut").getBytes(UTF_8)))
        .hasMessage("the multipart form is malformed or cut off");
    assertThatThrownBy(() -> new Form("", "multipart/form-data", PART.getBytes(UTF_8)))
        .isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> new Form("", "application/json", "{}".getBytes(UTF_8)))
        .hasMessageStartingWith("the body must be a form");
  }
}
