- id: workflow-script-injection
  kind: pattern
  title: Text from outside is pasted into a script
  guidance: The expression is expanded before the script runs, so whoever writes this text can run commands with the job's token. Pass it through `env:` and read the variable, in quotes.
  languages: [workflow]
  category: security
  multiline: true
  # The script's lines are those after `run:` that do not look like a YAML key or list item.
  pattern: '\b(?:run|script):(?:.*\n(?: *(?:\w[\w-]*(?:[^\w:\n-].*)?|--.*|[^\w\s-].*)?\n)*? *(?:\w[\w-]*(?:[^\w:\n-].*)?|--.*|[^\w\s-].*)?|.*)\$\{\{\s*github\.(?:head_ref|event\.(?:(?:issue|pull_request|discussion|comment|review)\.(?:title|body)|pull_request\.head\.(?:ref|label)|(?:workflow_run\.)?head_commit\.message|workflow_run\.head_branch))\s*\}\}'
  unless: '^\s*#'
  examples:
    match:
      - '- run: echo "${{ github.event.issue.title }}"'
      - "- run: |\n    git fetch\n    git checkout ${{ github.head_ref }}"
    skip:
      - "- run: echo \"$TITLE\"\n  env:\n    TITLE: ${{ github.event.issue.title }}"
      - "- run: make\n- uses: acme/notify@v1\n  with:\n    text: |\n      New ${{ github.event.issue.title }}"

- id: workflow-untrusted-checkout
  kind: pattern
  title: A pull request's code is checked out with secrets at hand
  guidance: "`pull_request_target` has the repository's secrets and token, even for forks. Any later step that builds or runs this checkout gives them to its author. Use `pull_request`, or only read the files."
  languages: [workflow]
  category: security
  multiline: true
  pattern: '\bpull_request_target\b(?s:.*?)\n\s*ref: *["'']?(?:\$\{\{\s*github\.event\.pull_request\.head\.(?:sha|ref)|refs/pull/)'
  examples:
    match: ["on: pull_request_target\nsteps:\n  - with:\n      ref: ${{ github.event.pull_request.head.sha }}"]
    skip: ["on: pull_request\nsteps:\n  - with:\n      ref: ${{ github.event.pull_request.head.sha }}"]

- id: workflow-condition-always-true
  kind: pattern
  title: This condition is always true
  guidance: Text outside `${{ }}` turns the whole condition into a string, and a string that is not empty is true. Put the whole condition inside one `${{ }}`, or use none.
  languages: [workflow]
  severity: error
  pattern: '^\s*(?:- )?if:\s*(?:\$\{\{.*\}\}\s*(?:&&|\|\||[!=]=)|[^#$]*(?:&&|\|\|)\s*\$\{\{)'
  examples:
    match: ["if: ${{ github.ref }} == 'refs/heads/main'", "if: always() && ${{ inputs.deploy }}"]
    skip: ["if: ${{ github.ref == 'refs/heads/main' && inputs.deploy }}"]

- id: workflow-write-all
  kind: pattern
  title: The token can write to everything
  guidance: Any action or dependency in these jobs could push code or publish packages. List only the permissions that they need.
  languages: [workflow]
  category: security
  pattern: '^\s*permissions:\s*write-all\b'
  examples:
    match: ["permissions: write-all"]
    skip: ["permissions: read-all"]

- id: workflow-newer-versions
  kind: exception
  title: Actions and runners may be newer than you know
  guidance: Do not claim that a version of an action, a runner image or a toolchain does not exist.
  languages: [workflow, dockerfile]
