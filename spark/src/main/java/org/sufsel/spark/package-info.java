/** Rows of a suffix array as a Spark dataset. Start at {@code SparkSuffixes}. */
@NullMarked
package org.sufsel.spark;

import org.jspecify.annotations.NullMarked;
