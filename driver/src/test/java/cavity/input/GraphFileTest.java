package cavity.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.lattice.FiniteGraph;
import cavity.limit.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** In a table, ¶ ends a line and → is a tab. A graph is its edges, and then its lone sites. */
class GraphFileTest {
  private static final String GRAPHML =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="urn:drawing">
        <key for="node" id="d0" yfiles.type="nodegraphics"/>
        <graph edgedefault="undirected">
          <edge source="0" target="1"/>
          <node id="0"><data key="d0"><y:node id="9"/></data></node>
          <node id="1"/> <node id="2"/> <node id="3"/> <node id="4"/>
          <edge source="2" target="0"/> <edge source="1" target="2"/> <edge source="2" target="3"/>
        </graph>
      </graphml>
      """;

  private static final String GML =
      """
      Creator "someone [else]"
      graph
      [
        directed 0  # A triangle with a tail
        node [ id 0 graphics [ id 7 x 1.5 ] ] node [ id 1 ] node [ id 2 ] node [id 3] node [id 4]
        edge [ source 0 target 1 ] edge [ source 2 target 0 ]
        edge [ source 1 target 2 ] edge [ source 2 target 3 ]
      ]
      """;

  @TempDir Path folder;

  private GraphFile read(byte[] bytes) throws IOException {
    return GraphFile.read(Files.write(folder.resolve("a graph"), bytes));
  }

  private GraphFile read(String text) throws IOException {
    return read(text.replace('¶', '\n').replace('→', '\t').getBytes(UTF_8));
  }

  private static String shape(FiniteGraph graph) {
    Stream<String> edges =
        IntStream.range(0, graph.edges())
            .mapToObj(edge -> graph.name(graph.from(edge)) + "~" + graph.name(graph.to(edge)));
    Stream<String> lone =
        IntStream.range(0, graph.sites()).filter(at -> graph.degree(at) == 0).mapToObj(graph::name);
    return Stream.concat(edges, lone).collect(Collectors.joining(" "));
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** A triangle with a tail, and a site with no edge. */
  static Stream<String> formats() {
    return Stream.of(
        "5 5 4\n1 2\n3 1\n2 3\n3 4\n",
        "c A triangle\np edge 5 4\ne 1 2\ne 3 1\ne 2 3\ne 3 4\n",
        "%%MatrixMarket matrix coordinate pattern symmetric\n% A\n5 5 4\n2 1\n3 1\n3 2\n4 3\n",
        "%%MatrixMarket matrix array real symmetric\n5 5\n"
            + "011000100010000".replaceAll("[01]", "$0\n"),
        "Dx?\n",
        ">>graph6<<Dx?\n",
        ":Da@i\n",
        GRAPHML,
        GML);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aFormatReadsTheSameHoweverItIsSaved(String text) throws IOException {
    GraphFile clean = read(text);
    assertThat(shape(clean.graph())).isIn("0~1 0~2 1~2 2~3 4", "1~2 1~3 2~3 3~4 5");
    assertThat(read(gzip(text.getBytes(UTF_8)))).isEqualTo(clean);
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      for (String variant :
          List.of(
              "\uFEFF" + text,
              text.replace("\n", " \r\n"),
              text.replace('\n', '\r'),
              text.replace(' ', '\u00A0'),
              "\n" + text.replace("\n", "\n\n"),
              text.strip())) {
        assertThat(read(variant.getBytes(Charset.forName(charset))).graph())
            .as("%s in %s", variant, charset)
            .isEqualTo(clean.graph());
      }
    }
  }

  /** Only a bare list of edges and sparse6 have no way to show that they were cut short. */
  @ParameterizedTest
  @MethodSource("formats")
  void damageGivesOneLineOrAGraph(String text) throws IOException {
    Random random = new Random(23);
    for (int i = 0; i < 60; i++) {
      byte[] bytes = text.getBytes(UTF_8);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(i % 4 == 0 ? 256 : 128);
      try {
        assertThat(read(Arrays.copyOf(bytes, bytes.length - random.nextInt(4))).notes())
            .hasSizeLessThan(2);
      } catch (Refusal refusal) {
        assertThat(refusal.getMessage()).hasSizeLessThan(300).doesNotContain("Exception");
      }
    }
    if (!text.startsWith("5") && !text.startsWith(":")) {
      assertThatThrownBy(() -> read(text.substring(0, text.length() - 2 - text.length() / 10)))
          .isInstanceOf(Refusal.class);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          10 2¶2 3                          ¦ 2~3 2~10 ¦
          §# Nodes: 3¶% x¶1→2¶¶2→3§         ¦ 1~2 2~3 ¦
          1, 2;¶2, 3;¶,,                    ¦ 1~2 2~3 ¦
          1,→2¶2,→3                         ¦ 1~2 2~3 ¦
          sep=;¶a;b¶b;c¶c;a                 ¦ a~b a~c b~c ¦
          a|b¶b|c                           ¦ a~b b~c ¦
          a -- b¶b -> c                     ¦ a~b b~c ¦
          New York,Boston¶Boston,Salem      ¦ New York~Boston Boston~Salem ¦
          "Doe, J","O""N"¶"Doe, J",O'B      ¦ Doe, J~O"N Doe, J~O'B ¦
          (0, 0) (0, 1) {}¶(0, 1) (1, 1) {} ¦ (0, 0)~(0, 1) (0, 1)~(1, 1) ¦
          node1 node2¶node3 node4           ¦ node1~node2 node3~node4 ¦ line 1, 'node1 node2', for an edge
          1 2 {'w': 3, 'c': 4}¶2 3 {}       ¦ 1~2 2~3 ¦ ignored all but the columns 1 and 2
          1 2 0,5¶2 3 1,5                   ¦ 1~2 2~3 ¦ such as weights
          1 2 0.5¶2 3                       ¦ 1~2 2~3 ¦ such as weights
          a;b;0,5¶b;c;1,5                   ¦ a~b b~c ¦ such as weights
          1 2 # first¶#2 4¶2 3              ¦ 1~2 2~3 ¦ ignored the comments among the edges
          1 2¶2 1¶1 2¶3 3                   ¦ 1~2 3 ¦ dropped 1 loop; dropped 2 repeats
          Source,Target¶a,b                 ¦ a~b ¦ took line 1, 'Source,Target', for a header
          u v¶1 2¶2 3                       ¦ 1~2 2~3 ¦ for a header
          x,y,cost¶a,b,1¶b,c,2              ¦ a~b b~c ¦ for a header
          protein1 protein2¶P53 MDM2        ¦ P53~MDM2 ¦ for a header
          Roads,¶,¶from,to¶a,b¶from,to      ¦ a~b ¦ and skipped the lines above
          Edges of my graph¶1 2¶2 3         ¦ 1~2 2~3 ¦ for a header
          id,target,source¶7,a,b            ¦ b~a ¦ all but the columns 3 and 2
          ,0,1¶0,5,6¶1,6,7¶2,7,8            ¦ 5~6 6~7 7~8 ¦ all but the columns 2 and 3
          "V1" "V2"¶"1" 5 6¶"2" 6 7         ¦ 5~6 6~7 ¦ all but the columns 2 and 3
          left,right¶a,b                    ¦ left~right a~b ¦ for an edge; if it is a header, put #
          4 2¶0 1 1¶1 2 -1                  ¦ 0~1 1~2 3 ¦ for the numbers of sites and edges
          3 3¶0 1¶1 2¶2 0                   ¦ 0~1 0~2 1~2 ¦ for the numbers of sites and edges
          3 2¶2 1¶1 0                       ¦ 0~1 1~2 2~3 ¦ for an edge; if it is the numbers
          4 2¶1 2¶2 5                       ¦ 1~2 2~4 2~5 ¦
          source target¶3 2¶2 1¶1 3         ¦ 1~2 1~3 2~3 ¦ for a header
          1 2¶2 3¶Total: 2                  ¦ 2~3 2~Total: 2~1 ¦ took 'Total:' for a site
          01 1¶1 2                          ¦ 1~2 1~01 ¦ took '1' and '01' for two sites
          a,b¶B,a                           ¦ a~b a~B ¦ took 'b' and 'B' for two sites
          a,b¶a,NA                          ¦ a~b a~NA ¦ took 'NA' for a site
          1 2¶inf 2¶3 1                     ¦ inf~2 2~1 3~1 ¦ took 'inf' for a site
          §# Nothing§                       ¦ §§ ¦ found no edge
          p col 2 1¶n 1 5¶e 1 2¶e 2 1       ¦ 1~2 ¦ one count was taken to be of both directions
          p sp 3 1¶a 1 2 7                  ¦ 1~2 3 ¦ ignored the directions and the weights
          p tw 3 1¶2 3                      ¦ 2~3 1 ¦
          %%MatrixMarket matrix coordinate real general¶3 3 3¶1 2 0.5¶2 3 0.0¶3 3 1 ¦ 1~2 3 ¦ the entries that are 0
          graph [ node [ id 5000000000 label "caf&#233;" ] node [ id 1 label "A &amp; B" ] edge [ source 1 target 5000000000 value 2 ] ] ¦ café~A & B ¦ the edges' data
          graph [ directed 1 node [ id 1 label "C" ] node [ id 2 label "C" ] ] ¦ 1 2 ¦ the directions
          <graphml><graph><node id="a"><graph><node id="b"/></graph></node></graph></graphml> ¦ a b ¦ the nesting
          """)
  void whatIsChosenOrDroppedIsSaidInOneNote(String text, String shape, @Nullable String note)
      throws IOException {
    GraphFile file = read(text);
    assertThat(shape(file.graph())).isEqualTo(shape);
    if (note == null) {
      assertThat(file.notes()).isEmpty();
    } else {
      assertThat(file.notes()).singleElement().asString().contains(note);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          1 2¶2 3¶3                           ¦ line 3, '3', must name the two sites
          a,b¶b,c¶,d                          ¦ line 3
          1 2 3 4¶2 3¶3 4                     ¦ line 1 has 4 columns and line 3 has 2
          New York Boston¶Boston Salem        ¦ line 1 has 3 columns
          1,2.0¶2,3.0                         ¦ '2.0' and '2'
          1E+00 2¶2E+00 3                     ¦ '2' and '2E+00'
          §#N/A,2¶2,3§                        ¦ line 1 starts with a spreadsheet's error
          0 1 1¶1 0 0¶1 0 0                   ¦ looks like a matrix
          ,a,b,c¶a,0,2,0¶b,2,0,1¶c,0,1,0      ¦ looks like a matrix
          1: 2¶2: 1                           ¦ the neighbours of each site
          e 1 2¶e 2 3                         ¦ DIMACS without its line
          graph G {¶a -- b¶}                  ¦ it is in DOT
          *Vertices 2¶1 "a"                   ¦ Pajek
          {"nodes": [], "links": []}          ¦ JSON
          p edge 3 3¶e 1 2¶e 2 3              ¦ announces 3 edges and lists 2
          p edge 3 1¶e 0 1                    ¦ line 2 has '0' for a number from 1 to 3
          p cnf 3 1¶1 2 0                     ¦ a formula
          p edge 2000000000 0                 ¦ at most 5000000 sites
          %%MatrixMarket matrix coordinate real general¶2 3 0 ¦ is square, and this is 2 by 3
          %%MatrixMarket matrix coordinate real general¶2 2 0¶1 2 1 ¦ line 3 is past the entries
          Dx?¶Dx?                             ¦ a file may hold only one
          Dx??                                ¦ not a whole graph in graph6
          :~~?~~~~~~                          ¦ at most 5000000 sites
          graph [ node [ id 1 ] edge [ source 1 target 2 ] ] ¦ '2', which is not declared
          graph [ node [ id 1 ] edge [ source 1 ] ]  ¦ has no target
          graph [ node [ id 1 ] node [ id 1 ] ]      ¦ twice
          graph [ ] graph [ ]                        ¦ several graphs
          <graphml><graph/><graph/></graphml>        ¦ several graphs
          <graphml><graph><hyperedge/></graph></graphml> ¦ hyperedge
          <?xml version="1.0"?><gexf/>               ¦ not GraphML
          <graphml><graph>¶</graphml>                ¦ not valid XML at line 2
          """)
  void whatCannotBeReadForSureIsRefused(String text, String cause) {
    assertThatThrownBy(() -> read(text)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
  }

  @Test
  void xmlReadsNoOtherFile() throws IOException {
    Path other = Files.writeString(folder.resolve("other"), "<node id='b'/>");
    Path types = Files.writeString(folder.resolve("types"), "<!ATTLIST node id CDATA 'b'>");
    String graph = "<graphml><graph><node id='a'/>%s</graph></graphml>";
    String entity = "<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + other.toUri() + "'>]>";
    String external = "<!DOCTYPE graphml SYSTEM '" + types.toUri() + "'>";
    assertThatThrownBy(() -> read(entity + graph.formatted("&x;")))
        .hasMessageContaining("not declared");
    assertThatThrownBy(() -> read(external + graph.formatted("<node/>")))
        .hasMessageContaining("no id");
    assertThatThrownBy(() -> read(external + graph.formatted("&x;"))).isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> read(entity + graph.formatted("<node id='b&x;'/>")))
        .isInstanceOf(Refusal.class);
    assertThat(shape(read(external + graph.formatted("")).graph())).isEqualTo("a");
  }

  @Test
  void onlyACommentOrXmlMayBeInACodePage() throws IOException {
    assertThat(shape(read("# é\n1 2".getBytes(ISO_8859_1)).graph())).isEqualTo("1~2");
    assertThatThrownBy(() -> read("é è".getBytes(ISO_8859_1))).hasMessageContaining("UTF-8");
    String xml = GRAPHML.replace("UTF-8", "ISO-8859-1").replace("\"4\"", "\"é\"");
    assertThat(shape(read(xml.getBytes(ISO_8859_1)).graph())).endsWith(" é");
    assertThat(shape(read("é a¶e\u0301 b").graph())).isEqualTo("é~a é~b");
  }

  @Test
  void aFileThatIsTooLargeOrDamagedIsRefused() throws IOException {
    int limit = 1 << 20;
    byte[] large = "1 2\n".repeat(limit / 4 + 1).getBytes(UTF_8);
    Path plain = Files.write(folder.resolve("plain"), large);
    Path packed = Files.write(folder.resolve("packed"), gzip(large));
    assertThatThrownBy(() -> GraphFile.read(plain, limit))
        .hasMessage("the file is larger than the limit of 1 MB");
    assertThatThrownBy(() -> GraphFile.read(packed, limit))
        .hasMessage("it unpacks to more than the limit of 1 MB");
    byte[] whole = gzip("1 2\n".getBytes(UTF_8));
    assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 3)))
        .hasMessageContaining("damaged gzip");
    assertThatThrownBy(() -> read("PK\3\4\24\0\0\0")).hasMessageContaining("is not text");
  }

  @Test
  void aLongListGoesOnPastItsSampleAndReachesARemoteDriver() throws IOException {
    String rows =
        IntStream.range(0, 20_000)
            .mapToObj(i -> i + "," + (i + 1) + "\r\n")
            .collect(Collectors.joining());
    Path file =
        Files.writeString(
            folder.resolve("path.csv"), "from,to\r\n" + rows + "#".repeat(3 << 20) + "\n7,0");
    Map<String, String> settings = CarriedFiles.collect(() -> GraphFile.read(file));
    Files.delete(file);
    settings.forEach(System::setProperty);
    try {
      assertThat(GraphFile.read(file).graph()).hasToString("20001 sites and 20001 edges");
    } finally {
      settings.keySet().forEach(System::clearProperty);
    }
  }
}
