package org.plantscope.study;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Spreads independent pieces of work over the cores. Results never depend on how many there are. */
public final class Parallel {
    private Parallel() {}

    /**
     * The results in the items' order. Each call has threads of its own, so one long study cannot hold up another, and
     * none of them outlives the call, even when a piece fails.
     */
    public static <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> work) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            try {
                for (int index = next.getAndIncrement(); index < items.size(); index = next.getAndIncrement()) {
                    results.set(index, work.apply(items.get(index)));
                }
            } finally {
                // After a failure, the other workers take on nothing new.
                next.set(items.size());
            }
        };
        CompletableFuture<?>[] workers = new CompletableFuture<?>[Math.min(items.size(), cores())];
        Arrays.setAll(workers, unused -> CompletableFuture.runAsync(worker, Parallel::startThread));
        try {
            CompletableFuture.allOf(workers).join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }

    public static int cores() {
        return Runtime.getRuntime().availableProcessors();
    }

    private static void startThread(Runnable task) {
        Thread thread = new Thread(task, "plantscope-worker");
        thread.setDaemon(true);
        thread.start();
    }
}
