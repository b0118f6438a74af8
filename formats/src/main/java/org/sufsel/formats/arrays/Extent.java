package org.sufsel.formats.arrays;

/**
 * Bytes that were written at one place of a partial file.
 *
 * @param crc their CRC-32C
 */
record Extent(long offset, int size, long crc) {}
