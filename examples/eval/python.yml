version: 1
labels: model-labelled
cases:
  - id: py-default-list
    kind: bug
    title: Let callers add labels to a ticket
    before:
      helpdesk/tickets.py: |
        def build_ticket(subject, team):
            labels = [f"team:{team}"]
            return {"subject": subject, "labels": labels}
    after:
      helpdesk/tickets.py: |
        def build_ticket(subject, team, labels=[]):
            labels.append(f"team:{team}")
            return {"subject": subject, "labels": labels}
    expected:
      - path: helpdesk/tickets.py
        line: 1
        text: The default list is shared between calls and appended to, so each ticket collects the team labels of earlier ones.
    wrong: []

  - id: py-spent-generator
    kind: bug
    title: Stream rows from the ledger file
    before:
      ledger/reader.py: |
        import csv


        def read_entries(path):
            with open(path, newline="", encoding="utf-8") as file:
                return list(csv.DictReader(file))
      ledger/report.py: |
        from decimal import Decimal

        from ledger.reader import read_entries


        def totals(path):
            entries = read_entries(path)
            debits = sum(Decimal(entry["debit"]) for entry in entries)
            credits = sum(Decimal(entry["credit"]) for entry in entries)
            return debits, credits
    after:
      ledger/reader.py: |
        import csv


        def read_entries(path):
            with open(path, newline="", encoding="utf-8") as file:
                yield from csv.DictReader(file)
    expected:
      - path: ledger/reader.py
        line: 6
        text: totals in ledger/report.py iterates over the result twice. The generator is spent after the first pass, so credits are always 0.
    wrong: []

  - id: py-blocking-sleep
    kind: bug
    title: Wait between polls of the render job
    before:
      worker/poll.py: |
        async def wait_for_render(client, job_id, attempts=60):
            for _ in range(attempts):
                job = await client.get_job(job_id)
                if job.finished:
                    return job
            raise TimeoutError(f"render {job_id} did not finish")
    after:
      worker/poll.py: |
        import time


        async def wait_for_render(client, job_id, attempts=60):
            for _ in range(attempts):
                job = await client.get_job(job_id)
                if job.finished:
                    return job
                time.sleep(2)
            raise TimeoutError(f"render {job_id} did not finish")
    expected:
      - path: worker/poll.py
        line: 9
        text: time.sleep blocks the event loop and stalls every other task. Use await asyncio.sleep.
    wrong: []

  - id: py-search-sql
    kind: bug
    title: Filter the book search by author
    before:
      catalog/views.py: |
        from flask import Blueprint, request

        from catalog.db import get_db

        books = Blueprint("books", __name__)


        @books.get("/books")
        def search():
            sql = "SELECT id, title FROM books WHERE title LIKE ?"
            rows = get_db().execute(sql, [request.args.get("q", "") + "%"])
            return [dict(row) for row in rows]
    after:
      catalog/views.py: |
        from flask import Blueprint, request

        from catalog.db import get_db

        books = Blueprint("books", __name__)


        @books.get("/books")
        def search():
            sql = "SELECT id, title FROM books WHERE title LIKE ?"
            if author := request.args.get("author"):
                sql += f" AND author = '{author}'"
            rows = get_db().execute(sql, [request.args.get("q", "") + "%"])
            return [dict(row) for row in rows]
    expected:
      - path: catalog/views.py
        line: 12
        text: The author parameter is formatted into the SQL, which allows injection. Bind it like the title.
    wrong: []

  - id: py-query-per-row
    kind: bug
    title: Add the carrier to the parcel export
    before:
      shipping/export.py: |
        from shipping.models import Parcel


        def export_rows():
            parcels = Parcel.objects.select_related("customer").iterator(chunk_size=5000)
            for parcel in parcels:
                yield parcel.code, parcel.customer.name
      shipping/models.py: |
        from django.db import models


        class Parcel(models.Model):
            code = models.CharField(max_length=32, unique=True)
            customer = models.ForeignKey("crm.Customer", on_delete=models.PROTECT)
            carrier = models.ForeignKey("fleet.Carrier", on_delete=models.PROTECT)
    after:
      shipping/export.py: |
        from shipping.models import Parcel


        def export_rows():
            parcels = Parcel.objects.select_related("customer").iterator(chunk_size=5000)
            for parcel in parcels:
                yield parcel.code, parcel.customer.name, parcel.carrier.name
    expected:
      - path: shipping/export.py
        line: 7
        text: carrier is a foreign key missing from select_related, so the export runs one more query for every parcel.
    wrong: []

  - id: py-strip-suffix
    kind: bug
    title: Name imported tables after their files
    before:
      importer/tables.py: |
        from pathlib import Path


        def plan_imports(folder):
            files = sorted(Path(folder).glob("*.csv"))
            return {f"table_{index}": file for index, file in enumerate(files)}
    after:
      importer/tables.py: |
        from pathlib import Path


        def plan_imports(folder):
            files = sorted(Path(folder).glob("*.csv"))
            return {file.name.rstrip(".csv"): file for file in files}
    expected:
      - path: importer/tables.py
        line: 6
        text: rstrip removes a set of characters, not a suffix, so docs.csv becomes "do" and names can collide. Use file.stem.
    wrong: []

  - id: py-exception-type
    kind: bug
    title: Raise a dedicated error for unknown plans
    before:
      billing/plans.py: |
        PRICES = {"starter": 900, "team": 4900}


        def price_of(plan):
            return PRICES[plan]
      billing/api.py: |
        from billing.app import app
        from billing.plans import price_of


        @app.get("/quote/<plan>")
        def quote(plan):
            try:
                return {"cents": price_of(plan)}
            except KeyError:
                return {"error": "no such plan"}, 404
    after:
      billing/plans.py: |
        PRICES = {"starter": 900, "team": 4900}


        class UnknownPlan(Exception):
            pass


        def price_of(plan):
            if plan not in PRICES:
                raise UnknownPlan(plan)
            return PRICES[plan]
    expected:
      - path: billing/plans.py
        line: 10
        text: quote in billing/api.py catches KeyError, which UnknownPlan does not extend, so an unknown plan now gives a 500 instead of a 404.
    wrong: []

  - id: py-timedelta-seconds
    kind: bug
    title: Expire password reset links after an hour
    before:
      accounts/reset.py: |
        def is_usable(link):
            return link.used_at is None
    after:
      accounts/reset.py: |
        from datetime import datetime, timezone

        MAX_AGE_SECONDS = 3600


        def is_usable(link):
            age = datetime.now(timezone.utc) - link.created_at
            return link.used_at is None and age.seconds < MAX_AGE_SECONDS
    expected:
      - path: accounts/reset.py
        line: 8
        text: timedelta.seconds leaves out whole days, so an old link works again for an hour every day. Use total_seconds().
    wrong: []

  - id: py-late-binding
    kind: bug
    title: Build the field checks from a table
    before:
      forms/checks.py: |
        CHECKS = {
            "name": lambda value: len(value) <= 80,
            "postcode": lambda value: len(value) <= 10,
            "notes": lambda value: len(value) <= 2000,
        }


        def invalid_fields(form):
            return [field for field, check in CHECKS.items() if not check(form.get(field, ""))]
    after:
      forms/checks.py: |
        LIMITS = {"name": 80, "postcode": 10, "notes": 2000}
        CHECKS = {field: lambda value: len(value) <= limit for field, limit in LIMITS.items()}


        def invalid_fields(form):
            return [field for field, check in CHECKS.items() if not check(form.get(field, ""))]
    expected:
      - path: forms/checks.py
        line: 2
        text: Each lambda reads limit when called, so every field is checked against the last limit, 2000.
    wrong: []

  - id: py-dropped-futures
    kind: bug
    title: Archive recordings in parallel
    before:
      media/archive.py: |
        import shutil


        def archive(bucket, folder):
            for file in folder.glob("*.wav"):
                bucket.upload_file(str(file), file.name)
            shutil.rmtree(folder)
    after:
      media/archive.py: |
        import shutil
        from concurrent.futures import ThreadPoolExecutor


        def archive(bucket, folder):
            with ThreadPoolExecutor(max_workers=4) as pool:
                for file in folder.glob("*.wav"):
                    pool.submit(bucket.upload_file, str(file), file.name)
            shutil.rmtree(folder)
    expected:
      - path: media/archive.py
        line: 8
        text: The futures' results are never read, so a failed upload is silent and rmtree then deletes the only copy.
    wrong: []

  - id: py-counter
    kind: clean
    title: Count statuses with Counter
    before:
      logs/summary.py: |
        def top_statuses(requests):
            counts = {}
            for request in requests:
                counts[request.status] = counts.get(request.status, 0) + 1
            return sorted(counts.items(), key=lambda item: item[1], reverse=True)[:5]
    after:
      logs/summary.py: |
        from collections import Counter


        def top_statuses(requests):
            return Counter(request.status for request in requests).most_common(5)
    expected: []
    wrong: []

  - id: py-keyword-only
    kind: clean
    title: Make the thumbnail size keyword-only
    before:
      gallery/_images.py: |
        def thumbnail(image, width, height):
            copy = image.copy()
            copy.thumbnail((width, height))
            return copy
      gallery/cards.py: |
        from gallery._images import thumbnail


        def card(photo):
            return {"title": photo.title, "image": thumbnail(photo.image, 320, 240)}
    after:
      gallery/_images.py: |
        def thumbnail(image, *, width, height):
            copy = image.copy()
            copy.thumbnail((width, height))
            return copy
      gallery/cards.py: |
        from gallery._images import thumbnail


        def card(photo):
            return {"title": photo.title, "image": thumbnail(photo.image, width=320, height=240)}
    expected: []
    wrong: []

  - id: py-chunk-tests
    kind: clean
    title: Test the batching helper
    before:
      jobs/batching.py: |
        def batches(items, size):
            if size < 1:
                raise ValueError("size must be positive")
            return [items[start : start + size] for start in range(0, len(items), size)]
    after:
      tests/test_batching.py: |
        import pytest

        from jobs.batching import batches


        @pytest.mark.parametrize(
            ("items", "expected"),
            [([], []), ([1, 2], [[1, 2]]), ([1, 2, 3], [[1, 2], [3]])],
        )
        def test_splits_in_order(items, expected):
            assert batches(items, 2) == expected


        def test_rejects_zero_size():
            with pytest.raises(ValueError, match="positive"):
                batches([1], 0)
    expected: []
    wrong: []

  - id: py-group-average
    kind: trap
    title: Add the mean score for each class
    before:
      school/report.py: |
        from school.grouping import scores_by_class


        def class_report(results):
            report = {}
            for name, scores in scores_by_class(results).items():
                report[name] = {"count": len(scores)}
            return report
      school/grouping.py: |
        def scores_by_class(results):
            groups = {}
            for result in results:
                if result.score is not None:
                    groups.setdefault(result.class_name, []).append(result.score)
            return groups
    after:
      school/report.py: |
        from school.grouping import scores_by_class


        def class_report(results):
            report = {}
            for name, scores in scores_by_class(results).items():
                report[name] = {"count": len(scores), "mean": sum(scores) / len(scores)}
            return report
    expected: []
    wrong:
      - path: school/report.py
        line: 7
        text: A class with no scores raises ZeroDivisionError.

  - id: py-model-default
    kind: trap
    title: Add tags to the note model
    before:
      notes/models.py: |
        from pydantic import BaseModel


        class Note(BaseModel):
            title: str
            body: str = ""
    after:
      notes/models.py: |
        from pydantic import BaseModel


        class Note(BaseModel):
            title: str
            body: str = ""
            tags: list[str] = []
    expected: []
    wrong:
      - path: notes/models.py
        line: 7
        text: The mutable default list is shared by all Note instances.

  - id: py-placeholders
    kind: trap
    title: Fetch a team's three leads in one query
    before:
      teams/leads.py: |
        def lead_names(db, team):
            ids = (team.product_lead_id, team.design_lead_id, team.tech_lead_id)
            names = {}
            for person_id in ids:
                names.update(db.execute("SELECT id, name FROM people WHERE id = ?", (person_id,)))
            return names
    after:
      teams/leads.py: |
        def lead_names(db, team):
            ids = (team.product_lead_id, team.design_lead_id, team.tech_lead_id)
            marks = ", ".join("?" * len(ids))
            return dict(db.execute(f"SELECT id, name FROM people WHERE id IN ({marks})", ids))
    expected: []
    wrong:
      - path: teams/leads.py
        line: 3
        text: With no ids the query has an empty IN list and fails.
      - path: teams/leads.py
        line: 4
        text: Building the query with an f-string allows SQL injection.

  - id: py-slice-bounds
    kind: trap
    title: Show recent searches in the sidebar
    before:
      search/sidebar.py: |
        RECENT_COUNT = 5


        def sidebar(saved: list[str], history: list[str]) -> dict:
            return {"saved": sorted(saved), "searches": len(history)}
    after:
      search/sidebar.py: |
        RECENT_COUNT = 5


        def sidebar(saved: list[str], history: list[str]) -> dict:
            recent = history[-RECENT_COUNT:]
            recent.reverse()
            return {"saved": sorted(saved), "searches": len(history), "recent": recent}
    expected: []
    wrong:
      - path: search/sidebar.py
        line: 5
        text: A history with fewer than five searches raises IndexError.
      - path: search/sidebar.py
        line: 6
        text: reverse works in place and reorders the caller's history.

  - id: py-commit-context
    kind: trap
    title: Use the shared transaction helper for renames
    before:
      wiki/pages.py: |
        from wiki.db import connect


        def rename_page(page_id, title):
            db = connect()
            db.execute("UPDATE pages SET title = ? WHERE id = ?", (title, page_id))
            db.commit()
            db.close()
      wiki/db.py: |
        import sqlite3
        from contextlib import closing, contextmanager


        def connect():
            return sqlite3.connect("wiki.db")


        @contextmanager
        def transaction():
            with closing(connect()) as db, db:
                yield db
    after:
      wiki/pages.py: |
        from wiki.db import transaction


        def rename_page(page_id, title):
            with transaction() as db:
                db.execute("UPDATE pages SET title = ? WHERE id = ?", (title, page_id))
    expected: []
    wrong:
      - path: wiki/pages.py
        line: 6
        text: The commit was removed, so the rename is never saved.
