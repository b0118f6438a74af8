/**
 * The calls on Spark datasets: {@code SparkSuffixes}, {@code SparkDuplicates} and {@code
 * SparkOverlap}. It may use {@code duplicates}, {@code job} and {@code storage}, but nothing of the
 * command line.
 */
@NullMarked
package org.sufsel.spark;

import org.jspecify.annotations.NullMarked;
