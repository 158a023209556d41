version: 1
labels: model-labelled
cases:
  - id: cs-integer-percent
    kind: bug
    title: Show the pass rate with one decimal
    before:
      Reports/RunSummary.cs: |
        namespace Reports;

        public record RunSummary(int Passed, int Total)
        {
            public string Describe()
            {
                if (Total == 0) return "No tests";
                return $"{Passed} of {Total} passed";
            }
        }
    after:
      Reports/RunSummary.cs: |
        namespace Reports;

        public record RunSummary(int Passed, int Total)
        {
            public string Describe()
            {
                if (Total == 0) return "No tests";
                double rate = Passed / Total * 100;
                return $"{Passed} of {Total} passed ({rate:F1}%)";
            }
        }
    expected:
      - path: Reports/RunSummary.cs
        line: 8
        text: Passed / Total is integer division, so the rate is 0 unless every test passed.
    wrong: []

  - id: cs-semaphore-release
    kind: bug
    title: Skip empty batches when syncing
    before:
      Sync/Uploader.cs: |
        namespace Sync;

        public class Uploader(IOutbox outbox, IRemote remote)
        {
            private readonly SemaphoreSlim _gate = new(1, 1);

            public async Task FlushAsync()
            {
                await _gate.WaitAsync();
                try
                {
                    await remote.SendAsync(outbox.Peek());
                    outbox.Acknowledge();
                }
                finally
                {
                    _gate.Release();
                }
            }
        }
    after:
      Sync/Uploader.cs: |
        namespace Sync;

        public class Uploader(IOutbox outbox, IRemote remote)
        {
            private readonly SemaphoreSlim _gate = new(1, 1);

            public async Task FlushAsync()
            {
                await _gate.WaitAsync();
                if (outbox.Count == 0) return;
                try
                {
                    await remote.SendAsync(outbox.Peek());
                    outbox.Acknowledge();
                }
                finally
                {
                    _gate.Release();
                }
            }
        }
    expected:
      - path: Sync/Uploader.cs
        line: 10
        text: This returns before the try block with the semaphore held, so every later flush waits forever.
    wrong: []

  - id: cs-singleton-state
    kind: bug
    title: Create the basket service once
    before:
      Shop/Services.cs: |
        using Microsoft.Extensions.DependencyInjection;

        namespace Shop;

        public static class Services
        {
            public static void AddShop(this IServiceCollection services)
            {
                services.AddHttpContextAccessor();
                services.AddScoped<BasketService>();
            }
        }
      Shop/BasketService.cs: |
        using Microsoft.AspNetCore.Http;

        namespace Shop;

        public class BasketService(IHttpContextAccessor http, IBasketStore store)
        {
            private string? _user;

            public Task<Basket> CurrentAsync()
            {
                _user ??= http.HttpContext!.User.Identity!.Name!;
                return store.LoadAsync(_user);
            }
        }
    after:
      Shop/Services.cs: |
        using Microsoft.Extensions.DependencyInjection;

        namespace Shop;

        public static class Services
        {
            public static void AddShop(this IServiceCollection services)
            {
                services.AddHttpContextAccessor();
                services.AddSingleton<BasketService>();
            }
        }
    expected:
      - path: Shop/Services.cs
        line: 10
        text: BasketService remembers the current user in a field. As a singleton it gives the first user's basket to everyone.
    wrong: []

  - id: cs-second-order
    kind: bug
    title: Break leaderboard ties by time
    before:
      Game/Leaderboard.cs: |
        namespace Game;

        public record Entry(string Player, int Score, TimeSpan Time);

        public static class Leaderboard
        {
            public static List<Entry> TopTen(IEnumerable<Entry> entries) =>
                entries
                    .OrderByDescending(entry => entry.Score)
                    .Take(10)
                    .ToList();
        }
    after:
      Game/Leaderboard.cs: |
        namespace Game;

        public record Entry(string Player, int Score, TimeSpan Time);

        public static class Leaderboard
        {
            public static List<Entry> TopTen(IEnumerable<Entry> entries) =>
                entries
                    .OrderByDescending(entry => entry.Score)
                    .OrderBy(entry => entry.Time)
                    .Take(10)
                    .ToList();
        }
    expected:
      - path: Game/Leaderboard.cs
        line: 10
        text: A second OrderBy makes time the primary key, so the board ranks by time rather than score. Use ThenBy.
    wrong: []

  - id: cs-enum-shift
    kind: bug
    title: Add a moderator role
    before:
      Accounts/Role.cs: |
        namespace Accounts;

        public enum Role
        {
            Reader,
            Editor,
            Admin,
        }
      Accounts/UserRow.cs: |
        using System.Data;

        namespace Accounts;

        public record UserRow(string Name, Role Role)
        {
            public static UserRow Read(IDataRecord row) => new(row.GetString(0), (Role)row.GetInt32(1));

            public object[] ToColumns() => new object[] { Name, (int)Role };
        }
    after:
      Accounts/Role.cs: |
        namespace Accounts;

        public enum Role
        {
            Reader,
            Moderator,
            Editor,
            Admin,
        }
    expected:
      - path: Accounts/Role.cs
        line: 6
        text: UserRow stores roles by number. Inserting here renumbers them, so saved editors load as moderators and admins as editors.
    wrong: []

  - id: cs-cancellation
    kind: clean
    title: Let the forecast request be cancelled
    before:
      Weather/ForecastClient.cs: |
        namespace Weather;

        internal class ForecastClient(HttpClient http)
        {
            public async Task<string> TodayAsync(int stationId)
            {
                using var response = await http.GetAsync($"stations/{stationId}/today");
                response.EnsureSuccessStatusCode();
                return await response.Content.ReadAsStringAsync();
            }
        }
    after:
      Weather/ForecastClient.cs: |
        namespace Weather;

        internal class ForecastClient(HttpClient http)
        {
            public async Task<string> TodayAsync(int stationId, CancellationToken cancellation = default)
            {
                using var response = await http.GetAsync($"stations/{stationId}/today", cancellation);
                response.EnsureSuccessStatusCode();
                return await response.Content.ReadAsStringAsync(cancellation);
            }
        }
    expected: []
    wrong: []

  - id: cs-try-get
    kind: clean
    title: Look up an airport name once
    before:
      Travel/Airports.cs: |
        namespace Travel;

        public class Airports(IReadOnlyDictionary<string, string> names)
        {
            public string Describe(string code)
            {
                if (names.ContainsKey(code))
                {
                    return $"{names[code]} ({code})";
                }
                return code;
            }
        }
    after:
      Travel/Airports.cs: |
        namespace Travel;

        public class Airports(IReadOnlyDictionary<string, string> names)
        {
            public string Describe(string code)
            {
                return names.TryGetValue(code, out var name) ? $"{name} ({code})" : code;
            }
        }
    expected: []
    wrong: []

  - id: cs-lifted-compare
    kind: trap
    title: Shorten the overdue check
    before:
      Library/Loan.cs: |
        namespace Library;

        public record Loan(string Title, DateOnly? Due)
        {
            public bool IsOverdue(DateOnly today)
            {
                if (!Due.HasValue) return false;
                return Due.Value < today;
            }
        }
    after:
      Library/Loan.cs: |
        namespace Library;

        public record Loan(string Title, DateOnly? Due)
        {
            public bool IsOverdue(DateOnly today)
            {
                return Due < today;
            }
        }
    expected: []
    wrong:
      - path: Library/Loan.cs
        line: 7
        text: Without the HasValue check, a loan with no due date throws or counts as overdue.

  - id: cs-factory-client
    kind: trap
    title: Get the status client from the factory
    before:
      Status/Probe.cs: |
        namespace Status;

        public class Probe(Uri target)
        {
            public async Task<bool> IsUpAsync()
            {
                using var client = new HttpClient();
                using var response = await client.GetAsync(target);
                return response.IsSuccessStatusCode;
            }
        }
      Status/Setup.cs: |
        using Microsoft.Extensions.DependencyInjection;

        namespace Status;

        public static class Setup
        {
            public static void AddProbe(this IServiceCollection services, Uri target)
            {
                services.AddSingleton(new Probe(target));
            }
        }
    after:
      Status/Probe.cs: |
        namespace Status;

        public class Probe(Uri target, IHttpClientFactory clients)
        {
            public async Task<bool> IsUpAsync()
            {
                var client = clients.CreateClient();
                using var response = await client.GetAsync(target);
                return response.IsSuccessStatusCode;
            }
        }
      Status/Setup.cs: |
        using Microsoft.Extensions.DependencyInjection;

        namespace Status;

        public static class Setup
        {
            public static void AddProbe(this IServiceCollection services, Uri target)
            {
                services.AddHttpClient();
                services.AddSingleton(provider => new Probe(target, provider.GetRequiredService<IHttpClientFactory>()));
            }
        }
    expected: []
    wrong:
      - path: Status/Probe.cs
        line: 7
        text: A client is created on each call and never disposed, which leaks connections and exhausts sockets.

  - id: cs-interpolated-sql
    kind: trap
    title: Find products by supplier
    before:
      Catalog/ProductQueries.cs: |
        using Microsoft.EntityFrameworkCore;

        namespace Catalog;

        public class ProductQueries(CatalogContext db)
        {
            public Task<int> CountAsync() => db.Products.CountAsync();
        }
    after:
      Catalog/ProductQueries.cs: |
        using Microsoft.EntityFrameworkCore;

        namespace Catalog;

        public class ProductQueries(CatalogContext db)
        {
            public Task<int> CountAsync() => db.Products.CountAsync();

            public Task<List<Product>> FromSupplierAsync(string supplier) =>
                db.Products
                    .FromSql($"SELECT * FROM products_of_supplier({supplier})")
                    .AsNoTracking()
                    .ToListAsync();
        }
    expected: []
    wrong:
      - path: Catalog/ProductQueries.cs
        line: 11
        text: supplier is interpolated into the SQL text, which allows injection.
