/**
 * The scan engine, which plans a query and runs one of three strategies. Start at {@code
 * ScanEngine}, and see docs/scan-engine.md.
 *
 * <p>It may use its subpackages, suffix sorting, {@code rows} and what that uses, but no other
 * engine.
 */
package org.sufsel.scan;
