/**
 * What every engine implements and emits: {@code RowEngine}, and batches of rows.
 *
 * <p>It may use {@code ranks}, {@code text}, {@code job} and {@code memory}, but no engine.
 */
package org.sufsel.rows;
