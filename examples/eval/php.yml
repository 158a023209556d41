version: 1
labels: model-labelled
cases:
  - id: php-position-zero
    kind: bug
    title: Reject comments that contain blocked phrases
    before:
      src/CommentFilter.php: |
        <?php

        final class CommentFilter
        {
            public function accepts(string $text): bool
            {
                return trim($text) !== '';
            }
        }
    after:
      src/CommentFilter.php: |
        <?php

        final class CommentFilter
        {
            private const BLOCKED = ['buy followers', 'free crypto'];

            public function accepts(string $text): bool
            {
                foreach (self::BLOCKED as $phrase) {
                    if (stripos($text, $phrase)) {
                        return false;
                    }
                }
                return trim($text) !== '';
            }
        }
    expected:
      - path: src/CommentFilter.php
        line: 10
        text: stripos returns 0 for a match at the start, which is falsy, so a comment that opens with a blocked phrase is accepted.
    wrong: []

  - id: php-escaped-helper
    kind: trap
    title: Greet the member by name
    before:
      src/banner.php: |
        <?php

        require_once __DIR__ . '/html.php';

        function banner(array $member): string
        {
            return '<header>' . tag('h1', 'Welcome back') . '</header>';
        }
      src/html.php: |
        <?php

        function tag(string $name, string $text): string
        {
            return "<$name>" . htmlspecialchars($text, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8') . "</$name>";
        }
    after:
      src/banner.php: |
        <?php

        require_once __DIR__ . '/html.php';

        function banner(array $member): string
        {
            return '<header>' . tag('h1', 'Welcome back, ' . $member['name']) . '</header>';
        }
    expected: []
    wrong:
      - path: src/banner.php
        line: 7
        text: The member's name goes into the HTML unescaped, which allows cross-site scripting.
