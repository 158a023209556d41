version: 1
labels: model-labelled
cases:
  - id: ts-page-offset
    kind: bug
    title: Add paging to the order list
    before:
      src/orders.ts: |
        import type { Pool } from "pg";

        export async function listOrders(db: Pool, customerId: string) {
          const { rows } = await db.query("SELECT id, total FROM orders WHERE customer_id = $1 ORDER BY id", [customerId]);
          return rows;
        }
    after:
      src/orders.ts: |
        import type { Pool } from "pg";

        const PAGE_SIZE = 25;

        export async function listOrders(db: Pool, customerId: string, page = 1) {
          if (!Number.isInteger(page) || page < 1) throw new RangeError("page must be a positive integer");
          const { rows } = await db.query(
            "SELECT id, total FROM orders WHERE customer_id = $1 ORDER BY id LIMIT $2 OFFSET $3",
            [customerId, PAGE_SIZE, page * PAGE_SIZE],
          );
          return rows;
        }
    expected:
      - path: src/orders.ts
        line: 9
        text: Pages count from 1, so the offset skips the first 25 orders and no page can show them.
    wrong: []

  - id: ts-async-filter
    kind: bug
    title: Leave unsubscribed members out of the digest
    before:
      src/digest.ts: |
        export interface Mailer {
          send(address: string, body: string): Promise<void>;
        }

        export async function sendDigest(mailer: Mailer, addresses: string[], body: string): Promise<number> {
          for (const address of addresses) {
            await mailer.send(address, body);
          }
          return addresses.length;
        }
    after:
      src/digest.ts: |
        export interface Mailer {
          send(address: string, body: string): Promise<void>;
          isSubscribed(address: string): Promise<boolean>;
        }

        export async function sendDigest(mailer: Mailer, addresses: string[], body: string): Promise<number> {
          const recipients = addresses.filter(async (address) => await mailer.isSubscribed(address));
          for (const address of recipients) {
            await mailer.send(address, body);
          }
          return recipients.length;
        }
    expected:
      - path: src/digest.ts
        line: 7
        text: The async predicate returns a promise, which is always truthy, so unsubscribed members still get the digest.
    wrong: []

  - id: ts-session-units
    kind: bug
    title: Shorten sessions on shared devices
    before:
      src/auth/login.ts: |
        import { randomUUID } from "node:crypto";
        import { remember } from "../store/expiring";

        export function startSession(userId: string): string {
          const token = randomUUID();
          remember(`session:${token}`, userId);
          return token;
        }
      src/store/expiring.ts: |
        import { entries } from "./memory";

        export function remember(key: string, value: string, ttlSeconds = 86_400): void {
          entries.set(key, { value, expiresAt: Date.now() + ttlSeconds * 1000 });
        }
    after:
      src/auth/login.ts: |
        import { randomUUID } from "node:crypto";
        import { remember } from "../store/expiring";

        export function startSession(userId: string, sharedDevice = false): string {
          const token = randomUUID();
          remember(`session:${token}`, userId, sharedDevice ? 15 * 60 * 1000 : undefined);
          return token;
        }
    expected:
      - path: src/auth/login.ts
        line: 6
        text: remember takes seconds but is given milliseconds, so a shared-device session lasts over ten days rather than 15 minutes.
    wrong: []

  - id: ts-permission-promise
    kind: bug
    title: Read document grants from the database
    before:
      src/access.ts: |
        import { grants } from "./config";

        export function canEdit(userId: string, documentId: string): boolean {
          return grants.some((grant) => grant.userId === userId && grant.documentId === documentId);
        }
      src/documents.ts: |
        import { canEdit } from "./access";
        import { db } from "./db";

        export async function renameDocument(userId: string, id: string, title: string): Promise<void> {
          if (!canEdit(userId, id)) throw new Error("Forbidden");
          await db.document.update({ where: { id }, data: { title } });
        }
    after:
      src/access.ts: |
        import { db } from "./db";

        export async function canEdit(userId: string, documentId: string): Promise<boolean> {
          return (await db.grant.count({ where: { userId, documentId } })) > 0;
        }
    expected:
      - path: src/access.ts
        line: 3
        text: renameDocument in src/documents.ts still tests !canEdit(...) without await. A promise is truthy, so anyone can rename any document.
    wrong: []

  - id: ts-stale-interval
    kind: bug
    title: Show the time spent on a call
    before:
      src/CallHeader.tsx: |
        export function CallHeader({ name }: { name: string }) {
          return <h2>{name}</h2>;
        }
    after:
      src/CallHeader.tsx: |
        import { useEffect, useState } from "react";

        export function CallHeader({ name }: { name: string }) {
          const [seconds, setSeconds] = useState(0);
          useEffect(() => {
            const timer = setInterval(() => setSeconds(seconds + 1), 1000);
            return () => clearInterval(timer);
          }, []);
          return <h2>{name} ({seconds}s)</h2>;
        }
    expected:
      - path: src/CallHeader.tsx
        line: 6
        text: The callback captures seconds from the first render, so the counter sticks at 1. Use the updater form.
    wrong: []

  - id: ts-cache-key
    kind: bug
    title: Cache translated product names
    before:
      src/names.ts: |
        import { translations } from "./translations";

        export function productName(sku: string, locale: string): string {
          return translations.lookup(locale, `product.${sku}.name`);
        }
    after:
      src/names.ts: |
        import { translations } from "./translations";

        const names = new Map<string, string>();

        export function productName(sku: string, locale: string): string {
          const known = names.get(sku);
          if (known !== undefined) return known;
          const name = translations.lookup(locale, `product.${sku}.name`);
          names.set(sku, name);
          return name;
        }
    expected:
      - path: src/names.ts
        line: 6
        text: The cache key omits the locale, so the first language requested is served to every other locale.
    wrong: []

  - id: ts-zero-default
    kind: bug
    title: Move the player defaults into one function
    before:
      src/player.ts: |
        export interface Settings {
          volume: number;
          theme: "light" | "dark";
        }

        export function restore(audio: HTMLAudioElement, saved: Partial<Settings>): void {
          audio.volume = saved.volume ?? 0.8;
          audio.dataset.theme = saved.theme ?? "light";
        }
    after:
      src/player.ts: |
        export interface Settings {
          volume: number;
          theme: "light" | "dark";
        }

        export function withDefaults(saved: Partial<Settings>): Settings {
          return { volume: saved.volume || 0.8, theme: saved.theme || "light" };
        }

        export function restore(audio: HTMLAudioElement, saved: Partial<Settings>): void {
          const { volume, theme } = withDefaults(saved);
          audio.volume = volume;
          audio.dataset.theme = theme;
        }
    expected:
      - path: src/player.ts
        line: 7
        text: A saved volume of 0 is falsy and becomes 0.8, so a muted player comes back loud. The old code used ??.
    wrong: []

  - id: ts-release-early
    kind: bug
    title: Simplify the connection helper
    before:
      src/db/connection.ts: |
        import type { Pool, PoolClient } from "pg";

        export async function withClient<T>(pool: Pool, work: (client: PoolClient) => Promise<T>): Promise<T> {
          const client = await pool.connect();
          try {
            const result = await work(client);
            return result;
          } finally {
            client.release();
          }
        }
    after:
      src/db/connection.ts: |
        import type { Pool, PoolClient } from "pg";

        export async function withClient<T>(pool: Pool, work: (client: PoolClient) => Promise<T>): Promise<T> {
          const client = await pool.connect();
          try {
            return work(client);
          } finally {
            client.release();
          }
        }
    expected:
      - path: src/db/connection.ts
        line: 6
        text: Without await, finally releases the client while work is still using it, so another request can share its connection and transaction.
    wrong: []

  - id: ts-invoice-tenant
    kind: bug
    title: Include line items in the invoice response
    before:
      src/routes/invoices.ts: |
        import type { Response } from "express";
        import type { SignedInRequest } from "../auth";
        import { db } from "../db";

        export async function getInvoice(req: SignedInRequest, res: Response): Promise<void> {
          const invoice = await db.invoice.findFirst({ where: { id: req.params.id, accountId: req.user.accountId } });
          if (!invoice) {
            res.sendStatus(404);
            return;
          }
          res.json(invoice);
        }
    after:
      src/routes/invoices.ts: |
        import type { Response } from "express";
        import type { SignedInRequest } from "../auth";
        import { db } from "../db";

        export async function getInvoice(req: SignedInRequest, res: Response): Promise<void> {
          const invoice = await db.invoice.findUnique({
            where: { id: req.params.id },
            include: { lines: true },
          });
          if (!invoice) {
            res.sendStatus(404);
            return;
          }
          res.json(invoice);
        }
    expected:
      - path: src/routes/invoices.ts
        line: 7
        text: The account filter is gone, so any signed-in user can read another account's invoice by its id.
    wrong: []

  - id: ts-sort-shared
    kind: bug
    title: Show the longest track on the queue panel
    before:
      src/queue/summary.ts: |
        import { upcoming } from "./state";

        export function summary(): string {
          const tracks = upcoming();
          if (tracks.length === 0) return "Nothing queued";
          return `${tracks.length} queued`;
        }
      src/queue/state.ts: |
        export interface Track {
          title: string;
          seconds: number;
        }

        const queue: Track[] = [];

        export const enqueue = (track: Track): number => queue.push(track);
        export const playNext = (): Track | undefined => queue.shift();
        export const upcoming = (): Track[] => queue;
    after:
      src/queue/summary.ts: |
        import { upcoming } from "./state";

        export function summary(): string {
          const tracks = upcoming();
          if (tracks.length === 0) return "Nothing queued";
          const [longest] = tracks.sort((a, b) => b.seconds - a.seconds);
          return `${tracks.length} queued, longest: ${longest.title}`;
        }
    expected:
      - path: src/queue/summary.ts
        line: 6
        text: upcoming() returns the live queue and sort works in place, so showing the summary changes the playback order.
    wrong: []

  - id: ts-parallel-profile
    kind: clean
    title: Load the profile and its badges together
    before:
      src/profile.ts: |
        import { fetchBadges, fetchUser } from "./api";

        export async function loadProfile(id: string) {
          const user = await fetchUser(id);
          const badges = await fetchBadges(id);
          return { user, badges };
        }
      src/api.ts: |
        import { getJson } from "./http";

        export const fetchUser = (id: string) => getJson(`/users/${encodeURIComponent(id)}`);
        export const fetchBadges = (id: string) => getJson(`/users/${encodeURIComponent(id)}/badges`);
    after:
      src/profile.ts: |
        import { fetchBadges, fetchUser } from "./api";

        export async function loadProfile(id: string) {
          const [user, badges] = await Promise.all([fetchUser(id), fetchBadges(id)]);
          return { user, badges };
        }
    expected: []
    wrong: []

  - id: ts-returned-status
    kind: clean
    title: Add a returned state for shipments
    before:
      src/shipment.ts: |
        export type Status = "packed" | "shipped" | "delivered";

        export function isFinal(status: Status): boolean {
          return status === "delivered";
        }
      src/labels.ts: |
        import type { Status } from "./shipment";

        export const labels: Record<Status, string> = {
          packed: "Ready to ship",
          shipped: "On its way",
          delivered: "Delivered",
        };
    after:
      src/shipment.ts: |
        export type Status = "packed" | "shipped" | "delivered" | "returned";

        export function isFinal(status: Status): boolean {
          return status === "delivered" || status === "returned";
        }
      src/labels.ts: |
        import type { Status } from "./shipment";

        export const labels: Record<Status, string> = {
          packed: "Ready to ship",
          shipped: "On its way",
          delivered: "Delivered",
          returned: "Returned to sender",
        };
    expected: []
    wrong: []

  - id: ts-remove-listener
    kind: clean
    title: Stop watching the window after unmount
    before:
      src/useWidth.ts: |
        import { useEffect, useState } from "react";

        export function useWidth(): number {
          const [width, setWidth] = useState(0);
          useEffect(() => {
            const update = () => setWidth(window.innerWidth);
            update();
            window.addEventListener("resize", update);
          }, []);
          return width;
        }
    after:
      src/useWidth.ts: |
        import { useEffect, useState } from "react";

        export function useWidth(): number {
          const [width, setWidth] = useState(0);
          useEffect(() => {
            const update = () => setWidth(window.innerWidth);
            update();
            window.addEventListener("resize", update);
            return () => window.removeEventListener("resize", update);
          }, []);
          return width;
        }
    expected: []
    wrong: []

  - id: ts-search-params
    kind: clean
    title: Build the search link with URLSearchParams
    before:
      src/links.ts: |
        export function searchLink(query: string, tags: readonly string[]): string {
          return `/search?q=${query}${tags.map((tag) => `&tag=${tag}`).join("")}`;
        }
    after:
      src/links.ts: |
        export function searchLink(query: string, tags: readonly string[]): string {
          const params = new URLSearchParams({ q: query });
          for (const tag of tags) params.append("tag", tag);
          return `/search?${params}`;
        }
    expected: []
    wrong: []

  - id: ts-sort-column
    kind: trap
    title: Let the customer list be sorted
    before:
      src/customers/query.ts: |
        import { pool } from "../db";

        export async function listCustomers() {
          const { rows } = await pool.query("SELECT id, name FROM customers ORDER BY name");
          return rows;
        }
      src/customers/route.ts: |
        import type { Request, Response } from "express";
        import { listCustomers } from "./query";

        export async function index(req: Request, res: Response): Promise<void> {
          res.json(await listCustomers());
        }
    after:
      src/customers/query.ts: |
        import { pool } from "../db";

        export async function listCustomers(sort: "name" | "created_at") {
          const { rows } = await pool.query(`SELECT id, name FROM customers ORDER BY ${sort}`);
          return rows;
        }
      src/customers/route.ts: |
        import type { Request, Response } from "express";
        import { listCustomers } from "./query";

        export async function index(req: Request, res: Response): Promise<void> {
          res.json(await listCustomers(req.query.sort === "oldest" ? "created_at" : "name"));
        }
    expected: []
    wrong:
      - path: src/customers/query.ts
        line: 4
        text: Interpolating sort into the query allows SQL injection.

  - id: ts-first-stop
    kind: trap
    title: Show where a route begins
    before:
      src/route/heading.ts: |
        import type { Route } from "./schema";

        export function heading(route: Route): string {
          return route.name;
        }
      src/route/schema.ts: |
        import { z } from "zod";

        const stop = z.object({ city: z.string() });

        export const routeSchema = z.object({ name: z.string(), stops: z.tuple([stop, stop]).rest(stop) });
        export type Route = z.infer<typeof routeSchema>;
    after:
      src/route/heading.ts: |
        import type { Route } from "./schema";

        export function heading(route: Route): string {
          return `${route.name} from ${route.stops[0].city}`;
        }
    expected: []
    wrong:
      - path: src/route/heading.ts
        line: 4
        text: stops may be empty, so reading city from stops[0] throws.

  - id: ts-unawaited-metric
    kind: trap
    title: Count finished exports
    before:
      src/export.ts: |
        import { renderCsv } from "./csv";

        export function download(link: HTMLAnchorElement, rows: string[][]): void {
          link.href = `data:text/csv,${encodeURIComponent(renderCsv(rows))}`;
          link.click();
        }
      src/usage.ts: |
        export async function countEvent(name: string): Promise<void> {
          try {
            await fetch("/usage", { method: "POST", body: name, keepalive: true });
          } catch (error) {
            console.warn("Usage event not sent", error);
          }
        }
    after:
      src/export.ts: |
        import { renderCsv } from "./csv";
        import { countEvent } from "./usage";

        export function download(link: HTMLAnchorElement, rows: string[][]): void {
          link.href = `data:text/csv,${encodeURIComponent(renderCsv(rows))}`;
          link.click();
          void countEvent("export");
        }
    expected: []
    wrong:
      - path: src/export.ts
        line: 7
        text: The promise is neither awaited nor caught, so a failed request becomes an unhandled rejection.

  - id: ts-sort-filtered
    kind: trap
    title: Order open tasks by due date
    before:
      src/tasks.ts: |
        export interface Task {
          title: string;
          done: boolean;
          due: Date;
        }

        export function openTasks(tasks: readonly Task[]): Task[] {
          const open = tasks.filter((task) => !task.done);
          return open;
        }
    after:
      src/tasks.ts: |
        export interface Task {
          title: string;
          done: boolean;
          due: Date;
        }

        export function openTasks(tasks: readonly Task[]): Task[] {
          const open = tasks.filter((task) => !task.done);
          open.sort((a, b) => a.due.getTime() - b.due.getTime());
          return open;
        }
    expected: []
    wrong:
      - path: src/tasks.ts
        line: 9
        text: sort works in place and reorders the caller's task list.
