- id: py-mutable-default
  kind: pattern
  title: This default is shared between calls
  guidance: A default is created once, when the function is defined, so a change to it shows in every later call. Default to `None` and create the list or dict inside.
  languages: [python]
  pattern: '\bdef \w+\(.*=\s*(?:\[\]|\{\}|set\(\))\s*[,)]'
  unless: '# noqa|\b(?:Field|Query|Body)\('
  examples:
    match: ["def add(item, items=[]): pass"]
    skip: ["def add(item, items=None): pass", "def add(item, items=()): pass"]

- id: py-is-literal
  kind: pattern
  title: "`is` compares identity, not value"
  guidance: Equal strings and numbers need not be the same object, so this can be false when the values match. Use `==` or `!=`.
  languages: [python]
  pattern: '\bis (?:not )?(?:["'']|-?\d|\[\]|\{\})'
  examples:
    match: ['done = status is "done"', "ok = code is not 200"]
    skip: ["done = status is None"]

- id: py-assert-tuple
  kind: pattern
  title: This assertion can never fail
  guidance: The parentheses make a tuple, and a tuple with items is always true. Write `assert condition, "message"`.
  languages: [python]
  severity: error
  pattern: '^\s*assert\s*\((?:[^()"''\[{]|\([^()]*\))+,\s*f?(?:"[^"]*"|''[^'']*'')\s*\)\s*$'
  examples:
    match: ['assert (len(rows) > 0, "no rows")']
    skip: ['assert len(rows) > 0, "no rows"', 'assert (a, "x") == pair', 'assert (has(rows, "id"))']

- id: py-breakpoint
  kind: pattern
  title: A breakpoint was left in
  guidance: The program stops here and waits for input, which hangs a server or a CI job. Remove it.
  languages: [python]
  pattern: '(?:^\s*breakpoint|\b(?:i?pdb|pudb)\.set_trace)\(\)'
  examples:
    match: ["breakpoint()", "import pdb; pdb.set_trace()"]
    skip: ["session.breakpoint()"]

- id: py-except-or
  kind: pattern
  title: Only one of these exceptions is caught
  guidance: "`A or B` is evaluated to a single class before anything is caught. Write `except (A, B):`."
  languages: [python]
  severity: error
  pattern: '^\s*except\s+\(?(?:\w+\.)*[A-Z]\w* (?:or|and) '
  examples:
    match: ["try: run()\nexcept KeyError or ValueError: pass"]
    skip: ["try: run()\nexcept (KeyError, ValueError): pass"]

- id: py-mock-without-assert
  kind: pattern
  title: This checks nothing about the mock
  guidance: A mock has no such method. Before Python 3.12 it makes one up, and the test always passes. Call `mock.assert_called_once_with(…)` or its like, without `assert`.
  languages: [python]
  pattern: '^\s*assert [\w.]+\.(?:called_once|called_once_with|called_with|not_called|has_calls)\('
  examples:
    match: ["assert send.called_once_with(user)"]
    skip: ["send.assert_called_once_with(user)", "assert send.called"]

- id: py-unsafe-yaml
  kind: pattern
  title: This YAML loader can run code
  guidance: A document read this way can build any Python object, and so run any command. Use `yaml.safe_load`.
  languages: [python]
  category: security
  pattern: '\byaml\.(?:unsafe_load(?:_all)?\(|load(?:_all)?\(.*\byaml\.C?(?:Unsafe)?Loader\b)'
  examples:
    match: ["config = yaml.load(body, Loader=yaml.Loader)"]
    skip: ["config = yaml.load(body, Loader=yaml.SafeLoader)", "config = yaml.safe_load(body)"]

- id: py-sql-interpolation
  kind: pattern
  title: A value is formatted into SQL
  guidance: 'A quote in the value changes the query. Pass it as a parameter: `execute("… WHERE name = %s", (name,))`.'
  languages: [python]
  paths: ["**", "!**/{test,tests}/**"]
  category: security
  pattern: '\.execute\(\s*f"[^"]*(?i:\b(?:where|set|values)\b)[^"]*''%?\{'
  examples:
    match: ['db.execute(f"SELECT * FROM users WHERE name = ''{name}''")']
    skip: ['db.execute(f"SELECT * FROM {TABLE} WHERE name = %s", (name,))']

- id: py-newer-syntax
  kind: exception
  title: Newer Python syntax is valid
  guidance: From 3.12 an f-string may reuse its own quotes inside braces, and from 3.14 `except A, B:` needs no parentheses. Flag these only if the project supports an older version.
  languages: [python]
