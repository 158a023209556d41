version: 1
labels: model-labelled
cases:
  - id: sh-pipe-status
    kind: bug
    title: Compress the nightly dump
    before:
      scripts/backup.sh: |
        #!/usr/bin/env bash
        set -eu

        target="/var/backups/shop/$(date +%F).sql"
        pg_dump shop > "$target"
        find /var/backups/shop -type f -mtime +7 -delete
    after:
      scripts/backup.sh: |
        #!/usr/bin/env bash
        set -eu

        target="/var/backups/shop/$(date +%F).sql"
        pg_dump shop | gzip > "$target.gz"
        find /var/backups/shop -type f -mtime +7 -delete
    expected:
      - path: scripts/backup.sh
        line: 5
        text: Without pipefail a failed pg_dump is hidden by gzip, so the script keeps a broken dump and goes on to delete old backups.
    wrong: []

  - id: sh-temp-cleanup
    kind: clean
    title: Remove the staging folder on any exit
    before:
      scripts/package.sh: |
        #!/usr/bin/env bash
        set -euo pipefail

        staging="$(mktemp -d)"
        cp -R build LICENSE "$staging"
        tar -czf release.tar.gz -C "$staging" .
        rm -rf "$staging"
    after:
      scripts/package.sh: |
        #!/usr/bin/env bash
        set -euo pipefail

        staging="$(mktemp -d)"
        trap 'rm -rf "$staging"' EXIT
        cp -R build LICENSE "$staging"
        tar -czf release.tar.gz -C "$staging" .
    expected: []
    wrong: []

  - id: sh-unquoted-test
    kind: trap
    title: Skip the build when the output is current
    before:
      scripts/manual.sh: |
        #!/usr/bin/env bash
        set -euo pipefail

        source_file="${1:?usage: manual.sh SOURCE OUTPUT}"
        output="${2:?usage: manual.sh SOURCE OUTPUT}"
        gzip -c -- "$source_file" > "$output.tmp"
        mv -- "$output.tmp" "$output"
    after:
      scripts/manual.sh: |
        #!/usr/bin/env bash
        set -euo pipefail

        source_file="${1:?usage: manual.sh SOURCE OUTPUT}"
        output="${2:?usage: manual.sh SOURCE OUTPUT}"
        if [[ -f $source_file && $output -nt $source_file ]]; then
          echo "$output is up to date"
          exit 0
        fi
        gzip -c -- "$source_file" > "$output.tmp"
        mv -- "$output.tmp" "$output"
    expected: []
    wrong:
      - path: scripts/manual.sh
        line: 6
        text: The unquoted variables are split into words, so paths with spaces break the test.
