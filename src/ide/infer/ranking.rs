//! From what is known of a value to the classes and methods that it most likely means.

use rustc_hash::FxHashMap;

use super::{Candidate, Frame, Inference, Type};
use crate::{
    model::{Behavior, FileId, Found, MethodId, Origin},
    syntax::Name,
};

/// The classes that most values belong to, with a rough idea of how often.
const COMMON_CLASSES: &[(&str, f32)] = &[
    ("SmallInteger", 4.0),
    ("OrderedCollection", 4.0),
    ("ByteString", 2.5),
    ("Array", 2.5),
    ("BlockClosure", 2.0),
    ("Character", 1.5),
    ("Dictionary", 1.2),
    ("False", 1.2),
    ("True", 1.1),
    ("WriteStream", 1.0),
    ("ReadStream", 0.7),
    ("ByteSymbol", 0.7),
    ("Association", 0.6),
    ("SmallFloat64", 0.6),
    ("Point", 0.5),
    ("Set", 0.5),
    ("Class", 0.4),
    ("Interval", 0.3),
    ("ByteArray", 0.2),
    ("Fraction", 0.1),
];

/// How much a class counts that nothing speaks for, against one that the code shows.
const UNSEEN: f32 = 0.005;
/// The same for a subclass that overrides, against the class that the code shows.
const OVERRIDING: f32 = 0.05;
/// What remains of a class's weight for each of the variable's messages that it cannot answer.
const NOT_UNDERSTOOD: f32 = 0.03;
/// Every class inherits from Object, so that it answers by Object's method says little.
const INHERITED_FROM_ROOT: f32 = 0.02;
/// The likeliest classes, which are checked against the variable's other messages.
const MAX_CHECKED_CLASSES: usize = 64;
const MAX_CHECKED_MESSAGES: usize = 8;
/// A selector with more implementing files than this tells little about its receiver.
const TELLING_SELECTOR: usize = 24;
const MAX_SHOWN_CLASSES: usize = 4;

#[derive(Debug, Clone)]
pub struct Target {
    pub found: Found,
    /// The likeliest class from which lookup arrives here.
    pub start: Behavior,
    pub(super) weight: f32,
    pub(super) receivers: Vec<Candidate>,
}

#[derive(Debug, Clone)]
pub struct Classes {
    /// Best first, and never empty.
    pub behaviors: Vec<Behavior>,
    pub is_guess: bool,
}

impl Inference<'_> {
    /// The methods that a send to the value may reach, best first. `file` holds the send.
    pub(super) fn targets(&self, value: &Type, selector: Name, file: FileId) -> Vec<Target> {
        self.rank(value, selector, &self.providers(selector), file)
    }

    /// As `targets`, for a send that only leads up to the question. It leaves out the classes that
    /// nothing but the selector speaks for, where there are too many to mean anything.
    pub(super) fn targets_within_budget(
        &self,
        frame: &Frame,
        value: &Type,
        selector: Name,
    ) -> Vec<Target> {
        let is_settled = !value.is_open && value.candidates.iter().all(|it| it.is_exact);
        if !self.spend(if is_settled { 1 } else { 6 }, frame.depth) {
            return Vec::new();
        }
        match is_settled || !self.is_telling(selector) {
            true => self.rank(value, selector, &[], frame.code.file),
            false => self.targets(value, selector, frame.code.file),
        }
    }

    pub(super) fn classes(&self, value: &Type, file: FileId) -> Option<Classes> {
        let mut likely = self.shown_candidates(value, file);
        let covers = |a: &Candidate, b: &Candidate| {
            !a.is_exact && a.behavior != b.behavior && self.inherits_from(b.behavior, a.behavior)
        };
        let all = likely.clone();
        likely.retain(|it| !all.iter().any(|other| covers(other, it) && other.weight >= it.weight));
        likely.retain(|it| !all.iter().any(|other| covers(it, other) && other.weight > it.weight));
        let mut behaviors: Vec<Behavior> = Vec::new();
        for candidate in likely {
            if !behaviors.contains(&candidate.behavior) {
                behaviors.push(candidate.behavior);
            }
        }
        if value.may_be_nil && !value.is_open && behaviors.is_empty() {
            behaviors.extend(self.well_known("UndefinedObject"));
        }
        let is_useful = (1..=MAX_SHOWN_CLASSES).contains(&behaviors.len());
        is_useful.then_some(Classes { behaviors, is_guess: value.is_open })
    }

    /// The classes whose methods are worth offering, best first.
    pub(super) fn likely_behaviors(&self, value: &Type, file: FileId) -> Vec<Behavior> {
        let likely = self.shown_candidates(value, file).into_iter().take(MAX_SHOWN_CLASSES);
        let nil = self.well_known("UndefinedObject").filter(|_| value.may_be_nil && !value.is_open);
        let mut behaviors: Vec<Behavior> = likely.map(|it| it.behavior).collect();
        if behaviors.is_empty() {
            behaviors.extend(nil);
        }
        behaviors
    }

    /// The value's own candidates, or else the classes that answer all its messages.
    fn shown_candidates(&self, value: &Type, file: FileId) -> Vec<Candidate> {
        let mut pool = value.candidates.clone();
        let understands_all =
            |it: &Candidate| value.messages.iter().all(|&message| self.understands(it, message));
        if value.is_open && !pool.iter().any(understands_all) {
            let object = self.well_known("Object");
            let is_specific =
                |&it: &Name| object.is_none_or(|root| self.lookup(root, it).is_none());
            let mut by_messages = self.suggested_by_messages(value, file);
            if value.messages.iter().any(is_specific) {
                by_messages.extend(self.common_classes().iter().map(|it| it.scaled(UNSEEN)));
            }
            by_messages.retain(understands_all);
            if !by_messages.is_empty() {
                pool = by_messages;
            }
        }
        self.check_against_messages(&mut pool, &value.messages, None);
        let least = pool.first().map_or(0.0, |best| best.weight * 0.2);
        pool.retain(|it| it.weight >= least);
        pool
    }

    fn rank(
        &self,
        value: &Type,
        selector: Name,
        providers: &[Behavior],
        file: FileId,
    ) -> Vec<Target> {
        let mut pool = self.pool(value, selector, providers, file);
        self.check_against_messages(&mut pool, &value.messages, Some(selector));

        let mut targets: Vec<Target> = Vec::new();
        let mut positions: FxHashMap<MethodId, usize> = FxHashMap::default();
        for candidate in pool {
            let Some(found) = self.lookup(candidate.behavior, selector) else { continue };
            let position = *positions.entry(found.method).or_insert_with(|| {
                targets.push(Target {
                    found,
                    start: candidate.behavior,
                    weight: 0.0,
                    receivers: Vec::new(),
                });
                targets.len() - 1
            });
            targets[position].weight += candidate.weight;
            targets[position].receivers.push(candidate);
            if targets.len() > 2 * super::MAX_TARGETS {
                break;
            }
        }
        for target in &mut targets {
            target.receivers = narrowed(value, target);
        }
        // A method that only refers to subclasses, or refuses, is the answer just where there is no other.
        let is_abstract = |it: &Target| {
            self.model.is_abstract(it.found.method) || self.model.is_refusal(it.found.method)
        };
        if !targets.iter().all(is_abstract) {
            targets.retain(|it| value.is_open || !self.model.is_abstract(it.found.method));
            targets.iter_mut().filter(|it| is_abstract(it)).for_each(|it| it.weight *= 1e-4);
        }
        targets.sort_by(|a, b| b.weight.total_cmp(&a.weight));
        targets
    }

    /// Every class that the value may be of and that may matter to the selector.
    fn pool(
        &self,
        value: &Type,
        selector: Name,
        providers: &[Behavior],
        file: FileId,
    ) -> Vec<Candidate> {
        let model = self.model;
        let provider = |behavior, weight: f32| Candidate {
            behavior,
            is_exact: false,
            weight: weight * self.nearness(behavior, file),
        };
        let mut pool = value.candidates.clone();
        for known in value.candidates.iter().filter(|it| !it.is_exact) {
            let users = model.all_trait_users(known.behavior.class).into_iter();
            let users: Vec<Behavior> = users.map(|user| user.on(known.behavior.side)).collect();
            let is_below = |it: Behavior| {
                it != known.behavior
                    && self.chain(it).iter().any(|it| *it == known.behavior || users.contains(it))
            };
            let common = self.common_classes().iter().filter(|it| is_below(it.behavior));
            pool.extend(common.map(|it| it.scaled(known.weight)));
            let overriding = providers.iter().chain(&users).filter(|&&it| is_below(it));
            pool.extend(overriding.map(|&it| provider(it, known.weight * OVERRIDING)));
        }
        if value.is_open {
            let is_root = |it: Behavior| matches!(it.class.name.as_str(), "Object" | "ProtoObject");
            let common = self.common_classes().iter().filter_map(|it| {
                let holder = self.lookup(it.behavior, selector)?.holder;
                Some(it.scaled(if is_root(holder) { UNSEEN * INHERITED_FROM_ROOT } else { UNSEEN }))
            });
            pool.extend(common);
            pool.extend(providers.iter().map(|&it| provider(it, UNSEEN)));
            pool.extend(self.suggested_by_messages(value, file));
        }
        if let Some(nil) = self.well_known("UndefinedObject").filter(|_| value.may_be_nil) {
            // Sending nil anything but its own selectors is a bug, not a place to go.
            if pool.is_empty() || model.local_method(nil, selector).is_some() {
                pool.push(Candidate { behavior: nil, is_exact: true, weight: UNSEEN });
            }
        }
        pool
    }

    /// The classes that implement the rarest of the messages that the value is sent.
    fn suggested_by_messages(&self, value: &Type, file: FileId) -> Vec<Candidate> {
        let count = |it: &Name| self.model.implementing_file_count(*it);
        let telling = value.messages.iter().filter(|it| count(it) > 0 && self.is_telling(**it));
        let Some(&rarest) = telling.min_by_key(|it| count(it)) else { return Vec::new() };
        let object = self.well_known("Object");
        if object.is_some_and(|object| self.lookup(object, rarest).is_some()) {
            return Vec::new();
        }
        let candidate = |&behavior: &Behavior| Candidate {
            behavior,
            is_exact: false,
            weight: UNSEEN * self.nearness(behavior, file),
        };
        self.providers(rarest).iter().map(candidate).collect()
    }

    /// Sorts the pool, with each class weighed by how many of the messages it answers.
    fn check_against_messages(
        &self,
        pool: &mut [Candidate],
        messages: &[Name],
        except: Option<Name>,
    ) {
        // Ties go by name, so that the answer does not depend on the order in which files came.
        pool.sort_by_cached_key(|it| {
            (
                std::cmp::Reverse(it.weight.to_bits()),
                it.behavior.class.name.as_str(),
                it.behavior.side as u8,
            )
        });
        let is_evidence =
            |&&it: &&Name| Some(it) != except && self.model.implementing_file_count(it) > 0;
        let messages: Vec<Name> =
            messages.iter().filter(is_evidence).take(MAX_CHECKED_MESSAGES).copied().collect();
        let mut worst = 0;
        for (index, candidate) in pool.iter_mut().enumerate() {
            let misses = match index < MAX_CHECKED_CLASSES {
                true => messages.iter().filter(|&&it| !self.understands(candidate, it)).count(),
                false => worst,
            };
            worst = worst.max(misses);
            candidate.weight *= NOT_UNDERSTOOD.powi(misses as i32);
        }
        pool.sort_by(|a, b| b.weight.total_cmp(&a.weight));
    }

    fn understands(&self, candidate: &Candidate, selector: Name) -> bool {
        let question = (candidate.behavior, candidate.is_exact, selector);
        self.memory.understood.get(question, || self.may_answer(candidate, selector))
    }

    fn may_answer(&self, candidate: &Candidate, selector: Name) -> bool {
        let is_below = |&it: &Behavior| self.inherits_from(it, candidate.behavior);
        // A selector that nothing implements, such as a half-typed one, is no evidence.
        self.model.implementing_file_count(selector) == 0
            || self
                .lookup(candidate.behavior, selector)
                .is_some_and(|it| !self.model.is_refusal(it.method))
            || self.model.gap(candidate.behavior.class).is_some()
            || !candidate.is_exact
                && self.is_telling(selector)
                && self.providers(selector).iter().any(is_below)
    }

    /// Code talks mostly to the classes that lie near it.
    fn nearness(&self, behavior: Behavior, file: FileId) -> f32 {
        let Some((home, _)) = self.model.class_source(behavior.class) else { return 0.5 };
        let (here, there) = (self.model.file(file), self.model.file(home));
        let (a, b) =
            (here.path.as_os_str().as_encoded_bytes(), there.path.as_os_str().as_encoded_bytes());
        let shared = a.iter().zip(b).take_while(|(a, b)| a == b).count();
        let folders_apart =
            |path: &[u8]| path[shared..].iter().filter(|it| matches!(it, b'/' | b'\\')).count();
        let starts_alike =
            a[..shared].iter().rev().take_while(|it| !matches!(it, b'/' | b'\\')).count();
        match (there.origin, folders_apart(a).max(folders_apart(b))) {
            (Origin::Kernel, _) => 0.1,
            (_, 0) if home == file => 2.0,
            (_, 0) => 1.5,
            // Such as the packages Foo-Core and Foo-Tests.
            (_, 1) if starts_alike >= 3 => 1.0,
            _ => 0.2,
        }
    }

    fn is_telling(&self, selector: Name) -> bool {
        self.model.implementing_file_count(selector) <= TELLING_SELECTOR
    }

    fn common_classes(&self) -> &[Candidate] {
        self.common_classes.get_or_init(|| {
            let candidate = |&(name, weight): &(&str, f32)| {
                Some(Candidate { behavior: self.well_known(name)?, is_exact: true, weight })
            };
            COMMON_CLASSES.iter().filter_map(candidate).collect()
        })
    }
}

impl Target {
    pub(super) fn certain(found: Found, start: Behavior, receiver: &Type) -> Target {
        Target { found, start, weight: 1.0, receivers: receiver.candidates.clone() }
    }
}

impl Candidate {
    fn scaled(&self, factor: f32) -> Candidate {
        Candidate { weight: self.weight * factor, ..*self }
    }
}

/// What `self` is inside the target: the value's own candidates that lead there, if any do.
fn narrowed(value: &Type, target: &Target) -> Vec<Candidate> {
    let is_own = |it: &&Candidate| {
        value
            .candidates
            .iter()
            .any(|own| (own.behavior, own.is_exact) == (it.behavior, it.is_exact))
    };
    let mut own: Vec<Candidate> = target.receivers.iter().filter(is_own).copied().collect();
    if own.is_empty() {
        own.push(Candidate { behavior: target.found.holder, is_exact: false, weight: 1.0 });
    }
    let best = own[0].weight.max(f32::MIN_POSITIVE);
    own.iter().map(|it| it.scaled(1.0 / best)).collect()
}
