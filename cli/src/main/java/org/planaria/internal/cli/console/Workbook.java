package org.planaria.internal.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.LocalDateTime;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.planaria.core.DataException;
import org.planaria.internal.conll.SentenceTable;
import org.planaria.internal.storage.ByteSink;

/**
 * Takes the bytes of a {@link SentenceTable} and writes an .xlsx file (ECMA-376). Its cells have
 * types, so a spreadsheet cannot take a word for a formula, a number or a date.
 */
public final class Workbook extends OutputStream {
  // Excel opens nothing beyond these limits.
  private static final int SHEET_ROWS = 1 << 20;
  private static final int CELL_CHARACTERS = 32_767;

  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String MAIN = SCHEMAS + "spreadsheetml/2006/main";
  private static final String RELATION = SCHEMAS + "officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-";

  /** What XML cannot hold, and an underscore that would be taken for the start of an escape. */
  private static final Pattern ESCAPED =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

  private final ZipOutputStream zip;
  private final Writer xml;
  private final String name;
  private final int sheetRows;
  private final ByteSink cell = new ByteSink(64);
  private final StringBuilder row = new StringBuilder();
  private String header = "";
  private int quotes;
  private int sheets;
  private int rows;

  /** Messages call the file by its name. The stream is not closed. */
  public Workbook(OutputStream out, String name) {
    this(out, name, SHEET_ROWS);
  }

  Workbook(OutputStream out, String name, int sheetRows) {
    zip = new ZipOutputStream(out);
    xml = new BufferedWriter(new OutputStreamWriter(zip, UTF_8));
    this.name = name;
    this.sheetRows = sheetRows;
  }

  @Override
  public void write(int next) throws IOException {
    if (next == '"') {
      // The first quote opens the cell, and any inside it come in pairs.
      if (++quotes > 1 && quotes % 2 == 1) {
        cell.add('"');
      }
    } else if (quotes % 2 == 1 || (next != '\t' && next != '\n')) {
      cell.add((char) next);
    } else {
      endCell();
      if (next == '\n') {
        endRow();
      }
    }
  }

  private void endCell() {
    String value = cell.toString();
    if (value.length() > CELL_CHARACTERS) {
      throw new DataException(name, "a cell is over the limit of 32,767 characters");
    } else if (quotes > 0 || header.isEmpty()) {
      String text =
          ESCAPED.matcher(value).replaceAll(c -> "_x%04X_".formatted((int) c.group().charAt(0)));
      row.append("<c t=\"inlineStr\"><is><t xml:space=\"preserve\">");
      row.append(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
      row.append("</t></is></c>");
    } else {
      row.append(value.isEmpty() ? "<c/>" : "<c><v>" + value + "</v></c>");
    }
    cell.clear();
    quotes = 0;
  }

  private void endRow() throws IOException {
    String line = "<row>" + row + "</row>";
    row.setLength(0);
    if (header.isEmpty()) {
      header = line;
      startSheet();
      return;
    }
    if (rows == sheetRows) {
      endSheet();
      startSheet();
    }
    xml.write(line);
    rows++;
  }

  private void startSheet() throws IOException {
    startPart("xl/worksheets/sheet" + ++sheets + ".xml");
    xml.write("<worksheet xmlns=\"" + MAIN + "\"><sheetData>" + header);
    rows = 1;
  }

  private void endSheet() throws IOException {
    xml.write("</sheetData></worksheet>");
  }

  /** Ends the last sheet, and adds the parts that list all of them. */
  public void finish() throws IOException {
    endSheet();
    startPart("xl/workbook.xml");
    xml.write("<workbook xmlns=\"" + MAIN + "\" xmlns:r=\"" + RELATION + "\"><sheets>");
    xml.write(forEachSheet("<sheet name=\"words #\" sheetId=\"#\" r:id=\"r#\"/>"));
    xml.write("</sheets></workbook>");
    addRelations("_rels/.rels", relation("r1", "officeDocument", "xl/workbook.xml"));
    addRelations(
        "xl/_rels/workbook.xml.rels",
        forEachSheet(relation("r#", "worksheet", "worksheets/sheet#.xml")));
    startPart("[Content_Types].xml");
    xml.write("<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">");
    xml.write(
        "<Default Extension=\"rels\" ContentType=\"" + TYPE + "package.relationships+xml\"/>");
    xml.write(contentType("/xl/workbook.xml", "sheet.main"));
    xml.write(forEachSheet(contentType("/xl/worksheets/sheet#.xml", "worksheet")));
    xml.write("</Types>");
    xml.flush();
    zip.finish();
  }

  private void addRelations(String part, String relations) throws IOException {
    startPart(part);
    xml.write("<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">");
    xml.write(relations + "</Relationships>");
  }

  private static String relation(String id, String kind, String target) {
    return "<Relationship Id=\"%s\" Type=\"%s/%s\" Target=\"%s\"/>"
        .formatted(id, RELATION, kind, target);
  }

  private static String contentType(String part, String kind) {
    return "<Override PartName=\"%s\" ContentType=\"%sofficedocument.spreadsheetml.%s+xml\"/>"
        .formatted(part, TYPE, kind);
  }

  /** Repeats some XML, with each sheet's number in place of {@code #}. */
  private String forEachSheet(String template) {
    StringBuilder all = new StringBuilder();
    for (int sheet = 1; sheet <= sheets; sheet++) {
      all.append(template.replace("#", Integer.toString(sheet)));
    }
    return all.toString();
  }

  private void startPart(String part) throws IOException {
    xml.flush();
    ZipEntry entry = new ZipEntry(part);
    // A fixed time gives the same bytes in every run.
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    xml.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
  }
}
