//! A position with its calculation.

use std::sync::Arc;

use super::bind::{Origin, UNKNOWN_KEY, bind};
use super::diagnostic::Diagnostic;
use super::draft::Position;
use super::{header, samples, working};
use crate::calc::check::{Check, Verdict};
use crate::calc::excerpt::Precedent;
use crate::calc::field::LOADS;
use crate::calc::grid::Grid;
use crate::calc::inputs::Inputs;
use crate::calc::message::{Effect, Message, Nature, Spot};
use crate::calc::part::Part;
use crate::calc::sheet::Sheet;
use crate::calc::text::{Lang, Text, phrase};
use crate::codes::sources::STATICS;
use crate::methods::wall::above;
use crate::methods::{Draw, FigureKind, Focus, Method};
use crate::plot::Figure;
use crate::proofs::wall;

pub const REPEATED_ID: &str = "repeated-id";

#[derive(Clone, Debug)]
pub struct Outcome {
    pub position: Arc<Position>,
    pub method: Option<&'static Method>,
    /// Incomplete if the position is invalid.
    pub inputs: Inputs,
    pub origins: Vec<Origin>,
    pub sheet: Sheet,
    /// What it is, if it is only a part of a position.
    part: Option<Part>,
}

impl Outcome {
    /// Without `recording`, the sheet has checks and messages only.
    pub fn of(position: &Arc<Position>, repeats_id: bool, recording: bool) -> Self {
        let mut binding = bind(position);
        if repeats_id && !position.id().is_empty() {
            let text = phrase!(
                "Another position has the id “{}”.",
                "Eine andere Position hat die id „{}“.",
                position.id()
            );
            binding
                .messages
                .push(
                    Message::invalid(REPEATED_ID, text)
                        .about(&header::ID)
                        .hint(phrase!(
                            "Rename one of them.",
                            "Eine der beiden umbenennen."
                        )),
                );
        }
        let method = position.method();
        let is_sound = !binding.is_invalid();
        let mut sheet = method
            .filter(|_| is_sound)
            .map_or_else(Sheet::default, |method| {
                method.run(&binding.inputs, recording)
            });
        if sheet.has(Effect::Invalid) {
            let mut refusal = Sheet::default();
            refusal.messages = sheet
                .messages
                .iter()
                .filter(|message| message.effect == Effect::Invalid)
                .map(|message| Message {
                    text: sheet.wording(message),
                    case: None,
                    ..message.clone()
                })
                .collect();
            sheet = refusal;
        } else if is_sound {
            let context = position.context();
            above::check_uppers(&mut sheet, &binding.inputs, &context.uppers);
            if !context.least_loads.is_empty() {
                sheet.say(above::only_its_weight());
            }
        }
        if let Some(method) = method {
            point_at_own_fields(method, &mut sheet.messages);
        }
        if recording && is_sound && !sheet.has(Effect::Invalid) {
            sheet
                .entries
                .splice(0..0, working::entries(&binding.origins, &binding.inputs));
        }
        sheet.messages.splice(0..0, binding.messages);
        if !sheet.has(Effect::Invalid) {
            samples::declare(position, &mut sheet);
            for &fact in &position.context().facts {
                sheet.rests_on(fact);
            }
        }
        Self {
            position: Arc::clone(position),
            method,
            inputs: binding.inputs,
            origins: binding.origins,
            sheet,
            part: None,
        }
    }

    /// What kind of calculation it is.
    pub fn title(&self) -> Option<Text> {
        match &self.part {
            Some(part) => Some(part.proof.title()),
            None => Some(self.method?.title),
        }
    }

    pub fn standard(&self) -> Option<Text> {
        match &self.part {
            Some(part) => Some(part.proof.standard()),
            None => Some(self.method?.standard),
        }
    }

    pub fn verdict(&self) -> Verdict {
        self.sheet.verdict()
    }

    pub fn governing(&self) -> Option<&Check> {
        self.sheet.governing().map(|(_, check)| check)
    }

    /// The row of the loads whose case governs.
    pub fn governing_row(&self) -> usize {
        self.sheet
            .governing()
            .and_then(|(case, _)| self.sheet.cases[case].row)
            .unwrap_or(0)
    }

    /// A row of the loads by its name or number; without either, the one that governs.
    pub fn row_named(&self, wanted: Option<&str>, lang: Lang) -> Option<usize> {
        let Some(wanted) = wanted else {
            return Some(self.governing_row());
        };
        let mut rows = 0..self.inputs.rows(LOADS).len();
        let by_name = rows
            .clone()
            .find(|&row| self.inputs.row_name(LOADS, row).say(lang) == wanted);
        by_name.or_else(|| rows.find(|row| (row + 1).to_string() == wanted))
    }

    pub fn figure_kinds(&self) -> &'static [FigureKind] {
        let kinds = self.method.map_or(&[][..], |method| method.figures);
        match kinds.first().map(|kind| &kind.draw) {
            _ if self.verdict() != Verdict::Invalid => kinds,
            Some(Draw::Plan(_)) => &kinds[..1],
            _ => &[],
        }
    }

    /// None unless that figure is a plan.
    pub fn plan(&self, index: usize, focus: &Focus) -> Option<Figure> {
        match self.figure_kinds().get(index)?.draw {
            Draw::Plan(plan) => (plan.draw)(&self.inputs, &self.sheet, focus),
            Draw::Inputs(_) | Draw::Results(_) => None,
        }
    }

    pub fn figure(&self, index: usize, row: usize) -> Option<Figure> {
        match self.figure_kinds().get(index)?.draw {
            Draw::Inputs(draw) => draw(&self.inputs, row),
            Draw::Results(draw) => draw(&self.inputs, &self.sheet),
            Draw::Plan(_) => self.plan(index, &Focus::default()),
        }
    }

    /// Its figures, for the case that governs.
    pub fn figures(&self, with_charts: bool) -> Vec<(Text, Figure)> {
        let mut figures = self.draw_figures(with_charts);
        figures.retain(|(_, drawn)| with_charts || !matches!(drawn, Figure::Chart(_)));
        figures
    }

    fn draw_figures(&self, with_charts: bool) -> Vec<(Text, Figure)> {
        if let Some((part, parts)) = self
            .part
            .as_ref()
            .zip(self.method.and_then(|method| method.parts.as_ref()))
        {
            return (parts.figures)(part, self.sheet.governing().map_or(0, |(case, _)| case));
        }
        let mut figures = Vec::new();
        for (index, kind) in self.figure_kinds().iter().enumerate() {
            let drawn = match kind.draw {
                _ if kind.is_chart() && !with_charts => continue,
                Draw::Plan(plan) => (plan.in_print)(&self.inputs, &self.sheet),
                _ => Vec::from_iter(self.figure(index, self.governing_row())),
            };
            let drawn = drawn.into_iter().filter(|figure| !figure.is_empty());
            figures.extend(drawn.map(|figure| (kind.title, figure)));
        }
        figures
    }

    /// The calculation of a case that stands for a sheet of its own.
    pub fn part(&self, case: usize, lang: Lang) -> Option<Self> {
        let case = self.sheet.cases.get(case)?;
        let (part, parts) = (case.part.as_ref()?, self.method?.parts.as_ref()?);
        let mut position = Position::default();
        position.head.set("id", &case.name.say(lang));
        let mut sheet = part.derive();
        point_at_own_fields(self.method?, &mut sheet.messages);
        sheet.entries.splice(0..0, case.derivation().into_owned());
        Some(Self {
            position: position.into(),
            method: self.method,
            inputs: (parts.inputs)(&self.inputs, part),
            origins: Vec::new(),
            sheet,
            part: Some(part.clone()),
        })
    }

    /// These parts, each cut down to the check that governs it, those that fail, and those in `summary`. What an earlier
    /// one of the same group has derived is not repeated.
    pub fn excerpts(&self, cases: &[usize], summary: &[(usize, &Check)], lang: Lang) -> Vec<Self> {
        let (mut excerpts, mut derived) = (Vec::new(), Vec::<(usize, Precedent)>::new());
        for &case in cases {
            let Some(group) = self.sheet.cases[case].part.as_ref().map(|it| it.group) else {
                continue;
            };
            let of_group = derived.iter().filter(|(other, _)| *other == group);
            let precedents: Vec<&Precedent> = of_group.map(|(_, it)| it).collect();
            let Some(excerpt) = self.excerpt(case, summary, &precedents, lang) else {
                continue;
            };
            let precedent = Precedent {
                name: self.sheet.cases[case].name.clone(),
                entries: excerpt.sheet.entries.clone(),
            };
            derived.push((group, precedent));
            excerpts.push(excerpt);
        }
        excerpts
    }

    fn excerpt(
        &self,
        case: usize,
        summary: &[(usize, &Check)],
        precedents: &[&Precedent],
        lang: Lang,
    ) -> Option<Self> {
        let mut part = self.part(case, lang)?;
        let (governing, mut targets) = (part.sheet.governing(), Vec::new());
        for (own_case, check) in part.sheet.governing_by_kind() {
            let is_named = |it: &(usize, &Check)| it.0 == case && it.1.kind.id == check.kind.id;
            let governs = governing.is_some_and(|it| it.1.kind == check.kind);
            if governs || !check.passes() || summary.iter().any(is_named) {
                targets.push((own_case, check.clone()));
            }
        }
        part.sheet
            .entries
            .drain(..self.sheet.cases[case].derivation().len());
        part.sheet
            .abridge(self.sheet.loads_of(case), &targets, STATICS, precedents);
        Some(part)
    }

    /// The loads that a building or a wall puts on its foundations.
    pub fn foundations(&self) -> Option<Grid> {
        let of_building = self.sheet.overview.foundations.clone();
        of_building.or_else(|| wall::foundations(&self.sheet))
    }

    /// The parts that govern, or all of them.
    pub fn parts(&self, all: bool, lang: Lang) -> Vec<Self> {
        let is_wanted = |case: &usize| {
            self.sheet.cases[*case]
                .part
                .as_ref()
                .is_some_and(|part| all || part.governs)
        };
        (0..self.sheet.cases.len())
            .filter(is_wanted)
            .filter_map(|case| self.part(case, lang))
            .collect()
    }

    /// Why the position is invalid, each with its place in the file.
    pub fn refusals(&self) -> impl Iterator<Item = Diagnostic> {
        self.sheet
            .messages
            .iter()
            .filter(|message| message.effect == Effect::Invalid)
            .map(|message| {
                let span = self.position.span_of(
                    &message.spot.clone().unwrap_or_default(),
                    message.id == UNKNOWN_KEY,
                );
                let text = match self.position.id() {
                    "" => message.text.clone(),
                    id => phrase!("{}: {}", "{}: {}", id, message.text.clone()),
                };
                Diagnostic::new(
                    Message {
                        text,
                        ..message.clone()
                    },
                    span,
                )
            })
    }
}

/// A proof names its inputs in general. A form may have one in another section, or not at all.
fn point_at_own_fields(method: &Method, messages: &mut [Message]) {
    for message in messages {
        if let Some(spot) = message.spot.take() {
            let field = method.own_field(&spot.section, &spot.key);
            message.spot = field.map(|field| Spot::of(field, spot.row));
            // Its hint would offer a field that the form lacks.
            if field.is_none() && message.nature == Nature::Fact {
                message.hint = None;
            }
        }
    }
}
