package org.sufsel.comparison;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks a selector's state between two passes against a brute-force suffix array. */
final class InvariantChecker {
  private final int[] text;
  private final int[] ranks;
  private final TextColumns columns;
  private final Subproblems subproblems;
  private final SymbolNames names;

  InvariantChecker(int[] text, long[] suffixArray, SuffixSelector selector, SymbolNames names) {
    this.text = text;
    this.ranks = new int[suffixArray.length];
    for (int rank = 0; rank < ranks.length; rank++) {
      ranks[(int) suffixArray[rank]] = rank;
    }
    this.columns = selector.columns;
    this.subproblems = selector.subproblems;
    this.names = names;
  }

  void check(List<Integer> leaders) {
    int label = 0;
    for (; label < ranks.length; label += subproblems.size[label]) {
      assertTrue(subproblems.size[label] > 0, "subproblems tile the ranks, so there are at most N");
    }
    assertEquals(ranks.length, label);
    Set<Integer> listed = new HashSet<>();
    for (int leader : leaders) {
      assertTrue(subproblems.isUnsolved(leader), "a leader is unsolved");
      List<Integer> preorder = new ArrayList<>();
      int cell = subproblems.firstColumn(leader);
      for (; cell != TextColumns.NONE; cell = columns.next[cell]) {
        if (!columns.isFused(cell)) {
          assertTrue(listed.add(cell), "a column is listed once");
          preorder.add(cell);
        }
      }
      checkSubtree(leader, subproblems.distance[leader], preorder);
    }
    int column = 0;
    for (; column < text.length; column = columns.successor(column)) {
      assertTrue(!columns.isFused(column), "columns tile the text");
      assertTrue(
          IntStream.range(column + 1, columns.successor(column)).allMatch(columns::isFused),
          "columns do not overlap");
      assertTrue(holds(columns.label[column], column), "a column's label holds its suffix");
      assertEquals(subproblems.isLive(columns.label[column]), listed.contains(column));
    }
    assertEquals(text.length, column, "the endmarker is a column of its own");
  }

  private void checkSubtree(int node, int distance, List<Integer> preorder) {
    assertTrue(subproblems.isLive(node));
    assertEquals(subproblems.size[node], preorder.size(), "one column for each suffix");
    int first = columns.lastPosition(preorder.getFirst()) - distance;
    for (int column : preorder) {
      int suffix = columns.lastPosition(column) - distance;
      assertTrue(holds(node, suffix), "a node has a suffix in each column of its subtree");
      assertEquals(columns.label[column] == node, suffix == column, "own columns start at it");
      assertTrue(
          Arrays.equals(text, first, first + distance + 1, text, suffix, suffix + distance + 1),
          "the suffixes agree up to the ends of their columns");
      assertTrue(suffix == first || names.match(first, suffix) > distance, "so do their names");
    }
    int cursor = (int) preorder.stream().takeWhile(own -> columns.label[own] == node).count();
    int child = subproblems.firstChild[node];
    for (; child != Subproblems.NONE; child = subproblems.nextSibling(child)) {
      int end = cursor + subproblems.size[child];
      checkSubtree(child, distance + subproblems.distance[child], preorder.subList(cursor, end));
      cursor = end;
    }
    assertEquals(preorder.size(), cursor, "own columns, then the children's");
  }

  private boolean holds(int label, int suffix) {
    return label <= ranks[suffix] && ranks[suffix] < label + subproblems.size[label];
  }
}
