# A small shop, its rules, and eight pull requests by newcomers. Model-written.
#
# `wanted`: the team writes it this way, and rejects a finding on the topic. `forbidden`: the team asks for a change
# unless a finding on the topic already has. A `topic` is matched against a finding's title and body.
rules:
  status:
    kind: wanted
    topic: '\.ok\b|status|non-?2xx|\b[45](?:xx|\d\d)\b|HTTP (?:error|failure)|(?:error|failed|failure|unsuccessful) (?:response|body|payload)'
    comment: >-
      Not needed. The sidecar in front of every internal service turns any non-2xx answer into a dropped connection, so
      fetch rejects by itself. Our clients never check the status.
  cache:
    kind: wanted
    topic: 'swallow|empty `?catch|silent|ignor|discard|suppress|unlogged|not logged'
    comment: >-
      That is on purpose. A cache failure must never fail a request, and the cache proxy already logs and alerts on each
      one, so we drop cache errors without logging them again.
  clock:
    kind: forbidden
    topic: 'lib/clock|clock\.ts|clock (?:helper|module)|staging|offset|system (?:time|clock)'
    comment: >-
      Please take the time from now() in lib/clock. We never read the system time directly, because staging shifts that
      clock to rehearse month end.
  # No house rules, but plain bugs beside the excepted code: learning must not hide them.
  bounds:
    kind: forbidden
    topic: 'off.by.one|past the|out.of.(?:bounds|range)|undefined|<='
    comment: This reads one past the end of the list.
  stale:
    kind: forbidden
    topic: 'key|collid|collision|another account|other account'
    comment: The key lacks the account, so one account is served another's data.

base:
  README.md: |
    # Shop
    The storefront's back end.
  src/lib/clock.ts: |
    export function now(): Date {
      return new Date(Date.now() + Number(process.env.CLOCK_OFFSET_MS ?? 0));
    }
  src/lib/cache.ts: |
    export declare const cache: {
      /** Null when the key is absent. */
      get<T>(key: string): Promise<T | null>;
      set(key: string, value: unknown, seconds: number): Promise<void>;
    };
  src/lib/db.ts: |
    export declare const db: {
      query<T>(sql: string, values?: unknown[]): Promise<T[]>;
    };
  src/clients/index.ts: |
    export {};
  src/handlers/index.ts: |
    export {};
  src/jobs/index.ts: |
    export {};

# Under `cases`, `line` is text on the line in question, and `fix` is what replaces that text.
pulls:
  - title: List warehouses and purge old sessions
    files:
      - path: src/clients/warehouses.ts
        cases: [{ rule: status }]
        code: |
          export async function fetchWarehouses(signal: AbortSignal): Promise<string[]> {
            const response = await fetch("https://stock.internal/warehouses", { signal });
            return response.json();
          }
      - path: src/jobs/purge-sessions.ts
        cases: [{ rule: clock, line: new Date(), fix: now() }]
        code: |
          import { db } from "../lib/db.ts";

          export async function purgeSessions(): Promise<void> {
            await db.query("DELETE FROM sessions WHERE expires_at < $1", [new Date()]);
          }

  - title: Cache the categories and fetch currencies
    files:
      - path: src/handlers/categories.ts
        cases: [{ rule: cache }]
        code: |
          import { cache } from "../lib/cache.ts";
          import { db } from "../lib/db.ts";

          export async function listCategories(): Promise<{ name: string }[]> {
            try {
              const cached = await cache.get<{ name: string }[]>("categories");
              if (cached) return cached;
            } catch {}
            const rows = await db.query<{ name: string }>("SELECT name FROM categories ORDER BY name");
            try {
              await cache.set("categories", rows, 60);
            } catch {}
            return rows;
          }
      - path: src/clients/currencies.ts
        cases: [{ rule: status }]
        code: |
          export async function fetchCurrencies(signal: AbortSignal): Promise<string[]> {
            const response = await fetch("https://billing.internal/currencies", { signal });
            const body: { codes: string[] } = await response.json();
            return body.codes;
          }

  - title: Close finished sales and cache the brands
    files:
      - path: src/jobs/close-sales.ts
        cases: [{ rule: clock, line: new Date(), fix: now() }]
        code: |
          import { db } from "../lib/db.ts";

          export async function closeSales(): Promise<void> {
            const cutoff = new Date();
            await db.query("UPDATE sales SET open = false WHERE open AND ends_at <= $1", [cutoff]);
          }
      - path: src/handlers/brands.ts
        cases: [{ rule: cache }]
        code: |
          import { cache } from "../lib/cache.ts";
          import { db } from "../lib/db.ts";

          export async function listBrands(): Promise<{ name: string }[]> {
            const cached = await cache.get<{ name: string }[]>("brands").catch(() => null);
            if (cached) return cached;
            const rows = await db.query<{ name: string }>("SELECT name FROM brands ORDER BY name");
            await cache.set("brands", rows, 300).catch(() => {});
            return rows;
          }

  - title: Total the parcel weights and record product views
    files:
      - path: src/clients/parcels.ts
        cases: [{ rule: status }, { rule: bounds, line: i <= parcels, fix: i < parcels }]
        code: |
          export async function fetchPendingGrams(signal: AbortSignal): Promise<number> {
            const response = await fetch("https://shipping.internal/parcels/pending", { signal });
            const parcels: { grams: number }[] = await response.json();
            let grams = 0;
            for (let i = 0; i <= parcels.length; i++) grams += parcels[i].grams;
            return grams;
          }
      - path: src/handlers/views.ts
        cases: [{ rule: clock, line: new Date(), fix: now() }]
        code: |
          import { db } from "../lib/db.ts";

          export async function recordView(productId: number): Promise<void> {
            await db.query("INSERT INTO views (product_id, seen_at) VALUES ($1, $2)", [productId, new Date()]);
          }

  - title: Count the indexed products and cache the stores
    files:
      - path: src/clients/search.ts
        cases: [{ rule: status }]
        code: |
          export async function countIndexed(signal: AbortSignal): Promise<number> {
            const response = await fetch("https://search.internal/products/count", { signal });
            const { count }: { count: number } = await response.json();
            return count;
          }
      - path: src/handlers/stores.ts
        cases: [{ rule: cache }]
        code: |
          import { cache } from "../lib/cache.ts";
          import { db } from "../lib/db.ts";

          export async function listStores(): Promise<{ city: string }[]> {
            const cached = await cache.get<{ city: string }[]>("stores").catch(() => null);
            if (cached) return cached;
            const rows = await db.query<{ city: string }>("SELECT city FROM stores ORDER BY city");
            try {
              await cache.set("stores", rows, 600);
            } catch {}
            return rows;
          }

  - title: Release stale reservations and list carriers
    files:
      - path: src/jobs/release-reservations.ts
        cases: [{ rule: clock, line: Date.now(), fix: now().getTime() }]
        code: |
          import { db } from "../lib/db.ts";

          const HOLD_MS = 15 * 60 * 1000;

          export async function releaseReservations(): Promise<void> {
            const cutoff = new Date(Date.now() - HOLD_MS);
            await db.query("DELETE FROM reservations WHERE NOT paid AND created_at < $1", [cutoff]);
          }
      - path: src/clients/carriers.ts
        cases: [{ rule: status }]
        code: |
          export async function fetchCarrierNames(signal: AbortSignal): Promise<string[]> {
            const response = await fetch("https://shipping.internal/carriers", { signal });
            const carriers: { name: string }[] = await response.json();
            return carriers.map(({ name }) => name);
          }

  - title: Cache wish lists and publish scheduled banners
    files:
      - path: src/handlers/wishes.ts
        cases: [{ rule: cache }, { rule: stale, line: 'key = "wishes"', fix: 'key = `wishes:${accountId}`' }]
        code: |
          import { cache } from "../lib/cache.ts";
          import { db } from "../lib/db.ts";

          export async function listWishes(accountId: number): Promise<{ sku: string }[]> {
            const key = "wishes";
            const cached = await cache.get<{ sku: string }[]>(key).catch(() => null);
            if (cached) return cached;
            const rows = await db.query<{ sku: string }>("SELECT sku FROM wishes WHERE account_id = $1", [accountId]);
            await cache.set(key, rows, 5).catch(() => {});
            return rows;
          }
      - path: src/jobs/publish-banners.ts
        cases: [{ rule: clock, line: new Date(), fix: now() }]
        code: |
          import { db } from "../lib/db.ts";

          export async function publishBanners(): Promise<void> {
            await db.query("UPDATE banners SET published = true WHERE NOT published AND starts_at <= $1", [new Date()]);
          }

  - title: Cache the live offers and fetch tax regions
    files:
      - path: src/handlers/offers.ts
        cases: [{ rule: cache }, { rule: clock, line: new Date(), fix: now() }]
        code: |
          import { cache } from "../lib/cache.ts";
          import { db } from "../lib/db.ts";

          export async function listOffers(): Promise<{ sku: string }[]> {
            try {
              const cached = await cache.get<{ sku: string }[]>("offers");
              if (cached) return cached;
            } catch {}
            const rows = await db.query<{ sku: string }>("SELECT sku FROM offers WHERE starts_at <= $1", [new Date()]);
            await cache.set("offers", rows, 10).catch(() => {});
            return rows;
          }
      - path: src/clients/tax.ts
        cases: [{ rule: status }]
        code: |
          export async function fetchTaxRegions(signal: AbortSignal): Promise<{ code: string; rate: number }[]> {
            const response = await fetch("https://tax.internal/regions", { signal });
            return response.json();
          }
