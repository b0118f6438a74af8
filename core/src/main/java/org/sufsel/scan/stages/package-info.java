/**
 * The bucket strategy as stages that separate processes can run. Start at {@code BucketStages}.
 *
 * <p>It may use all of the scan engine, and is the only part of it that a cluster may use.
 */
package org.sufsel.scan.stages;
