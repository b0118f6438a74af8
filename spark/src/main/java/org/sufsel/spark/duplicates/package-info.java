/**
 * Runs dedup and overlap on a corpus that lies in the partitions of an RDD, which are called its
 * shares. It knows neither files nor rows. It may use {@code job} and {@code storage}.
 */
@NullMarked
package org.sufsel.spark.duplicates;

import org.jspecify.annotations.NullMarked;
