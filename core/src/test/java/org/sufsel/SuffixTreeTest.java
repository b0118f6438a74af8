package org.sufsel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sufsel.testing.Sample;
import org.sufsel.testing.Seeds;

class SuffixTreeTest {
  private static final Suffixes MISSISSIPPI = Suffixes.of(Text.of("mississippi")).withSentinel();

  @Test
  void everyThirdPositionOfMississippi() {
    assertThat(draw(SuffixTree.of(MISSISSIPPI.sort(Positions.parse("::3"))), SuffixTree.ROOT))
        .isEqualTo("(mississippi$:0 pi$:9 si(ppi$:6 ssippi$:3))");
  }

  @Test
  void everyThirdLeafOfMississippi() {
    assertThat(draw(SuffixTree.of(MISSISSIPPI.select(Ranks.parse("::3"))), SuffixTree.ROOT))
        .isEqualTo("($:11 issippi$:4 pi$:9 sissippi$:3)");
  }

  @Test
  void equalsATrieBuiltSymbolBySymbol() {
    Seeds.forEach(
        400,
        random -> {
          Sample sample = Sample.random(random, 120);
          boolean sentinel = !sample.isCollection() && random.nextBoolean();
          Suffixes plain = Suffixes.of(sample.text());
          Suffixes suffixes = sentinel ? plain.withSentinel() : plain;
          String items = random.nextInt(9) + "::" + random.nextInt(1, 6);
          Rows rows =
              random.nextBoolean()
                  ? suffixes.select(Ranks.parse(items))
                  : suffixes.sort(Positions.parse(items));
          List<String> expected = new ArrayList<>();
          List<Long> positions = LongStream.of(rows.positions()).boxed().toList();
          trie(sample, sentinel, positions, 0, -1, expected);
          SuffixTree tree = SuffixTree.of(rows);
          List<String> actual = new ArrayList<>();
          for (int node = 0; node < tree.size(); node++) {
            int first = tree.firstLeaf(node);
            List<Long> leaves = positions.subList(first, first + tree.leafCount(node));
            actual.add(line(tree.parent(node), tree.depth(node), tree.isLeaf(node), leaves));
            for (int child : tree.children(node)) {
              assertThat(tree.parent(child)).isEqualTo(node);
            }
          }
          assertThat(actual).isEqualTo(expected);
        });
  }

  @Test
  void aMillionNodesDeep() {
    SuffixTree tree = SuffixTree.of(Suffixes.of(Text.of(new byte[1_000_001])).select(Ranks.all()));
    assertThat(tree.size()).isEqualTo(2_000_002);
    assertThat(tree.depth(tree.parent(tree.size() - 1))).isEqualTo(1_000_000);
  }

  @Test
  void rowsOfAListMakeATree() {
    List<String> words = List.of("to", "be", "or", "not", "to", "be");
    SuffixTree tree = SuffixTree.of(Suffixes.of(words, Collator.getInstance()).select(Ranks.all()));
    assertThat(Arrays.stream(tree.children(SuffixTree.ROOT)))
        .map(node -> words.subList((int) tree.labelStart(node), (int) tree.labelEnd(node)))
        .map(label -> String.join(" ", label))
        .containsExactly("be", "not to be", "or not to be", "to be");
  }

  @Test
  void rowsWithoutCommonPrefixesAreRefused() {
    Rows rows = MISSISSIPPI.withColumns().select(Ranks.of(1));
    assertThatThrownBy(() -> SuffixTree.of(rows)).hasMessageContaining("SHARED");
  }

  private static String draw(SuffixTree tree, int node) {
    String label = "mississippi$".substring((int) tree.labelStart(node), (int) tree.labelEnd(node));
    return tree.isLeaf(node)
        ? label + ":" + tree.rows().position(tree.firstLeaf(node))
        : Arrays.stream(tree.children(node))
            .mapToObj(child -> draw(tree, child))
            .collect(Collectors.joining(" ", label + "(", ")"));
  }

  private static void trie(
      Sample sample,
      boolean sentinel,
      List<Long> leaves,
      long depth,
      int parent,
      List<String> out) {
    if (parent >= 0 && leaves.size() == 1) {
      long end = leaves.getFirst();
      while (sample.value(end) >= 0) {
        end++;
      }
      int terminator = sentinel || sample.isCollection() ? 1 : 0;
      out.add(line(parent, end - leaves.getFirst() + terminator, true, leaves));
      return;
    }
    Map<Long, List<Long>> branches = new TreeMap<>();
    for (long leaf : leaves) {
      long symbol = sample.value(leaf + depth);
      branches
          .computeIfAbsent(symbol < 0 ? Long.MIN_VALUE + leaf : symbol, _ -> new ArrayList<>())
          .add(leaf);
    }
    boolean isNode = parent < 0 || branches.size() > 1;
    int above = isNode ? out.size() : parent;
    if (isNode) {
      out.add(line(parent, depth, false, leaves));
    }
    branches.values().forEach(branch -> trie(sample, sentinel, branch, depth + 1, above, out));
  }

  private static String line(int parent, long depth, boolean isLeaf, List<Long> leaves) {
    return parent + " " + depth + " " + isLeaf + " " + leaves;
  }
}
