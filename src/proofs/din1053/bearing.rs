//! A concentrated load on a wall, or against it.

use super::simplified::{AT_MID, Loaded, STRESS, SimplifiedWall};
use crate::calc::prelude::*;
use crate::codes::din1053::bearing::{
    self, CHECK_CLAUSE, PARTIAL_CLAUSE, SHEARING_LOAD, SPREAD_CLAUSE,
};
use crate::codes::din1053::exact::Strength;
use crate::codes::din1053::{self as din, Procedure, shear, simplified};
use crate::codes::en1996::SHEAR;
use crate::codes::sources::{DIN_1053, HANDBOOK};
use crate::model::wall::Wall;

vars! {
    OFF_CENTRE = "e", "e", MM, "Eccentricity of the loaded area", "Ausmitte der Lastfläche";
    WIDTH = "b_m", "b_m", M, "Loaded length at mid-height", "Belastete Länge in halber Höhe";
}

const PRESSURE: &CheckKind = &CheckKind::new("bearing", "Bearing", "Pressung");

const BEARING_LENGTH: Topic = Topic::new("wall", "bearing_length");
const BEARING_WIDTH: Topic = Topic::new("wall", "bearing_width");
const EDGE_DISTANCE: Topic = Topic::new("wall", "edge_distance");

const FITS: Rule = Rule::requirement(
    "bearing-size",
    "Reach of the loaded area",
    "Ausdehnung der Lastfläche",
    PARTIAL_CLAUSE,
)
.on_breach(Effect::Invalid)
.hint(
    "It must lie on the wall, and a_1 is to the nearer end.",
    "Sie muss auf der Wand liegen, und a_1 gilt zum näheren Ende.",
);
const FITS_ACROSS: Rule = Rule::requirement(
    "bearing-size",
    "Loaded length",
    "Belastete Länge",
    PARTIAL_CLAUSE,
)
.on_breach(Effect::Invalid)
.on(BEARING_LENGTH)
.hint("It must lie on the wall.", "Sie muss auf der Wand liegen.");
const CENTRED: Rule = Rule::scope(
    "bearing-eccentricity",
    "Eccentricity",
    "Ausmitte",
    PARTIAL_CLAUSE,
)
.on(Topic::new("wall", "eccentricity"))
.hint(
    "Centre the load, or check the wall with din1053-exact.",
    "Die Last zentrieren oder die Wand mit din1053-exact nachweisen.",
);
const SMALL_AREA: Rule = Rule::scope("bearing-area", "Loaded area", "Lastfläche", PARTIAL_CLAUSE)
    .on(BEARING_LENGTH)
    .hint(
        "Use the simplified procedure.",
        "Das vereinfachte Verfahren verwenden.",
    );

/// The loaded area under a beam.
#[derive(Clone, Copy, Debug)]
pub struct Seat {
    /// Along the wall.
    pub length: Term,
    pub width: Term,
    /// To the nearer end of the wall.
    pub edge_distance: Term,
    /// Across the wall; none if it lies flush with one face.
    pub eccentricity: Option<Term>,
    /// To the next such load.
    pub spacing: Option<Term>,
}

/// Service loads.
#[derive(Clone, Copy, Debug)]
pub struct PointLoad {
    pub force: Term,
    /// All other load, per metre.
    pub wall_load: Term,
}

pub struct Bearing {
    d: Term,
    area: Term,
    permitted: Term,
    /// Over which the load spreads at mid-height.
    length_at_mid: Term,
    permitted_at_mid: Term,
}

impl Bearing {
    /// None outside the limits of the procedure.
    pub fn prepare(
        sheet: &mut Sheet,
        wall: &Wall,
        seat: Seat,
        procedure: Procedure,
    ) -> Result<Option<Self>, Missing> {
        super::note_withdrawal(sheet);
        let Some(below) = SimplifiedWall::prepare(sheet, wall, Loaded::UnderBearing)? else {
            return Ok(None);
        };
        below.warn_of_stray_load(sheet);

        sheet.heading("Loaded area", "Lastfläche");
        let (b, d) = (below.b, wall.t);
        let area = bearing::loaded_area(sheet, seat.length, seat.width);
        let flush = (d - seat.width).abs() / 2.0;
        let e = sheet.step_unless(seat.eccentricity, OFF_CENTRE, PARTIAL_CLAUSE, flush);
        sheet.require(&FITS.on(BEARING_WIDTH), (seat.width + 2.0 * e).at_most(d));
        sheet.require(
            &FITS.on(EDGE_DISTANCE),
            (seat.length + 2.0 * seat.edge_distance).at_most(b),
        );
        let permitted = match procedure {
            Procedure::Simplified => {
                sheet.require(&CENTRED, e.at_most(d / 6.0));
                bearing::simplified_limit(sheet, below.sigma_0)
            }
            Procedure::Exact => {
                sheet.require(&CENTRED, e.below(d / 6.0));
                sheet.require(&SMALL_AREA, area.at_most(2.0 * d.squared()));
                let is_uncut = wall.masonry.has_uncut_units;
                let is_weak_pier =
                    Sheet::silently(|sheet| din::is_weak_pier(sheet, b, d, is_uncut));
                let strength = Strength::new(sheet, below.sigma_0, is_weak_pier);
                bearing::raised_limit(sheet, strength, seat.edge_distance, seat.length)
            }
        };
        if sheet.is_refused() {
            return Ok(None);
        }

        sheet.heading("Spread to mid-height", "Ausbreitung bis zur halben Höhe");
        Ok(Some(Self {
            d,
            area,
            permitted,
            length_at_mid: length_at_mid(sheet, seat, b, wall.h),
            permitted_at_mid: below.permitted_at_head(sheet),
        }))
    }

    pub fn check(&self, sheet: &mut Sheet, load: PointLoad) {
        let pressure = bearing::pressure(sheet, load.force, self.area);
        sheet.check(PRESSURE, CHECK_CLAUSE, pressure, self.permitted);
        let stress = load.force / (self.length_at_mid * self.d) + load.wall_load / self.d;
        let stress = sheet.step(STRESS, HANDBOOK.equation("24"), stress);
        sheet.check(
            AT_MID,
            simplified::CHECK_CLAUSE,
            stress,
            self.permitted_at_mid,
        );
    }
}

/// The spread ends with the wall, and half-way to the next load.
fn length_at_mid(sheet: &mut Sheet, seat: Seat, b: Term, h: Term) -> Term {
    let (l_1, a_1) = (seat.length, seat.edge_distance);
    let spread = bearing::spread(sheet, h);
    let near = min(spread, a_1);
    let far = min(spread, b - l_1 - a_1);
    let length = match seat.spacing {
        Some(spacing) => min(l_1 + near + min(far, (spacing - l_1) / 2.0), spacing),
        None => l_1 + near + far,
    };
    sheet.step(WIDTH, SPREAD_CLAUSE, length)
}

/// The loaded area on the face of a wall.
#[derive(Clone, Copy, Debug)]
pub struct Patch {
    pub length: Term,
    pub height: Term,
    /// The length of the units that it loads; none if it is its own.
    pub loaded_units: Option<Term>,
}

pub struct LoadAcross {
    d: Term,
    area: Term,
    units: Term,
    permitted: Term,
    sigma_0hs: Term,
}

impl LoadAcross {
    /// None if the masonry or the area cannot be calculated.
    pub fn prepare(
        sheet: &mut Sheet,
        wall: &Wall,
        patch: Patch,
        procedure: Procedure,
    ) -> Result<Option<Self>, Missing> {
        super::note_withdrawal(sheet);
        sheet.heading("Strengths", "Festigkeiten");
        let sigma_0 = wall.masonry.sigma_0(sheet, None)?;
        let sigma_0hs = wall.masonry.sigma_0hs(sheet);
        let area = bearing::loaded_area(sheet, patch.length, patch.height);
        let reach = match patch.loaded_units {
            Some(units) => max(units, patch.length),
            None => patch.length,
        };
        sheet.require(&FITS_ACROSS, reach.at_most(wall.l()?));
        let permitted = match procedure {
            Procedure::Simplified => bearing::simplified_limit_across(sheet, sigma_0),
            Procedure::Exact => {
                let beta_r = din::beta_r(sheet, sigma_0);
                bearing::exact_limit_across(sheet, beta_r)
            }
        };
        sheet.say(bending_separate());
        let units = patch.loaded_units.unwrap_or(patch.length);
        let proof = Self {
            d: wall.t,
            area,
            units,
            permitted,
            sigma_0hs,
        };
        Ok((!sheet.is_refused()).then_some(proof))
    }

    pub fn check(&self, sheet: &mut Sheet, load: PointLoad) {
        let pressure = bearing::pressure(sheet, load.force, self.area);
        sheet.check(PRESSURE, CHECK_CLAUSE, pressure, self.permitted);
        if sheet.given(load.force.at_least(SHEARING_LOAD)) {
            // The joints above and below the loaded units.
            let joints = 2.0 * self.units * self.d;
            let tau = shear::tau(sheet, shear::PLATE_FACTOR, load.force, joints);
            let sigma = sheet.step(STRESS, HANDBOOK.equation("4"), load.wall_load / self.d);
            let permitted = shear::permitted_across(sheet, self.sigma_0hs, sigma);
            sheet.check(SHEAR, DIN_1053.clause("6.9.3"), tau, permitted);
        }
    }
}

fn bending_separate() -> Message {
    let text = phrase!(
        "Bending of the wall under this load is not checked here.",
        "Die Biegung der Wand unter dieser Last ist hier nicht nachgewiesen."
    );
    let hint = phrase!(
        "Check it with din1053-exact. On perforated units, the load must reach two webs.",
        "Mit din1053-exact nachweisen. Bei Hochlochziegeln muss die Last zwei Stege erreichen."
    );
    Message::warning("bending-separate", text)
        .hint(hint)
        .cite(PARTIAL_CLAUSE)
}
