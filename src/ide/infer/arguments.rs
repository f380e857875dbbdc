//! What the arguments of methods and blocks are given.

use memchr::memmem;

use super::{
    Frame, Inference, Type,
    conventions::{self, Parameter},
    results::instances_of,
};
use crate::{
    model::{FileId, MethodId, Origin, SourceFile, first_part},
    syntax::{
        Name, TextSize,
        ast::{ExprId, ExprKind, LocalId},
    },
};

/// Up to this many bytes of loaded code are all searched for the senders of a method.
const SMALL_WORKSPACE_BYTES: usize = 1 << 20;
/// Methods that are read in the hope of a sender, and senders that are enough.
const MAX_READ_SENDERS: usize = 6;
const ENOUGH_SENDERS: usize = 3;

impl Inference<'_> {
    pub(super) fn argument(&self, frame: &Frame, local: LocalId) -> Type {
        if let Some((caller, argument)) = frame.passed_as(local) {
            return self.type_of(caller, argument);
        }
        let position = frame.code.body.parameters.iter().position(|&it| it == local);
        match position.zip(frame.code.method) {
            Some((position, method)) => self.passed_by_senders(method, position, frame.depth + 1),
            None => self.block_parameter(frame, local).unwrap_or_else(Type::unknown),
        }
    }

    fn block_parameter(&self, frame: &Frame, local: LocalId) -> Option<Type> {
        let code = frame.code;
        let (block, index) = code.body.exprs.iter().find_map(|(id, expr)| match &expr.kind {
            ExprKind::Block(block) => {
                Some((id, block.parameters.iter().position(|&it| it == local)?))
            }
            _ => None,
        })?;
        let (_, receiver, message) =
            code.sends().find(|(_, _, it)| it.arguments.contains(&block))?;
        let position = message.arguments.iter().position(|&it| it == block)?;
        let first_argument = || Some(self.type_of(frame, *message.arguments.first()?));
        Some(
            match conventions::block_parameters(message.selector.as_str(), position).get(index)? {
                Parameter::KindOf("Object") => Type::unknown(),
                Parameter::KindOf(class) => self.kind_of(class),
                Parameter::Receiver => self.type_of(frame, receiver).without_nil(),
                Parameter::Element => self.element_of(&self.type_of(frame, receiver)),
                Parameter::FirstArgument => first_argument()?.open_if(true),
                Parameter::ElementOfFirstArgument => self.element_of(&first_argument()?),
                Parameter::Signaled => {
                    let signaled = instances_of(&first_argument()?).candidates.into_iter();
                    let kinds = Type::any_of(signaled.map(|it| Type::kind_of(it.behavior)));
                    if kinds.candidates.is_empty() { self.kind_of("Exception") } else { kinds }
                }
            },
        )
    }

    /// A guess, since there may be any number of other senders.
    fn passed_by_senders(&self, method: MethodId, position: usize, depth: u32) -> Type {
        let selector = self.model.method_def(method).selector;
        // Operators are sent everywhere, and mostly to other classes.
        if !selector.as_str().ends_with(':') {
            return Type::unknown();
        }
        let mut passed = Vec::new();
        for (file, sender) in self.likely_senders(method, selector) {
            let code = sender.map_or_else(|| self.script(file, depth), |it| self.code(it, depth));
            let Some(code) = code else { break };
            let frame = Frame::new(&code, depth);
            let sends = code.sends().filter(|(_, _, message)| message.selector == selector);
            let reaching =
                sends.filter(|&(_, receiver, _)| self.may_reach(&frame, receiver, method));
            let arguments = reaching.filter_map(|(_, _, message)| message.arguments.get(position));
            let types = arguments.take(ENOUGH_SENDERS).map(|&it| self.type_of(&frame, it));
            passed.extend(types.filter(|it| !it.is_unknown()));
            if passed.len() >= ENOUGH_SENDERS {
                break;
            }
        }
        Type { messages: Vec::new(), ..Type::any_of(passed).guessed(0.8) }
    }

    fn may_reach(&self, frame: &Frame, receiver: ExprId, method: MethodId) -> bool {
        let selector = self.model.method_def(method).selector;
        if self.model.implementors(selector).nth(1).is_none() {
            return true;
        }
        let value = self.type_of(frame, receiver);
        let targets = match frame.holder.filter(|_| frame.code.body.is_super(receiver)) {
            Some(holder) => self.super_targets(holder, selector, &value),
            None => self.targets_within_budget(frame, &value, selector),
        };
        let considered = if value.is_open { 1 } else { targets.len() };
        targets.iter().take(considered).any(|target| target.found.method == method)
    }

    /// Nearby methods whose text holds every keyword of the selector. `None` is a file's script.
    fn likely_senders(&self, method: MethodId, selector: Name) -> Vec<(FileId, Option<MethodId>)> {
        let finder = memmem::Finder::new(first_part(selector.as_str()));
        let mut senders = Vec::new();
        for file in self.nearby_files(method) {
            let SourceFile { text, outline, .. } = &**self.model.file(file);
            for at in finder.find_iter(text.as_bytes()) {
                let offset = TextSize::new(at as u32);
                let sender = self.model.method_at(file, offset);
                let body = match sender {
                    Some(sender) => Some(self.model.method_def(sender).body),
                    None => outline.statements.iter().copied().find(|it| it.contains(offset)),
                };
                if let Some(body) = body.filter(|it| it.contains(offset))
                    && sender != Some(method)
                    && !senders.contains(&(file, sender))
                    && !text[..at].ends_with(|c: char| c.is_alphanumeric() || c == '#')
                    && selector.as_str().split_inclusive(':').all(|it| text[body].contains(it))
                {
                    senders.push((file, sender));
                }
                if senders.len() == MAX_READ_SENDERS {
                    return senders;
                }
            }
        }
        senders
    }

    /// The method's file and its class's test, and then the rest of a small workspace, nearest
    /// folders first. The answer must not depend on whether the index of mentions is filled yet.
    fn nearby_files(&self, method: MethodId) -> Vec<FileId> {
        let model = self.model;
        let source = model.file(method.file);
        let mut files = vec![method.file];
        if source.origin == Origin::Kernel {
            return files;
        }
        let class = model.behavior_of(method).class;
        let names = ["", "Test", "Tests"].map(|it| Name::existing(&format!("{class}{it}")));
        let classes = names.into_iter().filter_map(|name| model.class_named(name?, source.origin));
        files.extend(
            classes
                .filter_map(|it| Some(model.class_source(it)?.0))
                .filter(|&it| it != method.file),
        );

        let mut others = self.small_workspace().to_vec();
        others.retain(|file| !files.contains(file));
        others.sort_by_cached_key(|&file| {
            let path = &model.file(file).path;
            let shared =
                path.components().zip(source.path.components()).take_while(|(a, b)| a == b);
            (std::cmp::Reverse(shared.count()), path.as_os_str())
        });
        files.extend(others);
        files
    }

    fn small_workspace(&self) -> &[FileId] {
        let files = self.small_workspace.get_or_init(|| {
            let mut bytes = 0;
            let loaded = self.model.files().filter(|(_, file)| file.origin == Origin::Workspace);
            let within_limit = loaded.map(|(id, file)| {
                bytes += file.text.len();
                (bytes <= SMALL_WORKSPACE_BYTES).then_some(id)
            });
            within_limit.collect()
        });
        files.as_deref().unwrap_or_default()
    }
}

impl<'a> Frame<'a> {
    /// The caller's expression for one of the method's arguments.
    pub(super) fn passed_as(&self, local: LocalId) -> Option<(&'a Frame<'a>, ExprId)> {
        let (caller, arguments) = self.caller?;
        let position = self.code.body.parameters.iter().position(|&it| it == local)?;
        Some((caller, *arguments.get(position)?))
    }
}
