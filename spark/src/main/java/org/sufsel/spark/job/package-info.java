/**
 * Runs core's {@code BucketStages} as Spark stages. It may use {@code storage}, but no other part
 * of the scan engine.
 */
@NullMarked
package org.sufsel.spark.job;

import org.jspecify.annotations.NullMarked;
