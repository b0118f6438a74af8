package example;

import java.io.IOException;
import java.nio.file.Path;
import org.sufsel.Ranks;
import org.sufsel.Rows;
import org.sufsel.Suffixes;
import org.sufsel.Text;
import org.sufsel.formats.Corpus;
import org.sufsel.formats.CorpusReader;

/** Prints the middle rows of each file. */
public final class Client {
  public static void main(String[] files) throws IOException {
    for (String file : files) {
      try (Corpus corpus = CorpusReader.create().open(Path.of(file))) {
        Text text = corpus.text();
        Rows rows = Suffixes.of(text).select(Ranks.window(text.length() / 2, 3));
        for (int i = 0; i < rows.size(); i++) {
          System.out.println(rows.position(i) + "\t" + rows.lcp(i));
        }
      }
    }
  }
}
