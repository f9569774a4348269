package org.planaria.internal.conll;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.planaria.internal.conll.Fixtures.CLEAN;
import static org.planaria.internal.conll.Fixtures.QUIET;
import static org.planaria.internal.conll.Fixtures.read;
import static org.planaria.internal.conll.Fixtures.trickle;
import static org.planaria.internal.conll.Fixtures.write;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.MalformedInputException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planaria.core.DataException;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.internal.storage.RawSentence;
import org.planaria.internal.streams.Compression;

class DecodingTest {
  private final List<String> warnings = new ArrayList<>();
  private final ReadOptions options = QUIET.withWarnings(warnings::add);

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void detectsUnicodeWithOrWithoutAMark(String name) throws IOException {
    String text = CLEAN.replace("It", "😀").repeat(300);
    for (String mark : List.of("", "\uFEFF")) {
      byte[] bytes = (mark + text.replace("\n", "\r\n")).getBytes(Charset.forName(name));
      assertThat(write(read(bytes, options))).isEqualTo(text);
      assertThat(write(read(trickle(bytes, new Random(2), 7), options))).isEqualTo(text);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void assumesLatin1WithOneWarningHoweverLateItShows() throws IOException {
    String text = Fixtures.chain(9_000) + CLEAN.replace("It", "€").repeat(900);
    assertThat(write(read(text.getBytes(Charset.forName("windows-1252")), options)))
        .isEqualTo(text);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("in:9002", "ISO-8859-1", "name its encoding");
  }

  @Test
  void oneStrayByteDoesNotSpoilTheRestOfItsLine() throws IOException {
    byte[] line = join("1 Zoë Zoë X X ".getBytes(UTF_8), "é\n".getBytes(ISO_8859_1));
    Sentence sentence = read(line, options).get(0);
    assertThat(sentence.form(1) + sentence.feats(1)).isEqualTo("Zoëé");
    assertThat(warnings).hasSize(1);
  }

  @Test
  void readsAMixOfUtf8AndLatin1LineByLine() throws IOException {
    byte[] mixed = join(CLEAN.getBytes(UTF_8), CLEAN.getBytes(ISO_8859_1));
    assertThat(write(read(join(mixed, mixed), options))).isEqualTo(CLEAN.repeat(4));
    assertThat(write(read(mixed, options.withEncoding(ISO_8859_1)))).isEqualTo(CLEAN.repeat(2));
    assertThat(warnings).singleElement().asString().startsWith("in:8: ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"KOI8-R", "windows-1251", "Shift_JIS", "GB18030", "UTF-16", "UTF-32"})
  void readsAStatedEncoding(String name) throws IOException {
    String text = CLEAN.replace("é", "ж").replace("ç", "я");
    Charset charset = Charset.forName(name);
    assertThat(write(read(text.getBytes(charset), options.withEncoding(charset)))).isEqualTo(text);
    assertThat(warnings).isEmpty();
  }

  @Test
  void doesNotGarbleUtf8UnderAnotherStatedEncoding() throws IOException {
    String text = CLEAN.repeat(3);
    ReadOptions cyrillic = options.withEncoding(Charset.forName("KOI8-R"));
    assertThat(write(read(text.getBytes(UTF_8), cyrillic))).isEqualTo(text);
    assertThat(warnings).singleElement().asString().contains("the text is UTF-8");
  }

  @Test
  void namesTheLineThatDoesNotFitItsEncoding() {
    assertThatThrownBy(() -> read(CLEAN.getBytes(ISO_8859_1), QUIET.withEncoding(UTF_8)))
        .hasMessageStartingWith("in:1: byte 0xe9");
    byte[] cutWithinACharacter = join(CLEAN.getBytes(UTF_16LE), new byte[] {'1'});
    assertThatThrownBy(() -> read(cutWithinACharacter, QUIET))
        .hasMessageStartingWith("in:8: the text is not valid UTF-16LE");
  }

  @ParameterizedTest
  @EnumSource(Compression.class)
  void readsEveryMemberOfCompressedInputFromAPipe(Compression format) throws IOException {
    byte[] member = compress(format, CLEAN.getBytes(UTF_16LE));
    assertThat(write(read(trickle(join(member, member), new Random(3), 1), QUIET)))
        .isEqualTo(CLEAN + CLEAN);
  }

  @ParameterizedTest
  @EnumSource(Compression.class)
  void refusesCompressedInputThatIsCutOff(Compression format) throws IOException {
    byte[] whole = compress(format, CLEAN.getBytes(UTF_8));
    for (int length = 6; length < whole.length; length += 13) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(part, QUIET))
          .isInstanceOf(DataException.class)
          .hasMessageContaining("cut off or damaged");
    }
  }

  @ParameterizedTest
  @EnumSource(Compression.class)
  void passesOverZerosAfterAMemberButNothingElse(Compression format) throws IOException {
    byte[] member = compress(format, CLEAN.getBytes(UTF_8));
    // xz allows padding only in fours.
    for (int zeros : format == Compression.XZ ? List.of(4, 512) : List.of(1, 3, 512, 200_000)) {
      byte[] padded = join(member, new byte[zeros]);
      assertThat(write(read(padded, QUIET))).isEqualTo(CLEAN);
      assertThat(write(read(trickle(join(padded, padded), new Random(4), 50), QUIET)))
          .isEqualTo(CLEAN + CLEAN);
      assertThatThrownBy(() -> read(join(padded, CLEAN.getBytes(UTF_8)), QUIET))
          .isInstanceOf(DataException.class)
          .hasMessageContaining("cut off or damaged");
    }
    assertThat(write(read(join(compress(format, new byte[0]), member), QUIET))).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"BZh1\n", "BZh9 is a signature.\n", "BZh11 starts this line.\n"})
  void textMayStartLikeBzip2(String text) throws IOException {
    assertThat(TextFile.read(Fixtures.stream(text), "in", QUIET)).isEqualTo(text);
  }

  @Test
  void aFailureOfTheStreamComesThroughUnchangedWhereverItStrikes() throws IOException {
    List<byte[]> inputs = new ArrayList<>(List.of(CLEAN.getBytes(UTF_8), CLEAN.getBytes(UTF_16LE)));
    for (Compression format : Compression.values()) {
      byte[] member = join(compress(format, CLEAN.getBytes(UTF_16LE)), new byte[4]);
      inputs.add(join(member, member));
    }
    // The last two are what decoders themselves throw at bad data.
    for (IOException failure :
        List.of(new IOException("reset"), new EOFException(), new MalformedInputException(1))) {
      for (byte[] input : inputs) {
        for (int at = 0; at <= input.length; at++) {
          InputStream in = failingOnce(input, at, failure);
          assertThatThrownBy(() -> read(in, QUIET.withSkipInvalid(true))).isSameAs(failure);
        }
      }
    }
  }

  @Test
  void aDecoderDoesNotGoOnAfterItsStreamFailed() throws IOException {
    IOException failure = new IOException("timed out");
    InputStream in = failingOnce(compress(Compression.GZIP, CLEAN.getBytes(UTF_8)), 20, failure);
    try (Input input = new Input(in, "in", QUIET)) {
      assertThatThrownBy(input::next).isSameAs(failure);
      assertThatThrownBy(input::next).isSameAs(failure);
    }
  }

  /** Gives the bytes before a position, fails, and would then give the rest. */
  private static InputStream failingOnce(byte[] bytes, int position, IOException failure) {
    return new FilterInputStream(new ByteArrayInputStream(bytes)) {
      private int left = position;

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        if (left == 0) {
          left = Integer.MAX_VALUE;
          throw failure;
        }
        int count = in.read(target, offset, Math.min(length, left));
        left -= Math.max(count, 0);
        return count;
      }
    };
  }

  @Test
  void hashesDecomposedAccentsAsComposedButWritesThemAsTheyCame() throws IOException {
    String decomposed = Normalizer.normalize(CLEAN, Normalizer.Form.NFD).replace("NNP", "NNP  ");
    Sentence sentence = read(decomposed).get(0);
    int[] offsets = RawSentence.offsets(sentence);
    assertThat(new String(RawSentence.bytes(sentence), offsets[1], offsets[5] - offsets[1], UTF_8))
        .isEqualTo("Renée\tRenée\tPROPN\tNNP\t");
    assertThat(write(read(decomposed))).isEqualTo(decomposed);
  }

  @Test
  void readsSettingsFilesHoweverTheyWereSaved() throws IOException {
    byte[] saved = "\uFEFFé\r\n\r\nb".getBytes(UTF_16LE);
    assertThat(TextFile.read(new ByteArrayInputStream(saved), "in", QUIET)).isEqualTo("é\n\nb\n");
  }

  private static byte[] compress(Compression format, byte[] plain) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = format.compress(bytes)) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }

  private static byte[] join(byte[] first, byte[] second) {
    byte[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
