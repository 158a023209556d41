- id: docker-single-quoted-exec
  kind: pattern
  title: The exec form needs double quotes
  guidance: The list is read as JSON. With single quotes, Docker hands the whole text to a shell, and the command is not found. Use double quotes.
  languages: [dockerfile]
  severity: error
  pattern: '^\s*(?:CMD|ENTRYPOINT|RUN|SHELL)\s+\['''
  examples:
    match: ["CMD ['node', 'server.js']"]
    skip: ['CMD ["node", "server.js"]']

- id: docker-secret-in-env
  kind: pattern
  title: This secret is stored in the image
  guidance: Anyone who can pull the image can read its `ENV` values. Use `RUN --mount=type=secret` during the build, or set the variable when the container starts.
  languages: [dockerfile]
  category: security
  pattern: '^\s*ENV\s+\w*(?:TOKEN|PASSWORD|SECRET|API_KEY|SECRET_KEY|ACCESS_KEY)[= ]"?\$'
  examples:
    match: ["ENV NPM_TOKEN=$NPM_TOKEN"]
    skip: ["ENV TOKEN_FILE=$HOME/token", 'ENV API_KEY=""']

- id: docker-lone-apt-update
  kind: pattern
  title: This package index is cached by itself
  guidance: Docker reuses this layer, so later installs work from a stale index and fail once packages move. Run `apt-get update && apt-get install …` in one `RUN`.
  languages: [dockerfile]
  severity: suggestion
  pattern: '^\s*RUN apt(?:-get)?(?: -\w+)* update(?: -\w+)*\s*$'
  examples:
    match: ["RUN apt-get update"]
    skip: ["RUN apt-get update && apt-get install -y git", "RUN apt-get update \\"]
