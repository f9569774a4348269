package org.planaria.internal.train.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;

/** Runs independent jobs on a few threads. Results do not depend on how many. */
public final class Parallel {
  private Parallel() {}

  /** Runs jobs, starting them in order, or throws what the first failure threw. */
  public static void run(int threads, List<Runnable> jobs) {
    map(
        threads,
        jobs.size(),
        i -> {
          jobs.get(i).run();
          return i;
        });
  }

  /** Returns the results of jobs 0 to {@code count - 1}, or throws what the first failure threw. */
  public static <T> List<T> map(int threads, int count, IntFunction<T> job) {
    List<T> results = new ArrayList<>();
    if (threads == 1 || count <= 1) {
      for (int i = 0; i < count; i++) {
        results.add(job.apply(i));
      }
      return results;
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, count));
    try {
      List<Future<T>> futures = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        int index = i;
        futures.add(pool.submit(() -> job.apply(index)));
      }
      for (Future<T> future : futures) {
        results.add(future.get());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("training was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }
}
