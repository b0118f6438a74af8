package org.sufsel.bench;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Optional;

/** libdivsufsort, for tests. CI must have it; elsewhere its tests are skipped without it. */
final class Oracle {
  private Oracle() {}

  static Peer divsufsort() {
    Optional<Peer> peer = Peer.divsufsort();
    assumeTrue(peer.isPresent() || System.getenv("CI") != null, "libdivsufsort3 is not installed");
    assertTrue(peer.isPresent(), "CI must install libdivsufsort3");
    return peer.get();
  }
}
