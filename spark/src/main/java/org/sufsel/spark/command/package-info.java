/** The commands that spark-submit runs. */
@NullMarked
package org.sufsel.spark.command;

import org.jspecify.annotations.NullMarked;
