version: 1
labels: model-labelled
cases:
  - id: java-boxed-equality
    kind: bug
    title: Allow tickets with no assignee
    before:
      src/desk/Ticket.java: |
        package desk;

        public record Ticket(String subject, long assigneeId) {}
      src/desk/Inbox.java: |
        package desk;

        import java.util.List;

        public class Inbox {
            public List<Ticket> assignedTo(List<Ticket> tickets, long agentId) {
                return tickets.stream().filter(ticket -> ticket.assigneeId() == agentId).toList();
            }
        }
    after:
      src/desk/Ticket.java: |
        package desk;

        public record Ticket(String subject, Long assigneeId) {}
      src/desk/Inbox.java: |
        package desk;

        import java.util.List;

        public class Inbox {
            public List<Ticket> assignedTo(List<Ticket> tickets, Long agentId) {
                return tickets.stream().filter(ticket -> ticket.assigneeId() == agentId).toList();
            }
        }
    expected:
      - path: src/desk/Inbox.java
        line: 7
        text: Both sides are now Long, so == compares references and fails for ids above 127. Use Objects.equals.
    wrong: []

  - id: java-shared-format
    kind: bug
    title: Reuse the date format when stamping a batch
    before:
      src/audit/Stamps.java: |
        package audit;

        import java.text.SimpleDateFormat;
        import java.util.Date;
        import java.util.List;

        public class Stamps {
            public static List<String> format(List<Date> dates) {
                return dates.parallelStream()
                        .map(date -> new SimpleDateFormat("yyyy-MM-dd HH:mm:ss").format(date))
                        .toList();
            }
        }
    after:
      src/audit/Stamps.java: |
        package audit;

        import java.text.SimpleDateFormat;
        import java.util.Date;
        import java.util.List;

        public class Stamps {
            private static final SimpleDateFormat FORMAT = new SimpleDateFormat("yyyy-MM-dd HH:mm:ss");

            public static List<String> format(List<Date> dates) {
                return dates.parallelStream()
                        .map(FORMAT::format)
                        .toList();
            }
        }
    expected:
      - path: src/audit/Stamps.java
        line: 12
        text: SimpleDateFormat is not thread-safe, and the parallel stream now shares one, so timestamps get corrupted.
    wrong: []

  - id: java-int-overflow
    kind: bug
    title: Configure retention in days
    before:
      src/logs/Retention.java: |
        package logs;

        public class Retention {
            private static final long WEEK_MILLIS = 604_800_000L;

            public boolean shouldDelete(long writtenAt, long now) {
                return now - writtenAt > WEEK_MILLIS;
            }
        }
    after:
      src/logs/Retention.java: |
        package logs;

        public class Retention {
            private final long keepMillis;

            public Retention() {
                this(30);
            }

            public Retention(int days) {
                keepMillis = days * 24 * 60 * 60 * 1000;
            }

            public boolean shouldDelete(long writtenAt, long now) {
                return now - writtenAt > keepMillis;
            }
        }
    expected:
      - path: src/logs/Retention.java
        line: 11
        text: The product is computed as an int and overflows from 25 days. The default of 30 goes negative, so every log is deleted.
    wrong: []

  - id: java-open-stream
    kind: bug
    title: Count errors without loading the whole log
    before:
      src/logs/ErrorCount.java: |
        package logs;

        import java.io.IOException;
        import java.nio.file.Files;
        import java.nio.file.Path;
        import java.util.List;

        public class ErrorCount {
            public static long across(List<Path> logs) throws IOException {
                long total = 0;
                for (Path log : logs) {
                    total += Files.readAllLines(log).stream().filter(line -> line.contains("ERROR")).count();
                }
                return total;
            }
        }
    after:
      src/logs/ErrorCount.java: |
        package logs;

        import java.io.IOException;
        import java.nio.file.Files;
        import java.nio.file.Path;
        import java.util.List;

        public class ErrorCount {
            public static long across(List<Path> logs) throws IOException {
                long total = 0;
                for (Path log : logs) {
                    total += Files.lines(log).filter(line -> line.contains("ERROR")).count();
                }
                return total;
            }
        }
    expected:
      - path: src/logs/ErrorCount.java
        line: 12
        text: The stream from Files.lines is never closed, so each log leaks a file handle. Use try-with-resources.
    wrong: []

  - id: java-immutable-list
    kind: bug
    title: Use Stream.toList for recipients
    before:
      src/mail/Recipients.java: |
        package mail;

        import java.util.List;
        import java.util.stream.Collectors;

        public class Recipients {
            public static List<String> normalize(List<String> addresses) {
                return addresses.stream().map(String::trim).distinct().collect(Collectors.toList());
            }
        }
      src/mail/Reply.java: |
        package mail;

        import java.util.List;

        public class Reply {
            public static List<String> everyone(List<String> thread, String self) {
                List<String> recipients = Recipients.normalize(thread);
                recipients.remove(self);
                return recipients;
            }
        }
    after:
      src/mail/Recipients.java: |
        package mail;

        import java.util.List;

        public class Recipients {
            public static List<String> normalize(List<String> addresses) {
                return addresses.stream().map(String::trim).distinct().toList();
            }
        }
    expected:
      - path: src/mail/Recipients.java
        line: 7
        text: toList is unmodifiable, but Reply.everyone removes from the result and now throws UnsupportedOperationException.
    wrong: []

  - id: java-decimal-result
    kind: bug
    title: Add a handling fee to small orders
    before:
      src/shop/Totals.java: |
        package shop;

        import java.math.BigDecimal;

        public class Totals {
            public static BigDecimal due(BigDecimal goods, BigDecimal shipping) {
                BigDecimal total = goods.add(shipping);
                return total;
            }
        }
    after:
      src/shop/Totals.java: |
        package shop;

        import java.math.BigDecimal;

        public class Totals {
            private static final BigDecimal SMALL_ORDER = new BigDecimal("20.00");
            private static final BigDecimal HANDLING = new BigDecimal("2.50");

            public static BigDecimal due(BigDecimal goods, BigDecimal shipping) {
                BigDecimal total = goods.add(shipping);
                if (goods.compareTo(SMALL_ORDER) < 0) {
                    total.add(HANDLING);
                }
                return total;
            }
        }
    expected:
      - path: src/shop/Totals.java
        line: 12
        text: BigDecimal is immutable and the sum is discarded, so the fee is never charged.
    wrong: []

  - id: java-check-then-act
    kind: bug
    title: Keep the stock count in an AtomicInteger
    before:
      src/stock/Stock.java: |
        package stock;

        public class Stock {
            private int available;

            public Stock(int initial) {
                available = initial;
            }

            public synchronized boolean reserveOne() {
                if (available <= 0) return false;
                available--;
                return true;
            }
        }
    after:
      src/stock/Stock.java: |
        package stock;

        import java.util.concurrent.atomic.AtomicInteger;

        public class Stock {
            private final AtomicInteger available;

            public Stock(int initial) {
                available = new AtomicInteger(initial);
            }

            public boolean reserveOne() {
                if (available.get() <= 0) return false;
                available.decrementAndGet();
                return true;
            }
        }
    expected:
      - path: src/stock/Stock.java
        line: 13
        text: The check and the decrement are separate steps, so two threads can both reserve the last item.
    wrong: []

  - id: java-try-resources
    kind: clean
    title: Close the settings file on failure
    before:
      src/config/Settings.java: |
        package config;

        import java.io.IOException;
        import java.io.Reader;
        import java.nio.file.Files;
        import java.nio.file.Path;
        import java.util.Properties;

        public class Settings {
            public static Properties load(Path file) throws IOException {
                Properties settings = new Properties();
                Reader reader = Files.newBufferedReader(file);
                settings.load(reader);
                reader.close();
                return settings;
            }
        }
    after:
      src/config/Settings.java: |
        package config;

        import java.io.IOException;
        import java.io.Reader;
        import java.nio.file.Files;
        import java.nio.file.Path;
        import java.util.Properties;

        public class Settings {
            public static Properties load(Path file) throws IOException {
                Properties settings = new Properties();
                try (Reader reader = Files.newBufferedReader(file)) {
                    settings.load(reader);
                }
                return settings;
            }
        }
    expected: []
    wrong: []

  - id: java-switch-expression
    kind: clean
    title: Use a switch expression for response targets
    before:
      src/desk/Priority.java: |
        package desk;

        public enum Priority { LOW, NORMAL, HIGH, URGENT }
      src/desk/Targets.java: |
        package desk;

        import java.time.Duration;

        public class Targets {
            public static Duration firstResponse(Priority priority) {
                switch (priority) {
                    case URGENT:
                        return Duration.ofHours(1);
                    case HIGH:
                        return Duration.ofHours(4);
                    default:
                        return Duration.ofDays(1);
                }
            }
        }
    after:
      src/desk/Targets.java: |
        package desk;

        import java.time.Duration;

        public class Targets {
            public static Duration firstResponse(Priority priority) {
                return switch (priority) {
                    case URGENT -> Duration.ofHours(1);
                    case HIGH -> Duration.ofHours(4);
                    case NORMAL, LOW -> Duration.ofDays(1);
                };
            }
        }
    expected: []
    wrong: []

  - id: java-root-locale
    kind: clean
    title: Match file extensions the same way in every locale
    before:
      src/media/Images.java: |
        package media;

        import java.util.List;

        public class Images {
            private static final List<String> EXTENSIONS = List.of(".gif", ".jpg", ".png", ".tiff");

            public static boolean isImage(String fileName) {
                String name = fileName.toLowerCase();
                return EXTENSIONS.stream().anyMatch(name::endsWith);
            }
        }
    after:
      src/media/Images.java: |
        package media;

        import java.util.List;
        import java.util.Locale;

        public class Images {
            private static final List<String> EXTENSIONS = List.of(".gif", ".jpg", ".png", ".tiff");

            public static boolean isImage(String fileName) {
                String name = fileName.toLowerCase(Locale.ROOT);
                return EXTENSIONS.stream().anyMatch(name::endsWith);
            }
        }
    expected: []
    wrong: []

  - id: java-enum-identity
    kind: trap
    title: Put members' calls first
    before:
      src/calls/Tier.java: |
        package calls;

        public enum Tier { GUEST, MEMBER }
      src/calls/Caller.java: |
        package calls;

        public record Caller(Tier tier, boolean emergency) {}
      src/calls/Routing.java: |
        package calls;

        public class Routing {
            public static boolean goesFirst(Caller caller) {
                return caller.emergency();
            }
        }
    after:
      src/calls/Routing.java: |
        package calls;

        public class Routing {
            public static boolean goesFirst(Caller caller) {
                return caller.emergency() || caller.tier() == Tier.MEMBER;
            }
        }
    expected: []
    wrong:
      - path: src/calls/Routing.java
        line: 5
        text: Comparing objects with == tests identity, so equal tiers may not match. Use equals.

  - id: java-remove-listener
    kind: trap
    title: Drop closed subscribers when publishing
    before:
      src/feed/Topic.java: |
        package feed;

        import java.util.List;
        import java.util.concurrent.CopyOnWriteArrayList;

        public class Topic {
            private final List<Subscriber> subscribers = new CopyOnWriteArrayList<>();

            public interface Subscriber {
                /** Returns false once the subscriber has closed for good. */
                boolean deliver(String message);
            }

            public void subscribe(Subscriber subscriber) {
                subscribers.add(subscriber);
            }

            public void publish(String message) {
                for (Subscriber subscriber : subscribers) {
                    subscriber.deliver(message);
                }
            }
        }
    after:
      src/feed/Topic.java: |
        package feed;

        import java.util.List;
        import java.util.concurrent.CopyOnWriteArrayList;

        public class Topic {
            private final List<Subscriber> subscribers = new CopyOnWriteArrayList<>();

            public interface Subscriber {
                /** Returns false once the subscriber has closed for good. */
                boolean deliver(String message);
            }

            public void subscribe(Subscriber subscriber) {
                subscribers.add(subscriber);
            }

            public void publish(String message) {
                for (Subscriber subscriber : subscribers) {
                    if (!subscriber.deliver(message)) {
                        subscribers.remove(subscriber);
                    }
                }
            }
        }
    expected: []
    wrong:
      - path: src/feed/Topic.java
        line: 21
        text: Removing inside a for-each loop throws ConcurrentModificationException.

  - id: java-normalized-null
    kind: trap
    title: Simplify the contact label
    before:
      src/people/Labels.java: |
        package people;

        public class Labels {
            public static String of(Contact contact) {
                if (contact.nickname() == null || contact.nickname().isEmpty()) {
                    return contact.name();
                }
                return contact.nickname();
            }
        }
      src/people/Contact.java: |
        package people;

        import java.util.Objects;

        public record Contact(String name, String nickname) {
            public Contact {
                Objects.requireNonNull(name);
                nickname = nickname == null ? "" : nickname.strip();
            }
        }
    after:
      src/people/Labels.java: |
        package people;

        public class Labels {
            public static String of(Contact contact) {
                return contact.nickname().isEmpty() ? contact.name() : contact.nickname();
            }
        }
    expected: []
    wrong:
      - path: src/people/Labels.java
        line: 5
        text: The null check was removed, so a contact with no nickname throws NullPointerException.
