/**
 * Reads and rewrites Parquet for {@code formats}, which loads {@link
 * org.sufsel.parquet.ParquetProvider} as a service. Nothing here is API.
 *
 * <p>A file is a series of row groups and a footer. A row group has one chunk for each column, and
 * a chunk is a series of pages, each compressed on its own. Apache Parquet's classes parse the
 * headers, and decode and encode the values. The pages are walked here, one at a time and off the
 * heap, so that neither a large row group nor a large page breaks the memory cap.
 */
@NullMarked
package org.sufsel.parquet;

import org.jspecify.annotations.NullMarked;
