version: 1
labels: model-labelled
cases:
  - id: rs-byte-slice
    kind: bug
    title: Shorten long messages in notifications
    before:
      src/notify.rs: |
        pub fn notification(sender: &str, message: &str) -> String {
            format!("{sender}: {message}")
        }
    after:
      src/notify.rs: |
        const PREVIEW_LEN: usize = 40;

        pub fn notification(sender: &str, message: &str) -> String {
            if message.len() > PREVIEW_LEN {
                return format!("{sender}: {}...", &message[..PREVIEW_LEN]);
            }
            format!("{sender}: {message}")
        }
    expected:
      - path: src/notify.rs
        line: 5
        text: Slicing at byte 40 panics when it falls inside a multi-byte character.
    wrong: []

  - id: rs-dropped-guard
    kind: bug
    title: Silence the unused variable warning in the importer
    before:
      src/lib.rs: |
        pub mod import;
        pub mod scratch;
      src/import.rs: |
        use crate::scratch;
        use std::{fs, io, path::Path};

        pub fn stage(source: &Path, dir: &Path) -> io::Result<u64> {
            let workspace = scratch::create(dir)?;
            fs::copy(source, dir.join("input"))
        }
      src/scratch.rs: |
        use std::path::{Path, PathBuf};
        use std::{fs, io};

        pub struct Scratch(PathBuf);

        pub fn create(dir: &Path) -> io::Result<Scratch> {
            fs::create_dir(dir)?;
            Ok(Scratch(dir.to_owned()))
        }

        impl Drop for Scratch {
            fn drop(&mut self) {
                let _ = fs::remove_dir_all(&self.0);
            }
        }
    after:
      src/import.rs: |
        use crate::scratch;
        use std::{fs, io, path::Path};

        pub fn stage(source: &Path, dir: &Path) -> io::Result<u64> {
            let _ = scratch::create(dir)?;
            fs::copy(source, dir.join("input"))
        }
    expected:
      - path: src/import.rs
        line: 5
        text: Binding to _ drops the value at once, and its Drop removes the directory, so the copy below always fails. Name it _workspace.
    wrong: []

  - id: rs-no-truncate
    kind: bug
    title: Create the state file with private permissions
    before:
      src/state.rs: |
        use std::fs::File;
        use std::io::{self, Write};
        use std::path::Path;

        pub fn save(path: &Path, json: &str) -> io::Result<()> {
            let mut file = File::create(path)?;
            file.write_all(json.as_bytes())
        }
    after:
      src/state.rs: |
        use std::fs::OpenOptions;
        use std::io::{self, Write};
        use std::os::unix::fs::OpenOptionsExt;
        use std::path::Path;

        pub fn save(path: &Path, json: &str) -> io::Result<()> {
            let mut file = OpenOptions::new().write(true).create(true).mode(0o600).open(path)?;
            file.write_all(json.as_bytes())
        }
    expected:
      - path: src/state.rs
        line: 7
        text: Unlike File::create this does not truncate, so saving shorter JSON leaves the old tail and corrupts the file.
    wrong: []

  - id: rs-search-order
    kind: bug
    title: List blocked ports by recency
    before:
      src/lib.rs: |
        pub mod filter;
        pub mod rules;
      src/rules.rs: |
        pub struct Rule {
            pub port: u16,
            pub added_at: u64,
        }

        pub fn prepare(mut rules: Vec<Rule>) -> Vec<Rule> {
            rules.sort_by_key(|rule| rule.port);
            rules
        }
      src/filter.rs: |
        use crate::rules::{prepare, Rule};

        pub struct Filter(Vec<Rule>);

        impl Filter {
            pub fn new(rules: Vec<Rule>) -> Self {
                Self(prepare(rules))
            }

            pub fn blocks(&self, port: u16) -> bool {
                self.0.binary_search_by_key(&port, |rule| rule.port).is_ok()
            }
        }
    after:
      src/rules.rs: |
        pub struct Rule {
            pub port: u16,
            pub added_at: u64,
        }

        pub fn prepare(mut rules: Vec<Rule>) -> Vec<Rule> {
            rules.sort_by_key(|rule| std::cmp::Reverse(rule.added_at));
            rules
        }
    expected:
      - path: src/rules.rs
        line: 7
        text: Filter::blocks binary-searches this list by port. It is no longer in port order, so blocked ports are missed.
    wrong: []

  - id: rs-entry-api
    kind: clean
    title: Count words with the entry API
    before:
      src/words.rs: |
        use std::collections::HashMap;

        pub fn frequencies(text: &str) -> HashMap<&str, usize> {
            let mut counts = HashMap::new();
            for word in text.split_whitespace() {
                let seen = counts.get(word).copied().unwrap_or(0);
                counts.insert(word, seen + 1);
            }
            counts
        }
    after:
      src/words.rs: |
        use std::collections::HashMap;

        pub fn frequencies(text: &str) -> HashMap<&str, usize> {
            let mut counts = HashMap::new();
            for word in text.split_whitespace() {
                *counts.entry(word).or_insert(0) += 1;
            }
            counts
        }
    expected: []
    wrong: []

  - id: rs-split-once
    kind: clean
    title: Keep equals signs in setting values
    before:
      src/setting.rs: |
        pub fn parse(line: &str) -> Option<(&str, &str)> {
            let mut parts = line.split('=');
            Some((parts.next()?.trim(), parts.next()?.trim()))
        }
    after:
      src/setting.rs: |
        pub fn parse(line: &str) -> Option<(&str, &str)> {
            let (key, value) = line.split_once('=')?;
            Some((key.trim(), value.trim()))
        }

        #[cfg(test)]
        mod tests {
            #[test]
            fn value_runs_to_end_of_line() {
                assert_eq!(super::parse("filter = a=b"), Some(("filter", "a=b")));
            }
        }
    expected: []
    wrong: []

  - id: rs-window-index
    kind: trap
    title: Report the longest pause between heartbeats
    before:
      src/heartbeat.rs: |
        pub fn latest(times: &[u64]) -> Option<u64> {
            times.iter().copied().max()
        }
    after:
      src/heartbeat.rs: |
        pub fn latest(times: &[u64]) -> Option<u64> {
            times.iter().copied().max()
        }

        pub fn longest_pause(times: &[u64]) -> Option<u64> {
            let mut times = times.to_vec();
            times.sort_unstable();
            times.windows(2).map(|pair| pair[1] - pair[0]).max()
        }
    expected: []
    wrong:
      - path: src/heartbeat.rs
        line: 8
        text: pair[1] is out of bounds when there are fewer than two heartbeats.
      - path: src/heartbeat.rs
        line: 8
        text: The unsigned subtraction underflows when heartbeats arrive out of order.

  - id: rs-nonzero-shards
    kind: trap
    title: Choose a shard for each account
    before:
      src/lib.rs: |
        pub mod config;
        pub mod route;
      src/config.rs: |
        use std::num::NonZeroU64;

        pub struct Config {
            pub prefix: String,
            pub shards: NonZeroU64,
        }
      src/route.rs: |
        use crate::config::Config;

        pub fn shard_names(config: &Config) -> Vec<String> {
            (0..config.shards.get()).map(|n| format!("{}-{n}", config.prefix)).collect()
        }
    after:
      src/route.rs: |
        use crate::config::Config;

        pub fn shard_names(config: &Config) -> Vec<String> {
            (0..config.shards.get()).map(|n| format!("{}-{n}", config.prefix)).collect()
        }

        pub fn shard_of(config: &Config, account_id: u64) -> String {
            format!("{}-{}", config.prefix, account_id % config.shards.get())
        }
    expected: []
    wrong:
      - path: src/route.rs
        line: 8
        text: A shard count of zero makes the remainder panic.

  - id: rs-temporary-guard
    kind: trap
    title: Requeue jobs that ask to run again
    before:
      src/worker.rs: |
        use std::collections::VecDeque;
        use std::sync::Mutex;

        pub type Job = Box<dyn FnMut() -> bool + Send>;

        pub fn step(queue: &Mutex<VecDeque<Job>>) {
            let next = queue.lock().expect("queue poisoned").pop_front();
            if let Some(mut job) = next {
                job();
            }
        }
    after:
      src/worker.rs: |
        use std::collections::VecDeque;
        use std::sync::Mutex;

        pub type Job = Box<dyn FnMut() -> bool + Send>;

        pub fn step(queue: &Mutex<VecDeque<Job>>) {
            let next = queue.lock().expect("queue poisoned").pop_front();
            if let Some(mut job) = next {
                let again = job();
                if again {
                    queue.lock().expect("queue poisoned").push_back(job);
                }
            }
        }
    expected: []
    wrong:
      - path: src/worker.rs
        line: 11
        text: The mutex is still held from the pop above, so locking it again deadlocks.
