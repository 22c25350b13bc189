package dev.cairn.cluster.session;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.function.BooleanSupplier;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * A session's own folder among the checkpoints. It also carries the signal that asks tasks to end
 * with what they have, for which Spark has no means.
 */
public final class SharedFolder implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final long NANOS_PER_LOOK = 200_000_000;

  private final String folder;
  private final Broadcast<SerializableConfiguration> hadoop;
  private transient @Nullable FileSystem files;

  private SharedFolder(JavaSparkContext context) {
    folder = context.sc().getCheckpointDir().get();
    hadoop = context.broadcast(new SerializableConfiguration(context.hadoopConfiguration()));
  }

  /** Creates a folder of a new name in the given one, which is a path or a Hadoop URL. */
  static SharedFolder create(JavaSparkContext context, String parent) {
    try {
      context.setCheckpointDir(
          parent.contains(":/") ? parent : "file://" + new File(parent).getAbsolutePath());
      SharedFolder created = new SharedFolder(context);
      created.touch("driver");
      return created;
    } catch (Exception refused) {
      throw new InputException(
          Position.of(parent),
          "cannot write checkpoints here ("
              + Session.firstLine(refused)
              + "); name another folder with --checkpoints",
          refused);
    }
  }

  /** Tells whether this machine sees the folder that the driver made. */
  boolean isVisible() {
    return has("driver");
  }

  /** Asks all tasks to end. */
  public void signalStop() {
    touch("stop");
  }

  /** Returns a cheap test for the signal, for one thread. */
  public BooleanSupplier watchForStop() {
    return new BooleanSupplier() {
      private long nextLook = System.nanoTime();
      private boolean stopped;

      @Override
      public boolean getAsBoolean() {
        if (!stopped && System.nanoTime() - nextLook >= 0) {
          stopped = has("stop");
          nextLook = System.nanoTime() + NANOS_PER_LOOK;
        }
        return stopped;
      }
    };
  }

  /** Removes a checkpoint. */
  void remove(String path) {
    try {
      files().delete(new Path(path), true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String path() {
    return folder;
  }

  /** A folder, unlike a file, can be made by several tasks at once. */
  private void touch(String name) {
    try {
      if (!files().mkdirs(new Path(folder, name))) {
        throw new IOException("cannot create a folder");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private boolean has(String name) {
    try {
      return files().exists(new Path(folder, name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private FileSystem files() throws IOException {
    if (files == null) {
      files = new Path(folder).getFileSystem(hadoop.value().value());
    }
    return files;
  }
}
