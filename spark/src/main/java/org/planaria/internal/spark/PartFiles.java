package org.planaria.internal.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.RecordWriter;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.planaria.internal.storage.ByteSink;

/**
 * Writes a task's bytes to a part file in the folder that their key names. Hadoop's committer keeps
 * the files of only one attempt, so an executor that dies leaves no duplicate and no fragment.
 */
public final class PartFiles extends FileOutputFormat<String, ByteSink> {
  static final String PARSED = ".";
  static final String ERRORS = "errors";

  @Override
  public RecordWriter<String, ByteSink> getRecordWriter(TaskAttemptContext task)
      throws IOException {
    Path attempt = getDefaultWorkFile(task, "").getParent();
    String name =
        String.format(Locale.ROOT, "part-%06d", task.getTaskAttemptID().getTaskID().getId());
    Map<String, OutputStream> files = new HashMap<>();
    return new RecordWriter<>() {
      @Override
      public void write(String folder, ByteSink bytes) throws IOException {
        OutputStream out = files.get(folder);
        if (out == null) {
          Path file = new Path(new Path(attempt, folder), name);
          out = file.getFileSystem(task.getConfiguration()).create(file, false);
          files.put(folder, out);
        }
        bytes.writeTo(out);
      }

      @Override
      public void close(TaskAttemptContext finished) throws IOException {
        for (OutputStream out : files.values()) {
          out.close();
        }
      }
    };
  }
}
