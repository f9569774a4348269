package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

/** Checks what compiled classes cannot show: the poms, and the description of each package. */
class ModuleOrderTest {
  private static final Path ROOT = Path.of("..");
  private static final String DEPENDENCY = "/project/dependencies/dependency";

  @Test
  void aModuleDependsOnlyOnThoseAboveIt() throws Exception {
    List<String> above = new ArrayList<>();
    for (String module : modules()) {
      assertThat(select(module, DEPENDENCY + "[groupId='org.planaria']/artifactId"))
          .as(module)
          .isSubsetOf(above);
      above.addAll(select(module, "/project/artifactId"));
    }
  }

  @Test
  void anApplicationThatOnlyParsesGetsNoHeavyLibrary() throws Exception {
    assertThat(libraries("train")).contains("de.bwaldvogel");
    assertThat(libraries("pretrained/en"))
        .isSubsetOf(
            "org.jspecify",
            "org.slf4j",
            "net.sf.trove4j",
            "org.ow2.asm",
            "com.fasterxml.jackson.core",
            "de.siegmar",
            "org.apache.commons",
            "org.tukaani");
  }

  @Test
  void everyPackageIsDescribedAndLivesInOneModule() throws Exception {
    Map<Path, String> owners = new HashMap<>();
    for (String module : modules()) {
      Path sources = ROOT.resolve(module).resolve("src/main/java");
      for (Path folder : packageFolders(sources)) {
        assertThat(folder.resolve("package-info.java")).content().contains("@NullMarked");
        assertThat(owners.put(sources.relativize(folder), module)).as("%s", folder).isNull();
      }
    }
    assertThat(owners).containsValue("cli");
  }

  private static List<Path> packageFolders(Path sources) throws IOException {
    if (!Files.isDirectory(sources)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(sources)) {
      return files.filter(Files::isRegularFile).map(Path::getParent).distinct().toList();
    }
  }

  /** The groups of the libraries that Maven hands to whoever depends on the module. */
  private static Set<String> libraries(String module) throws Exception {
    String passedOn = DEPENDENCY + "[not(scope='test' or scope='provided' or optional='true')]";
    Set<String> groups = new TreeSet<>(select(".", passedOn + "/groupId"));
    groups.addAll(select(module, passedOn + "[groupId!='org.planaria']/groupId"));
    for (String above : select(module, passedOn + "[groupId='org.planaria']/artifactId")) {
      groups.addAll(libraries(above.replace("pretrained-", "pretrained/")));
    }
    return groups;
  }

  private static List<String> modules() throws Exception {
    return select(".", "/project/modules/module");
  }

  private static List<String> select(String module, String path) throws Exception {
    var pom =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(ROOT.resolve(module).resolve("pom.xml").toFile());
    NodeList nodes =
        (NodeList)
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(path, pom, XPathConstants.NODESET);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      texts.add(nodes.item(i).getTextContent());
    }
    return texts;
  }
}
