/**
 * Reads the files that people have as a {@link org.sufsel.Text}: genomes, corpora, tokens and
 * folders of them, compressed or not. A {@link org.sufsel.formats.CorpusReader} opens them as a
 * {@link org.sufsel.formats.Corpus}, and {@link org.sufsel.formats.ArrayFiles} builds and verifies
 * its whole arrays. The types here are thin: they use the packages below, and none of those uses
 * them.
 */
package org.sufsel.formats;
