- id: go-defer-before-error-check
  kind: pattern
  title: The body is closed before the error is checked
  guidance: When the request fails the response is nil, and this line panics. Check `err` first, then defer the close.
  languages: [go]
  multiline: true
  pattern: '\berr :?= [\w.]+\.(?:Get|Post|PostForm|Head|Do)\(.*\)\n\s*defer \w+\.Body\.Close\(\)'
  examples:
    match: ["resp, err := http.Get(url)\ndefer resp.Body.Close()"]
    skip: ["resp, err := http.Get(url)\nif err != nil {\n\treturn err\n}\ndefer resp.Body.Close()"]

- id: go-deferred-lock
  kind: pattern
  title: This defers `Lock`, not `Unlock`
  guidance: The mutex is already held, so locking it again on return blocks for ever. Defer the unlock.
  languages: [go]
  severity: error
  multiline: true
  pattern: '\.R?Lock\(\)\n\s*defer [\w.]+\.R?Lock\(\)'
  examples:
    match: ["mu.Lock()\ndefer mu.Lock()"]
    skip: ["mu.Lock()\ndefer mu.Unlock()", "mu.Unlock()\ndefer mu.Lock()"]

- id: go-lost-cancel
  kind: pattern
  title: The cancel function is discarded
  guidance: The context and its timer live on until the parent ends or the deadline passes. Keep the function and `defer cancel()`.
  languages: [go]
  paths: ["**", "!**/*_test.go"]
  category: performance
  pattern: ', _ :?= context\.With(?:Cancel|Timeout|Deadline)\('
  examples:
    match: ["ctx, _ := context.WithTimeout(ctx, time.Second)"]
    skip: ["ctx, cancel := context.WithTimeout(ctx, time.Second)"]

- id: go-duration-without-unit
  kind: pattern
  title: This duration is in nanoseconds
  guidance: A bare number is a count of nanoseconds, so this waits almost no time. Multiply it by a unit, such as `time.Second`.
  languages: [go]
  pattern: '\btime\.(?:Sleep|After|NewTimer|NewTicker)\((?:[2-9]|[1-9]\d{1,3})\)'
  examples:
    match: ["time.Sleep(5)"]
    skip: ["time.Sleep(5 * time.Second)", "t := time.NewTimer(0)"]

- id: go-defer-time-since
  kind: pattern
  title: The time is measured now, not on return
  guidance: The arguments of a deferred call are evaluated at the `defer`, so this records almost zero. Wrap the call in `defer func() { … }()`.
  languages: [go]
  pattern: '^\s*defer [\w.]+\(.*\btime\.Since\('
  unless: '\bfunc\('
  examples:
    match: ["defer metrics.Observe(time.Since(start))"]
    skip: ["defer func() { metrics.Observe(time.Since(start)) }()"]

- id: go-decimal-file-mode
  kind: pattern
  title: This file mode is decimal
  guidance: Without a leading `0o` the number sets other permission bits than it seems to. Write it in octal, such as `0o644`.
  languages: [go]
  severity: error
  pattern: '\bos\.(?:WriteFile|OpenFile|Mkdir|MkdirAll|Chmod)\(.*, (?:600|644|666|700|750|755|777)\)(?:;|$)'
  examples:
    match: ["err := os.WriteFile(path, data, 644)"]
    skip: ["err := os.WriteFile(path, data, 0644)", "os.WriteFile(path, make([]byte, 600), 0o644)"]

- id: go-newer-semantics
  kind: exception
  title: Newer Go has removed some old traps
  guidance: Unless go.mod names an older version, each loop iteration has its own variables and `range` takes an integer (1.22), unstopped timers are collected (1.23), `WaitGroup.Go` exists (1.25) and `new` takes a value (1.26).
  languages: [go]
