//! An editor on a folder of files. Tests name places by the text that is there.

use std::{
    collections::HashMap,
    fs::File,
    ops::{Deref, DerefMut, Range},
};

use serde_json::{Value, json};

use super::{Connection, Folder, binary, uri};

pub struct Editor {
    connection: Connection,
    pub folder: Folder,
    pub cache: Folder,
    /// The server's.
    pub capabilities: Value,
    /// By name, each with its version.
    buffers: HashMap<String, (i64, String)>,
}

/// All that a modern editor declares, except that it leaves file watching to the server.
pub fn rich_capabilities() -> Value {
    let markdown = json!(["markdown", "plaintext"]);
    json!({
        "window": { "workDoneProgress": true, "showDocument": { "support": true } },
        "workspace": {
            "applyEdit": true,
            "configuration": true,
            "workspaceEdit": { "documentChanges": true, "resourceOperations": ["create", "rename"] },
            "inlayHint": { "refreshSupport": true },
            "codeLens": { "refreshSupport": true },
        },
        "textDocument": {
            "hover": { "contentFormat": markdown },
            "completion": { "completionItem": { "snippetSupport": true, "documentationFormat": markdown } },
            "signatureHelp": { "signatureInformation": { "parameterInformation": { "labelOffsetSupport": true } } },
            "documentSymbol": { "hierarchicalDocumentSymbolSupport": true },
            "codeAction": { "codeActionLiteralSupport": { "codeActionKind": { "valueSet": [] } } },
            "rename": { "prepareSupport": true },
            "publishDiagnostics": { "relatedInformation": true, "tagSupport": { "valueSet": [1] } },
            "foldingRange": { "lineFoldingOnly": true },
            "inlayHint": {},
        },
    })
}

impl Editor {
    pub fn start(files: &[(&str, &str)]) -> Editor {
        Editor::start_with(Folder::new(files), json!({}))
    }

    /// The fields of `params` replace those of the usual `initialize`.
    pub fn start_with(folder: Folder, params: Value) -> Editor {
        let cache = Folder::new(&[]);
        let log = File::create(cache.path("stderr")).unwrap();
        let mut connection =
            Connection::spawn(binary().env("XDG_CACHE_HOME", cache.root()).stderr(log));
        let mut initialize =
            json!({ "rootUri": uri(folder.root()), "capabilities": rich_capabilities() });
        initialize.as_object_mut().unwrap().extend(params.as_object().unwrap().clone());
        let asks_for_settings = initialize["capabilities"]["workspace"]["configuration"] == true;
        let capabilities = connection.request("initialize", initialize)["capabilities"].take();
        connection.notify("initialized", json!({}));
        if asks_for_settings {
            connection.message("workspace/configuration", |_| true);
        }
        Editor { connection, folder, cache, capabilities, buffers: HashMap::new() }
    }

    /// A name with a colon is a URI already.
    pub fn uri(&self, name: &str) -> String {
        if name.contains(':') { name.to_owned() } else { uri(&self.folder.path(name)) }
    }

    pub fn name(&self, uri: &Value) -> String {
        let uri = uri.as_str().unwrap();
        uri.strip_prefix(&format!("{}/", super::uri(self.folder.root()))).unwrap_or(uri).to_owned()
    }

    pub fn text(&self, name: &str) -> String {
        self.buffers.get(name).map_or_else(|| self.folder.read(name), |(_, text)| text.clone())
    }

    pub fn open(&mut self, name: &str) {
        self.open_with(name, &self.folder.read(name));
    }

    pub fn open_with(&mut self, name: &str, text: &str) {
        self.buffers.insert(name.to_owned(), (1, text.to_owned()));
        let document =
            json!({ "uri": self.uri(name), "languageId": "smalltalk", "version": 1, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
    }

    pub fn close(&mut self, name: &str) {
        self.buffers.remove(name);
        let params = self.document(name);
        self.notify("textDocument/didClose", params);
    }

    pub fn replace(&mut self, name: &str, old: &str, new: &str) {
        let start = find(&self.text(name), old);
        self.splice(name, start..start + old.len(), new);
    }

    pub fn splice(&mut self, name: &str, bytes: Range<usize>, new: &str) {
        let [start, end] =
            [bytes.start, bytes.end].map(|offset| self.position(&self.text(name), offset));
        let (uri, change) =
            (self.uri(name), json!({ "range": { "start": start, "end": end }, "text": new }));
        let (version, text) = self.buffers.get_mut(name).unwrap();
        *version += 1;
        text.replace_range(bytes, new);
        let params = json!({ "textDocument": { "uri": uri, "version": version }, "contentChanges": [change] });
        self.notify("textDocument/didChange", params);
    }

    pub fn configure(&mut self, settings: Value) {
        self.settings = settings;
        self.received.retain(|message| message["method"] != "workspace/configuration");
        self.notify("workspace/didChangeConfiguration", json!({ "settings": null }));
        self.message("workspace/configuration", |_| true);
    }

    pub fn document(&self, name: &str) -> Value {
        json!({ "textDocument": { "uri": self.uri(name) } })
    }

    /// The start of the first `needle`, or the place of the `‸` in it.
    pub fn at(&self, name: &str, needle: &str) -> Value {
        let text = self.text(name);
        let offset = find(&text, &needle.replace('‸', "")) + needle.find('‸').unwrap_or(0);
        json!({ "textDocument": { "uri": self.uri(name) }, "position": self.position(&text, offset) })
    }

    pub fn range(&self, name: &str, needle: &str) -> Value {
        if needle.contains('‸') {
            let position = &self.at(name, needle)["position"];
            return json!({ "start": position, "end": position });
        }
        let text = self.text(name);
        let start = find(&text, needle);
        json!({ "start": self.position(&text, start), "end": self.position(&text, start + needle.len()) })
    }

    pub fn ask(&mut self, feature: &str, name: &str, needle: &str) -> Value {
        let mut params = self.at(name, needle);
        params["context"] =
            json!({ "includeDeclaration": false, "triggerKind": 1, "isRetrigger": false });
        self.request(&format!("textDocument/{feature}"), params)
    }

    pub fn ask_document(&mut self, feature: &str, name: &str) -> Value {
        let params = self.document(name);
        self.request(&format!("textDocument/{feature}"), params)
    }

    /// Each location of the answer as `name:line`, counted from 1.
    pub fn places(&mut self, feature: &str, name: &str, needle: &str) -> Vec<String> {
        let answer = self.ask(feature, name, needle);
        items(&answer).iter().map(|location| self.place(location)).collect()
    }

    pub fn place(&self, location: &Value) -> String {
        format!(
            "{}:{}",
            self.name(&location["uri"]),
            location["range"]["start"]["line"].as_u64().unwrap() + 1
        )
    }

    pub fn covered(&self, name: &str, range: &Value) -> String {
        let text = self.text(name);
        text[self.offset(&text, &range["start"])..self.offset(&text, &range["end"])].to_owned()
    }

    /// The file's text with the edits made, which stays as it is.
    pub fn edited(&self, name: &str, edits: &Value) -> String {
        let mut text = self.text(name);
        for edit in items(edits).iter().rev() {
            let [start, end] =
                ["start", "end"].map(|side| self.offset(&text, &edit["range"][side]));
            text.replace_range(start..end, edit["newText"].as_str().unwrap());
        }
        text
    }

    /// Waits for diagnostics of the current version for which `holds` is true.
    pub fn diagnostics(&mut self, name: &str, holds: impl Fn(&[Value]) -> bool) -> Vec<Value> {
        let (uri, version) =
            (self.uri(name), json!(self.buffers.get(name).map(|(version, _)| version)));
        let fits = |it: &Value| {
            it["uri"] == uri && it["version"] == version && holds(items(&it["diagnostics"]))
        };
        items(&self.message("textDocument/publishDiagnostics", fits)["diagnostics"]).to_vec()
    }

    pub fn actions(&mut self, name: &str, needle: &str) -> Vec<Value> {
        let mut params = self.document(name);
        (params["range"], params["context"]) =
            (self.range(name, needle), json!({ "diagnostics": [] }));
        items(&self.request("textDocument/codeAction", params)).to_vec()
    }

    /// The commands of the lenses on the line of `needle`.
    pub fn lenses(&mut self, name: &str, needle: &str) -> Vec<Value> {
        let line = self.at(name, needle)["position"]["line"].take();
        let all = self.ask_document("codeLens", name);
        let on_line = items(&all).iter().filter(|lens| lens["range"]["start"]["line"] == line);
        on_line
            .map(|lens| self.request("codeLens/resolve", lens.clone())["command"].take())
            .collect()
    }

    pub fn hints(&mut self, name: &str) -> Vec<String> {
        let mut params = self.document(name);
        params["range"] = json!({ "start": { "line": 0, "character": 0 }, "end": { "line": 9999, "character": 0 } });
        let hints = self.request("textDocument/inlayHint", params);
        strings(hints.as_array().unwrap(), "label")
    }

    /// Carries out a lens's or an action's command.
    pub fn click(&mut self, command: &Value) -> Value {
        self.request("workspace/executeCommand", command.clone())
    }

    pub fn command(&mut self, name: &str, argument: Value) -> Value {
        self.click(&command(name, argument))
    }

    /// The printString of the code's value, or the error's text.
    pub fn evaluate(&mut self, code: &str) -> String {
        let result = self.command("run", json!({ "kind": "expression", "code": code }));
        result["value"].as_str().unwrap().to_owned()
    }

    fn width(&self, character: char) -> usize {
        match self.capabilities["positionEncoding"].as_str().unwrap() {
            "utf-8" => character.len_utf8(),
            "utf-16" => character.len_utf16(),
            _ => 1,
        }
    }

    pub fn position(&self, text: &str, offset: usize) -> Value {
        let before = text[..offset].replace("\r\n", "\n");
        let column: usize =
            before.rsplit(['\n', '\r']).next().unwrap().chars().map(|it| self.width(it)).sum();
        json!({ "line": before.matches(['\n', '\r']).count(), "character": column })
    }

    fn offset(&self, text: &str, position: &Value) -> usize {
        let offsets = places_in(text);
        let key = |position: &Value| (position["line"].as_u64(), position["character"].as_u64());
        let place = offsets.partition_point(|it| key(&self.position(text, *it)) < key(position));
        assert_eq!(self.position(text, offsets[place]), *position);
        offsets[place]
    }
}

/// The server survives a panic, so only its standard error tells of one.
impl Drop for Editor {
    fn drop(&mut self) {
        let complaints = self.cache.read("stderr");
        eprint!("{complaints}");
        assert!(
            complaints.is_empty() || std::thread::panicking(),
            "the server wrote to standard error"
        );
    }
}

impl Deref for Editor {
    type Target = Connection;

    fn deref(&self) -> &Connection {
        &self.connection
    }
}

impl DerefMut for Editor {
    fn deref_mut(&mut self) -> &mut Connection {
        &mut self.connection
    }
}

/// The parameters of `workspace/executeCommand` for `smalltalk.NAME`.
pub fn command(name: &str, argument: Value) -> Value {
    json!({ "command": format!("smalltalk.{name}"), "arguments": [argument] })
}

/// Null counts as an empty list.
pub fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

pub fn strings(objects: &[Value], field: &str) -> Vec<String> {
    objects.iter().map(|object| object[field].as_str().unwrap().to_owned()).collect()
}

/// The offsets that a position can name: not inside a character, nor between a CR and its LF.
pub fn places_in(text: &str) -> Vec<usize> {
    let splits_a_line_end =
        |offset: usize| text[..offset].ends_with('\r') && text[offset..].starts_with('\n');
    (0..=text.len())
        .filter(|&offset| text.is_char_boundary(offset) && !splits_a_line_end(offset))
        .collect()
}

fn find(text: &str, needle: &str) -> usize {
    text.find(needle).unwrap_or_else(|| panic!("{needle:?} is not in {text:?}"))
}
