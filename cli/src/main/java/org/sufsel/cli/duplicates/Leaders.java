package org.sufsel.cli.duplicates;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Keeps the highest-scoring few of the groups that consecutive findings with one key form. */
final class Leaders {
  private final int limit;
  private final Function<Finding, Object> key;
  private final ToLongFunction<Group> score;

  /** Best first, and among equals the earliest. */
  private final List<Group> best = new ArrayList<>();

  private @Nullable Group open;
  private long groups;

  /** Findings with one key. The example is the first of the longest that is not its own source. */
  record Group(Object key, Finding example, long spans, long symbols) {}

  Leaders(int limit, Function<Finding, Object> key, ToLongFunction<Group> score) {
    this.limit = limit;
    this.key = key;
    this.score = score;
  }

  void add(Finding span) {
    Object next = key.apply(span);
    Group group = open;
    if (group != null && group.key.equals(next)) {
      boolean better = span.length() > group.example.length() || group.example.isOwnSource();
      Finding example = better ? span : group.example;
      open = new Group(next, example, group.spans + 1, group.symbols + span.length());
    } else {
      close();
      open = new Group(next, span, 1, span.length());
    }
  }

  /** The leaders, once every finding has been added. */
  List<Group> list() {
    close();
    return best;
  }

  long groups() {
    close();
    return groups;
  }

  private void close() {
    Group group = open;
    if (group != null) {
      int place = best.size();
      while (place > 0 && score.applyAsLong(best.get(place - 1)) < score.applyAsLong(group)) {
        place--;
      }
      best.add(place, group);
      if (best.size() > limit) {
        best.removeLast();
      }
      groups++;
      open = null;
    }
  }
}
