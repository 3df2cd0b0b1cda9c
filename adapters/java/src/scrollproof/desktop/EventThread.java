package scrollproof.desktop;

import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Robot;
import java.awt.event.InvocationEvent;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import scrollproof.protocol.Failures;

/** Runs tasks on the event thread, and knows when the toolkit has nothing left to do. */
public final class EventThread extends EventQueue {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(8);
  private static final long PAUSE_NANOS = 50_000;

  private final AtomicReference<Throwable> thrown = new AtomicReference<>();
  private final Robot robot;

  EventThread(Robot robot) {
    this.robot = robot;
  }

  @Override
  protected void dispatchEvent(AWTEvent event) {
    try {
      super.dispatchEvent(event);
    } catch (RuntimeException | Error failure) {
      thrown.compareAndSet(null, failure);
    }
  }

  /** For a task that changes nothing. */
  public <T> T read(Supplier<T> task) {
    FutureTask<T> future = new FutureTask<>(task::get);
    postEvent(new InvocationEvent(this, future));
    try {
      return future.get();
    } catch (ExecutionException failure) {
      throw Failures.rethrow(failure.getCause());
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
  }

  /** Runs the task and lets the toolkit settle. */
  public <T> T compute(Supplier<T> task) {
    try {
      return read(task);
    } finally {
      settle();
    }
  }

  public void run(Runnable task) {
    compute(
        () -> {
          task.run();
          return null;
        });
  }

  /** Waits until the toolkit is idle, then throws what its event handlers threw meanwhile. */
  public void settle() {
    await("the toolkit to settle", this::isIdle);
    Throwable failure = thrown.getAndSet(null);
    if (failure != null) {
      throw Failures.rethrow(failure);
    }
  }

  void await(String what, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > PATIENCE_NANOS) {
        throw new IllegalStateException("gave up waiting for " + what);
      }
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }

  private boolean isIdle() {
    if (!X11.isInUse()) {
      robot.waitForIdle();
      return true;
    }
    return read(this::hasNothingToDo);
  }

  /** On the event thread, so that no event is handled between the two looks. */
  private boolean hasNothingToDo() {
    return X11.isQuiet() && peekEvent() == null;
  }
}
