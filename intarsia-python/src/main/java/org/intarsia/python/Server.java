package org.intarsia.python;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Serves one Python program and all its workers on a Unix socket, in a folder that only their user can enter. It ends
 * when that program does, however it does.
 */
public final class Server {
    private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(20);
    private static final long MOST_IDLE_HEAP = 1 << 28;
    private static final int BACKLOG = 1024;

    private final Set<Session> sessions = ConcurrentHashMap.newKeySet();
    private final OpenFiles files = new OpenFiles();
    private volatile long lastBusy = System.nanoTime();

    private Server() {}

    /** Takes the folder, and the process that it must not outlive. */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        long owner = Long.parseLong(args[1]);
        try (ServerSocketChannel listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            listener.bind(UnixDomainSocketAddress.of(folder.resolve("socket")), BACKLOG);
            Server server = new Server();
            start("owner", () -> outlast(owner, folder));
            start("upkeep", server::keepUp);
            server.accept(listener);
        }
    }

    private void accept(ServerSocketChannel listener) throws IOException {
        while (listener.isOpen()) {
            try {
                SocketChannel client = listener.accept();
                start("session", () -> serve(client));
            } catch (OutOfMemoryError others) {
                // Some call has filled the heap, and is about to be told so.
                LockSupport.parkNanos(TICK_NANOS);
            }
        }
    }

    private void serve(SocketChannel client) {
        try (client;
                Connection connection = new Connection(client)) {
            Session session = new Session(connection, files);
            sessions.add(session);
            try {
                session.run();
            } finally {
                sessions.remove(session);
            }
        } catch (IOException hungUp) {
            // That is how a client says that it is done, or has been interrupted.
        }
    }

    /** Ends the calls that nobody waits for, and gives memory back after a while of quiet. */
    private void keepUp() {
        while (true) {
            LockSupport.parkNanos(TICK_NANOS);
            try {
                for (Session session : sessions) {
                    lastBusy = session.watch() ? System.nanoTime() : lastBusy;
                }
                if (System.nanoTime() - lastBusy > IDLE_NANOS) {
                    lastBusy = System.nanoTime();
                    files.closeIdle();
                    if (Runtime.getRuntime().totalMemory() > MOST_IDLE_HEAP) {
                        System.gc();
                    }
                }
            } catch (OutOfMemoryError others) {
                // The next round will find room.
            }
        }
    }

    private static void outlast(long pid, Path folder) {
        Optional<ProcessHandle> owner = ProcessHandle.of(pid);
        boolean alive = owner.isPresent();
        while (alive) {
            LockSupport.parkNanos(TICK_NANOS);
            try {
                alive = owner.get().isAlive() && !isZombie(pid);
            } catch (OutOfMemoryError others) {
                // The next round will find room.
            }
        }
        try {
            for (String name : List.of("socket", "lock", "log", "")) {
                Files.deleteIfExists(folder.resolve(name));
            }
        } catch (IOException untidy) {
            // Ending matters more.
        }
        Runtime.getRuntime().halt(0);
    }

    /** Java counts a process as alive until its parent has waited for it. Linux tells the state after the name. */
    private static boolean isZombie(long pid) {
        try {
            String stat = Files.readString(Path.of("/proc", Long.toString(pid), "stat"), ISO_8859_1);
            return stat.startsWith(") Z", stat.lastIndexOf(')'));
        } catch (IOException notLinux) {
            return false;
        }
    }

    private static void start(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }
}
