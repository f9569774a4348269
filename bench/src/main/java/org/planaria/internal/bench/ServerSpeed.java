package org.planaria.internal.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import org.planaria.core.Sentence;

/** The section on {@code planaria serve}: short requests, long requests, and overload. */
record ServerSpeed(Lab lab, ExecutorService clients) {
  private static final int CONNECTIONS = 16;

  /** Each half of the short requests has so many. The first half meets a cold server. */
  private static final int SENTENCES = 25_000;

  private static final int LONG_WORDS = 1_000_000;
  private static final int LONG_REQUEST_CHARACTERS = 1_000_000;
  private static final int OVERLOAD_REQUEST_CHARACTERS = 250_000;
  private static final int OVERLOAD = 10;
  private static final int OVERLOAD_SECONDS = 180;

  /** How often memory is read under overload. */
  private static final int READINGS = 6;

  /** Stands for a request that got no status. */
  private static final int BROKEN = 0;

  static String measure(Lab lab) throws Exception {
    ServerSpeed section = new ServerSpeed(lab, Executors.newCachedThreadPool());
    try {
      return section.shortRequests() + "\n" + section.longRequests();
    } finally {
      section.clients.shutdownNow();
    }
  }

  private String shortRequests() throws Exception {
    List<Sentence> sentences = lab.corpora().unseen().last(Corpora.LARGE_WORDS);
    MarkdownTable table =
        new MarkdownTable(
            "A sentence a request, " + CONNECTIONS + " connections",
            "Requests a second",
            "Words a second");
    int cores = Runtime.getRuntime().availableProcessors();
    try (ServerProcess server = new ServerProcess(lab.planaria(), cores)) {
      for (int half = 0; half < 2; half++) {
        List<Sentence> part = sentences.subList(half * SENTENCES, (half + 1) * SENTENCES);
        List<byte[]> requests =
            part.stream().map(s -> ServerConnection.request("" + s.comment("text"))).toList();
        double seconds = sendAll(server, requests, CONNECTIONS);
        int words = part.stream().mapToInt(Sentence::size).sum();
        table.row((half == 0 ? "The first " : "The next ") + MarkdownTable.number(SENTENCES, 0));
        table.speed(SENTENCES, seconds).speed(words, seconds);
      }
    }
    return table.toString();
  }

  private String longRequests() throws Exception {
    Corpora.Slice slice = lab.corpora().leadingText(LONG_WORDS);
    String text = WorkFolder.read(slice.text());
    List<byte[]> requests = requests(text, LONG_REQUEST_CHARACTERS);
    double command = lab.planaria().parsing(slice.text(), "").run().getAsDouble();
    long start = System.nanoTime();
    try (ServerProcess server = new ServerProcess(lab.planaria(), 1)) {
      int half = requests.size() / 2;
      sendAll(server, requests.subList(0, half), 1);
      List<byte[]> warm = requests.subList(half, requests.size());
      double bytesASecond = bytes(warm) / sendAll(server, warm, 1);
      double served = (System.nanoTime() - start) / 1e9;
      MarkdownTable table =
          new MarkdownTable(
              "A million words, one thread", "Time", "Words a second", "Against `parse`");
      table.row("`planaria parse`").time(command).speed(slice.words(), command).ratio(1);
      table.row("The server, in requests of 1 MB");
      table.time(served).speed(slice.words(), served).ratio(command / served);
      List<byte[]> smaller = requests(text, OVERLOAD_REQUEST_CHARACTERS);
      double capacity = bytesASecond / (bytes(smaller) / smaller.size());
      return table + "\n" + overload(server, smaller, OVERLOAD * capacity);
    }
  }

  private static double bytes(List<byte[]> requests) {
    return requests.stream().mapToDouble(request -> request.length).sum();
  }

  /** Cuts a text between paragraphs into requests of about one size. */
  private static List<byte[]> requests(String text, int characters) {
    List<byte[]> requests = new ArrayList<>();
    for (int from = 0; from < text.length(); ) {
      int gap = text.indexOf("\n\n", from + characters);
      int to = gap < 0 ? text.length() : gap + 2;
      requests.add(ServerConnection.request(text.substring(from, to)));
      from = to;
    }
    return requests;
  }

  /** Sends each request once, and returns the seconds. A connection waits for each answer. */
  private double sendAll(ServerProcess server, List<byte[]> requests, int connections)
      throws Exception {
    AtomicInteger next = new AtomicInteger();
    Callable<Boolean> client =
        () -> {
          try (ServerConnection connection = server.connect()) {
            for (int i = next.getAndIncrement(); i < requests.size(); i = next.getAndIncrement()) {
              connection.parse(requests.get(i));
            }
          }
          return true;
        };
    long start = System.nanoTime();
    for (Future<Boolean> done : clients.invokeAll(Collections.nCopies(connections, client))) {
      done.get();
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private record Outcome(int status, double seconds) {}

  /** Sends requests by the clock, each on a new connection, whether or not answers come. */
  private String overload(ServerProcess server, List<byte[]> requests, double aSecond)
      throws Exception {
    int total = READINGS * (int) Math.ceil(aSecond * OVERLOAD_SECONDS / READINGS);
    List<String> memory = new ArrayList<>(List.of(server.peakMemory()));
    List<Future<Outcome>> pending = new ArrayList<>();
    long start = System.nanoTime();
    for (int sent = 1; sent <= total; sent++) {
      TimeUnit.NANOSECONDS.sleep(start + (long) (sent / aSecond * 1e9) - System.nanoTime());
      byte[] request = requests.get(sent % requests.size());
      pending.add(clients.submit(() -> attempt(server, request)));
      if (sent % (total / READINGS) == 0) {
        memory.add(server.peakMemory());
      }
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (Future<Outcome> outcome : pending) {
      outcomes.add(outcome.get());
    }
    MarkdownTable table =
        new MarkdownTable(
            "Ten times the load, for " + OVERLOAD_SECONDS + " s", "Requests", "Longest wait");
    addCount(table.row("Answered"), outcomes, status -> status == 200);
    addCount(table.row("Refused with 503"), outcomes, status -> status == 503);
    addCount(table.row("Anything else"), outcomes, status -> status != 200 && status != 503);
    return table
        + "\nPeak resident memory before that load, and after every %d s of it: "
            .formatted(OVERLOAD_SECONDS / READINGS)
        + String.join(", ", memory)
        + ".\n";
  }

  private static void addCount(MarkdownTable row, List<Outcome> all, IntPredicate status) {
    List<Outcome> outcomes = all.stream().filter(each -> status.test(each.status())).toList();
    row.cell(MarkdownTable.number(outcomes.size(), 0));
    outcomes.stream().mapToDouble(Outcome::seconds).max().ifPresent(row::time);
  }

  private static Outcome attempt(ServerProcess server, byte[] request) {
    long start = System.nanoTime();
    int status;
    try (ServerConnection connection = server.connect()) {
      status = connection.send(request);
    } catch (IOException e) {
      status = BROKEN;
    }
    return new Outcome(status, (System.nanoTime() - start) / 1e9);
  }
}
