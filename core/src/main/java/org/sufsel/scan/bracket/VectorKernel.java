package org.sufsel.scan.bracket;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.sufsel.scan.pass.ByteKernel;

/** The kernel in vector instructions. It is kept this small so that the JIT compiles it early. */
final class VectorKernel implements ByteKernel {
  /** The processor's own width, but at most 64 lanes, so that a comparison's mask fits a long. */
  private static final VectorSpecies<Byte> SPECIES =
      ByteVector.SPECIES_PREFERRED.length() > Long.SIZE
          ? ByteVector.SPECIES_512
          : ByteVector.SPECIES_PREFERRED;

  private static final int LANES = SPECIES.length();

  @Override
  public int narrow(byte[] block, int offset, byte value, long[] tied, long[] less, int words) {
    int remaining = 0;
    for (int word = 0; word < words; word++) {
      long smaller = 0;
      long equal = 0;
      for (int lane = 0; lane < Long.SIZE; lane += LANES) {
        ByteVector bytes = ByteVector.fromArray(SPECIES, block, offset + word * Long.SIZE + lane);
        smaller |= bytes.compare(VectorOperators.ULT, value).toLong() << lane;
        equal |= bytes.compare(VectorOperators.EQ, value).toLong() << lane;
      }
      long candidates = tied[word];
      less[word] |= candidates & smaller;
      tied[word] = candidates & equal;
      remaining += Long.bitCount(candidates & equal);
    }
    return remaining;
  }

  @Override
  public String name() {
    return SPECIES.vectorBitSize() + "-bit vectors";
  }
}
