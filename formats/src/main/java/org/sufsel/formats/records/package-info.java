/**
 * Readers of text records: FASTA, FASTQ, JSON Lines and lines. They implement the interface in
 * {@code read}, and use {@code store} and {@code io}.
 */
package org.sufsel.formats.records;
