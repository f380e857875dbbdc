//! Watches folders for the clients that do not, and gathers bursts of changes into batches.

use std::{
    path::PathBuf,
    sync::mpsc::{self, Receiver, Sender},
    thread,
    time::{Duration, Instant},
};

use notify::{
    Config, ErrorKind, Event, EventKind, EventKindMask, RecommendedWatcher, RecursiveMode,
    Watcher as _, event::ModifyKind,
};
use rustc_hash::FxHashSet;

/// A batch ends after this long without an event, or when it has lasted `LONGEST_BATCH`.
const QUIET: Duration = Duration::from_millis(25);
const LONGEST_BATCH: Duration = Duration::from_millis(500);

/// inotify watches one folder at a time anyway, and a recursive watch would spend the user's
/// allowance on ignored folders. The other systems watch a whole tree at the price of one.
const WATCHES_TREES: bool = cfg!(not(target_os = "linux"));

pub struct Watcher(Sender<Message>);

#[derive(Default)]
pub struct Changes {
    pub paths: Vec<PathBuf>,
    /// Events may have been missed.
    pub is_incomplete: bool,
    pub failure: Option<String>,
}

enum Message {
    Watch(FxHashSet<PathBuf>),
    Event(notify::Result<Event>),
}

impl Watcher {
    pub fn new(on_changes: impl Fn(Changes) + Send + 'static) -> Watcher {
        let (sender, messages) = mpsc::channel();
        let events = sender.clone();
        thread::spawn(move || {
            let forward = move |event| drop(events.send(Message::Event(event)));
            // Without the mask our own reads would flood the queue.
            let config = Config::default().with_event_kinds(EventKindMask::CORE);
            match RecommendedWatcher::new(forward, config) {
                Ok(watcher) => {
                    Watches { watcher, folders: FxHashSet::default() }.run(&messages, on_changes);
                }
                Err(error) => {
                    on_changes(Changes { failure: Some(error.to_string()), ..Changes::default() });
                }
            }
        });
        Watcher(sender)
    }

    /// Watches exactly these folders from now on.
    pub fn watch(&self, mut folders: FxHashSet<PathBuf>) {
        if WATCHES_TREES {
            let all = folders.clone();
            folders.retain(|folder| !folder.parent().is_some_and(|parent| all.contains(parent)));
        }
        // The thread ends only after it has reported its failure.
        let _ = self.0.send(Message::Watch(folders));
    }
}

struct Watches {
    watcher: RecommendedWatcher,
    folders: FxHashSet<PathBuf>,
}

impl Watches {
    fn run(mut self, messages: &Receiver<Message>, on_changes: impl Fn(Changes)) {
        while let Ok(first) = messages.recv() {
            let began = Instant::now();
            let more = || messages.recv_timeout(QUIET).ok();
            let rest = std::iter::from_fn(|| (began.elapsed() < LONGEST_BATCH).then(more)?);
            let mut changes = Changes::default();
            for message in std::iter::once(first).chain(rest) {
                match message {
                    Message::Watch(folders) => self.update(folders, &mut changes),
                    Message::Event(Ok(event)) => self.note(event, &mut changes),
                    Message::Event(Err(_)) => changes.is_incomplete = true,
                }
            }
            on_changes(changes);
        }
    }

    fn note(&mut self, event: Event, changes: &mut Changes) {
        changes.is_incomplete |= event.need_rescan();
        if matches!(event.kind, EventKind::Remove(_) | EventKind::Modify(ModifyKind::Name(_))) {
            // A folder takes its watches with it, even if another of its name appears at once.
            for gone in &event.paths {
                if self.folders.contains(gone) {
                    self.forget(|folder| folder.starts_with(gone));
                }
            }
        }
        changes.paths.extend(event.paths);
    }

    fn update(&mut self, wanted: FxHashSet<PathBuf>, changes: &mut Changes) {
        self.forget(|folder| !wanted.contains(folder));
        let mode =
            if WATCHES_TREES { RecursiveMode::Recursive } else { RecursiveMode::NonRecursive };
        for folder in wanted {
            if self.folders.contains(&folder) {
                continue;
            }
            match self.watcher.watch(&folder, mode) {
                Ok(()) => {
                    // Whatever happened between its listing and now went unseen.
                    changes.is_incomplete = true;
                    self.folders.insert(folder);
                }
                Err(error) if matches!(error.kind, ErrorKind::MaxFilesWatch) => {
                    changes.failure = Some(error.to_string());
                    return;
                }
                // It has vanished or is unreadable, which loading reports.
                Err(_) => {}
            }
        }
    }

    fn forget(&mut self, is_unwanted: impl Fn(&PathBuf) -> bool) {
        for folder in self.folders.extract_if(is_unwanted) {
            // The system may have dropped the watch already.
            let _ = self.watcher.unwatch(&folder);
        }
    }
}
