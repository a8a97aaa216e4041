//! A concentrated load on a wall, or against it.

mod in_plane;

use super::admissible;
use super::exact::forces::{Cut, Loading};
use super::exact::{self, BY_EXACT_METHOD, ExactWall};
use super::outline::{HEAVIEST, Openings, Outline};
use super::simplified::{AT_FOOT, AT_MID, Loaded, NormalForces, STRESS, SimplifiedWall};
use crate::calc::prelude::*;
use crate::codes::din1053::bearing::{
    self, CHECK_CLAUSE, PARTIAL_CLAUSE, SHEARING_LOAD, SPREAD_CLAUSE,
};
use crate::codes::din1053::exact::Strength;
use crate::codes::din1053::section::{self, Section};
use crate::codes::din1053::{self as din, Procedure, shear, simplified};
use crate::codes::en1996::SHEAR;
use crate::codes::masonry::{Slab, Support, WallRole};
use crate::codes::sources::{DIN_1053, STATICS};
use crate::model::wall::{SlabAbove, Wall};
use crate::proofs::guards::is_compressed;

vars! {
    OFF_CENTRE = "e", "e", MM, "Eccentricity of the loaded area", "Ausmitte der Lastfläche";
    TO_NEXT = "spread_to_next", "c_2", M, "Spread towards the next load", "Ausbreitung zur nächsten Last";
    WIDTH = "b_m", "b_m", M, "Loaded length at mid-height", "Belastete Länge in halber Höhe";
    N_MID = "N_mid", "N_m", KN, "Normal force on that length", "Normalkraft auf dieser Länge";
    N_WALL = "N", "N", KN, "Normal force on the whole wall", "Normalkraft auf der ganzen Wand";
    FROM_ABOVE = "n_head", "n_o", KN_M, "Wall load at the head, under the heaviest wall", "Wandlast am Kopf, bei der schwersten Wand";
    N_SEAT = "N_seat", "N_1", KN, "Normal force on the bearing's length", "Normalkraft auf der Auflagerlänge";
    M_HEAD = "M_head", "M_o", KNM, "Moment at the head", "Moment am Kopf";
    M_MID = "M_mid", "M_m", KNM, "Moment at mid-height", "Moment in der Mitte";
}

pub const PRESSURE: &CheckKind = &CheckKind::new("bearing", "Bearing", "Pressung");

const FORCE: Topic = Topic::new("loads", "F");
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
const APART: Rule = Rule::scope(
    "load-spacing",
    "Spacing of the loads",
    "Abstand der Lasten",
    SPREAD_CLAUSE,
)
.on(Topic::new("wall", "load_spacing"))
.hint(
    "Their areas overlap: enter them as one load.",
    "Ihre Flächen überschneiden sich: als eine Last eingeben.",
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

/// The wall under the load.
enum Below {
    Simplified {
        wall: Box<SimplifiedWall>,
        permitted: Term,
    },
    Exact(Box<ExactWall>),
}

impl Below {
    fn prepare(
        sheet: &mut Sheet,
        wall: &Wall,
        procedure: Procedure,
    ) -> Result<Option<Self>, Missing> {
        match procedure {
            Procedure::Simplified => {
                let Some(wall) = SimplifiedWall::prepare(
                    sheet,
                    wall,
                    Openings::default(),
                    Loaded::UnderBearing,
                )?
                else {
                    return Ok(None);
                };
                let permitted = wall.permitted_at_head(sheet);
                Ok(Some(Self::Simplified {
                    wall: Box::new(wall),
                    permitted,
                }))
            }
            Procedure::Exact => {
                let Some(wall) = ExactWall::prepare(sheet, wall, exact::Setup::default())? else {
                    return Ok(None);
                };
                sheet.say(exact::central_load());
                wall.leave_wind_open(sheet);
                Ok(Some(Self::Exact(Box::new(wall))))
            }
        }
    }
}

pub struct Bearing {
    below: Below,
    /// The part of the wall over which the load has spread at mid-height.
    strip: Outline,
    whole: Outline,
    seat: Seat,
    /// Something keeps the head from moving along the wall.
    pub is_held_in_plane: bool,
    area: Term,
    e: Term,
    permitted: Term,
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
        let Some(below) = Below::prepare(sheet, wall, procedure)? else {
            return Ok(None);
        };
        let outline = match &below {
            Below::Simplified { wall, .. } => wall.outline,
            Below::Exact(wall) => wall.outline,
        };

        sheet.heading("Loaded area", "Lastfläche");
        let (b, d) = (outline.b, outline.d);
        let area = bearing::loaded_area(sheet, seat.length, seat.width);
        let flush = (d - seat.width).abs() / 2.0;
        let e = sheet.step_unless(seat.eccentricity, OFF_CENTRE, PARTIAL_CLAUSE, flush);
        sheet.require(&FITS.on(BEARING_WIDTH), (seat.width + 2.0 * e).at_most(d));
        sheet.require(
            &FITS.on(EDGE_DISTANCE),
            (seat.length + 2.0 * seat.edge_distance).at_most(b),
        );
        if let Some(spacing) = seat.spacing {
            sheet.require(&APART, spacing.at_least(seat.length));
        }
        if sheet.is_refused() {
            return Ok(None);
        }
        if e.above(d / 3.0).holds() {
            sheet.say(exact::cracks());
        }
        sheet.say(load_from_above());
        let permitted = match &below {
            Below::Simplified { wall, .. } => {
                bearing::simplified_limit(sheet, wall.sigma_0, wall.k_1)
            }
            Below::Exact(wall) => exact_limit(sheet, wall.strength, seat, area, e, d),
        };

        sheet.heading("Spread to mid-height", "Ausbreitung bis zur halben Höhe");
        let strip = Outline {
            carrying: length_at_mid(sheet, seat, b, wall.h),
            ..outline
        };
        Ok(Some(Self {
            below,
            strip,
            whole: outline,
            seat,
            is_held_in_plane: true,
            area,
            e,
            permitted,
        }))
    }

    /// A purlin turns on its bearing as a roof slab does, and restrains nothing.
    pub fn under_purlin(
        sheet: &mut Sheet,
        wall: &Wall,
        seat: Seat,
        procedure: Procedure,
    ) -> Result<Option<Self>, Missing> {
        let under_roof = Wall {
            role: wall.role.or(Some(WallRole::Outer)),
            slab: SlabAbove {
                kind: Slab::Roof,
                support: Some(Support::End),
                restrains: false,
                ..wall.slab
            },
            ..wall.clone()
        };
        let proof = Self::prepare(sheet, &under_roof, seat, procedure)?;
        if proof.as_ref().is_some_and(Self::is_outside_middle_third) {
            sheet.say(middle_third());
        }
        Ok(proof)
    }

    /// Across the wall.
    pub fn eccentricity(&self) -> Term {
        self.e
    }

    /// Over which the load has spread at mid-height.
    pub fn loaded_length(&self) -> Term {
        self.strip.carrying
    }

    fn is_outside_middle_third(&self) -> bool {
        self.e.above(self.whole.d / 6.0).holds()
    }

    /// Where the load has spread over `length`, and stands on the wall's axis.
    pub fn check_foot(&self, sheet: &mut Sheet, n: Term, length: Term) {
        let d = self.whole.d;
        match &self.below {
            Below::Simplified { permitted, .. } => {
                let stress = sheet.step(STRESS, DIN_1053.whole(), n / (length * d));
                sheet.check(AT_FOOT, simplified::CHECK_CLAUSE, stress, *permitted);
            }
            Below::Exact(wall) => {
                let section = Section {
                    n,
                    e: OFF_CENTRE.of(0.0),
                    depth: d,
                    width: length,
                };
                wall.strength.check(sheet, AT_FOOT, &section);
            }
        }
    }

    pub fn check(&self, sheet: &mut Sheet, load: PointLoad) {
        let pressure = bearing::pressure(sheet, load.force, self.area);
        sheet.check(PRESSURE, CHECK_CLAUSE, pressure, self.permitted);
        if self.e.above(self.whole.d / 3.0).holds() && load.force.value() > 0.0 {
            sheet.at(HEAD, |sheet| self.check_joint(sheet, load));
        }
        match &self.below {
            Below::Simplified { wall, permitted } => {
                self.check_simplified(sheet, wall, *permitted, load)
            }
            Below::Exact(wall) => self.check_exact(sheet, AT_MID, **wall, load),
        }
        self.check_in_plane(sheet, load);
        self.check_short_pier(sheet, load);
    }

    /// The forces on the whole wall, to which a wind across it adds.
    pub fn loading(&self, load: PointLoad) -> Loading {
        let Outline { b, d, .. } = self.whole;
        let head = load.force + self.least_from_above(load) * b;
        let mid = load.force + load.wall_load * b;
        let mut loading = Loading::central(NormalForces {
            head,
            foot: 2.0 * mid - head,
        });
        let moment = load.force * self.e;
        // The joint under the bearing has a check of its own.
        loading.cuts.head.m = min(moment, head * d / 3.0);
        loading.cuts.mid.m = moment / 2.0;
        loading
    }

    fn least_from_above(&self, load: PointLoad) -> Term {
        let upper_half = HEAVIEST * self.whole.d * self.whole.h / 2.0;
        max(load.wall_load - upper_half, 0.0)
    }

    /// Equilibrium needs the load's moment, so it cannot be cut as a slab's can. Only load from above closes the joint.
    fn check_joint(&self, sheet: &mut Sheet, load: PointLoad) {
        let above = sheet.step(FROM_ABOVE, STATICS, self.least_from_above(load));
        let n = sheet.step(N_SEAT, STATICS, load.force + above * self.seat.length);
        let moment = sheet.step(M_HEAD, STATICS, load.force * self.e);
        let joint = Section {
            n,
            e: section::eccentricity(sheet, moment, n),
            depth: self.whole.d,
            width: self.seat.length,
        };
        if joint.check_cracking(sheet) {
            sheet.say_once(closed_from_above());
        }
    }

    fn check_simplified(
        &self,
        sheet: &mut Sheet,
        wall: &SimplifiedWall,
        permitted: Term,
        load: PointLoad,
    ) {
        let Outline { b, d, carrying, .. } = self.strip;
        let stress = load.force / (carrying * d) + load.wall_load / d;
        let stress = sheet.step(STRESS, DIN_1053.clause("6.9.3"), stress);
        sheet.check(AT_MID, simplified::CHECK_CLAUSE, stress, permitted);
        if wall.is_thin() {
            let n = sheet.step(N_WALL, STATICS, load.force + load.wall_load * b);
            wall.check_stray_load(sheet, NormalForces { head: n, foot: n }, permitted);
        }
        // k_2 does not cover a load that stands off the wall's axis.
        if self.e.value() > 0.0 || wall.needs_exact_buckling() {
            sheet.at(BY_EXACT_METHOD, |sheet| {
                let exact = ExactWall::new(sheet, self.strip, wall.sigma_0);
                self.check_exact(sheet, exact::BUCKLING, exact, load);
            });
        }
    }

    /// The load's moment falls from the head to nothing at the foot.
    fn check_exact(
        &self,
        sheet: &mut Sheet,
        kind: &'static CheckKind,
        mut wall: ExactWall,
        load: PointLoad,
    ) {
        wall.outline = self.strip;
        let n = sheet.step(
            N_MID,
            STATICS,
            load.force + load.wall_load * self.strip.carrying,
        );
        if !is_compressed(sheet, n, FORCE) {
            return;
        }
        let m_head = sheet.step(M_HEAD, STATICS, load.force * self.e);
        let m_mid = sheet.step(M_MID, STATICS, m_head / 2.0);
        let head = Cut {
            n,
            m: m_head,
            in_plane: None,
        };
        wall.check_mid_height(sheet, kind, Cut { m: m_mid, ..head }, head);
    }
}

/// Only a small area near the wall's axis may carry more than any section.
fn exact_limit(
    sheet: &mut Sheet,
    strength: Strength,
    seat: Seat,
    area: Term,
    e: Term,
    d: Term,
) -> Term {
    if sheet.given(e.below(d / 6.0)) && sheet.given(area.at_most(2.0 * d.squared())) {
        // In a row of loads, each has the masonry up to half-way to the next.
        let beside = match seat.spacing {
            Some(spacing) => min(seat.edge_distance, (spacing - seat.length) / 2.0),
            None => seat.edge_distance,
        };
        bearing::raised_limit(sheet, strength, beside, seat.length)
    } else {
        bearing::plain_limit(sheet, strength)
    }
}

/// The spread ends with the wall, and half-way to the next load.
fn length_at_mid(sheet: &mut Sheet, seat: Seat, b: Term, h: Term) -> Term {
    let (l_1, a_1) = (seat.length, seat.edge_distance);
    let spread = bearing::spread(sheet, h);
    let near = min(spread, a_1);
    let far = min(spread, b - l_1 - a_1);
    let length = match seat.spacing {
        Some(spacing) => {
            let to_next = sheet.step(TO_NEXT, SPREAD_CLAUSE, min(far, (spacing - l_1) / 2.0));
            min(l_1 + near + to_next, spacing)
        }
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
        admissible::require_mortar(sheet, &wall.masonry, wall.t, &wall.site);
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
        sheet.say(two_webs());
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
            let sigma = sheet.step(STRESS, DIN_1053.whole(), load.wall_load / self.d);
            let permitted = shear::permitted_across(sheet, self.sigma_0hs, sigma);
            sheet.check(SHEAR, DIN_1053.clause("6.9.3"), tau, permitted);
        }
    }
}

fn load_from_above() -> Message {
    let text = phrase!(
        "Assumed: F holds all that presses on the loaded area, also from a wall that stands on the beam's end.",
        "Angenommen: F enthält alles, was auf die Lastfläche drückt, auch aus einer Wand auf dem Balkenkopf."
    );
    Message::assumption("load-from-above", text).about(FORCE)
}

fn closed_from_above() -> Message {
    let text = phrase!(
        "Assumed: the wall load, which keeps the joint under the bearing from opening beyond its centre, acts there whenever F does.",
        "Angenommen: Die Wandlast, ohne die die Fuge unter dem Auflager über die Mitte hinaus klafft, wirkt dort immer zugleich mit F."
    );
    Message::assumption("closed-from-above", text)
}

fn middle_third() -> Message {
    let text = phrase!(
        "A purlin should bear within the middle third of the wall's thickness.",
        "Eine Pfette sollte im mittleren Drittel der Wanddicke aufliegen."
    );
    Message::note("middle-third", text).about(Topic::new("wall", "eccentricity"))
}

fn bending_separate() -> Message {
    let text = phrase!(
        "The wall must also carry this load to its supports in bending.",
        "Die Wand muss diese Last auch über Biegung zu ihren Auflagern tragen."
    );
    let hint = phrase!(
        "Check it with din1053-exact, under the moments from where the load stands.",
        "Mit din1053-exact nachweisen, unter den Momenten aus der Laststellung."
    );
    Message::open(OpenProof::Bending, "bending-separate", text)
        .hint(hint)
        .cite(PARTIAL_CLAUSE)
}

fn two_webs() -> Message {
    let text = phrase!(
        "On perforated units, the load must reach at least two webs.",
        "Bei Lochsteinen muss die Last mindestens zwei Stege erreichen."
    );
    Message::note("two-webs", text)
        .for_drawing()
        .cite(DIN_1053.clause("7.9.3"))
}
