//! How long the user waits, with the workspace open.

use std::{thread, time::Duration};

use fastrand::Rng;
use serde_json::json;

use crate::{
    client::{self, Server, command},
    connection::uri,
    row,
    samples::{Samples, timed},
    startup,
    workspace::{File, Workspace},
};

const PLACES: usize = 1000;
const REPEATS: usize = 100;
/// Typed at several places, so that the text is as often broken as whole.
const TYPED: &str = "self wobble. self at: (1 + 2) put: [ 'a' ]. ";
/// The server's wait for a pause in typing, which the watch's figure leaves out.
const WATCH_DEBOUNCE: Duration = Duration::from_millis(150);
/// Long enough for the server to finish what it does after it has become ready.
const SETTLING: Duration = Duration::from_secs(5);

const SMALL_CLASS: &str = "Class { #name : 'BenchTally', #superclass : 'Object' }

BenchTally >> total [
	| sum |
	sum := 0.
	#(1 2 3) do: [ :each | sum := sum + each ].
	^ sum
]

BenchTally >> spin [
	[ true ] whileTrue
]
";

pub fn measure(workspace: &Workspace) {
    let mut server = startup::cold_start(workspace).1;
    let first = first_search(&mut server, workspace);
    row("References, at once after the start", format!("{:.0} ms", first.as_secs_f64() * 1000.0));
    let words = workspace.sample_words(PLACES, &mut Rng::with_seed(1));
    for feature in ["definition", "hover", "completion", "signatureHelp", "references"] {
        row(feature, requests(&mut server, &words, feature));
    }
    let search = |(file, offset): &(&File, usize)| {
        let word = file.word_at(*offset);
        let query = json!({ "query": word[..=offset % word.len()] });
        server.timed_request("workspace/symbol", query).0
    };
    row("workspace/symbol", words.iter().map(search).collect::<Samples>());

    let large = workspace.large_file();
    let name = large.path.file_name().unwrap().display();
    row(
        &format!("Keystroke in {name} ({} KB)", large.text.len() / 1000),
        keystrokes(&mut server, large),
    );
    row("Peak memory after all of these", format!("{:.0} MB", server.peak_megabytes()));
    running(
        &mut server,
        File { path: workspace.root.join("BenchTally.class.st"), text: SMALL_CLASS.into() },
    );
}

/// Also leaves the server idle, with its index of senders complete.
pub fn first_search(server: &mut Server, workspace: &Workspace) -> Duration {
    let (file, offset, _) = workspace.cross_file_reference();
    let time =
        timed(|| server.connection.request("textDocument/references", client::at(file, offset))).0;
    thread::sleep(SETTLING);
    time
}

/// From each change to the diagnostics of that version.
pub fn keystrokes(server: &mut Server, original: &File) -> Samples {
    let mut file = File { path: original.path.clone(), text: original.text.clone() };
    server.open(&file);
    server.await_diagnostics();
    let starts_statement = |offset: &usize| original.text[..*offset].ends_with(".\n\t");
    let places: Vec<usize> = original.words().filter(starts_statement).collect();
    let mut times = Vec::new();
    for place in places.iter().rev().step_by(places.len().div_ceil(10)) {
        for (index, character) in TYPED.char_indices() {
            server.edit(&mut file, place + index..place + index, &character.to_string());
            times.push(timed(|| server.await_diagnostics()).0);
        }
    }
    server.close(&file);
    times.into_iter().collect()
}

fn requests(server: &mut Server, words: &[(&File, usize)], feature: &str) -> Samples {
    let method = format!("textDocument/{feature}");
    let (mut times, mut answered) = (Vec::new(), 0);
    for in_file in words.chunk_by(|left, right| left.0.path == right.0.path) {
        let file = in_file[0].0;
        server.open(file);
        server.await_diagnostics();
        for &(_, start) in in_file {
            // Completion is asked for after a few letters, and signature help after a whole word.
            let length = file.word_at(start).len();
            let letters =
                if feature == "signatureHelp" { length } else { 1 + start % length.min(4) };
            let params = client::at(file, start + letters);
            let (time, answer) = server.timed_request(&method, params);
            times.push(time);
            answered += usize::from(!answer.is_null());
        }
        server.close(file);
    }
    assert!(answered * 5 > words.len(), "{feature} answered only {answered} times");
    times.into_iter().collect()
}

fn running(server: &mut Server, mut file: File) {
    server.open(&file);
    let method =
        |selector| json!({ "kind": "method", "class": "BenchTally", "selector": selector });
    let run = |_| timed(|| assert_eq!(server.execute("run", method("total"))["value"], "6")).0;
    row("Run on a small method", (0..REPEATS).map(run).collect::<Samples>());

    let stop = |_| {
        let request =
            server.connection.start("workspace/executeCommand", command("run", method("spin")));
        thread::sleep(Duration::from_millis(30));
        server.connection.start("workspace/executeCommand", command("stop", json!({})));
        timed(|| assert_eq!(server.connection.reply(request)["result"]["status"], "stopped")).0
    };
    row("Stop of a loop", (0..REPEATS).map(stop).collect::<Samples>());

    server.execute("watch", method("total"));
    let digit = file.text.find("0.").unwrap();
    let everything = json!({ "start": file.position(0), "end": file.position(file.text.len()) });
    let hints = json!({ "textDocument": { "uri": uri(&file.path) }, "range": everything });
    let edit = |round: usize| {
        let start = 1 + round % 9;
        server.connection.received.clear();
        server.edit(&mut file, digit..digit + 1, &start.to_string());
        let expected = format!("→ {}", start + 6);
        let (time, ()) = timed(|| {
            while server.connection.request("textDocument/inlayHint", hints.clone())[0]["label"]
                != *expected
            {
                server.connection.message("workspace/inlayHint/refresh", |_| true);
            }
        });
        time.saturating_sub(WATCH_DEBOUNCE)
    };
    row(
        "Edit to a watch's new values, less the debounce",
        (0..REPEATS / 2).map(edit).collect::<Samples>(),
    );
}
