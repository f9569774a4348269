import java.io.IOException;
import java.nio.file.Path;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.core.Tree;
import org.planaria.models.Parser;

/** Prints each word with its head and label. The arguments are a model and a CoNLL file. */
public class ParseFile {
  public static void main(String[] args) throws IOException {
    Parser parser = Parser.load(Path.of(args[0]));
    for (Sentence sentence : SentenceReader.readAll(Path.of(args[1]))) {
      Tree tree = parser.parse(sentence).tree();
      for (int word = 1; word <= sentence.size(); word++) {
        System.out.println(sentence.form(word) + "\t" + tree.head(word) + "\t" + tree.label(word));
      }
    }
  }
}
