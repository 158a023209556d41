name: Precedent

on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review, closed, labeled, unlabeled]
  pull_request_review:
    types: [submitted]
  pull_request_review_comment:
    types: [created]
  issue_comment:
    types: [created]
  schedule:
    - cron: "23 5 * * 1"
  workflow_dispatch:
    inputs:
      pr-number:
        description: The pull request to review. Leave it empty to learn and report.
        required: false

permissions: {}

jobs:
  precedent:
    # Any other event starts no runner, and takes no place in a queue.
    if: >-
      github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
      || github.event.action == 'closed'
      || github.event.action == 'labeled' && github.event.label.name == 'precedent:refactor'
      || !github.event.pull_request.draft && (
        contains(fromJSON('["opened", "synchronize", "reopened", "ready_for_review"]'), github.event.action)
        || github.event.action == 'unlabeled' && github.event.label.name == 'precedent:needs-human'
        || github.event.review.state == 'approved'
          && contains(github.event.pull_request.labels.*.name, 'precedent:needs-human'))
      || github.event.comment.user.type == 'User' && (github.event.issue.pull_request || github.event.pull_request)
        && (startsWith(github.event.comment.body, '/precedent') || github.event.comment.in_reply_to_id)
    # A newcomer cancels the run that waits in its group. So the reviews of a pull request share
    # one, where the later does the work of the earlier, and every other comment has its own.
    concurrency:
      group: >-
        precedent-${{ github.event.pull_request.number || github.event.issue.number || github.event.inputs.pr-number }}-${{
          contains(fromJSON('["OWNER", "MEMBER", "COLLABORATOR"]'), github.event.comment.author_association)
            && (startsWith(format('{0} ', github.event.comment.body), '/precedent review ')
              || startsWith(format('{0} ', github.event.comment.body), '/precedent human ')) && 'review'
          || github.event.comment.id
          || github.event.action == 'closed' && 'learn'
          || github.event.action == 'labeled' && 'refactor'
          || 'review' }}
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: write # the state branch, proposed branches, and resolving threads
      pull-requests: write # comments, labels and proposed pull requests
    steps:
      # The Action comes from the default branch: a pull request's own dist/ must not get the secrets.
      - uses: actions/checkout@v6
        with:
          ref: ${{ github.event.repository.default_branch }}
          sparse-checkout: dist
          persist-credentials: false
      - uses: ./
        with:
          anthropic-api-key: ${{ secrets.ANTHROPIC_API_KEY }}
          openai-api-key: ${{ secrets.OPENAI_API_KEY }}
          config-dir: "."
