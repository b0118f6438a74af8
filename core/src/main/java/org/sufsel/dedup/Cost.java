package org.sufsel.dedup;

/** What a search is expected to take: memory and scratch files in bytes, and passes. */
public record Cost(long memory, long disk, long passes) {}
