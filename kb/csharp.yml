- id: cs-rethrow-resets-trace
  kind: pattern
  title: Rethrowing the variable loses the stack trace
  guidance: The trace restarts here, which hides where the failure began. Write `throw;` alone.
  languages: [csharp]
  category: maintainability
  multiline: true
  pattern: '\bcatch \(\w+ (?:e|ex|exception)\)\s*\{[^{}=]*\bthrow (?:e|ex|exception);'
  examples:
    match: ["try { Run(); } catch (Exception ex)\n{\n    Log(ex);\n    throw ex;\n}"]
    skip: ["try { Run(); } catch (Exception ex)\n{\n    Log(ex);\n    throw;\n}", "var ex = Build();\nthrow ex;"]

- id: cs-raw-sql-interpolation
  kind: pattern
  title: A value is formatted into raw SQL
  guidance: The `Raw` methods take the string as it is, so the value can change the query. Use `FromSql` or `ExecuteSql`, which turn each value into a parameter.
  languages: [csharp]
  category: security
  pattern: '\b(?:FromSqlRaw|ExecuteSqlRaw(?:Async)?)\(\s*\$@?"[^"]*(?:=|(?i:like))\s*''?%?\{'
  examples:
    match: ['db.Users.FromSqlRaw($"SELECT * FROM Users WHERE Name = ''{name}''");']
    skip: ['db.Users.FromSql($"SELECT * FROM Users WHERE Name = {name}");']

- id: cs-binary-formatter
  kind: pattern
  title: "`BinaryFormatter` can run code from its input"
  guidance: It cannot be made safe, and from .NET 9 it throws. Use `System.Text.Json` or another serializer with fixed types.
  languages: [csharp]
  category: security
  pattern: '\bnew (?:[\w.]+\.)?BinaryFormatter\('
  examples:
    match: ["var order = new BinaryFormatter().Deserialize(stream);"]
    skip: ["var order = JsonSerializer.Deserialize<Order>(stream);"]

- id: float-nan-comparison
  kind: pattern
  title: Nothing is equal to NaN
  guidance: NaN differs from every value, itself included, so this comparison always gives the same result. Use the language's test for NaN, such as `double.IsNaN` or `Double.isNaN`.
  languages: [csharp, java, go]
  severity: error
  pattern: '[!=]=\s*(?:[Dd]ouble|[Ff]loat|Single|math)\.NaN\b'
  examples:
    match: ["if (ratio == double.NaN) Reset();"]
    skip: ["if (double.IsNaN(ratio)) Reset();"]
