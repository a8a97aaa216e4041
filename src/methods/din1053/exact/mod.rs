//! `din1053-exact`: compression and buckling by the exact method, at head, mid-height and foot.

mod fields;

use super::assumed::note_defaults;
use super::{HEIGHT, added, materials, openings, wind};
use crate::calc::prelude::*;
use crate::codes::din1053::node::{Member, Span};
use crate::codes::en1996::buckling::HeldSides;
use crate::methods::fields::loads::each_load;
use crate::methods::figures::charts::Series;
use crate::methods::figures::sketches;
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::model::masonry::Masonry;
use crate::model::wall::Head;
use crate::proofs::din1053::exact::chased::WeakenedWall;
use crate::proofs::din1053::exact::forces::{Cut, Cuts, Loading, Moments, Wind};
use crate::proofs::din1053::exact::slabs::{
    EMPTY_SLABS, LIGHT_FOOT_PATTERNS, Load, NodeModel, PATTERNS, Pattern, SlabLoads, SlabSetup,
    Slabs,
};
use crate::proofs::din1053::exact::{ExactWall, Setup};
use crate::proofs::din1053::least_height::{self, Sign};
use crate::proofs::din1053::left_out_wind::{self, LeftOutWind};
use crate::proofs::din1053::simplified::NormalForces;
use fields::*;

pub const METHOD: &Method = &Method {
    id: "din1053-exact",
    title: text("Compression, exact method", "Druck, genaueres Verfahren"),
    summary: text(
        "Compression and buckling with the moments at the nodes, by the exact method of DIN 1053-1.",
        "Druck und Knicken mit den Knotenmomenten, nach dem genaueren Verfahren der DIN 1053-1.",
    ),
    standard: super::STANDARD,
    task: Task::Vertical,
    fields: fields::ALL,
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "height",
            title: text("Utilisation over height", "Ausnutzung über der Höhe"),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &HEIGHT, [2.0, 5.0])?.utilisation()
            }),
        },
        sketches::SECTION,
    ],
};

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let mut wall = materials::read_wall(inputs, sheet)?;
    let edges = inputs.whole(&HELD_EDGES)?;
    wall.head = if edges == 1 { Head::Free } else { Head::Held };
    wall.held = HeldSides::from(edges.saturating_sub(2));
    note_defaults(METHOD, inputs, sheet);
    least_height::derive(sheet, &mut wall, highest_top(inputs).map(Sign::Top));
    let setup = Setup {
        openings: openings::read(inputs),
        own_beta: inputs.maybe_term(&OWN_BETA),
        held_by: HELD_EDGES.topic(),
    };
    let Some(proof) = ExactWall::prepare(sheet, &wall, setup)? else {
        return Ok(());
    };
    let slabs = read_slabs(inputs)?.map(|setup| Slabs::prepare(sheet, &wall, &proof, setup));
    let weakened =
        added::read_chase(inputs)?.map(|chase| WeakenedWall::prepare(sheet, &proof, chase));
    if sheet.is_refused() {
        return Ok(());
    }
    let entered_wind = greatest_wind(inputs);
    let runs_on = slabs.is_some_and(|slabs| slabs.moments == Moments::SlabRunsOn);
    let mut left_out_wind = None;
    if wall.role.is_some() || !runs_on {
        left_out_wind = LeftOutWind::on(&wall, setup.openings);
    }
    if let Some(wind) = entered_wind {
        left_out_wind = left_out_wind.map(|left_out| left_out.with_entered(wind));
    }
    let form = Form {
        proof,
        is_calm: inputs.rows(LOADS).iter().all(has_no_wind),
        left_out_wind,
        weakened,
        offset: inputs.maybe_term(&added::OFFSET),
        masonry: wall.masonry,
    };
    let Some(slabs) = slabs else {
        if wall.role.is_some() && form.left_out_wind.is_some() {
            sheet.say(left_out_wind::least_load());
        }
        return each_load(inputs, sheet, |row, sheet| {
            let loading = read_loading(row, read_cuts(row)?, Moments::Given);
            form.check(sheet, row, loading)?;
            form.screen_wind(sheet, row, loading);
            Ok(())
        });
    };
    for (index, row) in inputs.rows(LOADS).iter().enumerate() {
        for pattern in form.patterns(&slabs, row) {
            let name = phrase!(
                "{} ({})",
                "{} ({})",
                inputs.row_name(LOADS, index),
                pattern.name
            );
            sheet.case(name, Some(index), |sheet| {
                form.check_pattern(sheet, &slabs, row, pattern)
            })?;
        }
        let loads = read_slab_loads(row)?;
        slabs.require_ordinary_load(sheet, loads.reaction);
        for pattern in PATTERNS.into_iter().chain([EMPTY_SLABS]) {
            let cuts = Sheet::silently(|sheet| slabs.forces(sheet, &proof.outline, loads, pattern));
            form.screen_wind(sheet, row, read_loading(row, cuts?, slabs.moments));
        }
    }
    Ok(())
}

fn highest_top(inputs: &Inputs) -> Option<Term> {
    let rows = inputs.rows(LOADS).iter();
    rows.filter_map(|row| row.maybe_term(&wind::HEIGHT))
        .max_by(|a, b| a.value().total_cmp(&b.value()))
}

fn greatest_wind(inputs: &Inputs) -> Option<Wind> {
    let windy = inputs.rows(LOADS).iter().filter(|row| !has_no_wind(row));
    windy
        .filter_map(|row| {
            read_wind(row).or_else(|| Sheet::silently(|sheet| wind::on_wall(row, sheet, false)))
        })
        .max_by(|a, b| a.greater().value().total_cmp(&b.greater().value()))
}

struct Form {
    proof: ExactWall,
    /// No load case has wind, so a wind of zero does not stand for a calm case among others.
    is_calm: bool,
    left_out_wind: Option<LeftOutWind>,
    weakened: Option<WeakenedWall>,
    offset: Option<Term>,
    masonry: Masonry,
}

impl Form {
    fn check(&self, sheet: &mut Sheet, row: &Inputs, mut loading: Loading) -> Result<(), Missing> {
        let is_free_standing = self.proof.outline.sides.is_none();
        loading.wind = match loading.wind {
            None => wind::on_wall(row, sheet, is_free_standing),
            Some(wind) if is_free_standing => Some(wind.on_both_faces(sheet)),
            given => given,
        };
        if sheet.is_refused() {
            return Ok(());
        }
        if self.is_calm && loading.wind.is_some() {
            self.proof.ask_for_wind(sheet, &loading);
        }
        self.proof.check(sheet, loading);
        let from_above = read_load(row, &G_ABOVE, &P_ABOVE).ok();
        let added = added::read(self.offset, from_above.map(|load| load.g + load.p), row)?;
        self.proof
            .check_added(sheet, loading, added, self.weakened.as_ref(), &self.masonry);
        Ok(())
    }

    /// Tries a calm load case with wind: under its normal forces alone, and with all that it has.
    fn screen_wind(&self, sheet: &mut Sheet, row: &Inputs, calm: Loading) {
        let Some(left_out) = self.left_out_wind.as_ref().filter(|_| has_no_wind(row)) else {
            return;
        };
        // The wind that is entered may need the arch, which only formed moments allow.
        if self.is_calm {
            let forces = NormalForces {
                head: calm.cuts.head.n,
                foot: calm.cuts.foot.n,
            };
            left_out.screen(sheet, forces);
        }
        if self.is_calm && self.proof.takes_wind_from_moments(&calm) {
            return;
        }
        left_out.screen_proof(sheet, calm.cuts.mid.n, |sheet, wind| {
            // The load case itself has reported what is missing.
            let _ = self.check(sheet, row, Loading { wind, ..calm });
        });
    }

    /// Whether the wall may need its top load, against wind or any other moment that does not grow with it.
    fn is_pushed(&self, row: &Inputs) -> bool {
        let has_added = added::read(self.offset, None, row).is_ok_and(|added| {
            added.push.is_some() || added.bracket.is_some() || added.offset.is_some()
        });
        let in_plane = [&IN_PLANE_HEAD, &IN_PLANE_MID, &IN_PLANE_FOOT];
        has_added || !has_no_wind(row) || in_plane.iter().any(|field| row.is_given(field))
    }

    fn check_pattern(
        &self,
        sheet: &mut Sheet,
        slabs: &Slabs,
        row: &Inputs,
        pattern: Pattern,
    ) -> Result<(), Missing> {
        let cuts = slabs.forces(sheet, &self.proof.outline, read_slab_loads(row)?, pattern)?;
        self.check(sheet, row, read_loading(row, cuts, slabs.moments))
    }

    /// The usual four, and each further one that is worse than those before it.
    fn patterns(&self, slabs: &Slabs, row: &Inputs) -> Vec<Pattern> {
        let mut worst = 0.0_f64;
        for pattern in PATTERNS {
            worst = worst.max(self.utilisation(slabs, row, pattern));
        }
        let mut patterns = PATTERNS.to_vec();
        let empty = self.is_pushed(row).then_some(EMPTY_SLABS);
        for pattern in LIGHT_FOOT_PATTERNS.into_iter().chain(empty) {
            let utilisation = self.utilisation(slabs, row, pattern);
            if utilisation > worst {
                worst = utilisation;
                patterns.push(pattern);
            }
        }
        patterns
    }

    fn utilisation(&self, slabs: &Slabs, row: &Inputs, pattern: Pattern) -> f64 {
        let (sheet, _) = Sheet::trial(|sheet| self.check_pattern(sheet, slabs, row, pattern));
        sheet.governing().map_or(0.0, |(_, check)| check.rank())
    }
}

fn has_no_wind(row: &Inputs) -> bool {
    [&PRESSURE_ACROSS, &SUCTION, &wind::HEIGHT]
        .iter()
        .all(|field| row.maybe_term(field).is_none_or(|wind| wind.value() == 0.0))
}

/// None where the moments are given.
fn read_slabs(inputs: &Inputs) -> Result<Option<SlabSetup>, Missing> {
    let model = match inputs.choice(&MOMENTS)? {
        Origin::Given => return Ok(None),
        Origin::FivePercent => NodeModel::FivePercent {
            span: inputs.term(&SLAB_SPAN)?,
            other: inputs.maybe_term(&OTHER_SPAN),
            is_two_way: inputs.flag(&TWO_WAY),
        },
        Origin::Frame => read_frame(inputs)?,
    };
    Ok(Some(SlabSetup {
        model,
        share: inputs.term(&NODE_SHARE)?,
        wall_weight: inputs.term(&WALL_WEIGHT)?,
    }))
}

fn read_frame(inputs: &Inputs) -> Result<NodeModel, Missing> {
    let span = Span {
        length: inputs.term(&SLAB_SPAN)?,
        far_end: inputs.choice(&FAR_END)?,
    };
    let other = match inputs.maybe_term(&OTHER_SPAN) {
        Some(length) => Some(Span {
            length,
            far_end: inputs.choice(&OTHER_FAR_END)?,
        }),
        None => None,
    };
    let slab = Member {
        modulus: inputs.term(&SLAB_MODULUS)?,
        thickness: inputs.term(&SLAB_THICKNESS)?,
    };
    Ok(NodeModel::Frame { span, other, slab })
}

fn read_slab_loads(row: &Inputs) -> Result<SlabLoads, Missing> {
    Ok(SlabLoads {
        from_above: read_load(row, &G_ABOVE, &P_ABOVE)?,
        reaction: read_load(row, &G_REACTION, &P_REACTION)?,
        reaction_at_foot: row.maybe_term(&FOOT_REACTION),
        on_slabs: read_load(row, &G_SLAB, &P_SLAB).ok(),
    })
}

fn read_load(row: &Inputs, g: &'static Field, p: &'static Field) -> Result<Load, Missing> {
    Ok(Load {
        g: row.term(g)?,
        p: row.term(p)?,
    })
}

fn read_cuts(row: &Inputs) -> Result<Cuts, Missing> {
    Ok(Cuts {
        head: read_cut(row, &N_HEAD, &M_HEAD)?,
        mid: read_cut(row, &N_MID, &M_MID)?,
        foot: read_cut(row, &N_FOOT, &M_FOOT)?,
    })
}

fn read_cut(row: &Inputs, n: &'static Field, m: &'static Field) -> Result<Cut, Missing> {
    Ok(Cut {
        n: row.term(n)?,
        m: row.term(m)?,
        in_plane: None,
    })
}

/// Adds the wind and the moments in the plane.
fn read_loading(row: &Inputs, mut cuts: Cuts, moments: Moments) -> Loading {
    cuts.head.in_plane = row.maybe_term(&IN_PLANE_HEAD);
    cuts.mid.in_plane = row.maybe_term(&IN_PLANE_MID);
    cuts.foot.in_plane = row.maybe_term(&IN_PLANE_FOOT);
    Loading {
        cuts,
        moments,
        wind: read_wind(row),
    }
}

fn read_wind(row: &Inputs) -> Option<Wind> {
    Some(Wind {
        pressure: row.maybe_term(&PRESSURE_ACROSS)?,
        suction: row.maybe_term(&SUCTION),
    })
}
