version: 1
labels: model-labelled
cases:
  - id: sql-outer-filter
    kind: bug
    title: Count only paid orders for each customer
    before:
      db/schema.sql: |
        CREATE TABLE customers (id INTEGER PRIMARY KEY, name TEXT NOT NULL);
        CREATE TABLE orders (id INTEGER PRIMARY KEY, customer_id INTEGER NOT NULL, status TEXT NOT NULL);
      reports/all_customers.sql: |
        SELECT c.id, c.name, COUNT(o.id) AS orders
        FROM customers c
        LEFT JOIN orders o ON o.customer_id = c.id
        GROUP BY c.id, c.name;
    after:
      reports/all_customers.sql: |
        SELECT c.id, c.name, COUNT(o.id) AS orders
        FROM customers c
        LEFT JOIN orders o ON o.customer_id = c.id
        WHERE o.status = 'paid'
        GROUP BY c.id, c.name;
    expected:
      - path: reports/all_customers.sql
        line: 4
        text: Filtering the outer-joined table in WHERE drops customers with no paid orders instead of showing 0. Put the condition in ON.
    wrong: []

  - id: sql-not-in-null
    kind: bug
    title: Simplify the idle driver query
    before:
      db/schema.sql: |
        CREATE TABLE drivers (id INTEGER PRIMARY KEY, name TEXT NOT NULL);
        CREATE TABLE trips (
          id INTEGER PRIMARY KEY,
          driver_id INTEGER REFERENCES drivers (id) ON DELETE SET NULL
        );
      reports/idle_drivers.sql: |
        SELECT d.id, d.name
        FROM drivers d
        WHERE NOT EXISTS (SELECT 1 FROM trips t WHERE t.driver_id = d.id)
        ORDER BY d.name;
    after:
      reports/idle_drivers.sql: |
        SELECT d.id, d.name
        FROM drivers d
        WHERE d.id NOT IN (SELECT driver_id FROM trips)
        ORDER BY d.name;
    expected:
      - path: reports/idle_drivers.sql
        line: 3
        text: trips.driver_id is nullable, and a single NULL makes NOT IN return no rows at all.
    wrong: []

  - id: sql-one-to-one
    kind: trap
    title: Add the currency to the revenue report
    before:
      db/schema.sql: |
        CREATE TABLE stores (id INTEGER PRIMARY KEY, currency TEXT NOT NULL);
        CREATE TABLE sales (
          id INTEGER PRIMARY KEY,
          store_id INTEGER NOT NULL REFERENCES stores (id),
          cents INTEGER NOT NULL
        );
      reports/revenue.sql: |
        SELECT s.store_id, SUM(s.cents) AS cents
        FROM sales s
        GROUP BY s.store_id;
    after:
      reports/revenue.sql: |
        SELECT s.store_id, SUM(s.cents) AS cents, st.currency
        FROM sales s
        JOIN stores st ON st.id = s.store_id
        GROUP BY s.store_id, st.currency;
    expected: []
    wrong:
      - path: reports/revenue.sql
        line: 3
        text: The inner join can drop or repeat sales, which changes the totals.
