version: 1
labels: model-labelled
cases:
  - id: js-median-sort
    kind: bug
    title: Report the median response time
    before:
      lib/stats.js: |
        export function summarize(millis) {
          if (millis.length === 0) return null;
          const mean = millis.reduce((sum, value) => sum + value, 0) / millis.length;
          return { mean };
        }
    after:
      lib/stats.js: |
        export function summarize(millis) {
          if (millis.length === 0) return null;
          const mean = millis.reduce((sum, value) => sum + value, 0) / millis.length;
          const sorted = [...millis].sort();
          const middle = Math.floor(sorted.length / 2);
          const median = sorted.length % 2 ? sorted[middle] : (sorted[middle - 1] + sorted[middle]) / 2;
          return { mean, median };
        }
    expected:
      - path: lib/stats.js
        line: 4
        text: sort without a comparator orders numbers as strings (100 before 20), so the median is wrong.
    wrong: []

  - id: js-global-regex
    kind: bug
    title: Share the ticket pattern
    before:
      lib/commits.js: |
        export function withoutTicket(commits) {
          return commits.filter((commit) => !/\b[A-Z]+-\d+\b/.test(commit.subject));
        }
      lib/patterns.js: |
        export const TICKET = /\b[A-Z]+-\d+\b/g;

        export const ticketsIn = (text) => text.match(TICKET) ?? [];
    after:
      lib/commits.js: |
        import { TICKET } from "./patterns.js";

        export function withoutTicket(commits) {
          return commits.filter((commit) => !TICKET.test(commit.subject));
        }
    expected:
      - path: lib/commits.js
        line: 4
        text: TICKET has the g flag, so test keeps lastIndex between commits and reports some that do have a ticket.
    wrong: []

  - id: js-download-path
    kind: bug
    title: Serve generated reports
    before:
      server/app.js: |
        const express = require("express");

        const app = express();
        app.get("/health", (req, res) => res.send("ok"));

        module.exports = app;
    after:
      server/app.js: |
        const express = require("express");
        const path = require("node:path");

        const app = express();
        app.get("/health", (req, res) => res.send("ok"));
        app.get("/public-reports", (req, res) => {
          const { name } = req.query;
          if (typeof name !== "string") return res.sendStatus(400);
          res.sendFile(path.join(__dirname, "reports", name));
        });

        module.exports = app;
    expected:
      - path: server/app.js
        line: 9
        text: name can contain ../ and path.join resolves it, so a request can read files outside the reports folder.
    wrong: []

  - id: js-fetch-status
    kind: bug
    title: Replace axios with fetch for drafts
    before:
      web/drafts.js: |
        import axios from "axios";

        export async function saveDraft(id, text) {
          try {
            await axios.put(`/drafts/${id}`, { text });
            localStorage.removeItem(`draft:${id}`);
            return "saved";
          } catch {
            return "kept locally";
          }
        }
    after:
      web/drafts.js: |
        export async function saveDraft(id, text) {
          try {
            await fetch(`/drafts/${id}`, {
              method: "PUT",
              headers: { "Content-Type": "application/json" },
              body: JSON.stringify({ text }),
            });
            localStorage.removeItem(`draft:${id}`);
            return "saved";
          } catch {
            return "kept locally";
          }
        }
    expected:
      - path: web/drafts.js
        line: 3
        text: Unlike axios, fetch resolves on 4xx and 5xx. With no check of response.ok, a failed save deletes the local draft and reports success.
    wrong: []

  - id: js-highlight-html
    kind: bug
    title: Make the author bold in comments
    before:
      web/comments.js: |
        export async function showComments(list, postId) {
          const response = await fetch(`/posts/${postId}/comments`);
          if (!response.ok) throw new Error(`Comments failed: ${response.status}`);
          for (const comment of await response.json()) {
            const item = document.createElement("li");
            item.textContent = `${comment.author}: ${comment.body}`;
            list.append(item);
          }
        }
    after:
      web/comments.js: |
        export async function showComments(list, postId) {
          const response = await fetch(`/posts/${postId}/comments`);
          if (!response.ok) throw new Error(`Comments failed: ${response.status}`);
          for (const comment of await response.json()) {
            const item = document.createElement("li");
            item.innerHTML = `<b>${comment.author}</b>: ${comment.body}`;
            list.append(item);
          }
        }
    expected:
      - path: web/comments.js
        line: 6
        text: The author and body are now inserted as unescaped HTML, which allows stored cross-site scripting.
    wrong: []

  - id: js-event-field
    kind: bug
    title: Send the whole customer with the signup event
    before:
      src/signup.js: |
        import { bus } from "./bus.js";
        import { customers } from "./customers.js";

        export async function signUp(form) {
          const customer = await customers.create({ name: form.name, email: form.email });
          bus.emit("customer.created", { id: customer.id, email: customer.email });
          return customer.id;
        }
      src/crm.js: |
        import { bus } from "./bus.js";
        import { jobs } from "./jobs.js";

        bus.on("customer.created", ({ id }) => jobs.add("crm", { id }));
      src/welcome.js: |
        import { bus } from "./bus.js";
        import { jobs } from "./jobs.js";

        bus.on("customer.created", ({ email }) => jobs.add("welcome", { to: email }));
    after:
      src/signup.js: |
        import { bus } from "./bus.js";
        import { customers } from "./customers.js";

        export async function signUp(form) {
          const customer = await customers.create({ name: form.name, email: form.email });
          bus.emit("customer.created", { customer });
          return customer.id;
        }
      src/crm.js: |
        import { bus } from "./bus.js";
        import { jobs } from "./jobs.js";

        bus.on("customer.created", ({ customer }) => jobs.add("crm", { id: customer.id, name: customer.name }));
    expected:
      - path: src/signup.js
        line: 6
        text: The listener in src/welcome.js still reads email from the top of the payload, so welcome mail is queued for undefined.
    wrong: []

  - id: js-seat-grid
    kind: bug
    title: Tidy the seat map setup
    before:
      lib/seats.js: |
        export class SeatMap {
          constructor(rows, columns) {
            this.taken = [];
            for (let row = 0; row < rows; row++) {
              this.taken.push(new Array(columns).fill(false));
            }
          }

          book(row, column) {
            if (this.taken[row][column]) throw new Error("Seat is taken");
            this.taken[row][column] = true;
          }
        }
    after:
      lib/seats.js: |
        export class SeatMap {
          constructor(rows, columns) {
            this.taken = new Array(rows).fill(new Array(columns).fill(false));
          }

          book(row, column) {
            if (this.taken[row][column]) throw new Error("Seat is taken");
            this.taken[row][column] = true;
          }
        }
    expected:
      - path: lib/seats.js
        line: 3
        text: Every row is the same array, so booking one seat marks that column as taken in all rows.
    wrong: []

  - id: js-pipeline
    kind: clean
    title: Compress logs with stream pipeline
    before:
      lib/compress.js: |
        import { createReadStream, createWriteStream } from "node:fs";
        import { createGzip } from "node:zlib";

        export function compress(file) {
          return new Promise((resolve) => {
            createReadStream(file).pipe(createGzip()).pipe(createWriteStream(`${file}.gz`)).on("finish", resolve);
          });
        }
    after:
      lib/compress.js: |
        import { createReadStream, createWriteStream } from "node:fs";
        import { pipeline } from "node:stream/promises";
        import { createGzip } from "node:zlib";

        export function compress(file) {
          return pipeline(createReadStream(file), createGzip(), createWriteStream(`${file}.gz`));
        }
    expected: []
    wrong: []

  - id: js-cancel-debounce
    kind: clean
    title: Let a debounced call be cancelled
    before:
      lib/debounce.js: |
        export function debounce(action, delayMs) {
          let timer;
          return (...args) => {
            clearTimeout(timer);
            timer = setTimeout(() => action(...args), delayMs);
          };
        }
    after:
      lib/debounce.js: |
        export function debounce(action, delayMs) {
          let timer;
          const debounced = (...args) => {
            clearTimeout(timer);
            timer = setTimeout(() => action(...args), delayMs);
          };
          debounced.cancel = () => clearTimeout(timer);
          return debounced;
        }
    expected: []
    wrong: []

  - id: js-port-check
    kind: clean
    title: Reject an unusable port at start-up
    before:
      lib/port.js: |
        export function readPort(env) {
          return Number(env.PORT || 3000);
        }
    after:
      lib/port.js: |
        export function readPort(env) {
          const port = Number(env.PORT || 3000);
          if (!Number.isInteger(port) || port < 0 || port > 65535) {
            throw new RangeError(`PORT must be an integer from 0 to 65535, got "${env.PORT}"`);
          }
          return port;
        }
    expected: []
    wrong: []

  - id: js-delete-iterating
    kind: trap
    title: Sweep expired leases
    before:
      lib/leases.js: |
        export class Leases {
          #expiry = new Map();

          grant(id, durationMs) {
            this.#expiry.set(id, Date.now() + durationMs);
          }
        }
    after:
      lib/leases.js: |
        export class Leases {
          #expiry = new Map();

          grant(id, durationMs) {
            this.#expiry.set(id, Date.now() + durationMs);
          }

          sweep(now = Date.now()) {
            for (const [id, expiresAt] of this.#expiry) {
              if (expiresAt <= now) this.#expiry.delete(id);
            }
          }
        }
    expected: []
    wrong:
      - path: lib/leases.js
        line: 10
        text: Deleting from the Map while iterating over it skips entries.

  - id: js-router-auth
    kind: trap
    title: Add a queue depth endpoint for operators
    before:
      server/admin.js: |
        import { Router } from "express";
        import { queue } from "./queue.js";

        export const admin = Router();

        admin.get("/version", (req, res) => res.json({ node: process.version }));
      server/app.js: |
        import express from "express";
        import { admin } from "./admin.js";
        import { requireRole, requireSession } from "./auth.js";

        export const app = express();

        app.use("/admin", requireSession, requireRole("operator"), admin);
    after:
      server/admin.js: |
        import { Router } from "express";
        import { queue } from "./queue.js";

        export const admin = Router();

        admin.get("/version", (req, res) => res.json({ node: process.version }));
        admin.get("/queue", (req, res) => res.json({ waiting: queue.size }));
    expected: []
    wrong:
      - path: server/admin.js
        line: 7
        text: The new admin endpoint has no authentication, so anyone can read it.

  - id: js-shared-counter
    kind: trap
    title: Report progress while uploading
    before:
      web/upload.js: |
        import { upload } from "./storage.js";

        export async function uploadAll(files) {
          await Promise.all(files.map((file) => upload(file)));
        }
    after:
      web/upload.js: |
        import { upload } from "./storage.js";

        export async function uploadAll(files, onProgress = () => {}) {
          let finished = 0;
          await Promise.all(
            files.map(async (file) => {
              await upload(file);
              finished += 1;
              onProgress(finished, files.length);
            }),
          );
        }
    expected: []
    wrong:
      - path: web/upload.js
        line: 8
        text: Concurrent uploads race on finished, so increments can be lost.
