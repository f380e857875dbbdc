//! From no process to the first right answer, and how that grows with the workspace.

use std::time::Duration;

use crate::{
    client::{self, Server},
    connection::uri,
    latency, parsing, row,
    samples::{Samples, timed},
    workspace::Workspace,
};

const ROUNDS: usize = 5;

pub fn beside_a_bare_parse(workspace: &Workspace) {
    let rounds = (0..ROUNDS).map(|_| (parsing::on_all_cores(workspace), cold_start(workspace).0));
    let (parses, starts): (Vec<Duration>, Vec<Duration>) = rounds.unzip();
    let [parse, start] = [parses, starts].map(|times| Samples::from_iter(times).median());
    row("Bare parse on all cores", format!("{parse:.0} ms"));
    row(
        "Cold start to a cross-file answer",
        format!("{start:.0} ms, {:.2} times the bare parse", start / parse),
    );
}

pub fn scaling(few_classes: usize, many_classes: usize) {
    let [small, large] = [few_classes, many_classes].map(|classes| {
        let workspace = Workspace::generated(classes);
        let start = (0..ROUNDS).map(|_| cold_start(&workspace).0).collect::<Samples>().median();
        let mut server = warmed_up(&workspace);
        let edit = latency::keystrokes(&mut server, workspace.large_file()).median();
        [workspace.bytes() as f64 / 1e6, start, server.peak_megabytes(), edit]
    });
    let measures =
        [("source", "MB"), ("cold start", "ms"), ("peak memory", "MB"), ("keystroke", "ms")];
    for (((measure, unit), small), large) in measures.into_iter().zip(small).zip(large) {
        let figure = format!("{small:.1} to {large:.1} {unit}, {:.1} times", large / small);
        row(&format!("{few_classes} to {many_classes} generated classes: {measure}"), figure);
    }
}

pub fn cold_start(workspace: &Workspace) -> (Duration, Server) {
    let (file, offset, expected) = workspace.cross_file_reference();
    timed(|| {
        let mut server = Server::start(&workspace.root);
        let answer = server.connection.request("textDocument/definition", client::at(file, offset));
        assert_eq!(answer[0]["uri"], uri(&expected.path));
        server
    })
}

fn warmed_up(workspace: &Workspace) -> Server {
    let mut server = cold_start(workspace).1;
    latency::first_search(&mut server, workspace);
    server
}
