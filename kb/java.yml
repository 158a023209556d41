- id: java-string-identity
  kind: pattern
  title: "`==` compares strings by identity"
  guidance: Two strings with the same text can be different objects, so this can be false when they match. Use `"text".equals(value)`.
  languages: [java]
  pattern: '[!=]=\s*"'
  examples:
    match: ['boolean admin = role == "admin";']
    skip: ['boolean admin = "admin".equals(role);', 'String padded = "YQ==";']

- id: java-bigdecimal-double
  kind: pattern
  title: This `BigDecimal` is not the number written
  guidance: The literal is rounded to a double first, so 0.1 becomes 0.1000000000000000055…. Pass a string, or use `BigDecimal.valueOf`.
  languages: [java]
  pattern: '\bnew BigDecimal\(-?\d*\.\d*[1-46-9]\d*[dDfF]?\)'
  unless: '\.(?:25|75|125)\)'
  examples:
    match: ["var rate = new BigDecimal(0.1);"]
    skip: ['var rate = new BigDecimal("0.1");', "var half = new BigDecimal(0.5);"]

- id: java-week-year
  kind: pattern
  title: "`YYYY` is the week-based year"
  guidance: Around New Year it gives the wrong year for a calendar date, so 30 December 2024 prints as 2025. Use `yyyy`.
  languages: [java]
  pattern: '\b(?:SimpleDateFormat|ofPattern)\("[^"]*(?:YYYY[-/.]?MM|(?:MM|dd)[-/., ]+YYYY)'
  examples:
    match: ['var day = DateTimeFormatter.ofPattern("YYYY-MM-dd");']
    skip: ['var day = DateTimeFormatter.ofPattern("yyyy-MM-dd");', 'var week = DateTimeFormatter.ofPattern("YYYY-ww");']

- id: exception-not-thrown
  kind: pattern
  title: This exception is created but not thrown
  guidance: Without `throw`, the code carries on as if nothing had gone wrong. Add `throw`.
  languages: [java, csharp, typescript, javascript, php]
  multiline: true
  pattern: '[;{]\n\s*new \w*(?:Exception|Error)\((?:[^()\n]|\([^()\n]*\))*\);'
  examples:
    match: ["if (id < 0) {\n  new IllegalArgumentException(name);\n}"]
    skip: ["if (id < 0) {\n  throw new IllegalArgumentException(name);\n}", "var error =\n  new IOException(name);"]
