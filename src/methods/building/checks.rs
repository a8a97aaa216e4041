//! Has every wall in every storey checked by its own method, and gathers the results.

use super::actions::{Action, Cause};
use super::delegate::Member;
use super::distribution::{Floors, Forces, PerMember};
use super::fields::{BEHAVIOUR, LENGTH, OVERTURNING, PSI_0_Q, PSI_2, SHARE};
use super::model::{Building, Share};
use super::type_fields::{self, Checker};
use crate::calc::message::Spot;
use crate::calc::part::{Matrix, Part};
use crate::calc::prelude::*;
use crate::codes::bracing::{self, LABILITY_CLAUSE, REDISTRIBUTION_CLAUSE};
use crate::codes::en1998;
use crate::codes::sources::STATICS;

vars! {
    SHEAR = "V", "V", KN, "Shear force in the wall", "Querkraft in der Wand";
    MOMENT = "M", "M", KNM, "Moment at its foot", "Moment am Wandfuß";
    PERMANENT = "N_G", "N_G", KN, "Permanent load at its foot", "Ständige Last am Wandfuß";
    IMPOSED = "N_Q", "N_Q", KN, "Imposed load at its foot", "Nutzlast am Wandfuß";
    COUPLING = "N_M", "N_M", KN, "Normal force from coupling", "Normalkraft aus der Kopplung";
}

/// A warning or note of the walls' methods, said once however many walls it concerns.
struct Tally {
    message: Message,
    first: Phrase,
    count: usize,
}

struct Survey<'a> {
    floors: &'a Floors<'a>,
    tallies: Vec<Tally>,
}

pub fn all(
    inputs: &Inputs,
    building: &Building,
    floors: &Floors,
    actions: &[Action],
    sheet: &mut Sheet,
) -> Result<(), Missing> {
    sheet.matrix = Matrix {
        rows: building
            .walls
            .iter()
            .map(|wall| wall.name.clone())
            .collect(),
        columns: building
            .storeys
            .iter()
            .map(|storey| storey.name.clone())
            .collect(),
    };
    limit_lability(building, floors, sheet);
    let gravity = floors.gravity();
    let mut survey = Survey {
        floors,
        tallies: Vec::new(),
    };
    for action in actions {
        let psi = inputs
            .term(if action.cause == Cause::Earthquake {
                &PSI_2
            } else {
                &PSI_0_Q
            })?
            .value();
        let forces: Vec<PerMember<Forces>> = action
            .patterns
            .iter()
            .map(|pattern| floors.forces(pattern))
            .collect();
        let mut rows = Vec::new();
        for (index, wall) in building.walls.iter().enumerate() {
            for storey in wall.storeys.clone() {
                let member = Member {
                    building,
                    wall,
                    storey,
                    cause: action.cause,
                    gravity: gravity[storey][index],
                    psi,
                };
                let own: Vec<Forces> = forces.iter().map(|forces| forces[storey][index]).collect();
                rows.push(survey.check(&member, index, action, &own, sheet));
            }
        }
        let title = phrase!(
            "Forces in the walls: {}, without partial factors",
            "Schnittgrößen der Wände: {}, ohne Teilsicherheitsbeiwerte",
            action.cause.label()
        );
        let columns = [text("Wall", "Wand"), text("Storey", "Geschoss")]
            .into_iter()
            .chain(["V", "M", "N_G", "N_Q", "N_M"].map(Text::same));
        sheet.grid(|| Grid::with_columns(title, columns, rows));
        warn_of_coupling(building, floors, action.cause, &forces, sheet);
        if action.cause == Cause::Earthquake {
            warn_of_plain_walls(inputs, building, sheet)?;
        }
    }
    survey.conclude(building, sheet);
    Ok(())
}

/// The patterns that give the greatest shear, moment at foot or head, or normal force, less those that another covers.
fn governing_patterns(forces: &[Forces], height: f64) -> Vec<usize> {
    let sizes = |index: usize| {
        let Forces {
            shear,
            moment,
            normal,
        } = forces[index];
        [shear, moment, moment - shear * height, normal].map(f64::abs)
    };
    let mut chosen: Vec<usize> = Vec::new();
    for measure in 0..4 {
        let greatest = (0..forces.len()).reduce(|best, next| {
            if sizes(next)[measure] > sizes(best)[measure] * (1.0 + 1e-9) {
                next
            } else {
                best
            }
        });
        let is_covered = |index: &usize| {
            chosen
                .iter()
                .any(|&known| sizes(known)[measure] * (1.0 + 1e-9) + 1e-3 >= sizes(*index)[measure])
        };
        chosen.extend(greatest.filter(|index| !is_covered(index)));
    }
    chosen
}

impl Survey<'_> {
    /// Writes the member's case, and gives its row in the table of forces.
    fn check(
        &mut self,
        member: &Member,
        index: usize,
        action: &Action,
        forces: &[Forces],
        sheet: &mut Sheet,
    ) -> Vec<Arg> {
        let storey = &member.building.storeys[member.storey];
        let patterns = governing_patterns(forces, storey.clear_height);
        let sets: Vec<Forces> = patterns.iter().map(|&pattern| forces[pattern]).collect();
        let (method, inputs) = (member.checker().method(), member.inputs(&sets));
        let own = method.run(&inputs, false);
        let name = phrase!(
            "{}, {}, {}",
            "{}, {}, {}",
            member.wall.name.as_str(),
            storey.name.as_str(),
            action.cause.label()
        );
        let values = sheet.case(name.clone(), None, |sheet| {
            let pattern = &action.patterns[patterns[0]];
            sheet.remark(phrase!(
                "The shear force is greatest under {}.",
                "Die Querkraft ist am größten unter {}.",
                pattern.name.clone()
            ));
            self.floors
                .elastic_force(sheet, index, member.storey, pattern);
            self.warn_of_low_share(member, index, action, sets[0].shear, sheet);
            let greatest = |measure: fn(&Forces) -> f64| {
                sets.iter()
                    .map(|set| measure(set).abs())
                    .fold(0.0, f64::max)
            };
            let [n_g, n_q] = member.gravity.forces;
            let values = [
                (SHEAR, greatest(|set| set.shear)),
                (MOMENT, greatest(|set| set.moment)),
                (PERMANENT, n_g),
                (IMPOSED, n_q),
                (COUPLING, greatest(|set| set.normal)),
            ];
            let values = values.map(|(var, value)| sheet.found(var, STATICS, value));
            for message in &own.messages {
                self.pass_on(&own, message, &name, index, sheet);
            }
            sheet.adopt(
                &own,
                Part {
                    method: method.id,
                    inputs,
                    cell: [index, member.storey],
                    kind: member.wall.type_index(member.storey),
                    governs: false,
                },
            );
            values
        });

        [member.wall.name.as_str(), storey.name.as_str()]
            .map(Arg::from)
            .into_iter()
            .chain(values.map(Arg::from))
            .collect()
    }

    /// A stated share may starve its own wall, or by its size the others.
    fn warn_of_low_share(
        &self,
        member: &Member,
        index: usize,
        action: &Action,
        shear: f64,
        sheet: &mut Sheet,
    ) {
        let Some((stated, _)) = member
            .building
            .walls_in(member.storey)
            .find(|(_, wall)| matches!(wall.share, Share::Stated(_)))
        else {
            return;
        };
        let elastic = |pattern| {
            Sheet::silently(|sheet| {
                self.floors
                    .elastic_force(sheet, index, member.storey, pattern)
            })
        };
        let attracted = action
            .patterns
            .iter()
            .filter_map(elastic)
            .map(|force| force.value().abs())
            .fold(0.0, f64::max);
        if shear.abs() < 0.85 * attracted * (1.0 - 1e-9) {
            let text = phrase!(
                "With the stated shares, wall {} gets over 15 % less than its stiffness attracts.",
                "Mit den festen Anteilen erhält Wand {} über 15 % weniger, als ihre Steifigkeit anzieht.",
                member.wall.name.as_str()
            );
            let row = if member.wall.share == Share::ByStiffness {
                stated
            } else {
                index
            };
            let warning = Message::warning("low-share", text)
                .at(Spot::of(&SHARE, Some(row)))
                .cite(REDISTRIBUTION_CLAUSE);
            sheet.say_once(warning.hint(phrase!(
                "Change the shares, or justify them.",
                "Die Anteile ändern oder begründen."
            )));
        }
    }

    fn pass_on(
        &mut self,
        own: &Sheet,
        message: &Message,
        name: &Phrase,
        wall: usize,
        sheet: &mut Sheet,
    ) {
        let about_wall = || Message {
            spot: Some(Spot::of(&LENGTH, Some(wall))),
            case: None,
            ..message.clone()
        };
        if message.effect >= Effect::Fails {
            return sheet.say(Message {
                text: own.wording(message),
                ..about_wall()
            });
        }
        match self
            .tallies
            .iter_mut()
            .find(|tally| tally.message.id == message.id)
        {
            Some(tally) => tally.count += 1,
            // These describe one wall, and stand in its own derivation.
            None if [
                "wall-class",
                "anchorage",
                "hooks",
                "links",
                "mode-skipped",
                "no-check-needed",
                "small-moment",
            ]
            .contains(&message.id) => {}
            None => self.tallies.push(Tally {
                message: about_wall(),
                first: name.clone(),
                count: 1,
            }),
        }
    }

    fn conclude(self, building: &Building, sheet: &mut Sheet) {
        for Tally {
            message,
            first,
            count,
        } in self.tallies
        {
            let text = match (message.effect, count) {
                (Effect::Note, _) => message.text.clone(),
                (_, 1) => phrase!("{}: {}", "{}: {}", first, message.text.clone()),
                _ => phrase!(
                    "{} and {} more: {}",
                    "{} und {} weitere: {}",
                    first,
                    count - 1,
                    message.text.clone()
                ),
            };
            sheet.say(Message { text, ..message });
        }
        let by_kind: Vec<usize> = sheet
            .governing_by_kind()
            .into_iter()
            .map(|(case, _)| case)
            .collect();
        by_kind.into_iter().for_each(|case| {
            sheet.cases[case]
                .part
                .iter_mut()
                .for_each(|part| part.governs = true)
        });
        let standings = sheet.standings();
        for (index, wall_type) in building.types.iter().enumerate() {
            let cases = (0..sheet.cases.len()).filter(|&case| {
                sheet.cases[case]
                    .part
                    .as_ref()
                    .is_some_and(|part| part.kind == index)
            });
            match cases.reduce(|worst, next| {
                if standings[next] > standings[worst] {
                    next
                } else {
                    worst
                }
            }) {
                Some(case) => sheet.cases[case]
                    .part
                    .iter_mut()
                    .for_each(|part| part.governs = true),
                None => {
                    let text = phrase!(
                        "No wall has the type {}.",
                        "Keine Wand hat den Typ {}.",
                        wall_type.name.as_str()
                    );
                    sheet.say(
                        Message::note("unused-type", text)
                            .at(Spot::of(&type_fields::NAME, Some(index))),
                    );
                }
            }
        }
    }
}

fn warn_of_coupling(
    building: &Building,
    floors: &Floors,
    cause: Cause,
    forces: &[PerMember<Forces>],
    sheet: &mut Sheet,
) {
    let each = forces
        .iter()
        .filter_map(|forces| floors.coupling_force(forces));
    let Some((force, storey, wall)) = each.max_by(|a, b| a.0.total_cmp(&b.0)) else {
        return;
    };
    let text = phrase!(
        "Coupling ({}): lintels and slabs must carry a shear of up to {} without partial factors, beside wall {} above {}.",
        "Kopplung ({}): Stürze und Decken müssen bis zu {} Querkraft ohne Teilsicherheitsbeiwerte tragen, neben Wand {} über {}.",
        cause.label(),
        Amount::new(force, KN),
        building.walls[wall].name.as_str(),
        building.storeys[storey].name.as_str()
    );
    let hint = phrase!(
        "Design them for it, or choose separate cantilevers.",
        "Sie dafür bemessen oder einzelne Kragarme wählen."
    );
    sheet.say(
        Message::warning("coupling-force", text)
            .about(&OVERTURNING)
            .hint(hint),
    );
}

/// The methods for unreinforced walls know no earthquake of their own.
fn warn_of_plain_walls(
    inputs: &Inputs,
    building: &Building,
    sheet: &mut Sheet,
) -> Result<(), Missing> {
    let used = || {
        building.walls.iter().flat_map(|wall| {
            wall.storeys
                .clone()
                .map(|storey| building.type_of(wall, storey))
        })
    };
    if used().any(|each| each.checker != Checker::Infill) {
        let text = phrase!(
            "ec6-shear and din1053-shear take the earthquake in full, against their usual resistances. The seismic limits on a wall's size are not checked.",
            "ec6-shear und din1053-shear nehmen das Erdbeben ungemindert gegen ihre üblichen Widerstände. Die Erdbebengrenzen der Wandmaße sind nicht geprüft."
        );
        let hint = phrase!(
            "Check the limits to the national annex.",
            "Die Grenzen nach dem Nationalen Anhang prüfen."
        );
        sheet.say(Message::warning("plain-walls-in-earthquake", text).hint(hint));
    }
    let q = inputs.term(&BEHAVIOUR)?;
    let lacks_bars = |each: &super::types::WallType| {
        each.template
            .bars(&crate::methods::infill_shear_wall::fields::VERTICAL)
            .is_none()
    };
    if q.value() > 1.5 && used().any(lacks_bars) {
        let text = phrase!(
            "q = {} is high for walls without vertical bars, for which 1.5 is recalled to be usual.",
            "q = {} ist hoch für Wände ohne Vertikalstäbe; üblich ist der Erinnerung nach 1,5.",
            q
        );
        let hint = phrase!(
            "Confirm it in the national annex.",
            "Im Nationalen Anhang nachsehen."
        );
        sheet.say(
            Message::warning("behaviour-factor", text)
                .about(&BEHAVIOUR)
                .hint(hint)
                .cite(en1998::RECALLED),
        );
    }
    Ok(())
}

fn limit_lability(building: &Building, floors: &Floors, sheet: &mut Sheet) {
    let count = building.storeys.len();
    let weight: f64 = (0..count)
        .map(|storey| building.weight(storey, 1.0).0)
        .sum();
    let rule = Rule::scope(
        "lability",
        "Lability h·√(N/EI)",
        "Labilitätszahl h·√(N/EI)",
        LABILITY_CLAUSE,
    );
    let lability = bracing::lability(
        sheet,
        [building.height(), weight, floors.least_rigidity()],
        count,
    );
    sheet.require(
        &rule.hint(
            "Second-order effects are not included; add walls.",
            "Theorie II. Ordnung ist nicht erfasst; Wände ergänzen.",
        ),
        lability,
    );
}
