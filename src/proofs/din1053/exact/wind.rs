//! Wind across the wall: when it is needed, and the shear that it brings into head and foot.

use super::ExactWall;
use super::forces::{Cut, Cuts, Loading, Moments, Wind};
use crate::calc::prelude::*;
use crate::codes::din1053::section::{ECCENTRICITY, Section};
use crate::codes::din1053::shear::{self, EXACT_CLAUSE, SIGMA_0HS};
use crate::codes::masonry::WallRole;
use crate::codes::sources::{DIN_1053, STATICS};
use crate::codes::{tables, topics};
use crate::model::wall::Wall;

vars! {
    SHEAR_FORCE = "Q_w", "Q_w", KN, "Shear force under wind", "Querkraft unter Wind";
    END_MOMENTS = "M_ends", "ΣM", KNM, "Moments that head and foot hold", "Von Kopf und Fuß aufgenommene Momente";
}

pub const SHEAR_AT_HEAD: &CheckKind = &CheckKind::new("shear-head", "Shear, head", "Schub, Kopf");
pub const SHEAR_AT_FOOT: &CheckKind = &CheckKind::new("shear-foot", "Shear, foot", "Schub, Fuß");

const NEED_CLAUSE: Clause = DIN_1053.clause("7.3");
const WIND: Topic = Topic::new("loads", "wind_pressure");
/// The least pressure on a windward face: 0.8 times the velocity pressure of a low building in the calmest zone.
const LEAST_WIND: Term = qty(0.4, KN_M2);
const LOW_BUILDING: Rule = Rule::scope(
    "building-height",
    "Height of the building",
    "Gebäudehöhe",
    NEED_CLAUSE,
)
.on(topics::BUILDING_HEIGHT);

/// What the wind's proof needs besides the wall's outline.
#[derive(Clone, Copy, Debug)]
pub struct Exposure {
    role: Option<WallRole>,
    building_height: Option<Term>,
    /// In base units.
    sigma_0hs: f64,
}

impl Exposure {
    pub const SHELTERED: Self = Self {
        role: Some(WallRole::Inner),
        building_height: None,
        sigma_0hs: 0.0,
    };

    pub fn of(wall: &Wall) -> Self {
        Self {
            role: wall.role,
            building_height: wall.site.building_height,
            sigma_0hs: Sheet::silently(|sheet| wall.masonry.sigma_0hs(sheet)).value(),
        }
    }
}

impl ExactWall {
    /// For a load case without wind.
    pub fn ask_for_wind(&self, sheet: &mut Sheet, loading: &Loading) {
        if self.exposure.role.is_none() && loading.moments == Moments::SlabRunsOn
            || !self.needs_wind(sheet)
        {
            return;
        }
        if loading.moments == Moments::Given && self.may_hold_wind(&loading.cuts) {
            sheet.say_once(wind_in_moments());
        } else {
            sheet.say_once(wind_needed());
        }
    }

    /// Whether the report assumes that the given moments hold the wind.
    pub fn takes_wind_from_moments(&self, loading: &Loading) -> bool {
        loading.moments == Moments::Given
            && self.may_hold_wind(&loading.cuts)
            && Sheet::silently(|sheet| self.needs_wind(sheet))
    }

    /// Whether the moments are as great as those of the least wind, however head, span and foot share it.
    fn may_hold_wind(&self, cuts: &Cuts) -> bool {
        let load = LEAST_WIND * self.outline.b * self.outline.h.squared();
        if self.is_free_standing() {
            return cuts.foot.m.abs().at_least(load / 2.0).holds();
        }
        let at_ends = (cuts.head.m.abs() + cuts.foot.m.abs()) / 2.0;
        cuts.mid.m.value() != 0.0 && (cuts.mid.m.abs() + at_ends).at_least(load / 8.0).holds()
    }

    /// For a proof that takes no load across the wall.
    pub fn leave_wind_open(&self, sheet: &mut Sheet) {
        match self.exposure.role {
            None => sheet.say(taken_as_sheltered()),
            Some(_) if self.needs_wind(sheet) => sheet.say(wind_not_taken()),
            Some(_) => {}
        }
    }

    /// An outer wall needs no wind if it is held, thick and low, and stands in a low building.
    pub fn needs_wind(&self, sheet: &mut Sheet) -> bool {
        if self.exposure.role == Some(WallRole::Inner) {
            return false;
        }
        let is_weak = self.is_free_standing()
            || self.outline.d.below(qty(240.0, MM)).holds()
            || self.outline.h.above(qty(3.0, M)).holds();
        let highest = qty(20.0, M);
        match self.exposure.building_height {
            _ if is_weak => true,
            Some(height) => height.above(highest).holds(),
            None => !sheet.require_or_assume(&LOW_BUILDING, None, |height| height.at_most(highest)),
        }
    }

    pub(super) fn check_wind_shear(
        &self,
        sheet: &mut Sheet,
        kind: &'static CheckKind,
        cut: Cut,
        loading: &Loading,
    ) {
        let Some(wind) = loading.wind.filter(|wind| wind.greater().value() > 0.0) else {
            return;
        };
        let wall = &self.outline;
        let mut force = wind.greater() * wall.b * wall.h;
        if !self.is_free_standing() {
            force = force / 2.0;
            let at_ends = self.end_moments(loading.cuts, wind);
            if at_ends.value() > 0.0 {
                force = force + sheet.step(END_MOMENTS, STATICS, at_ends) / wall.h;
            }
        }
        let force = sheet.step(SHEAR_FORCE, STATICS, force);
        // The compression check has shown this eccentricity. An unloaded joint stays closed.
        let e = if cut.n.value() > 0.0 {
            min(cut.m.abs() / cut.n, wall.a / 3.0).value()
        } else {
            0.0
        };
        let section = Section {
            n: cut.n,
            e: ECCENTRICITY.of(e),
            depth: wall.a,
            width: wall.carrying,
        };
        let compressed = section.compressed_part(sheet);
        let tau = shear::tau(sheet, shear::PLATE_FACTOR, force, compressed.area);
        let sigma_0hs = sheet.found(SIGMA_0HS, tables::SIGMA_0HS.clause, self.exposure.sigma_0hs);
        let beta_rhs = shear::beta_rhs(sheet, sigma_0hs);
        let permitted =
            shear::exact_across(sheet, beta_rhs, compressed.stress, self.strength.gamma);
        sheet.check(kind, EXACT_CLAUSE, tau, permitted);
    }

    /// What bends the wall into an S. Equal shares of the wind at head and foot give no shear force.
    fn end_moments(&self, cuts: Cuts, wind: Wind) -> Term {
        let (wall, Cuts { head, foot, .. }) = (&self.outline, cuts);
        let held = |end: Cut, moment: Term| min(moment, end.n * wall.a / 3.0);
        let mut at_foot = foot.m.abs();
        if !wall.has_slab_restraint {
            at_foot = at_foot + wind.greater() * wall.b * wall.h.squared() / 8.0;
        }
        held(head, head.m.abs()) + held(foot, at_foot)
    }
}

/// Why an outer wall needs it.
const WIND_NEEDED: Text = text(
    "An outer wall that stands free, is under 240 mm thick or over 3 m high, or is in a building over 20 m, must carry wind across it.",
    "Eine Außenwand, die frei steht, unter 240 mm dick oder über 3 m hoch ist oder zu einem Gebäude über 20 m gehört, muss Wind quer zur Wand tragen.",
);

fn wind_needed() -> Message {
    let hint = phrase!(
        "Enter the wind, or say that it is an inner wall.",
        "Den Wind eingeben oder die Wand als Innenwand angeben."
    );
    Message::open(OpenProof::Wind, "wind-needed", WIND_NEEDED.into())
        .about(WIND)
        .hint(hint)
        .cite(NEED_CLAUSE)
}

fn wind_in_moments() -> Message {
    let text = phrase!(
        "Assumed, as no wind is given: the moments hold it, or this is an inner wall.",
        "Angenommen, da kein Wind angegeben ist: Die Momente enthalten ihn, oder dies ist eine Innenwand."
    );
    Message::assumption("wind-in-moments", text)
        .about(WIND)
        .cite(NEED_CLAUSE)
}

fn wind_not_taken() -> Message {
    let hint = phrase!(
        "Check the wall under wind with din1053-exact.",
        "Die Wand unter Wind mit din1053-exact nachweisen."
    );
    Message::open(OpenProof::Wind, "wind-needed", WIND_NEEDED.into())
        .hint(hint)
        .cite(NEED_CLAUSE)
}

fn taken_as_sheltered() -> Message {
    let text = phrase!(
        "Assumed, as its kind is not given: this is an inner wall, with no wind across it.",
        "Angenommen, da die Wandart fehlt: Dies ist eine Innenwand ohne Wind quer zur Wand."
    );
    Message::assumption("sheltered", text)
        .about(topics::ROLE)
        .cite(NEED_CLAUSE)
}
