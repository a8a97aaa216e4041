//! Carries the loads down a wall, storey by storey. All line loads are characteristic, and per metre of the wall.

mod foot;
mod members;
mod trace;

use super::floor::{Reaction, total};
use super::points::{self, Spread};
use super::{Facade, Loads, Stack, Standard};
use crate::calc::prelude::*;
use crate::codes::imposed::{self, COMBINATION_CLAUSE, PSI_0_SNOW};
use crate::codes::sources::STATICS;
use crate::codes::topics;
use crate::model::actions::Gravity;
use crate::model::wall::Wall;

pub use foot::{G_FOOT, Q_FOOT};
pub use members::Setting;

vars! {
    pub CLEAR_HEIGHT = "h", "h", M, "Clear height", "Lichte Höhe";
    SHARE = "k_pier", "k_P", RATIO, "Width of facade over the pier's length", "Fassadenbreite durch Pfeilerlänge";
    BESIDE = "g_beside", "g_B", KN_M, "Masonry over and under the openings", "Mauerwerk über und unter den Öffnungen";
    WEIGHT = "g_storey", "g_h", KN_M, "Weight of the wall over its height", "Eigenlast der Wand über ihre Höhe";
    G_ABOVE = "g_from_above", "g_ü", KN_M, "Permanent load from above", "Ständige Last von oben";
    Q_ABOVE = "q_from_above", "q_ü", KN_M, "Imposed load from above", "Nutzlast von oben";
    G_HEAD = "g_head", "g_o", KN_M, "Permanent load at the head", "Ständige Last am Wandkopf";
    G_BASE = "g_base", "g_u", KN_M, "Permanent load at the foot", "Ständige Last am Wandfuß";
    Q_HEAD = "q_head", "q_o", KN_M, "Imposed load", "Nutzlast";
    SNOW = "s", "s", KN_M, "Snow", "Schnee";
    LEAST = "g_least", "g_min", KN_M, "Permanent load that the head is sure to have", "Ständige Last, die der Kopf sicher erhält";
    Q_FLOORS = "q_floors", "q_G", KN_M, "Imposed load of the floors above", "Nutzlast der Geschossdecken darüber";
    G_POINTS = "g_points", "g_F", KN_M, "Permanent point loads, where they meet", "Ständige Einzellasten, wo sie sich überlagern";
    Q_POINTS = "q_points", "q_F", KN_M, "Imposed point loads, where they meet", "Einzelnutzlasten, wo sie sich überlagern";
    G_EVERYWHERE = "g_points_least", "g_F,min", KN_M, "Permanent point loads, where they are least", "Ständige Einzellasten, wo sie am kleinsten sind";
    G_ALL = "g_all", "g_k", KN_M, "Permanent load at the head, with the point loads", "Ständige Last am Kopf, mit den Einzellasten";
    Q_ALL = "q_all", "q_k", KN_M, "Variable loads together", "Veränderliche Lasten zusammen";
    PSI_0 = "psi_0_all", "ψ_0,k", RATIO, "Their share where another action leads", "Ihr Anteil, wenn eine andere Einwirkung führt";
    PSI_2 = "psi_2_all", "ψ_2,k", RATIO, "Their share in an earthquake", "Ihr Anteil beim Erdbeben";
    G_SLAB = "g_slab_on_wall", "g_D,W", KN_M, "Permanent load from the slab, on the wall", "Ständige Last aus der Decke, auf der Wand";
    Q_SLAB = "q_slab_on_wall", "q_D,W", KN_M, "Variable load from the slab, on the wall", "Veränderliche Last aus der Decke, auf der Wand";
    G_BESIDE_BEAMS = "g_line", "g_L", KN_M, "Permanent line load beside the bearings", "Ständige Linienlast neben den Auflagern";
    Q_BESIDE_BEAMS = "q_line", "q_L", KN_M, "Variable line load beside the bearings", "Veränderliche Linienlast neben den Auflagern";
}

/// The line loads at the foot of a storey, without the point loads.
#[derive(Clone, Copy, Debug, Default)]
pub struct Carried {
    pub permanent: f64,
    /// The part of it that is sure to be there.
    pub least: f64,
    pub imposed: f64,
    pub snow: f64,
    /// The part of the imposed load that α_n may reduce, and the number of floors that it comes from.
    of_floors: f64,
    floors: u32,
}

/// One line of the table of loads.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    /// Of slab, per metre of facade.
    pub width: Option<Term>,
    /// What this level adds at the head: slab, roof, a wall above, and the masonry beside a pier.
    pub added: Gravity<f64>,
    pub weight: Term,
    pub foot: Carried,
}

/// A storey with its loads.
pub struct Loaded {
    pub line: Line,
    pub loads: Loads,
    /// For the proofs in the wall's plane, with the sum of the point loads in place of their peak. None without any.
    pub evened: Option<Loads>,
    /// What the head carries without the point loads of this storey.
    beside_beams: Gravity<Term>,
}

impl Stack {
    /// `wall` is the storey's, and `above` what the one above it has at its foot.
    pub fn carry(
        &self,
        sheet: &mut Sheet,
        index: usize,
        wall: &Wall,
        above: Carried,
    ) -> Result<Loaded, Missing> {
        let storey = &self.storeys[index];
        let is_top = index + 1 == self.storeys.len();
        let per_area = wall
            .weight_per_area(sheet)
            .ok_or(Missing(topics::DENSITY_CLASS))?;
        let weight = sheet.step(WEIGHT, STATICS, per_area * wall.h);
        let reaction = storey.floor.reaction(sheet);
        let pier = self.facade.zip(self.length);
        let share = pier.map(|(facade, l)| sheet.step(SHARE, STATICS, facade.width / l));
        let on_wall = |load: Term| share.map_or(load, |share| share * load);
        let beside = self
            .facade
            .zip(share)
            .map(|(facade, share)| masonry_beside(sheet, facade, share, per_area, wall.h));

        let top = if is_top { self.top } else { Default::default() };
        let carried = self.carried_from_above().zip(self.length);
        let gathered = |load: Term| carried.map_or(load, |(carried, l)| load * carried / l);
        let from_above = Gravity {
            permanent: top
                .wall
                .permanent
                .map_or(G_ABOVE.of(above.permanent), gathered),
            imposed: top.wall.imposed.map_or(Q_ABOVE.of(above.imposed), gathered),
        };
        let on_slab = on_wall(total([Some(reaction.load.permanent), top.roof]));
        let g_head = total([Some(from_above.permanent), Some(on_slab), beside]);
        let g_head = sheet.step(G_HEAD, STATICS, g_head);
        let g_base = sheet.step(G_BASE, STATICS, g_head + weight);
        let imposed = [from_above.imposed, on_wall(reaction.load.imposed)].map(Some);
        let imposed = sheet.step(Q_HEAD, STATICS, total(imposed));
        let mut snow = SNOW.of(above.snow);
        if reaction.snow.or(top.snow).is_some() {
            let added = on_wall(total([reaction.snow, top.snow]));
            snow = sheet.step(SNOW, STATICS, total([Some(snow), Some(added)]));
        }

        let scale = share.map_or(1.0, Term::value);
        let sure = reaction.least + top.roof.map_or(0.0, Term::value)
            - unsure(top.roof, top.least_roof)
            - unsure(storey.floor.line.permanent, storey.least_line);
        let least_above = match is_top {
            true => self.least_from_above(),
            false => above.least,
        };
        let least = least_above + scale * sure;
        let is_floor = !self.is_under_roof(index)
            && reaction.of_area > 0.0
            && self.imposed.are_reduced
            && self.has_main_use(index);
        let foot = Carried {
            permanent: g_base.value(),
            least: least + weight.value(),
            imposed: imposed.value(),
            snow: snow.value(),
            of_floors: above.of_floors
                + if is_floor {
                    scale * reaction.of_area
                } else {
                    0.0
                },
            floors: above.floors + u32::from(is_floor),
        };
        let line = Line {
            width: reaction.width,
            added: Gravity {
                permanent: g_head.value() - above.permanent,
                imposed: foot.imposed + foot.snow - above.imposed - above.snow,
            },
            weight,
            foot,
        };
        let head = Head {
            permanent: g_head,
            least,
            least_above,
            imposed,
            snow,
        };
        let loaded = self.with_point_loads(sheet, index, head, line, slab_on_wall(reaction, scale));
        sheet.for_the_reader(|sheet| {
            let carrying = trace::Carrying {
                index,
                head,
                reaction,
                share,
            };
            self.trace(sheet, &carrying, &loaded);
        });
        Ok(loaded)
    }

    /// α_n holds for floors of one use. It is that which most floors have; A, B and C differ.
    fn has_main_use(&self, index: usize) -> bool {
        let use_of = |index: usize| {
            let category = self.storeys[index].floor.category()?;
            category.key().chars().next()
        };
        let floors = || (0..self.storeys.len()).filter(|index| !self.is_under_roof(*index));
        let count = |of: &usize| floors().filter(|it| use_of(*it) == use_of(*of)).count();
        floors()
            .max_by_key(count)
            .is_some_and(|main| use_of(main) == use_of(index))
    }

    pub fn is_under_roof(&self, index: usize) -> bool {
        index + 1 == self.storeys.len() && self.top.thickness.is_none()
    }

    /// Those of the storeys above have spread down to the head, and those of this one to mid-height.
    fn with_point_loads(
        &self,
        sheet: &mut Sheet,
        index: usize,
        line_loads: Head,
        line: Line,
        slab: Gravity<Term>,
    ) -> Loaded {
        let (foot, h) = (self.level(index), self.storeys[index].clear_height());
        let from_above = Spread::default().with(self, index + 1..self.storeys.len(), foot + h);
        let (beside, sure) = (from_above.peak(), from_above.everywhere());
        let all = from_above.with(self, index..index + 1, foot + h / 2.0);

        let mut head = line_loads;
        if !all.is_empty() {
            let peak = all.peak();
            let permanent = sheet.found(G_POINTS, STATICS, peak.permanent);
            head.permanent = sheet.step(G_ALL, STATICS, head.permanent + permanent);
            head.imposed = head.imposed + sheet.found(Q_POINTS, STATICS, peak.imposed);
        }
        let mut least = LEAST.of(head.least + sure);
        if least.value() < 0.999 * head.permanent.value() {
            let on_line = trace::least_of(line_loads);
            least = sheet.step(
                LEAST,
                STATICS,
                total([Some(on_line), Some(G_EVERYWHERE.of(sure))]),
            );
        }
        let variable = self.variable_load(sheet, head, line.foot);
        let beside_beams = Gravity {
            permanent: G_BESIDE_BEAMS.of(line_loads.permanent.value() + beside.permanent),
            imposed: Q_BESIDE_BEAMS.of(line.foot.imposed + line.foot.snow + beside.imposed),
        };
        let loads = Loads {
            head: Gravity {
                permanent: head.permanent,
                imposed: variable.load,
            },
            slab,
            least,
            weight: line.weight,
            psi_0: variable.psi_0,
            psi_2: variable.psi_2,
        };
        let length = self.length.filter(|_| !all.is_empty());
        Loaded {
            line,
            loads,
            evened: length.map(|l| self.evened(index, l.value(), line_loads, line, loads)),
            beside_beams,
        }
    }

    /// The peak over the whole length would be more than there is, and would hold the wall against overturning.
    fn evened(&self, index: usize, l: f64, line_loads: Head, line: Line, loads: Loads) -> Loads {
        let points = points::total(self, index);
        let head = Head {
            imposed: Q_ALL.of(line_loads.imposed.value() + points.imposed / l),
            ..line_loads
        };
        let variable = Sheet::silently(|sheet| self.variable_load(sheet, head, line.foot));
        Loads {
            head: Gravity {
                permanent: G_ALL.of(head.permanent.value() + points.permanent / l),
                imposed: Q_ALL.of(variable.load.value()),
            },
            least: LEAST.of(head.least + points.permanent / l),
            psi_0: PSI_0.of(variable.psi_0.value()),
            psi_2: PSI_2.of(variable.psi_2.value()),
            ..loads
        }
    }

    /// Imposed load and snow as one load, with the factors that give their accompanying values.
    fn variable_load(&self, sheet: &mut Sheet, head: Head, carried: Carried) -> Variable {
        let (imposed, snow, factors) = (head.imposed, head.snow, self.imposed);
        let has_snow = snow.value() > 0.0;
        let is_eurocode = matches!(self.basis.standard, Standard::Eurocode(_));
        let mut leading = imposed;
        if factors.are_reduced
            && is_eurocode
            && let Some(alpha) = imposed::alpha_n(sheet, carried.floors)
        {
            leading = imposed - (1.0 - alpha) * sheet.found(Q_FLOORS, STATICS, carried.of_floors);
        }
        let is_reduced = leading.value() < imposed.value();
        if !has_snow && !is_reduced {
            return Variable {
                load: match imposed.var() {
                    Some(_) => imposed,
                    None => sheet.step(Q_ALL, STATICS, imposed),
                },
                psi_0: factors.psi_0,
                psi_2: factors.psi_2,
            };
        }
        let accompanying = factors.psi_0 * imposed;
        let together = match (is_eurocode, has_snow) {
            (false, _) => imposed + snow,
            (true, true) => max(leading + PSI_0_SNOW * snow, accompanying + snow),
            (true, false) => max(leading, accompanying),
        };
        let load = sheet.step(Q_ALL, COMBINATION_CLAUSE, together);
        let accompanying = total([Some(accompanying), Some(PSI_0_SNOW * snow)]);
        Variable {
            load,
            psi_0: match is_eurocode {
                true => sheet.step(PSI_0, COMBINATION_CLAUSE, accompanying / load),
                false => factors.psi_0,
            },
            psi_2: PSI_2.of((factors.psi_2 * imposed / load).value()),
        }
    }
}

#[derive(Clone, Copy)]
struct Head {
    permanent: Term,
    least: f64,
    /// The part of `least` that comes from above.
    least_above: f64,
    imposed: Term,
    snow: Term,
}

struct Variable {
    load: Term,
    psi_0: Term,
    psi_2: Term,
}

/// What a load has more than its least.
fn unsure(load: Option<Term>, least: Option<Term>) -> f64 {
    match load.zip(least) {
        Some((load, least)) => (load.value() - least.value()).max(0.0),
        None => 0.0,
    }
}

/// Lintel and parapet, which the pier carries at its head.
fn masonry_beside(sheet: &mut Sheet, facade: Facade, share: Term, per_area: Term, h: Term) -> Term {
    let height = match facade.opening_height {
        Some(opening) => max(h - opening, 0.0),
        None => h,
    };
    sheet.step(BESIDE, STATICS, (share - 1.0) * per_area * height)
}

fn slab_on_wall(reaction: Reaction, scale: f64) -> Gravity<Term> {
    let variable = reaction.load.imposed.value() + reaction.snow.map_or(0.0, Term::value);
    Gravity {
        permanent: G_SLAB.of(scale * reaction.load.permanent.value()),
        imposed: Q_SLAB.of(scale * variable),
    }
}
