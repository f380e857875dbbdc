//! The `smalltalk` section of the editor's settings, as `docs/protocol.md` lists it.

use std::{path::PathBuf, time::Duration};

use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::{
    eval::Budgets,
    ide::{DEFAULT_WIDTH, Rule},
};

pub const SECTION: &str = "smalltalk";

#[derive(Debug, Clone)]
pub struct Settings {
    pub libraries: Vec<PathBuf>,
    pub budgets: Budgets,
    pub watch_time: Option<Duration>,
    pub lenses: Lenses,
    pub disabled_diagnostics: Vec<Rule>,
    pub format_width: usize,
}

#[derive(Debug, Clone, Copy)]
pub struct Lenses {
    pub run: bool,
    pub test: bool,
    pub example: bool,
    pub watch: bool,
    pub debug: bool,
    pub overrides: bool,
    pub overridden_by: bool,
    pub senders: bool,
}

impl Settings {
    /// Also answers a complaint for each wrong value, which falls back to its default alone.
    pub fn read(json: &Value) -> (Settings, Vec<String>) {
        let mut reader = Reader { section: json.get(SECTION).unwrap_or(json), complaints: vec![] };
        let defaults = Budgets::default();
        let settings = Settings {
            libraries: reader.get("libraries", "a list of paths").unwrap_or_default(),
            budgets: Budgets {
                time: reader.seconds("budgets.seconds", 10),
                heap_bytes: reader
                    .count("budgets.heapMegabytes")
                    .map_or(defaults.heap_bytes, |megabytes| megabytes.saturating_mul(1 << 20)),
                frames: reader.count("budgets.frames").unwrap_or(defaults.frames),
            },
            watch_time: reader.seconds("budgets.watchSeconds", 1),
            lenses: Lenses {
                run: reader.switch("lenses.run", true),
                test: reader.switch("lenses.test", true),
                example: reader.switch("lenses.example", true),
                watch: reader.switch("lenses.watch", false),
                debug: reader.switch("lenses.debug", true),
                overrides: reader.switch("lenses.overrides", true),
                overridden_by: reader.switch("lenses.overriddenBy", true),
                senders: reader.switch("lenses.senders", true),
            },
            disabled_diagnostics: reader.disabled_diagnostics(),
            format_width: reader.count("format.width").unwrap_or(DEFAULT_WIDTH),
        };
        (settings, reader.complaints)
    }

    pub fn library_paths(&self, roots: &[PathBuf]) -> Vec<PathBuf> {
        let resolve = |library: &PathBuf| match (library.strip_prefix("~"), std::env::home_dir()) {
            (Ok(rest), Some(home)) => vec![home.join(rest)],
            _ if library.is_absolute() => vec![library.clone()],
            _ => {
                let mut places: Vec<PathBuf> =
                    roots.iter().map(|root| root.join(library)).collect();
                // One root that has it is enough; if none does, the first is reported.
                places.sort_by_key(|place| !place.exists());
                places.truncate(places.iter().filter(|place| place.exists()).count().max(1));
                places
            }
        };
        self.libraries.iter().flat_map(resolve).collect()
    }
}

impl Default for Settings {
    fn default() -> Settings {
        Settings::read(&Value::Null).0
    }
}

/// Clients send null, `{}` or `[]` to say that they have no settings for us.
pub fn are_present(json: &Value) -> bool {
    json.get(SECTION).unwrap_or(json).as_object().is_some_and(|fields| !fields.is_empty())
}

struct Reader<'a> {
    section: &'a Value,
    complaints: Vec<String>,
}

impl Reader<'_> {
    fn get<T: DeserializeOwned>(&mut self, name: &str, expected: &str) -> Option<T> {
        self.get_checked(name, expected, Some)
    }

    fn get_checked<T: DeserializeOwned, U>(
        &mut self,
        name: &str,
        expected: &str,
        check: impl FnOnce(T) -> Option<U>,
    ) -> Option<U> {
        let value = name.split('.').try_fold(self.section, |json, key| json.get(key))?;
        // Lua writes an empty list as `{}`.
        if value.is_null() || value.as_object().is_some_and(|fields| fields.is_empty()) {
            return None;
        }
        let accepted = T::deserialize(value).ok().and_then(check);
        if accepted.is_none() {
            let complaint =
                format!("The setting {SECTION}.{name} must be {expected}, not {value}.");
            self.complaints.push(complaint);
        }
        accepted
    }

    fn switch(&mut self, name: &str, default: bool) -> bool {
        self.get(name, "true or false").unwrap_or(default)
    }

    fn count(&mut self, name: &str) -> Option<usize> {
        self.get_checked(name, "a whole number above 0", |count| (count > 0).then_some(count))
    }

    fn seconds(&mut self, name: &str, default: u64) -> Option<Duration> {
        let duration = |seconds| Duration::try_from_secs_f64(seconds).ok();
        let time = self.get_checked(name, "a number of seconds", duration);
        Some(time.unwrap_or(Duration::from_secs(default))).filter(|time| !time.is_zero())
    }

    fn disabled_diagnostics(&mut self) -> Vec<Rule> {
        let switches = self.section.get("diagnostics").and_then(Value::as_object);
        let mut disabled = Vec::new();
        for name in switches.into_iter().flat_map(|switches| switches.keys()) {
            match Rule::from_code(name) {
                Some(rule) if !self.switch(&format!("diagnostics.{name}"), true) => {
                    disabled.push(rule);
                }
                Some(_) => {}
                None => self
                    .complaints
                    .push(format!("The setting {SECTION}.diagnostics.{name} names no diagnostic.")),
            }
        }
        disabled
    }
}
