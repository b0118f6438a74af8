package org.sufsel.scan.sort;

import java.util.ArrayDeque;
import java.util.Deque;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankCursor;
import org.sufsel.ranks.RankSet;
import org.sufsel.scan.sort.Group.Round;
import org.sufsel.text.Symbols;

/**
 * Orders any set of suffixes, only as far as the wanted ranks need. It belongs to one thread.
 *
 * <p>Idea: a {@link Group} is a range of records that share a prefix. A round gives each member a
 * 64-bit key and selects by it. Members with equal keys form the next groups, and only those that
 * hold a wanted rank go on. The {@link Rules} say which key. Large groups are split here, a {@link
 * Batch} at a time, until their parts are small enough for the {@link Waves}.
 *
 * <p>Cost: a pivot round splits a group at least as well as quicksort would, or doubles its depth.
 * So a suffix takes part in O(log n) rounds in expectation, each with at most one call of {@link
 * Ties#commonPrefix}.
 */
public final class Sorter extends KeySelect {
  private final Job job;
  private final Rules rules;
  private final Records records;
  private final Batch batch;
  private final Keys keys;
  private final Waves waves;
  private final Deque<Group> largeGroups = new ArrayDeque<>();

  /** A sorter of {@code records} that puts the right suffix at each rank in {@code wanted}. */
  public Sorter(Job job, Symbols text, Ties ties, Records records, RankSet wanted) {
    super(job.random(), new RankCursor(wanted), Batch.CAPACITY);
    this.job = job;
    this.rules = new Rules(text, ties);
    this.records = records;
    this.batch = new Batch(records.capacity());
    this.keys = new Keys(rules, batch);
    this.waves = new Waves(job, rules, records, new RankCursor(wanted));
  }

  /** Sorts the first {@code count} records, which have the ranks from 0 on. */
  public void sort(long count) {
    add(0, count, 0, 0);
    finish();
  }

  /**
   * Sorts the first {@code count} records, which share {@code depth} symbols, hold their {@link
   * Symbols#sortKey} at that depth, and have the ranks from {@code firstRank} on.
   */
  public void sortKeyed(long count, long depth, long firstRank) {
    select(new Group(0, count, depth, firstRank, Round.TEXT, 0, 0, false), 0, count);
    finish();
  }

  /**
   * Takes on the records {@code [from, to)}, which share {@code depth} symbols and have the ranks
   * from {@code firstRank} on. They are sorted once {@link #finish} returns.
   */
  public void add(long from, long to, long depth, long firstRank) {
    if (to - from > 1) {
      add(rules.first(from, to, depth, firstRank, records.position(from)));
    }
  }

  public void finish() {
    while (!largeGroups.isEmpty()) {
      round(largeGroups.pop());
    }
    waves.finish();
    job.inspected(keys.takeInspected());
  }

  @Override
  long key(long index) {
    return records.key(index);
  }

  /** Each batch is partitioned, and its small keys change places with as many large ones. */
  @Override
  long partition(long from, long to, long pivot) {
    long split = from;
    for (int count; from < to; from += count) {
      count = load(from, to);
      records.readKeys(from, batch, 0, count);
      int below = batch.partition(0, count, pivot);
      long displaced = Math.min(below, from - split);
      records.copy(split, from + below - displaced, displaced);
      records.write(split, batch, 0, below);
      records.write(from + below, batch, below, count - below);
      split += below;
    }
    return split;
  }

  @Override
  void finishLeaf(Group group, long from, long to) {
    waves.addKeyed(group, from, to);
  }

  @Override
  void finishTie(Group group, long from, long to) {
    if (group.round() != Round.RANKS) {
      add(rules.part(group, from, to, key(from), records.position(randomIndex(from, to))));
    }
  }

  private void add(Group group) {
    if (group.size() > Batch.CAPACITY) {
      largeGroups.push(group);
    } else {
      waves.add(group);
    }
  }

  private void round(Group group) {
    for (long from = group.from(); from < group.to(); from += Batch.CAPACITY) {
      int count = load(from, group.to());
      keys.foresee(group, 0, count);
      keys.fetch();
      if (!keys.assign(group, 0, count)) {
        add(group.withoutRanks());
        return;
      }
      records.writeKeys(from, batch, 0, count);
    }
    select(group.keyed(), group.from(), group.to());
  }

  /**
   * Reads as many of the positions {@code [from, to)} as fit the batch, and returns their number.
   */
  private int load(long from, long to) {
    job.checkpoint();
    int count = (int) Math.min(Batch.CAPACITY, to - from);
    records.readPositions(from, batch, 0, count);
    return count;
  }
}
