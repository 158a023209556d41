- id: rust-dropped-guard
  kind: pattern
  title: The lock is released at once
  guidance: "`let _` drops the guard on this line, so the code after it is not protected. Give it a name, such as `let _guard`."
  languages: [rust]
  pattern: '\blet _ = [\w.]+\.lock\(\)(?:\.unwrap\(\)|\.await|\?)?;'
  examples:
    match: ["let _ = state.lock().unwrap();"]
    skip: ["let _guard = state.lock().unwrap();", "let _ = state.lock().unwrap().pop();"]

- id: rust-dangling-cstring
  kind: pattern
  title: This pointer dangles
  guidance: The `CString` is freed at the end of the statement, so the pointer refers to freed memory. Bind the `CString` to a variable, then call `as_ptr` on that.
  languages: [rust]
  severity: error
  pattern: '\blet .*= (?:\w+::)*CString::new\(.*\)(?:\.unwrap\(\)|\?)\.as_ptr\(\);'
  examples:
    match: ["let name = CString::new(text).unwrap().as_ptr();"]
    skip: ["let name = CString::new(text).unwrap();", "let fd = open(CString::new(text)?.as_ptr());"]

- id: rust-dbg
  kind: pattern
  title: A `dbg!` was left in
  guidance: It prints to stderr in release builds too. Remove it, or use the project's logger.
  languages: [rust]
  paths: ["**", "!**/{tests,examples,benches}/**"]
  category: maintainability
  pattern: '\bdbg!\('
  examples:
    match: ["let total = dbg!(sum(items));"]
    skip: ["debug!(total);"]

- id: rust-compiler-checks
  kind: exception
  title: The compiler checks safe Rust
  guidance: Do not report borrow, move or lifetime errors, or data races outside `unsafe`. `if let … && …` chains are valid in edition 2024.
  languages: [rust]
