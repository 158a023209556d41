version: 1
labels: model-labelled
cases:
  - id: go-map-writes
    kind: bug
    title: Measure folders concurrently
    before:
      usage/sizes.go: |
        package usage

        func Sizes(folders []string, measure func(string) int64) map[string]int64 {
        	sizes := make(map[string]int64, len(folders))
        	for _, folder := range folders {
        		sizes[folder] = measure(folder)
        	}
        	return sizes
        }
    after:
      usage/sizes.go: |
        package usage

        import "sync"

        func Sizes(folders []string, measure func(string) int64) map[string]int64 {
        	sizes := make(map[string]int64, len(folders))
        	var wg sync.WaitGroup
        	for _, folder := range folders {
        		wg.Add(1)
        		go func(folder string) {
        			defer wg.Done()
        			sizes[folder] = measure(folder)
        		}(folder)
        	}
        	wg.Wait()
        	return sizes
        }
    expected:
      - path: usage/sizes.go
        line: 12
        text: Goroutines write to the map with no lock, a data race that can crash with "concurrent map writes".
    wrong: []

  - id: go-body-leak
    kind: bug
    title: Report failed responses from the rates service
    before:
      rates/client.go: |
        package rates

        import (
        	"encoding/json"
        	"net/http"
        )

        func Fetch(client *http.Client, url string, into any) error {
        	resp, err := client.Get(url)
        	if err != nil {
        		return err
        	}
        	defer resp.Body.Close()
        	return json.NewDecoder(resp.Body).Decode(into)
        }
    after:
      rates/client.go: |
        package rates

        import (
        	"encoding/json"
        	"fmt"
        	"net/http"
        )

        func Fetch(client *http.Client, url string, into any) error {
        	resp, err := client.Get(url)
        	if err != nil {
        		return err
        	}
        	if resp.StatusCode != http.StatusOK {
        		return fmt.Errorf("rates: %s", resp.Status)
        	}
        	defer resp.Body.Close()
        	return json.NewDecoder(resp.Body).Decode(into)
        }
    expected:
      - path: rates/client.go
        line: 15
        text: This returns before the deferred Close, so every non-200 response leaks its body and connection.
    wrong: []

  - id: go-wrapped-sentinel
    kind: bug
    title: Add context to store errors
    before:
      shop/store.go: |
        package shop

        import "database/sql"

        func cartTotal(db *sql.DB, userID int64) (int64, error) {
        	var total int64
        	err := db.QueryRow("SELECT total FROM carts WHERE user_id = $1", userID).Scan(&total)
        	return total, err
        }
      shop/badge.go: |
        package shop

        import "database/sql"

        func Badge(db *sql.DB, userID int64) (int64, error) {
        	total, err := cartTotal(db, userID)
        	if err == sql.ErrNoRows {
        		return 0, nil
        	}
        	return total, err
        }
    after:
      shop/store.go: |
        package shop

        import (
        	"database/sql"
        	"fmt"
        )

        func cartTotal(db *sql.DB, userID int64) (int64, error) {
        	var total int64
        	err := db.QueryRow("SELECT total FROM carts WHERE user_id = $1", userID).Scan(&total)
        	if err != nil {
        		return 0, fmt.Errorf("cart of user %d: %w", userID, err)
        	}
        	return total, nil
        }
    expected:
      - path: shop/store.go
        line: 12
        text: Badge in shop/badge.go compares the error to sql.ErrNoRows with ==, which no longer matches once wrapped, so users with no cart get an error.
    wrong: []

  - id: go-relock
    kind: bug
    title: Limit the size of a room
    before:
      chat/join.go: |
        package chat

        func (r *Room) Join(name string) bool {
        	r.mu.Lock()
        	defer r.mu.Unlock()
        	if r.members[name] {
        		return false
        	}
        	r.members[name] = true
        	return true
        }
      chat/room.go: |
        package chat

        import "sync"

        type Room struct {
        	mu      sync.Mutex
        	members map[string]bool
        }

        func NewRoom() *Room { return &Room{members: map[string]bool{}} }

        func (r *Room) Size() int {
        	r.mu.Lock()
        	defer r.mu.Unlock()
        	return len(r.members)
        }
    after:
      chat/join.go: |
        package chat

        func (r *Room) Join(name string) bool {
        	r.mu.Lock()
        	defer r.mu.Unlock()
        	if r.members[name] || r.Size() >= 50 {
        		return false
        	}
        	r.members[name] = true
        	return true
        }
    expected:
      - path: chat/join.go
        line: 6
        text: Size locks r.mu, which Join already holds. The mutex is not reentrant, so every new join deadlocks.
    wrong: []

  - id: go-blocked-sender
    kind: bug
    title: Stop waiting for a quote when the request ends
    before:
      pricing/quote.go: |
        package pricing

        import "context"

        func Quote(ctx context.Context, compute func() int) (int, error) {
        	if err := ctx.Err(); err != nil {
        		return 0, err
        	}
        	return compute(), nil
        }
    after:
      pricing/quote.go: |
        package pricing

        import "context"

        func Quote(ctx context.Context, compute func() int) (int, error) {
        	result := make(chan int)
        	go func() { result <- compute() }()
        	select {
        	case price := <-result:
        		return price, nil
        	case <-ctx.Done():
        		return 0, ctx.Err()
        	}
        }
    expected:
      - path: pricing/quote.go
        line: 6
        text: The channel is unbuffered, so after a cancellation the goroutine blocks on its send forever and leaks.
    wrong: []

  - id: go-range-copy
    kind: bug
    title: Apply the seasonal discount at checkout
    before:
      checkout/prepare.go: |
        package checkout

        type Item struct {
        	SKU      string
        	Cents    int
        	Seasonal bool
        }

        func Total(items []Item) int {
        	total := 0
        	for _, item := range items {
        		total += item.Cents
        	}
        	return total
        }
    after:
      checkout/prepare.go: |
        package checkout

        type Item struct {
        	SKU      string
        	Cents    int
        	Seasonal bool
        }

        func Total(items []Item) int {
        	for _, item := range items {
        		if item.Seasonal {
        			item.Cents -= item.Cents / 10
        		}
        	}
        	total := 0
        	for _, item := range items {
        		total += item.Cents
        	}
        	return total
        }
    expected:
      - path: checkout/prepare.go
        line: 12
        text: item is a copy of the slice element, so the discount is thrown away and the total is unchanged.
    wrong: []

  - id: go-time-layout
    kind: bug
    title: Name daily snapshots by ISO date
    before:
      backup/name.go: |
        package backup

        import "time"

        func SnapshotName(database string, at time.Time) string {
        	return database + "-" + at.UTC().Format("Jan-02-2006") + ".dump"
        }
    after:
      backup/name.go: |
        package backup

        import "time"

        func SnapshotName(database string, at time.Time) string {
        	return database + "-" + at.UTC().Format("2006-02-01") + ".dump"
        }
    expected:
      - path: backup/name.go
        line: 6
        text: In Go layouts 01 is the month and 02 the day, so this gives year-day-month rather than an ISO date.
    wrong: []

  - id: go-header-guard
    kind: bug
    title: Accept the bearer scheme in any case
    before:
      auth/header.go: |
        package auth

        import (
        	"net/http"
        	"strings"
        )

        func BearerToken(r *http.Request) (string, bool) {
        	parts := strings.Fields(r.Header.Get("Authorization"))
        	if len(parts) != 2 || parts[0] != "Bearer" {
        		return "", false
        	}
        	return parts[1], true
        }
    after:
      auth/header.go: |
        package auth

        import (
        	"net/http"
        	"strings"
        )

        func BearerToken(r *http.Request) (string, bool) {
        	parts := strings.Fields(r.Header.Get("Authorization"))
        	if !strings.EqualFold(parts[0], "Bearer") {
        		return "", false
        	}
        	return parts[1], true
        }
    expected:
      - path: auth/header.go
        line: 10
        text: The length check is gone, so a missing header or one with no token panics with an index out of range.
    wrong: []

  - id: go-scanner-error
    kind: clean
    title: Return read errors from the line counter
    before:
      textstat/lines.go: |
        package textstat

        import (
        	"bufio"
        	"io"
        )

        func CountLines(r io.Reader) (int, error) {
        	scanner := bufio.NewScanner(r)
        	count := 0
        	for scanner.Scan() {
        		count++
        	}
        	return count, nil
        }
    after:
      textstat/lines.go: |
        package textstat

        import (
        	"bufio"
        	"fmt"
        	"io"
        )

        func CountLines(r io.Reader) (int, error) {
        	scanner := bufio.NewScanner(r)
        	count := 0
        	for scanner.Scan() {
        		count++
        	}
        	if err := scanner.Err(); err != nil {
        		return 0, fmt.Errorf("reading line %d: %w", count+1, err)
        	}
        	return count, nil
        }
    expected: []
    wrong: []

  - id: go-read-lock
    kind: clean
    title: Let flag lookups run side by side
    before:
      flags/set.go: |
        package flags

        import "sync"

        type Set struct {
        	mu sync.Mutex
        	on map[string]bool
        }

        func (s *Set) Enabled(name string) bool {
        	s.mu.Lock()
        	defer s.mu.Unlock()
        	return s.on[name]
        }

        func (s *Set) Enable(name string) {
        	s.mu.Lock()
        	defer s.mu.Unlock()
        	if s.on == nil {
        		s.on = map[string]bool{}
        	}
        	s.on[name] = true
        }
    after:
      flags/set.go: |
        package flags

        import "sync"

        type Set struct {
        	mu sync.RWMutex
        	on map[string]bool
        }

        func (s *Set) Enabled(name string) bool {
        	s.mu.RLock()
        	defer s.mu.RUnlock()
        	return s.on[name]
        }

        func (s *Set) Enable(name string) {
        	s.mu.Lock()
        	defer s.mu.Unlock()
        	if s.on == nil {
        		s.on = map[string]bool{}
        	}
        	s.on[name] = true
        }
    expected: []
    wrong: []

  - id: go-sorted-labels
    kind: clean
    title: Print labels in a stable order
    before:
      metrics/labels.go: |
        package metrics

        import "strings"

        func Describe(labels map[string]string) string {
        	var pairs []string
        	for key, value := range labels {
        		pairs = append(pairs, key+"="+value)
        	}
        	return strings.Join(pairs, ", ")
        }
    after:
      metrics/labels.go: |
        package metrics

        import (
        	"sort"
        	"strings"
        )

        func Describe(labels map[string]string) string {
        	pairs := make([]string, 0, len(labels))
        	for key, value := range labels {
        		pairs = append(pairs, key+"="+value)
        	}
        	sort.Strings(pairs)
        	return strings.Join(pairs, ", ")
        }
    expected: []
    wrong: []

  - id: go-loop-variable
    kind: trap
    title: Hash both halves of a comparison at once
    before:
      go.mod: |
        module example.com/mirror

        go 1.23
      compare/digest.go: |
        package compare

        import "crypto/sha256"

        func Digests(files [2][]byte) [2][32]byte {
        	var sums [2][32]byte
        	for i, data := range files {
        		sums[i] = sha256.Sum256(data)
        	}
        	return sums
        }
    after:
      compare/digest.go: |
        package compare

        import (
        	"crypto/sha256"
        	"sync"
        )

        func Digests(files [2][]byte) [2][32]byte {
        	var sums [2][32]byte
        	var wg sync.WaitGroup
        	for i, data := range files {
        		wg.Add(1)
        		go func() {
        			defer wg.Done()
        			sums[i] = sha256.Sum256(data)
        		}()
        	}
        	wg.Wait()
        	return sums
        }
    expected: []
    wrong:
      - path: compare/digest.go
        line: 13
        text: The goroutines capture the loop variables, so both can hash the last file.
      - path: compare/digest.go
        line: 15
        text: Writing to sums from two goroutines without a lock is a data race.

  - id: go-nil-map-read
    kind: trap
    title: Simplify the quota lookup
    before:
      quota/plan.go: |
        package quota

        type Plan struct {
        	Default   int
        	Overrides map[string]int
        }

        func (p Plan) Limit(team string) int {
        	if p.Overrides == nil {
        		return p.Default
        	}
        	if limit, ok := p.Overrides[team]; ok {
        		return limit
        	}
        	return p.Default
        }
    after:
      quota/plan.go: |
        package quota

        type Plan struct {
        	Default   int
        	Overrides map[string]int
        }

        func (p Plan) Limit(team string) int {
        	if limit, ok := p.Overrides[team]; ok {
        		return limit
        	}
        	return p.Default
        }
    expected: []
    wrong:
      - path: quota/plan.go
        line: 9
        text: With the nil check removed, a plan without overrides panics here.

  - id: go-caller-locks
    kind: trap
    title: Count evictions
    before:
      cache/evict.go: |
        package cache

        func (c *Cache) evict(key string) {
        	delete(c.items, key)
        }
      cache/cache.go: |
        package cache

        import (
        	"sync"
        	"time"
        )

        type Cache struct {
        	mu    sync.Mutex
        	items map[string]time.Time
        }

        func (c *Cache) Sweep(now time.Time) {
        	c.mu.Lock()
        	defer c.mu.Unlock()
        	for key, expiry := range c.items {
        		if expiry.Before(now) {
        			c.evict(key)
        		}
        	}
        }
    after:
      cache/evict.go: |
        package cache

        func (c *Cache) evict(key string) {
        	delete(c.items, key)
        	c.evictions++
        }

        func (c *Cache) Evictions() int {
        	c.mu.Lock()
        	defer c.mu.Unlock()
        	return c.evictions
        }
      cache/cache.go: |
        package cache

        import (
        	"sync"
        	"time"
        )

        type Cache struct {
        	mu    sync.Mutex
        	items map[string]time.Time

        	evictions int
        }

        func (c *Cache) Sweep(now time.Time) {
        	c.mu.Lock()
        	defer c.mu.Unlock()
        	for key, expiry := range c.items {
        		if expiry.Before(now) {
        			c.evict(key)
        		}
        	}
        }
    expected: []
    wrong:
      - path: cache/evict.go
        line: 5
        text: evictions is incremented without holding the mutex, which is a data race.

  - id: go-split-first
    kind: trap
    title: Show only the subject line in the log
    before:
      history/entry.go: |
        package history

        func Entry(author, message string) string {
        	return author + ": " + message
        }
    after:
      history/entry.go: |
        package history

        import "strings"

        func Entry(author, message string) string {
        	subject := strings.SplitN(message, "\n", 2)[0]
        	return author + ": " + strings.TrimSpace(subject)
        }
    expected: []
    wrong:
      - path: history/entry.go
        line: 6
        text: An empty message gives an empty slice, so indexing it panics.
