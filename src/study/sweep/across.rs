//! Varies something shared over all its users, and finds the least value with which they all pass.

use rayon::prelude::*;

use super::Dial;
use crate::calc::check::{Check, Verdict};
use crate::calc::prelude::*;
use crate::calc::value::Value;
use crate::methods::trials::load_factor::obstacle;
use crate::plot::Figure;
use crate::plot::chart::{Axis, Chart, Curve};
use crate::project::draft::Project;
use crate::project::shared::expression::Name;
use crate::project::shared::scope::{Node, Scope};
use crate::project::shared::slot::Slot;
use crate::study::Article;

/// With more users, the figure shows only the worst of them.
const MOST_CURVES: usize = 5;
const HIGHEST_UTILISATION_DRAWN: f64 = 5.0;

#[derive(Clone, Debug)]
pub struct Across {
    pub project: Project,
    first: Dial,
    second: Option<Dial>,
    /// The positions that depend on either.
    users: Vec<usize>,
}

/// A new value for something shared.
#[derive(Clone, Debug)]
pub struct Change {
    pub slot: Slot,
    pub written: String,
}

/// One user under one set of values.
struct Finding {
    position: usize,
    verdict: Verdict,
    verdict_words: Phrase,
    /// It is invalid only as a position that it depends on has no result for it.
    is_consequence: bool,
    utilisation: Option<f64>,
    governing: Phrase,
}

struct Sample<'a> {
    first: &'a Value,
    second: Option<&'a Value>,
    findings: Vec<Finding>,
}

impl Sample<'_> {
    fn worst(&self) -> Option<&Finding> {
        let rank = |finding: &Finding| finding.utilisation.unwrap_or(f64::INFINITY);
        let kind = |finding: &Finding| {
            (
                finding.verdict != Verdict::Pass,
                !finding.is_consequence,
                finding.verdict,
            )
        };
        let order =
            |a: &&Finding, b: &&Finding| kind(a).cmp(&kind(b)).then(rank(a).total_cmp(&rank(b)));
        self.findings.iter().rev().max_by(order)
    }

    fn passing(&self) -> usize {
        self.findings
            .iter()
            .filter(|finding| finding.verdict == Verdict::Pass)
            .count()
    }
}

impl Across {
    /// `only` is the id of the one user to follow.
    pub fn new(
        project: &Project,
        first: Dial,
        second: Option<Dial>,
        only: Option<&str>,
    ) -> Result<Self, Box<Message>> {
        let scope = Scope::new(project);
        let mut users = Vec::new();
        for dial in std::iter::once(&first).chain(&second) {
            users.extend(
                scope
                    .users_of(dial.slot.into())
                    .into_iter()
                    .filter_map(Node::position),
            );
        }
        users.retain(|&index| only.is_none_or(|id| project.positions[index].id() == id));
        users.sort_unstable();
        users.dedup();
        if users.is_empty() {
            let text = phrase!(
                "No position here uses “{}”.",
                "Keine Position hier verwendet „{}“.",
                first.name.as_str()
            );
            let hint = phrase!(
                "Use it in a position first.",
                "Es zuerst in einer Position verwenden."
            );
            return Err(Message::invalid("no-users", text).hint(hint).into());
        }
        Ok(Self {
            project: project.clone(),
            first,
            second,
            users,
        })
    }

    pub fn sweep(&self) -> Article {
        let samples = self.samples();
        let names = std::iter::once(&self.first)
            .chain(&self.second)
            .map(|dial| dial.name.as_str());
        let title = phrase!(
            "Sweep over {}",
            "Variation von {}",
            Phrase::joined(names, text(" and ", " und "))
        );
        let (sheet, ()) = Sheet::write(true, |sheet| sheet.grid(|| self.grid(&samples)));
        let figure = self
            .chart(&samples)
            .map(|chart| (title.clone(), Figure::Chart(chart)));
        Article {
            study: "sweep",
            position: String::new(),
            title,
            figures: figure.into_iter().collect(),
            sheet,
        }
    }

    pub fn size(&mut self) -> (Article, Option<Change>) {
        self.first.sort();
        let (samples, field, name) = (
            self.samples(),
            self.first.variation.field,
            self.first.name.as_str(),
        );
        let least = samples
            .iter()
            .find(|sample| sample.passing() == self.users.len());
        let (sheet, ()) = Sheet::write(true, |sheet| {
            match least {
                Some(sample) => sheet.remark(phrase!(
                    "{} = {} is the least with which all its users pass.",
                    "{} = {} ist der kleinste Wert, mit dem alle Positionen genügen, die ihn verwenden.",
                    name,
                    field.shown(sample.first)
                )),
                None => self.explain(&samples, sheet),
            }
            sheet.grid(|| self.grid(&samples));
        });
        let article = Article {
            study: "size",
            position: String::new(),
            title: phrase!(
                "The least {} that passes everywhere",
                "Der kleinste Wert von {}, der überall genügt",
                name
            ),
            figures: Vec::new(),
            sheet,
        };
        let change = least.map(|sample| Change {
            slot: self.first.slot,
            written: field.write(sample.first),
        });
        (article, change)
    }

    fn explain(&self, samples: &[Sample], sheet: &mut Sheet) {
        let best = samples.iter().max_by_key(|sample| sample.passing());
        let Some((sample, worst)) = best.and_then(|sample| Some((sample, sample.worst()?))) else {
            return;
        };
        let text = phrase!(
            "Nothing passes everywhere. With {}, {} does not: {}",
            "Nichts genügt überall. Mit {} genügt {} nicht: {}",
            self.first.variation.field.shown(sample.first),
            self.id(worst),
            worst.governing.clone()
        );
        let hint = phrase!(
            "Size that position by itself.",
            "Diese Position für sich bemessen."
        );
        sheet.say(Message::fails("nothing-passes", text).hint(hint));
    }

    fn samples(&self) -> Vec<Sample<'_>> {
        let seconds: Vec<Option<&Value>> = match &self.second {
            Some(second) => second.values().map(Some).collect(),
            None => vec![None],
        };
        let mut samples = Vec::new();
        for second in seconds {
            samples.extend(self.first.values().map(|first| Sample {
                first,
                second,
                findings: Vec::new(),
            }));
        }
        let fill = |sample: &mut Sample| sample.findings = self.findings(sample);
        // Each building in the making holds all of its cases in memory.
        if self
            .users
            .iter()
            .any(|&index| self.project.positions[index].is_heavy())
        {
            samples.iter_mut().for_each(fill);
        } else {
            samples.par_iter_mut().for_each(fill);
        }
        samples
    }

    fn findings(&self, sample: &Sample) -> Vec<Finding> {
        let mut project = self.project.clone();
        for (dial, value) in std::iter::once((&self.first, sample.first))
            .chain(self.second.iter().zip(sample.second))
        {
            dial.slot
                .write(&mut project, &dial.variation.field.write(value));
        }
        let (mut scope, mut findings) = (Scope::new(&project), Vec::new());
        for &position in &self.users {
            let outcome = scope.outcome(position, false);
            let check = outcome
                .governing()
                .filter(|_| outcome.verdict() != Verdict::NotApplicable);
            findings.push(Finding {
                position,
                verdict: outcome.verdict(),
                is_consequence: outcome
                    .position
                    .context()
                    .names
                    .iter()
                    .any(|(name, known)| matches!(name, Name::Of { .. }) && known.is_err()),
                verdict_words: outcome.sheet.verdict_words(),
                utilisation: check.and_then(Check::utilisation),
                governing: obstacle(&outcome.sheet)
                    .or(check.map(Check::title))
                    .unwrap_or("".into()),
            });
        }
        findings
    }

    fn id(&self, finding: &Finding) -> &str {
        self.project.positions[finding.position].id()
    }

    fn grid(&self, samples: &[Sample]) -> Grid {
        let mut rows = Vec::new();
        for sample in samples {
            let Some(worst) = sample.worst() else {
                continue;
            };
            let second = self.second.iter().zip(sample.second);
            let mut row: Vec<Arg> = second
                .map(|(dial, value)| dial.variation.field.shown(value))
                .collect();
            row.extend([
                self.first.variation.field.shown(sample.first),
                Amount::exact(sample.passing() as f64, ONE).into(),
                self.id(worst).into(),
                worst
                    .utilisation
                    .map_or("-".into(), |ratio| Arg::Utilisation(Some(ratio))),
                worst.verdict_words.clone().into(),
                worst.governing.clone().into(),
            ]);
            rows.push(row);
        }
        let names = self
            .second
            .iter()
            .chain([&self.first])
            .map(|dial| Phrase::from(dial.name.as_str()));
        let others = [
            text("Pass", "Erfüllt"),
            text("Worst", "Ungünstigste"),
            Text::same("η"),
            text("Result", "Ergebnis"),
            text("Governing", "Maßgebend"),
        ];
        let title = phrase!(
            "Positions that depend on it: {}",
            "Positionen, die davon abhängen: {}",
            self.users.len()
        );
        Grid::with_columns(title, names.chain(others.map(Phrase::from)), rows)
    }

    fn chart(&self, samples: &[Sample]) -> Option<Chart> {
        let point = |sample: &Sample, finding: Option<&Finding>| {
            let ratio = finding.and_then(|finding| finding.utilisation);
            let height = ratio.filter(|ratio| *ratio < HIGHEST_UTILISATION_DRAWN);
            match (sample.first, height) {
                (Value::Number(number), Some(height)) => [*number, height],
                _ => [f64::NAN; 2],
            }
        };
        let mut curves = Vec::new();
        for series in samples.chunks(self.first.values().count()) {
            let of_worst = series.iter().map(|sample| point(sample, sample.worst()));
            if let Some((dial, value)) = self.second.as_ref().zip(series[0].second) {
                let label = phrase!(
                    "{} {}",
                    "{} {}",
                    dial.name.as_str(),
                    dial.variation.field.shown(value)
                );
                curves.push(Curve::new(label, of_worst));
            } else if self.users.len() > MOST_CURVES {
                curves.push(Curve::new(
                    phrase!("worst position", "ungünstigste Position"),
                    of_worst,
                ));
            } else {
                for (index, finding) in series[0].findings.iter().enumerate() {
                    let points = series
                        .iter()
                        .map(|sample| point(sample, sample.findings.get(index)));
                    curves.push(Curve::new(Phrase::from(self.id(finding)), points));
                }
            }
        }
        curves.retain(|curve| !curve.pieces.is_empty());
        (!curves.is_empty()).then(|| Chart {
            x: Axis {
                from_zero: false,
                ..Axis::of(&self.first.variation.field.var)
            },
            y: Axis::new("η", RATIO),
            curves,
            markers: Vec::new(),
        })
    }
}
