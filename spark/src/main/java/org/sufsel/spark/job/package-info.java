/** The steps of a bucket scan, as Spark stages. */
@NullMarked
package org.sufsel.spark.job;

import org.jspecify.annotations.NullMarked;
