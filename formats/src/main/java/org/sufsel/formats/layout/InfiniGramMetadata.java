package org.sufsel.formats.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.io.LittleEndian;
import org.sufsel.formats.io.OutputFile;
import org.sufsel.formats.store.Origins;
import tools.jackson.core.io.JsonStringEncoder;

/**
 * What infini-gram's engine shows with a document that it finds: a line of JSON for each, and the
 * 64-bit offset of each line.
 */
final class InfiniGramMetadata {
  private InfiniGramMetadata() {}

  /** That tool counts lines from 0. Of a record's other fields, a corpus keeps only the id. */
  static void write(Origins origins, long documents, OutputFile lines, OutputFile offsets)
      throws IOException {
    JsonStringEncoder json = JsonStringEncoder.getInstance();
    byte[] offset = new byte[Long.BYTES];
    long written = 0;
    for (long document = 0; document < documents; document++) {
      StringBuilder line = new StringBuilder("{\"path\": \"");
      json.quoteAsString(origins.file(document), line);
      line.append("\", \"linenum\": ")
          .append(origins.line(document) - 1)
          .append(", \"metadata\": {");
      String name = origins.names().get(document);
      if (!name.isEmpty()) {
        json.quoteAsString(name, line.append("\"id\": \""));
        line.append('"');
      }
      byte[] bytes = line.append("}}\n").toString().getBytes(UTF_8);
      LittleEndian.put(offset, 0, Long.BYTES, written);
      offsets.write(offset);
      lines.write(bytes);
      written += bytes.length;
      Interrupts.checkAt(document);
    }
  }
}
