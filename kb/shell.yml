- id: sh-spaced-assignment
  kind: pattern
  title: This runs a command instead of assigning
  guidance: With spaces around `=`, the shell takes the name for a command. Write `NAME=value`.
  languages: [shell]
  pattern: '^\s*(?:export |local )?[A-Z_][A-Z0-9_]* = '
  examples:
    match: ['VERSION = "1.2"']
    skip: ['VERSION="1.2"', '[ "$VERSION" = "1.2" ]', "cat <<END\nVERSION = 1\nEND\n"]

- id: sh-redirect-in-test
  kind: pattern
  title: Inside `[ ]`, this is a redirection
  guidance: The shell reads `>` and `<` here as file redirections, so nothing is compared. Use `-gt` or `-lt`, or `(( … ))`.
  languages: [shell]
  severity: error
  pattern: '\b(?:if|elif|while|until) \[ "?\$[\w{}#?]+"? [<>] '
  examples:
    match: ['if [ "$count" > 5 ]; then stop; fi']
    skip: ['if [ "$count" -gt 5 ]; then stop; fi', 'if [[ "$a" > "$b" ]]; then stop; fi']

- id: sh-sudo-redirect
  kind: pattern
  title: "`sudo` does not cover the redirection"
  guidance: The file is opened by the calling shell, without root's rights. Pipe the text to `sudo tee` instead.
  languages: [shell, workflow]
  pattern: '\bsudo (?:echo|printf|cat) (?:[^|;&"'']|"[^"]*"|''[^'']*'')*>\s*/(?:etc|usr|proc|sys)/'
  examples:
    match: ['sudo echo "127.0.0.1 db" >> /etc/hosts']
    skip: ['echo "127.0.0.1 db" | sudo tee -a /etc/hosts']

- id: sh-quoted-tilde
  kind: pattern
  title: A quoted `~` is not the home directory
  guidance: The shell expands `~` only outside quotes, so this names a directory called `~`. Use `"$HOME/…"`.
  languages: [shell]
  pattern: '(?:\b(?:cd|source|mkdir|rm|touch)(?: -\w+)*|\[ (?:! )?-[defx]) ["'']~/'
  examples:
    match: ['mkdir -p "~/.cache/app"']
    skip: ['mkdir -p "$HOME/.cache/app"', "mkdir -p ~/.cache/app"]
