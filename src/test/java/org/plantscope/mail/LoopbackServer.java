package org.plantscope.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A server of a test's own, which gives each connection to a script on its own thread. */
final class LoopbackServer implements AutoCloseable {
    interface Script {
        void talk(Socket client) throws IOException;
    }

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));
    private final List<Socket> clients = new CopyOnWriteArrayList<>();
    private volatile boolean down;

    LoopbackServer(Script script) throws IOException {
        inBackground(listener, () -> {
            while (true) {
                Socket client = listener.accept();
                clients.add(client);
                inBackground(client, () -> {
                    if (!down) {
                        script.talk(client);
                    }
                    return null;
                });
            }
        });
    }

    /** Stands in front of another server on loopback, so that it can be taken away and brought back. */
    static LoopbackServer relayTo(int port) throws IOException {
        return new LoopbackServer(client -> {
            try (Socket server = new Socket("127.0.0.1", port)) {
                server.setTcpNoDelay(true);
                client.setTcpNoDelay(true);
                inBackground(server, () -> client.getInputStream().transferTo(server.getOutputStream()));
                server.getInputStream().transferTo(client.getOutputStream());
            }
        });
    }

    /** Adds STARTTLS, which GreenMail lacks, in front of a plain SMTP server. */
    static LoopbackServer startTlsFor(int port) throws IOException {
        return new LoopbackServer(client -> {
            for (String response : List.of("220 ready", "250-hello\r\n250 STARTTLS")) {
                client.getOutputStream().write((response + "\r\n").getBytes(UTF_8));
                skipLine(client);
            }
            client.getOutputStream().write("220 go on\r\n".getBytes(UTF_8));
            try (Socket secure = TestCertificate.serverSide().getSocketFactory().createSocket(client, null, true);
                    Socket server = new Socket("127.0.0.1", port)) {
                skipLine(server);
                inBackground(server, () -> secure.getInputStream().transferTo(server.getOutputStream()));
                server.getInputStream().transferTo(secure.getOutputStream());
            }
        });
    }

    private static void skipLine(Socket socket) throws IOException {
        new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    }

    /** An SMTP server. The rule is given each command, and each message whole, and returns a refusal or null. */
    static LoopbackServer smtp(UnaryOperator<String> rule, Consumer<String> accepted) throws IOException {
        return new LoopbackServer(client -> {
            BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
            PrintStream out = new PrintStream(client.getOutputStream(), true, UTF_8);
            out.print("220 ready\r\n");
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                String heard = line;
                if (line.equals("DATA")) {
                    out.print("354 go on\r\n");
                    heard = in.lines().takeWhile(next -> !next.equals(".")).collect(Collectors.joining("\n"));
                }
                String refusal = rule.apply(heard);
                if (refusal == null && line.equals("DATA")) {
                    accepted.accept(heard);
                }
                out.print(Objects.requireNonNullElse(refusal, "250 fine") + "\r\n");
            }
        });
    }

    String as(String protocol) {
        return Settings.server(protocol, "127.0.0.1", listener.getLocalPort(), "none");
    }

    int port() {
        return listener.getLocalPort();
    }

    int connections() {
        return clients.size();
    }

    void goDown() throws IOException {
        down = true;
        for (Socket client : clients) {
            client.close();
        }
    }

    void comeBack() {
        down = false;
    }

    @Override
    public void close() throws IOException {
        listener.close();
        goDown();
    }

    static void inBackground(AutoCloseable socket, Callable<?> work) {
        Thread thread = new Thread(new FutureTask<>(() -> {
            try (socket) {
                return work.call();
            }
        }));
        thread.setDaemon(true);
        thread.start();
    }
}
