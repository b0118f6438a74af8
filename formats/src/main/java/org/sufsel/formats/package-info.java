/**
 * Reads the files that people have as a {@link org.sufsel.Text}: genomes, corpora, tokens and
 * folders of them, compressed or not. A {@link org.sufsel.formats.CorpusReader} opens them as a
 * {@link org.sufsel.formats.Corpus}.
 */
package org.sufsel.formats;
