package org.planaria.internal.train;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.conll.InputFiles;
import org.planaria.internal.faults.FaultKind;
import org.planaria.internal.faults.KnownFault;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.streams.AtomicOutput;
import org.planaria.internal.train.data.Continuation;
import org.planaria.internal.train.learning.Resumable;
import org.planaria.internal.train.tagger.TaggerTraining;
import org.planaria.train.TrainListener;

/**
 * Saves a run of training between epochs. The file is a series of model-file containers, each after
 * its length, so that only one learner's state is copied at a time. Each carries the run's
 * provenance, so a checkpoint never continues a run with other data or options.
 */
public record Checkpoint(@Nullable Path file, Duration interval, boolean resume) {
  /** Never saves. */
  public static final Checkpoint NONE = new Checkpoint(null, Duration.ZERO, false);

  private static final String STATE = "state";

  /** Where the text that a teacher has labelled is kept, beside a checkpoint. */
  public static Path labelledTextBeside(Path file) {
    return file.resolveSibling(file.getFileName() + ".lessons");
  }

  /**
   * The format version that the run trains for. One that a release began goes on as version 2,
   * since its weights rest on raw text as that version's tokeniser cuts it.
   */
  int version() throws IOException {
    if (file == null || !resume || !Files.isRegularFile(file)) {
      return ModelFile.VERSION;
    }
    try (InputStream in = new BufferedInputStream(InputFiles.open(file))) {
      return Math.max(ModelFile.LINEAR_VERSION, readPart(in).version());
    }
  }

  boolean isDue(long lastSavedNanos) {
    return file != null
        && Duration.ofNanos(System.nanoTime() - lastSavedNanos).compareTo(interval) >= 0;
  }

  /** Saves the run, or else returns why it could not. An earlier checkpoint is then still whole. */
  Optional<String> save(
      int version, Map<String, String> provenance, List<Resumable> learners, TrainingState state) {
    try (AtomicOutput output = AtomicOutput.open(Objects.requireNonNull(file))) {
      ModelFile header = new ModelFile(provenance, Map.of()).withVersion(version);
      write(output.stream(), header, state::write);
      for (Resumable learner : learners) {
        write(output.stream(), header, learner::save);
      }
      output.commit();
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** Deletes a checkpoint whose run has ended well, which a failure to do so does not change. */
  public static void delete(Path file, TrainListener listener) {
    try {
      AtomicOutput.delete(file);
      AtomicOutput.delete(labelledTextBeside(file));
    } catch (IOException e) {
      listener.warning("the checkpoint " + file + " is no longer needed, but cannot be deleted");
    }
  }

  private static void write(OutputStream out, ModelFile header, Consumer<SectionWriter> content)
      throws IOException {
    ByteArrayOutputStream part = new ByteArrayOutputStream();
    header.withSection(STATE, SectionWriter.bytesOf(content)).write(part);
    out.write(ByteBuffer.allocate(Integer.BYTES).putInt(part.size()).array());
    part.writeTo(out);
  }

  /** Brings the learners to the saved state, if there is one to resume from. */
  TrainingState restore(
      Map<String, String> provenance,
      List<Resumable> learners,
      WordClusters clusters,
      TrainListener listener)
      throws IOException {
    if (file == null || !resume) {
      return new TrainingState();
    }
    if (!Files.exists(file) || Files.isDirectory(file)) {
      listener.note("there is no checkpoint " + file + ", so training starts at the first epoch");
      return new TrainingState();
    }
    try (InputStream in = new BufferedInputStream(InputFiles.open(file))) {
      TrainingState state = TrainingState.read(read(in, provenance), clusters);
      for (Resumable learner : learners) {
        learner.restore(read(in, provenance));
      }
      listener.note("resuming after epoch " + state.epoch);
      return state;
    }
  }

  private ModelFile readPart(InputStream in) throws IOException {
    String name = String.valueOf(file);
    byte[] prefix = in.readNBytes(Integer.BYTES);
    int length = prefix.length < Integer.BYTES ? 0 : ByteBuffer.wrap(prefix).getInt();
    return ModelFile.read(new ByteArrayInputStream(in.readNBytes(Math.max(length, 0))), name);
  }

  private SectionReader read(InputStream in, Map<String, String> provenance) throws IOException {
    ModelFile part = readPart(in);
    String start = part.provenance().get(Continuation.FACT);
    if (start != null && !start.equals(provenance.getOrDefault(Continuation.FACT, start))) {
      String cause = "the checkpoint's run began from another model" + Continuation.IF_READY;
      throw new KnownFault(part.source(), 0, cause, FaultKind.OTHER_RUN);
    }
    Set<String> keys = new LinkedHashSet<>(provenance.keySet());
    keys.addAll(part.provenance().keySet());
    if (part.version() == 1) {
      // The tagger is trained anew on resuming, and is no longer of the kind that this run made.
      keys.removeAll(TaggerTraining.FACTS);
    }
    for (String key : keys) {
      String wanted = provenance.get(key);
      if (wanted != null && part.version() == 1) {
        // Such a run's beams followed the static oracle, whatever its options said.
        wanted = wanted.replaceFirst("(, beam [0-9]+), dynamic oracle$", "$1, static oracle");
      }
      if (!Objects.equals(wanted, part.provenance().get(key))) {
        throw new KnownFault(
            part.source(),
            0,
            "the checkpoint is of a run with another '" + key + "'",
            FaultKind.OTHER_RUN);
      }
    }
    return part.section(STATE);
  }
}
