/**
 * Detects and decodes gzip, zstd, xz and bzip2 within the memory cap. It uses only {@code io} and
 * {@code errors}.
 */
package org.sufsel.formats.compression;
