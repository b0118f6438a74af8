package org.sufsel.cli.profile;

import java.util.List;
import org.sufsel.Profile;

/** The share of the symbols that {@code dedup} would remove at one length. */
record DedupShare(long length, Profile.Share share) {
  static final String HEADING = "What dedup would remove";

  static List<DedupShare> of(Profile profile) {
    return profile.duplicateShares().entrySet().stream()
        .map(entry -> new DedupShare(entry.getKey(), entry.getValue()))
        .toList();
  }

  String amount() {
    return FigureFormats.of(share, FigureFormats::percent);
  }

  /** The command that removes it, less the input and its options. */
  String command() {
    return "sufsel dedup --length " + length + " --write DIR";
  }
}
