//! Cuts a derivation down to some of its checks, with the steps that they rest on.
//!
//! A formula names the steps that it uses. One that is looked up or iterated names none, so of the proof's own steps
//! only those are left out that are known to serve other checks alone.

use super::check::Check;
use super::clause::Clause;
use super::formula::Formula;
use super::number::Amount;
use super::place::Location;
use super::sheet::{Entry, Sheet, Step};
use super::text::{Arg, Phrase, Text, phrase};

/// A check, and the index of its case.
pub type Target = (usize, Check);

/// What an earlier excerpt has derived. A later one refers to it, and takes its results.
pub struct Precedent {
    pub name: Phrase,
    pub entries: Vec<Entry>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Origin {
    /// What the position gives the part.
    Loads,
    Common,
    Case(usize),
}

/// A symbol with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Leaf {
    symbol: &'static str,
    amount: Amount,
}

struct Line {
    entry: Entry,
    origin: Origin,
    location: Location,
    /// Counts the headings before it.
    section: usize,
    /// The lines that it uses.
    sources: Vec<usize>,
    /// What it uses and no step gives.
    given: Vec<Leaf>,
    /// It only repeats its source.
    is_repeat: bool,
    /// The precedent that has it.
    seen_in: Option<usize>,
}

impl Sheet {
    /// Leaves the excerpt in `entries`, and the cases without theirs. `loads` are steps that come before its own.
    /// Plain values that cite `plain` run on in one paragraph.
    pub fn abridge(
        &mut self,
        loads: Vec<Entry>,
        targets: &[Target],
        plain: Clause,
        precedents: &[&Precedent],
    ) {
        let mut lines = Vec::new();
        add_lines(&mut lines, loads, Origin::Loads);
        add_lines(
            &mut lines,
            std::mem::take(&mut self.entries),
            Origin::Common,
        );
        for (index, case) in self.cases.iter_mut().enumerate() {
            add_lines(
                &mut lines,
                std::mem::take(&mut case.entries),
                Origin::Case(index),
            );
        }
        let is_kept = choose(&lines, targets);
        let kept = lines.into_iter().zip(is_kept);
        let kept = kept.filter(|(line, is_kept)| *is_kept && !line.is_repeat);
        let mut kept: Vec<Line> = kept.map(|(line, _)| line).collect();
        mark_seen(&mut kept, precedents);
        let references = references(&kept, precedents);
        kept.retain(|line| line.seen_in.is_none());
        let mut entries = Vec::from_iter(given_values(&kept));
        entries.extend(references);
        entries.extend(run_on(self.with_headings(kept), plain));
        entries.extend(self.other_checks(targets));
        self.entries = entries;
    }

    /// One heading for each change of case or place.
    fn with_headings(&self, lines: Vec<Line>) -> Vec<Entry> {
        let mut entries = Vec::new();
        let mut named: Vec<Phrase> = Vec::new();
        for line in lines {
            let mut names: Vec<Phrase> = match line.origin {
                Origin::Case(case) if self.cases.len() > 1 => vec![self.cases[case].name.clone()],
                _ => Vec::new(),
            };
            let places = line.location.places();
            // A case that is named after its combination says nothing more.
            if let (Some(name), Some(place)) = (names.first(), line.location.places().next())
                && name.say(Default::default()).starts_with(place.short.en)
            {
                names.clear();
            }
            names.extend(places.map(|place| Phrase::from(place.title)));
            if names != named && !names.is_empty() {
                if names.starts_with(&named)
                    && matches!(entries.last(), Some(Entry::Heading { .. }))
                {
                    entries.pop();
                }
                let is_within = !named.is_empty() && names.starts_with(&named);
                let new = names.iter().skip(if is_within { named.len() } else { 0 });
                let title = Phrase::joined(new.cloned(), Text::same(" · "));
                entries.push(Entry::Heading { title, level: 2 });
            }
            if names.is_empty() && !named.is_empty() && line.origin == Origin::Common {
                let title = phrase!("Whole wall", "Ganze Wand");
                entries.push(Entry::Heading { title, level: 2 });
            }
            named = names;
            entries.push(line.entry);
        }
        entries
    }

    fn other_checks(&self, targets: &[Target]) -> Option<Entry> {
        let mut others = Vec::new();
        for (_, check) in self.governing_by_kind() {
            if !targets
                .iter()
                .any(|(_, target)| target.kind.id == check.kind.id)
            {
                let ratio = Arg::Utilisation(check.utilisation());
                others.push(phrase!(
                    "{}: {} / {} = {}",
                    "{}: {} / {} = {}",
                    check.title(),
                    check.demand,
                    check.resistance,
                    ratio
                ));
            }
        }
        let has_others = !others.is_empty();
        let others = Phrase::joined(others, Text::same("; "));
        has_others.then(|| {
            Entry::Remark(phrase!(
                "Also checked. {}.",
                "Außerdem nachgewiesen. {}.",
                others
            ))
        })
    }
}

fn add_lines(lines: &mut Vec<Line>, entries: Vec<Entry>, origin: Origin) {
    let (start, mut section) = (lines.len(), lines.last().map_or(0, |line| line.section + 1));
    for entry in entries {
        if matches!(entry, Entry::Heading { .. }) {
            section += 1;
            continue;
        }
        let mut line = Line {
            location: location_of(&entry).unwrap_or_default(),
            entry,
            origin,
            section,
            sources: Vec::new(),
            given: Vec::new(),
            is_repeat: false,
            seen_in: None,
        };
        link(&mut line, lines);
        lines.push(line);
    }
    // Words and conditions have no place of their own, and take that of a step in their section.
    for section in lines[start..].chunk_by_mut(|a, b| a.section == b.section) {
        let mut location = section
            .iter()
            .rev()
            .find_map(|line| location_of(&line.entry));
        for line in section.iter_mut().rev() {
            location = location_of(&line.entry).or(location);
            line.location = location.unwrap_or_default();
        }
    }
}

fn location_of(entry: &Entry) -> Option<Location> {
    match entry {
        Entry::Step(step) => Some(step.location),
        Entry::Check(check) => Some(check.location),
        _ => None,
    }
}

/// By symbol and value. A load that a proof knows under another name is found by its value alone.
fn link(line: &mut Line, earlier: &[Line]) {
    let origin = line.origin;
    let latest = |is_meant: &dyn Fn(&Step, Origin) -> bool| {
        earlier.iter().rposition(|other| {
            let is_in_reach = other.origin == origin || !matches!(other.origin, Origin::Case(_));
            is_in_reach
                && other
                    .entry
                    .step()
                    .is_some_and(|step| is_meant(step, other.origin))
        })
    };
    let by_name = |leaf: Leaf| {
        latest(&|step, _| step.var.symbol == leaf.symbol && is_near(step.value, leaf.amount.value))
    };
    let by_value = |leaf: Leaf| {
        latest(&|step, of| of == Origin::Loads && is_same_load(step.amount(), leaf.amount))
    };
    if let Entry::Step(step @ Step { formula: None, .. }) = &line.entry
        && origin == Origin::Loads
    {
        let leaf = Leaf {
            symbol: step.var.symbol,
            amount: step.amount(),
        };
        line.is_repeat = by_name(leaf).is_some();
        line.sources
            .extend(by_name(leaf).or_else(|| by_value(leaf)));
    } else if let Entry::Step(step) = &line.entry
        && origin != Origin::Loads
    {
        let source = latest(&|load, of| {
            of == Origin::Loads
                && load.var.symbol == step.var.symbol
                && is_near(load.value, step.value)
        });
        if let Some(source) = source {
            line.is_repeat = true;
            return line.sources.push(source);
        }
    }
    for leaf in leaves_of(&line.entry) {
        match by_name(leaf) {
            Some(source) => line.sources.push(source),
            None => {
                line.sources.extend(by_value(leaf));
                line.given.push(leaf);
            }
        }
    }
}

/// But for rounding.
fn is_near(one: f64, other: f64) -> bool {
    one == other || (one - other).abs() < 1e-9 * one.abs()
}

fn is_same_load(a: Amount, b: Amount) -> bool {
    let (one, other) = (a.value.abs(), b.value.abs());
    a.unit == b.unit && a.unit.symbol.starts_with("kN") && one > 0.0 && is_near(one, other)
}

fn leaves_of(entry: &Entry) -> Vec<Leaf> {
    let mut leaves = Vec::new();
    match entry {
        Entry::Step(step) => step.formula.iter().for_each(|it| gather(it, &mut leaves)),
        Entry::Condition(condition) => condition
            .sides
            .iter()
            .for_each(|it| gather(it, &mut leaves)),
        Entry::Check(check) => {
            for (var, amount) in check.vars.into_iter().zip([check.demand, check.resistance]) {
                leaves.extend(var.map(|var| Leaf {
                    symbol: var.symbol,
                    amount,
                }));
            }
        }
        _ => {}
    }
    leaves
}

fn gather(formula: &Formula, leaves: &mut Vec<Leaf>) {
    match formula {
        &Formula::Named(symbol, amount) | &Formula::Bare(Some(symbol), amount) => {
            leaves.push(Leaf { symbol, amount })
        }
        Formula::Tagged(inner, _) | Formula::Call(_, inner) => gather(inner, leaves),
        Formula::Binary(_, sides) => sides.iter().for_each(|side| gather(side, leaves)),
        Formula::Constant(_) | Formula::Bare(None, _) => {}
    }
}

impl Line {
    /// Whether it holds for a target: in all cases or in the target's, and in the target's place or around it.
    fn bears_on(&self, (case, check): &Target) -> bool {
        let mut places = check.location.places();
        let is_around = self.location.places().all(|own| places.next() == Some(own));
        self.origin == Origin::Common || self.origin == Origin::Case(*case) && is_around
    }

    fn is_target(&self, (case, check): &Target) -> bool {
        // By name, since an undefined resistance equals nothing.
        let is_it = matches!(&self.entry, Entry::Check(own) if own.kind == check.kind && own.location == check.location);
        is_it && [Origin::Case(*case), Origin::Common].contains(&self.origin)
    }
}

/// Which lines some check or choice of formula uses, directly or through others.
fn used_by_checks(lines: &[Line]) -> Vec<bool> {
    let mut is_used = vec![false; lines.len()];
    for (index, line) in lines.iter().enumerate().rev() {
        let is_choice = matches!(&line.entry, Entry::Condition(it) if it.rule.is_none());
        if is_used[index] || is_choice || matches!(line.entry, Entry::Check(_)) {
            line.sources
                .iter()
                .for_each(|source| is_used[*source] = true);
        }
    }
    is_used
}

/// A limit that is kept stands with its quantity, and goes with one that serves other checks alone.
fn choose(lines: &[Line], targets: &[Target]) -> Vec<bool> {
    let is_used = used_by_checks(lines);
    let is_needed = choose_with(lines, targets, &is_used, |_| false);
    let stays = |source: &usize| is_needed[*source] || !is_used[*source];
    choose_with(lines, targets, &is_used, |limit| {
        limit.sources.iter().all(stays)
    })
}

/// From the end, as a line only uses earlier ones.
fn choose_with(
    lines: &[Line],
    targets: &[Target],
    is_used: &[bool],
    shows_limit: impl Fn(&Line) -> bool,
) -> Vec<bool> {
    let mut is_kept = vec![false; lines.len()];
    for (index, line) in lines.iter().enumerate().rev() {
        let bears = targets.iter().any(|it| line.bears_on(it))
            || targets.is_empty() && line.origin != Origin::Loads;
        let is_next_in_section = lines
            .get(index + 1)
            .is_some_and(|next| next.section == line.section);
        let leads_to_kept = is_next_in_section && is_kept[index + 1];
        is_kept[index] |= match &line.entry {
            Entry::Check(_) => targets.iter().any(|it| line.is_target(it)),
            Entry::Step(_) => bears && !is_used[index],
            Entry::Condition(condition) if condition.rule.is_some() => {
                bears && shows_limit(line) || !condition.holds
            }
            Entry::Condition(_) => leads_to_kept,
            Entry::Remark(_) if line.origin == Origin::Loads => {
                leads_to_kept || !is_next_in_section
            }
            Entry::Remark(_) if is_next_in_section => leads_to_kept,
            _ => bears,
        };
        if is_kept[index] {
            line.sources
                .iter()
                .for_each(|source| is_kept[*source] = true);
        }
    }
    is_kept
}

/// A step or a limit counts as seen only with the words and conditions that lead to it.
fn mark_seen(lines: &mut [Line], precedents: &[&Precedent]) {
    let leads_on = |line: &Line| match &line.entry {
        Entry::Remark(_) => true,
        Entry::Condition(condition) => condition.rule.is_none(),
        _ => false,
    };
    let can_go = |line: &Line| match &line.entry {
        _ if matches!(line.origin, Origin::Case(_)) => false,
        Entry::Condition(condition) => condition.holds || condition.rule.is_none(),
        Entry::Check(_) => false,
        _ => true,
    };
    for run in lines.chunk_by_mut(|before, _| leads_on(before)) {
        let has_it = |it: &&Precedent| run.iter().all(|line| it.entries.contains(&line.entry));
        if run.iter().all(can_go) {
            let seen_in = precedents.iter().position(has_it);
            run.iter_mut().for_each(|line| line.seen_in = seen_in);
        }
    }
}

/// One line for each precedent: the results that are used here, and whether it has limits that hold here too.
fn references(lines: &[Line], precedents: &[&Precedent]) -> Vec<Entry> {
    let printed = lines.iter().filter(|line| line.seen_in.is_none());
    let used: Vec<Leaf> = printed.flat_map(|line| leaves_of(&line.entry)).collect();
    let mut references = Vec::new();
    for (index, precedent) in precedents.iter().enumerate() {
        let (mut items, mut has_limits) = (Vec::new(), false);
        for line in lines.iter().filter(|line| line.seen_in == Some(index)) {
            has_limits |= matches!(&line.entry, Entry::Condition(it) if it.rule.is_some());
            let Some(step) = line.entry.step() else {
                continue;
            };
            let is_it =
                |it: &&Leaf| it.symbol == step.var.symbol && is_near(it.amount.value, step.value);
            let words = used.iter().find(is_it).map(Leaf::words);
            items.extend(words.filter(|it| !items.contains(it)));
        }
        items.extend(
            has_limits.then(|| phrase!("the limits that are kept", "die eingehaltenen Grenzen")),
        );
        if !items.is_empty() {
            let (name, items) = (
                precedent.name.clone(),
                Phrase::joined(items, Text::same("; ")),
            );
            let words = phrase!("As for {}: {}.", "Wie bei {}: {}.", name, items);
            references.push(Entry::Remark(words));
        }
    }
    references
}

impl Leaf {
    fn words(&self) -> Phrase {
        let symbol = Text::same(self.symbol);
        phrase!(
            "{}\u{a0}=\u{a0}{}",
            "{}\u{a0}=\u{a0}{}",
            symbol,
            self.amount
        )
    }
}

fn given_values(lines: &[Line]) -> Option<Entry> {
    let mut given: Vec<Leaf> = Vec::new();
    for leaf in lines.iter().flat_map(|line| &line.given) {
        let is_known =
            |known: &Leaf| known.symbol == leaf.symbol && known.amount.value == leaf.amount.value;
        if !leaf.symbol.is_empty() && !given.iter().any(is_known) {
            given.push(*leaf);
        }
    }
    let values = Phrase::joined(given.iter().map(Leaf::words), Text::same("; "));
    let words = phrase!(
        "From the inputs and tables: {}.",
        "Aus Eingaben und Tabellen: {}.",
        values
    );
    (!given.is_empty()).then_some(Entry::Remark(words))
}

fn run_on(entries: Vec<Entry>, plain: Clause) -> Vec<Entry> {
    let is_plain = |entry: &Entry| {
        entry
            .step()
            .is_some_and(|it| it.formula.is_none() && it.clause == plain)
    };
    let mut shorter = Vec::new();
    for run in entries.chunk_by(|a, b| is_plain(a) && is_plain(b)) {
        if let [single] = run {
            shorter.push(single.clone());
            continue;
        }
        let value = |step: &Step| {
            let symbol = Text::same(step.var.symbol);
            phrase!(
                "{} {}\u{a0}=\u{a0}{}.",
                "{} {}\u{a0}=\u{a0}{}.",
                step.var.label,
                symbol,
                step.amount()
            )
        };
        let values = run.iter().filter_map(Entry::step).map(value);
        shorter.push(Entry::Remark(Phrase::joined(values, Text::same(" "))));
    }
    shorter
}
