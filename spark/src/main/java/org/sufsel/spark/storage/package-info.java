/**
 * Gets texts to the executors, and parts to Hadoop's file systems. It uses no other package here.
 */
@NullMarked
package org.sufsel.spark.storage;

import org.jspecify.annotations.NullMarked;
