/** Getting texts to the executors, and parts to Hadoop's file systems. */
@NullMarked
package org.sufsel.spark.storage;

import org.jspecify.annotations.NullMarked;
