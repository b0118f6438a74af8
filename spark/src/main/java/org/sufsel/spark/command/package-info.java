/** The commands that spark-submit runs. No other package here may use the command line's module. */
@NullMarked
package org.sufsel.spark.command;

import org.jspecify.annotations.NullMarked;
