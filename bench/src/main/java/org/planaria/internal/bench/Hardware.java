package org.planaria.internal.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;

/** Says where and when the timings were taken. */
final class Hardware {
  private Hardware() {}

  static String describe() {
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return String.format(
        Locale.ROOT,
        "Last timed on %s: %s, %d cores, %.0f GiB, %s, Java %s.",
        LocalDate.now(ZoneOffset.UTC),
        processor(),
        Runtime.getRuntime().availableProcessors(),
        memory / (double) (1 << 30),
        System.getProperty("os.name"),
        System.getProperty("java.version"));
  }

  /** A virtual machine may give one name to several generations, so the family is added. */
  private static String processor() {
    return fact("model name").orElse(System.getProperty("os.arch"))
        + fact("cpu family").map(family -> " (family " + family + ")").orElse("")
        + (fact("flags").orElse("").contains("avx512f") ? " with AVX-512" : "");
  }

  private static Optional<String> fact(String name) {
    Path info = Path.of("/proc/cpuinfo");
    return (Files.exists(info) ? WorkFolder.read(info) : "")
        .lines()
        .filter(line -> line.startsWith(name))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst();
  }
}
