package org.thermograder.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(20)
class TurnstileTest {
    private final Turnstile turnstile = new Turnstile("counting sheep", 1);
    private final List<Integer> served = new CopyOnWriteArrayList<>();

    @Test
    void aLongLineRefusesNewcomersButNotStudentsAndIsServedInOrder() throws InterruptedException {
        Turnstile.Turn first = turnstile.enter();
        List<Thread> line = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            line.add(join(i));
        }

        assertThatThrownBy(turnstile::enter).isInstanceOf(BusyException.class).hasMessageContaining("counting sheep");
        assertThat(served).isEmpty();

        first.close();
        for (Thread thread : line) {
            thread.join();
        }
        assertThat(served).hasSize(30).isSorted();
    }

    @Test
    void closingTwiceFreesOnePlace() throws InterruptedException {
        Turnstile.Turn first = turnstile.enter();
        first.close();
        Turnstile.Turn second = turnstile.enter();
        first.close();

        Thread third = join(3);
        assertThat(served).isEmpty();
        second.close();
        third.join();
        assertThat(served).containsExactly(3);
    }

    /** Returns once the thread is waiting, or has been served. */
    private Thread join(int number) {
        Thread thread = new Thread(() -> {
            Turnstile.Turn turn = turnstile.enterHoweverLongTheLine();
            served.add(number);
            turn.close();
        });
        thread.start();
        while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
            Thread.yield();
        }
        return thread;
    }
}
