/**
 * Writing a corpus without its duplicates: from spans of symbols to cuts of bytes, and from those
 * to files. It uses {@code read}, and each format through the interface in {@code edit}.
 */
package org.sufsel.formats.clean;
