package org.intarsia.python;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.intarsia.Execution;
import org.intarsia.IntarsiaException;
import org.intarsia.Notice;

/** Answers one connection's calls in turn. Each ends with a reply or an error, and leaves the connection usable. */
final class Session {
    private final Connection connection;
    private final Thread thread = Thread.currentThread();
    private final Reading reading;
    private final Writing writing;
    private final Analysis analysis;

    /** Odd while a call runs. Only the session's thread writes it. */
    private volatile long turn;

    private long turnWatched;

    Session(Connection connection, OpenFiles files) {
        this.connection = connection;
        Execution execution = Execution.DEFAULT.withNotices(this::tell);
        this.reading = new Reading(connection, files);
        this.writing = new Writing(connection, execution);
        this.analysis = new Analysis(connection);
    }

    /** Runs until the client hangs up. */
    void run() throws IOException {
        for (long calls = 0; !Thread.currentThread().isInterrupted(); calls++) {
            try {
                Fields call = new Fields(connection.receive());
                turn = 2 * calls + 1;
                answer(call);
            } catch (EOFException | CancellationException gone) {
                return;
            } catch (IntarsiaException bad) {
                fail("data", bad);
            } catch (IOException | UncheckedIOException failure) {
                fail("io", failure);
            } catch (IllegalArgumentException | IllegalStateException misuse) {
                fail("value", misuse);
            } catch (OutOfMemoryError full) {
                writing.abandon();
                connection.send(Connection.ERROR, "memory", Runtime.getRuntime().maxMemory());
            } catch (RuntimeException | StackOverflowError fault) {
                connection.send(Connection.ERROR, "fault", fault.toString());
            }
            turn = 2 * calls + 2;
            connection.flush();
        }
    }

    /** Interrupts a long call whose client has gone. Returns whether there has been any work since the last look. */
    boolean watch() {
        long now = turn;
        boolean same = now == turnWatched;
        turnWatched = now;
        if (same && now % 2 == 1 && connection.isAbandoned()) {
            thread.interrupt();
        }
        return !same || now % 2 == 1;
    }

    private void answer(Fields call) throws IOException {
        String name = call.text();
        switch (name) {
            case "decode" -> reading.decode(call);
            case "open" -> reading.open(call);
            case "read" -> reading.read(call);
            case "frame" -> reading.describeFrame(call);
            case "inspect" -> reading.inspect(call);
            case "close" -> reading.close(call);
            case "encode" -> writing.encode(call);
            case "check" -> writing.check(call);
            case "begin" -> writing.begin(call);
            case "append" -> writing.append(call);
            case "finish" -> writing.finish();
            case "segment" -> analysis.segment(call);
            case "fill" -> analysis.fill(call);
            case "pid" ->
                connection.send(Connection.FIELDS, ProcessHandle.current().pid());
            default -> throw new UnsupportedOperationException("there is no call " + name);
        }
    }

    private void fail(String kind, Exception cause) throws IOException {
        connection.send(Connection.ERROR, kind, Objects.toString(cause.getMessage(), cause.toString()));
    }

    private void tell(Notice notice) {
        try {
            connection.send(Connection.NOTICE, notice.message());
        } catch (IOException gone) {
            throw new UncheckedIOException(gone);
        }
    }
}
