- id: sql-equals-null
  kind: pattern
  title: A comparison with NULL is never true
  guidance: "`= NULL` and `<> NULL` are both unknown for every row, so nothing matches. Use `IS NULL` or `IS NOT NULL`."
  languages: [sql]
  severity: error
  pattern: '(?i)\b(?:where|and|or|when|having)\s+\(?[\w."]+\s*(?:=|!=|<>)\s*null\b'
  examples:
    match: ["SELECT id FROM users WHERE deleted_at = NULL;"]
    skip: ["SELECT id FROM users WHERE deleted_at IS NULL;", "UPDATE users SET deleted_at = NULL WHERE id = 1;"]

- id: sql-not-in-null
  kind: pattern
  title: "`NOT IN` with a NULL matches no row"
  guidance: One NULL in the list makes the test unknown or false for every row. Take it out, and add `IS NOT NULL`.
  languages: [sql]
  severity: error
  pattern: '(?i)\bnot in\s*\((?:[^()]*,)?\s*null\s*[,)]'
  examples:
    match: ["SELECT id FROM jobs WHERE state NOT IN ('done', NULL);"]
    skip: ["SELECT id FROM jobs WHERE state NOT IN ('done', 'null');"]
