/**
 * The strategy for many ranks: count all buckets, then collect and sort the wanted ones. Start at
 * {@code BucketScan}.
 *
 * <p>Of the scan engine, it may use {@code pass}, {@code lce} and {@code sort}.
 */
package org.sufsel.scan.bucket;
