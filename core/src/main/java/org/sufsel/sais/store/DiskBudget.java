package org.sufsel.sais.store;

/** The bytes that a build's files may take on one disk. Threads may share it. */
public final class DiskBudget {
  private long limit;
  private long used;

  public DiskBudget(long limit) {
    this.limit = limit;
  }

  /** The text needs more disk than there is, so a method that needs less must take over. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exceeded(long limit) {
      super("induced sorting needs over " + limit + " bytes of disk");
    }
  }

  synchronized void promise(long bytes) {
    take(bytes);
    limit = Long.MAX_VALUE;
  }

  synchronized void take(long bytes) {
    if (bytes > limit - used) {
      throw new Exceeded(limit);
    }
    used += bytes;
  }

  synchronized void giveBack(long bytes) {
    used -= bytes;
  }
}
