package org.planaria.internal.modelfile;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.planaria.core.DataException;
import org.planaria.internal.conll.InputFiles;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.streams.AtomicOutput;

/**
 * A model as it is stored: how it was made, and named sections of bytes. Immutable.
 *
 * <p>Provenance keeps its order and sections are sorted by name, so equal models give equal bytes.
 *
 * @param source what messages call the model
 * @param version that of the format. A file that is read and written again keeps its own
 * @param sections are to be read through {@link #section}
 */
public record ModelFile(
    String source, int version, Map<String, String> provenance, Map<String, ByteBuffer> sections) {
  /** The newest format that is read. It adds neural parsers, and new tokenisers and lemmatisers. */
  public static final int VERSION = 3;

  /** That of any other new model, so that earlier releases can open it too. */
  public static final int LINEAR_VERSION = 2;

  static final String TOO_LARGE = "the model is over the limit of 2 GB";

  public ModelFile {
    provenance = Collections.unmodifiableMap(new LinkedHashMap<>(provenance));
    sections = Collections.unmodifiableMap(new TreeMap<>(sections));
  }

  /** Takes over the arrays, which must not change afterwards. */
  public ModelFile(Map<String, String> provenance, Map<String, byte[]> sections) {
    this("model", LINEAR_VERSION, provenance, wrapped(sections));
  }

  private static Map<String, ByteBuffer> wrapped(Map<String, byte[]> sections) {
    Map<String, ByteBuffer> buffers = new TreeMap<>();
    sections.forEach((name, bytes) -> buffers.put(name, ByteBuffer.wrap(bytes)));
    return buffers;
  }

  /** Throws {@link DataException} if the file is truncated, altered, foreign or newer. */
  public static ModelFile read(Path file) throws IOException {
    try (InputStream in = InputFiles.open(file)) {
      return decode(Envelope.read(in, Files.size(file), file.toString()), file.toString());
    }
  }

  /** Reads a stream to its end, and leaves it open. */
  public static ModelFile read(InputStream in, String name) throws IOException {
    return decode(Envelope.read(in, in.available(), name), name);
  }

  private static ModelFile decode(Envelope.Content content, String name) {
    SectionReader in = new SectionReader(content.bytes(), name);
    Map<String, String> provenance = new LinkedHashMap<>();
    for (int left = in.readCount(2 * Integer.BYTES); left > 0; left--) {
      provenance.put(in.readString(), in.readString());
    }
    Map<String, ByteBuffer> sections = new TreeMap<>();
    for (int left = in.readCount(2 * Integer.BYTES); left > 0; left--) {
      String section = in.readString();
      if (sections.put(section, in.take(in.readCount(1))) != null) {
        throw in.damaged("it has section " + Fields.quoted(section) + " twice");
      }
    }
    if (in.remaining() > 0) {
      throw in.damaged("more bytes follow its last section");
    }
    return new ModelFile(name, content.version(), provenance, sections);
  }

  /** Writes the file whole or not at all. */
  public void write(Path file) throws IOException {
    try (AtomicOutput output = AtomicOutput.open(file)) {
      write(output.stream());
      output.commit();
    }
  }

  /** Writes to a stream, and leaves it open. */
  public void write(OutputStream out) throws IOException {
    SectionWriter start = new SectionWriter();
    start.writeInt(provenance.size());
    for (Map.Entry<String, String> fact : provenance.entrySet()) {
      start.writeString(fact.getKey());
      start.writeString(fact.getValue());
    }
    start.writeInt(sections.size());
    List<ByteBuffer> parts = new ArrayList<>(List.of(ByteBuffer.wrap(start.toByteArray())));
    for (Map.Entry<String, ByteBuffer> section : sections.entrySet()) {
      SectionWriter heading = new SectionWriter();
      heading.writeString(section.getKey());
      heading.writeInt(section.getValue().remaining());
      parts.add(ByteBuffer.wrap(heading.toByteArray()));
      parts.add(section.getValue());
    }
    Envelope.write(version, parts, out);
  }

  public boolean has(String section) {
    return sections.containsKey(section);
  }

  /** Returns a fresh reader of a section. Throws {@link DataException} if there is none. */
  public SectionReader section(String name) {
    ByteBuffer content = sections.get(name);
    if (content == null) {
      throw damaged(source, "it has no section " + Fields.quoted(name));
    }
    return new SectionReader(content, source);
  }

  /** Returns a copy with one section added or replaced. */
  public ModelFile withSection(String name, byte[] content) {
    return withSections(Map.of(name, ByteBuffer.wrap(content)));
  }

  /** Returns a copy with a section of another file, if that has it. */
  public ModelFile withSectionOf(ModelFile other, String name) {
    return other.has(name) ? withSections(Map.of(name, other.sections.get(name))) : this;
  }

  /** Returns a copy with all the sections of another file. */
  public ModelFile withSectionsOf(ModelFile other) {
    return withSections(other.sections);
  }

  private ModelFile withSections(Map<String, ByteBuffer> more) {
    Map<String, ByteBuffer> all = new TreeMap<>(sections);
    all.putAll(more);
    return new ModelFile(source, version, provenance, all);
  }

  /** Returns a copy of some sections, without provenance, that lets go of this file's memory. */
  public ModelFile only(Set<String> names) {
    Map<String, ByteBuffer> kept = new TreeMap<>();
    for (String name : names) {
      ByteBuffer content = sections.get(name);
      if (content != null) {
        kept.put(name, ByteBuffer.allocate(content.remaining()).put(content.duplicate()).flip());
      }
    }
    return new ModelFile(source, version, Map.of(), kept);
  }

  /** Returns a copy in another version of the format. */
  public ModelFile withVersion(int other) {
    return new ModelFile(source, other, provenance, sections);
  }

  /** Returns a copy with other provenance. */
  public ModelFile withProvenance(Map<String, String> facts) {
    return new ModelFile(source, version, facts, sections);
  }

  static DataException damaged(String source, String cause) {
    return new DataException(source, "the model file is damaged: " + cause);
  }
}
