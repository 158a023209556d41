- id: js-focused-test
  kind: pattern
  title: "`.only` switches off the other tests"
  guidance: While this is here, the other tests in the file do not run and the suite still passes. Remove `.only` before merging.
  languages: &javascript [typescript, javascript]
  pattern: '^\s*(?:describe|it|test|suite|context)(?:\.describe)?\.only(?:\(\s*(?:["'']|`[^$]|$)|\.each\b)'
  examples:
    match: ['it.only("saves", () => {});', "test.describe.only('cart', () => {});"]
    skip: ['it("saves only once", () => {});', "const run = solo ? it.only : it;", "it.only(`${name}`, run);"]

- id: js-debugger
  kind: pattern
  title: A `debugger` statement was left in
  guidance: It pauses the program for anyone who has developer tools open. Remove it.
  languages: *javascript
  paths: ["**", "!**/{test,tests,fixtures}/**"]
  category: maintainability
  pattern: '^\s*debugger;?\s*$'
  examples:
    match: ["debugger;"]
    skip: ["attach(debuggerPort);"]

- id: js-nan-comparison
  kind: pattern
  title: Nothing is equal to NaN
  guidance: NaN differs from every value, itself included, so this comparison always gives the same result. Use `Number.isNaN(value)`.
  languages: *javascript
  severity: error
  pattern: '[!=]==?\s*(?:Number\.)?NaN\b'
  examples:
    match: ["if (total === NaN) reset();"]
    skip: ["if (Number.isNaN(total)) reset();", "let total = NaN;"]

- id: js-typeof-impossible
  kind: pattern
  title: "`typeof` never gives this value"
  guidance: '`typeof` gives one of a few lower-case strings, such as "string", "object" and "undefined", so this test always has the same result. For arrays use `Array.isArray`, and for null use `=== null`.'
  languages: *javascript
  severity: error
  pattern: '\btypeof [\w.]+ ?[!=]==? ?(?:undefined\b|null\b|["''](?:array|null|int|integer|float|bool|date|[A-Z]\w*)["''])'
  examples:
    match: ['if (typeof items === "array") use(items);', "if (typeof window !== undefined) start();"]
    skip: ['if (typeof window !== "undefined") start();', 'if (typeof on === "boolean") set(on);']

- id: js-compare-to-literal
  kind: pattern
  title: A new array or object equals nothing
  guidance: "`===` compares arrays and objects by identity, so this test always has the same result. Check `.length`, or `Object.keys(value).length`."
  languages: *javascript
  severity: error
  pattern: '[!=]==\s*(?:\[\]|\{\})\s*(?:[);?&|]|$)'
  examples:
    match: ["if (items === []) stop();"]
    skip: ["const items = [];", "if (found === [].concat(all)[0]) stop();"]

- id: js-async-foreach
  kind: pattern
  title: "`forEach` does not wait for an async callback"
  guidance: The code after this runs before the callbacks finish, and their errors become unhandled rejections. Use `for…of` with `await`, or `await Promise.all(items.map(…))`.
  languages: *javascript
  pattern: '\.forEach\(\s*async\b'
  examples:
    match: ["users.forEach(async (user) => await save(user));"]
    skip: ["await Promise.all(users.map(async (user) => save(user)));"]

- id: js-async-predicate
  kind: pattern
  title: An async predicate is always true
  guidance: An array method does not await its callback, and a promise is truthy, so every item passes. Await the results with `Promise.all` first, then test them.
  languages: *javascript
  pattern: '\.(?:filter|some|every|find|findIndex)\(\s*async\b'
  unless: '\bawait [\w.]+\.(?:filter|some|every|find|findIndex)\('
  examples:
    match: ["const live = hosts.filter(async (host) => await ping(host));"]
    skip: ["const live = hosts.filter((host) => host.up);", "await stream.some(async (row) => bad(row));"]

- id: js-negated-operand
  kind: pattern
  title: "`!` applies to the left operand only"
  guidance: "`!` binds tighter than `in` and `instanceof`, so this tests a boolean rather than the value. Write `!(a in b)` or `!(a instanceof B)`."
  languages: *javascript
  severity: error
  pattern: '![A-Za-z_][\w.]* (?:instanceof|in) '
  examples:
    match: ["if (!error instanceof HttpError) throw error;"]
    skip: ["if (!(error instanceof HttpError)) throw error;", "if (a!.b instanceof C) stop();"]

- id: js-fill-shared-object
  kind: pattern
  title: Every slot gets the same array or object
  guidance: "`fill` stores one reference in each slot, so a change to one shows in all. Use `Array.from({ length }, () => [])`."
  languages: *javascript
  pattern: '\bArray\([^()]*\)\.fill\((?:\[\]|\{\}|(?:new )?Array\()'
  unless: '\)\.map\('
  examples:
    match: ["const rows = new Array(3).fill([]);"]
    skip: ["const row = new Array(3).fill(0);", "const rows = Array(3).fill([]).map(() => []);"]

- id: js-request-in-command
  kind: pattern
  title: Request data is put into a shell command or query
  guidance: Whoever sends the request can add commands of their own here. Pass the value separately, as an argument of `execFile` or a bound parameter of the query.
  languages: *javascript
  category: security
  pattern: '\b(?:exec|execSync|query|\$?queryRawUnsafe)\(\s*(?:`[^`]*\$\{|["''].*["'']\s*\+)\s*req(?:uest)?\.(?:query|body|params|headers)\b'
  examples:
    match: ["exec(`convert ${req.query.file}`);", 'db.query("SELECT * FROM t WHERE id = " + req.params.id);']
    skip: ['db.query("SELECT * FROM t WHERE id = $1", [req.params.id]);']

- id: js-single-thread
  kind: exception
  title: Synchronous JavaScript cannot race
  guidance: Other code runs only at an await or between callbacks. Report a race only when one lies between the check and the use.
  languages: *javascript
