package org.planaria.internal.server.http;

import java.time.Duration;

/**
 * What the server grants its clients.
 *
 * @param threads how many short requests are worked on at once, and also how many long ones
 * @param queue how many requests of each kind may wait for a thread
 * @param requestBytes the size of the largest body
 * @param timeout the time for each phase of a request: its head arrives, its body arrives, its
 *     answer is computed, and the answer leaves
 * @param memoryBytes the size of all bodies and answers in hand together
 */
public record Bounds(
    int threads, int queue, int requestBytes, Duration timeout, long memoryBytes) {}
