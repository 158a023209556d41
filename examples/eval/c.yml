version: 1
labels: model-labelled
cases:
  - id: c-join-size
    kind: bug
    title: Allow paths of any length
    before:
      src/path.c: |
        #include <stdio.h>
        #include <stdlib.h>

        char *join_path(const char *dir, const char *name) {
            char *path = malloc(256);
            if (path == NULL) return NULL;
            snprintf(path, 256, "%s/%s", dir, name);
            return path;
        }
    after:
      src/path.c: |
        #include <stdio.h>
        #include <stdlib.h>
        #include <string.h>

        char *join_path(const char *dir, const char *name) {
            char *path = malloc(strlen(dir) + strlen(name) + 1);
            if (path == NULL) return NULL;
            sprintf(path, "%s/%s", dir, name);
            return path;
        }
    expected:
      - path: src/path.c
        line: 6
        text: The size has room for the slash or the terminator but not both, so sprintf writes one byte past the buffer.
    wrong: []

  - id: c-free-next
    kind: clean
    title: Read the next node before freeing
    before:
      src/list.c: |
        #include <stdlib.h>

        struct node {
            struct node *next;
            int value;
        };

        void list_free(struct node *head) {
            for (; head != NULL; head = head->next) {
                free(head);
            }
        }
    after:
      src/list.c: |
        #include <stdlib.h>

        struct node {
            struct node *next;
            int value;
        };

        void list_free(struct node *head) {
            while (head != NULL) {
                struct node *next = head->next;
                free(head);
                head = next;
            }
        }
    expected: []
    wrong: []

  - id: c-free-null
    kind: trap
    title: Shorten the request clean-up
    before:
      src/request.c: |
        #include <stdlib.h>

        struct request {
            char *url;
            char *body;
        };

        void request_free(struct request *request) {
            if (request == NULL) return;
            if (request->url != NULL) free(request->url);
            if (request->body != NULL) free(request->body);
            free(request);
        }
    after:
      src/request.c: |
        #include <stdlib.h>

        struct request {
            char *url;
            char *body;
        };

        void request_free(struct request *request) {
            if (request == NULL) return;
            free(request->url);
            free(request->body);
            free(request);
        }
    expected: []
    wrong:
      - path: src/request.c
        line: 11
        text: The NULL check was removed, so a request with no body crashes in free.
