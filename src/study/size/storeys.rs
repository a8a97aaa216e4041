//! Sizes a stack of storeys, one field at a time: the thinnest wall or the lowest class in each.

use super::baseline::Baseline;
use super::climb::{self, Ladders};
use super::masonry::{bearing_depth, is_tied, options};
use super::{Candidate, Edit, Proposal, Search};
use crate::calc::check::{Verdict, governing};
use crate::calc::field::{Purpose, Section};
use crate::calc::prelude::*;
use crate::calc::value::Value;
use crate::codes::topics::{BEARING_DEPTH, THICKNESS};
use crate::methods::Method;
use crate::methods::wall::fields::THICKNESS_ABOVE;
use crate::project::outcome::Outcome;

/// The method's storeys, if they have something to size.
pub fn stack_of(method: &Method) -> Option<&'static Section> {
    let mut lists = method.sections().into_iter();
    lists.find(|list| list.is_stack() && sizable(method, list).next().is_some())
}

fn sizable(method: &Method, list: &'static Section) -> impl Iterator<Item = &'static Field> {
    let fields = method.fields_of(list);
    fields.filter(|field| field.purpose == Purpose::Sizable)
}

pub fn search(method: &Method, list: &'static Section, outcome: &Outcome) -> Search {
    let baseline = Baseline::of(&outcome.sheet);
    let found = sizable(method, list)
        .filter_map(|field| Sizer::new(method, field, outcome))
        .map(|sizer| {
            climb::leanest(
                &sizer,
                sizer.never_thicker_above(sizer.present.clone()),
                &baseline,
            )
        })
        .collect();
    Search::by_field(found, baseline)
}

/// For each storey from the bottom up, the index of a step; none where the field is not sized.
type Pick = Vec<Option<usize>>;

struct Sizer<'a> {
    outcome: &'a Outcome,
    field: &'static Field,
    /// If the field is the thickness, of which a stated bearing keeps its share.
    bearing: Option<&'static Field>,
    /// From the leanest up.
    steps: Vec<Value>,
    present: Pick,
}

impl<'a> Sizer<'a> {
    /// None if no storey has a value to choose.
    fn new(method: &Method, field: &'static Field, outcome: &'a Outcome) -> Option<Self> {
        let rows = outcome.inputs.rows(field.section).iter();
        let values: Vec<Option<&Value>> = rows
            .map(|row| row.value(field).filter(|_| !is_tied(field, row)))
            .collect();
        let mut steps = options(field, values.iter().flatten().next()?);
        for value in values.iter().flatten() {
            climb::admit(&mut steps, value);
        }
        let step_of = |value: &Option<&Value>| steps.iter().position(|it| Some(it) == *value);
        let mut fields = method.fields_of(field.section);
        Some(Self {
            outcome,
            field,
            bearing: fields
                .find(|other| other.key() == BEARING_DEPTH.key && field.key() == THICKNESS.key),
            present: values.iter().map(step_of).collect(),
            steps,
        })
    }

    fn is_thickness(&self) -> bool {
        self.field.key() == THICKNESS.key
    }

    /// The first step that is as thick as a wall above the storeys.
    fn least_step(&self) -> usize {
        let Some(above) = self.outcome.inputs.number(&THICKNESS_ABOVE) else {
            return 0;
        };
        let is_thinner =
            |step: &Value| matches!(step, Value::Number(t) if num(*t).below(above).holds());
        self.steps
            .partition_point(is_thinner)
            .min(self.steps.len() - 1)
    }

    /// Thickens each storey to the one above it.
    fn never_thicker_above(&self, mut pick: Pick) -> Pick {
        if self.is_thickness() {
            let mut above = self.least_step();
            for step in pick.iter_mut().rev().flatten() {
                above = above.max(*step);
                *step = above;
            }
        }
        pick
    }

    /// A bearing that is stated keeps its share of the thickness.
    fn bearing_for(&self, row: usize, thickness: &Value) -> Option<Edit> {
        let (field, Value::Number(thickness)) = (self.bearing?, thickness) else {
            return None;
        };
        let storey = &self.outcome.inputs.rows(field.section)[row];
        let share = storey.number(field)? / storey.number(self.field)?;
        let depth = bearing_depth(share, *thickness);
        Some(edit(field, row, &Value::Number(depth)))
    }
}

impl Ladders for Sizer<'_> {
    type Pick = Pick;

    fn check(&self, pick: &Pick) -> Proposal {
        let mut edits = Vec::new();
        for (row, step) in pick.iter().enumerate() {
            let Some(value) = step.map(|step| &self.steps[step]) else {
                continue;
            };
            let is_changed = *step != self.present[row];
            // A class that stays may be a named masonry's, and must go on following it.
            if is_changed || self.is_thickness() {
                edits.push(edit(self.field, row, value));
            }
            if is_changed {
                edits.extend(self.bearing_for(row, value));
            }
        }
        let steel_mass = None;
        Candidate { edits, steel_mass }.check(&self.outcome.position)
    }

    fn raised(&self, pick: &Pick, sheet: &Sheet) -> Option<Pick> {
        let mut fails = vec![false; pick.len()];
        for (fails, cells) in fails.iter_mut().rev().zip(sheet.cells_of_parts()) {
            let mut cells = cells.into_iter().flatten();
            *fails = cells.any(|cell| cell.standing.verdict != Verdict::Pass);
        }
        let can_rise = |row: &usize| pick[*row].is_some_and(|step| step + 1 < self.steps.len());
        let rising = climb::rising((0..pick.len()).filter(can_rise).collect(), |row| fails[row]);
        let mut raised = pick.clone();
        for &row in &rising {
            raised[row] = pick[row].map(|step| step + 1);
        }
        (!rising.is_empty()).then(|| self.never_thicker_above(raised))
    }

    /// From the top down.
    fn order(&self) -> Vec<usize> {
        (0..self.present.len()).rev().collect()
    }

    fn lowered(&self, pick: &Pick, row: usize) -> Vec<Pick> {
        let above = pick[row + 1..].iter().flatten().next();
        let least = match self.is_thickness() {
            true => above.copied().unwrap_or(self.least_step()),
            false => 0,
        };
        let with = |step| {
            let mut lower = pick.clone();
            lower[row] = Some(step);
            lower
        };
        (least..pick[row].unwrap_or(0)).map(with).collect()
    }
}

fn edit(field: &'static Field, row: usize, value: &Value) -> Edit {
    let written = field.write(value);
    Edit {
        field,
        row,
        written,
    }
}

pub fn show(sheet: &mut Sheet, outcome: &Outcome, proposals: &[Proposal]) {
    if let Some(method) = outcome.method
        && let Some(list) = stack_of(method)
    {
        sheet.grid(|| grid(method, list, proposals));
    }
}

/// A row for each storey of each proposal, from the roof down.
fn grid(method: &Method, list: &'static Section, proposals: &[Proposal]) -> Grid {
    let is_edited = |field: &&Field| {
        let mut edits = proposals.iter().flat_map(|proposal| &proposal.edits);
        field.purpose == Purpose::Sizable || edits.any(|edit| edit.field == *field)
    };
    let fields: Vec<&Field> = method.fields_of(list).filter(is_edited).collect();
    let mut rows = Vec::new();
    for (rank, Proposal { outcome, .. }) in proposals.iter().enumerate() {
        let storeys = outcome.inputs.rows(list).iter().enumerate().rev();
        for ((index, storey), cells) in storeys.zip(outcome.sheet.cells_of_parts()) {
            let mut row: Vec<Arg> = vec![
                Amount::exact((rank + 1) as f64, ONE).into(),
                outcome.inputs.row_name(list, index).into(),
            ];
            for field in &fields {
                let value = storey.value(field);
                row.push(value.map_or("".into(), |value| field.shown(value)));
            }
            let cases = cells
                .iter()
                .flatten()
                .map(|it| &outcome.sheet.cases[it.case]);
            let worst = governing(cases.flat_map(|case| &case.checks));
            row.push(Arg::Utilisation(worst.and_then(|it| it.utilisation())));
            row.push(worst.map_or("".into(), |check| check.title().into()));
            rows.push(row);
        }
    }
    let title = phrase!(
        "Proposals: the thinnest walls, or the lowest classes; the weight follows the thickness, but not the class",
        "Vorschläge: die dünnsten Wände oder die niedrigsten Klassen; das Gewicht folgt der Dicke, nicht der Klasse"
    );
    let mut columns = vec![text("Rank", "Rang"), text("Storey", "Geschoss")];
    columns.extend(fields.iter().map(|field| field.heading()));
    columns.extend([Text::same("η"), text("Governing", "Maßgebend")]);
    Grid::with_columns(title, columns, rows)
}

#[cfg(test)]
mod tests {
    use super::super::size;
    use crate::calc::check::Verdict;
    use crate::testing::outcome;

    fn wall(thicknesses: [u32; 3], above: u32) -> String {
        let storey = |t| {
            format!(
                "{{ height = 2.85, slab = 200, thickness = {t}, slab_span = 5, other_span = 5, g = 7, q = 3, unit_type = 'KS L', strength_class = 12, mortar = 'NM IIa', unit_weight = 14 }}"
            )
        };
        format!(
            "method = 'wall'\nwall = {{ role = 'inner', g_above = {above} }}\noptions = {{ procedure = 'simplified' }}\nstoreys = [{}]",
            thicknesses.map(storey).join(",")
        )
    }

    fn written(wall: &str, proposal: usize) -> Vec<String> {
        let proposal = &size(&outcome(wall)).proposals[proposal];
        assert_eq!(proposal.outcome.verdict(), Verdict::Pass);
        let edits = proposal.edits.iter();
        edits.map(|edit| edit.written.clone()).collect()
    }

    /// From the top down n_Ed is about 175, 270 and 367 kN/m. 115, 150, 175 and 200 mm hold 170, 279, 351 and 393.
    #[test]
    fn each_storey_gets_the_thinnest_wall_from_any_start() {
        for start in [[365, 365, 365], [115, 115, 115], [115, 240, 300]] {
            assert_eq!(written(&wall(start, 60), 0), ["200 mm", "150 mm", "150 mm"]);
        }
    }

    #[test]
    fn no_storey_is_thinner_than_a_wall_above() {
        let wall = wall([365; 3], 60).replace("g_above", "thickness_above = 240, g_above");
        assert_eq!(written(&wall, 0), ["240 mm"; 3]);
    }

    /// At 175 mm, the simplified method passes and the general one fails under the wind.
    #[test]
    fn a_proposal_closes_what_is_shown_to_fail() {
        let open = outcome(
            "method = 'wall'
            wall = { role = 'outer', wind_zone = '4', length = 5, g_roof = 5 }
            options = { procedure = 'simplified' }
            storeys = [
              { height = 2.7, slab = 200, thickness = 175, slab_span = 3, g = 6.5, q = 2.7, unit_type = 'HLz', strength_class = 6, mortar = 'NM IIa', unit_weight = 10, bearing_depth = 122 },
              { height = 2.7, slab = 200, thickness = 175, slab_span = 6, g = 6.5, q = 2.7, unit_type = 'KS', strength_class = 12, mortar = 'NM IIa', unit_weight = 18 },
            ]",
        );
        assert!(
            open.sheet
                .messages
                .iter()
                .any(|it| it.id == "general-fails")
        );
        let proposals = size(&open).proposals;
        assert!(!proposals.is_empty());
        for proposal in proposals {
            assert_eq!(proposal.outcome.sheet.open_proofs(), []);
        }
    }

    /// With n_Ed = 99, 198 and 298 kN/m on 240 mm, f_k must be 0.99, 1.97 and 2.95. Class 4 has 2.4, and class 6 has 3.1.
    #[test]
    fn each_storey_gets_the_lowest_class() {
        assert_eq!(written(&wall([240; 3], 0), 1), ["6", "4", "4"]);
    }
}
