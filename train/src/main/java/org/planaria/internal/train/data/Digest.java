package org.planaria.internal.train.data;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.planaria.core.Sentence;
import org.planaria.internal.modelfile.ModelFile;

/** A SHA-256 hash of what a model was made from. */
public final class Digest {
  private final MessageDigest digest;

  /** Starts a hash. */
  public Digest() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  /** Adds a text. */
  public Digest add(String text) {
    digest.update(text.getBytes(StandardCharsets.UTF_8));
    digest.update((byte) '\n');
    return this;
  }

  /** Adds the words of sentences, whatever the encoding and layout of their files. */
  public Digest add(List<Sentence> sentences) {
    for (Sentence sentence : sentences) {
      digest.update(sentence.rows().allFields());
      digest.update((byte) '\n');
    }
    return this;
  }

  /** Adds bytes. */
  public Digest add(byte[] bytes) {
    digest.update(bytes);
    return this;
  }

  /** Adds a model file. */
  public Digest add(ModelFile file) throws IOException {
    file.write(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    return this;
  }

  /** Ends the hash. */
  public String hex() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
