# Written by `npm run generate` from src/commands/options.ts.
name: Precedent review
description: Reviews pull requests under a contract your team checks in, and proves every comment against the diff.
branding:
  icon: book-open
  color: purple
inputs:
  github-token:
    description: The token that reads and comments on pull requests.
    default: ${{ github.token }}
  anthropic-api-key:
    description: An Anthropic API key. With no key at all, only the scanner runs.
  anthropic-base-url:
    description: The address of an Anthropic gateway, without /v1.
  openai-api-key:
    description: An API key for OpenAI or a compatible server.
  openai-base-url:
    description: The address of an OpenAI gateway or a compatible server, with /v1.
  model:
    description: anthropic/<id>, openai/<id> or compatible/<id>. By default, chosen from the key.
  small-model:
    description: The model for light work, such as the summary.
  escalation-model:
    description: The model that takes over when an answer is refused or stays invalid.
  prices:
    description: Prices to add or correct, as id=input/cache-read/output in USD per million tokens.
  command:
    description: auto, review, refactor, learn or report. auto goes by the event.
    default: auto
  pr-number:
    description: The pull request, when the event names none.
  config-dir:
    description: The folder that holds contracts/ and kb/.
    default: .github/precedent
  state-branch:
    description: The branch that keeps state and metrics.
    default: precedent-state
  fail-on:
    description: "never, error or warning: fail on such a finding, or on an incomplete review."
    default: never
  max-tokens:
    description: The most tokens for one run. By default, 2000000.
  max-cost-usd:
    description: The most US dollars for one run.
  dry-run:
    description: Do the work, but post and store nothing.
    default: "false"
outputs:
  verdict:
    description: APPROVE, REQUEST_CHANGES or NEEDS_HUMAN. Empty when nothing was reviewed.
  findings:
    description: The number of open findings on the whole pull request.
  result-file:
    description: The path of the result, as JSON.
  sarif-file:
    description: The path of the findings, as SARIF 2.1.0.
  cost-usd:
    description: What this run's model calls cost. Empty when that is unknown.
  pull-requests:
    description: The numbers of the pull requests that this run opened, as a JSON array.
runs:
  using: node24
  main: dist/action.js
