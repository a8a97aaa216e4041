//! The wall as an arch between floor and slab under its earth pressure.

use super::beam::{ArchHead, PreparedBeam};
use super::limit_loads::{Limits, allows_surcharge};
use super::{BasementLoad, Fill, N_MIN, Strip};
use crate::calc::prelude::*;
use crate::codes::din1053::basement::{ARCH_CLAUSE, BEAM_CLAUSE, EarthPressure, Ends, TOP_CLAUSE};
use crate::codes::din1053::exact::Strength;
use crate::codes::din1053::section::{ECCENTRICITY, Section};
use crate::codes::din1053::shear;
use crate::codes::facts;
use crate::codes::sources::STATICS;
use crate::codes::topics;
use crate::model::masonry::Masonry;
use crate::proofs::din1053::admissible::require_thickness;
use crate::proofs::din1053::simplified::{AT_FOOT, AT_HEAD};
use crate::proofs::guards::{GREATEST_LOAD, is_compressed};

vars! {
    N_FOOT = "N_u", "N_u", KN_M, "Normal force at the foot", "Normalkraft am Wandfuß";
    N_SPAN = "N_F", "N_F", KN_M, "Normal force at the greatest moment", "Normalkraft beim größten Moment";
    M_HEAD = "M_o", "M_o", KNM_M, "Restraint at the head", "Einspannmoment am Kopf";
    M_FOOT = "M_u", "M_u", KNM_M, "Restraint at the foot", "Einspannmoment am Fuß";
    SPAN = "h_arch", "h_B", M, "Height of the arch", "Höhe des Gewölbes";
    THRUST = "V", "V", KN_M, "Thrust of the arch", "Gewölbeschub";
}

const IN_SPAN: &CheckKind = &CheckKind::new("compression-mid", "Span", "Feld");
const SHEAR_HEAD: &CheckKind = &CheckKind::new("shear-head", "Shear, head", "Schub, Kopf");
const SHEAR_FOOT: &CheckKind = &CheckKind::new("shear-foot", "Shear, foot", "Schub, Fuß");
const LEAST: &Place = &Place {
    id: "min_N",
    title: text("Under the permanent load", "Unter ständiger Last"),
    short: Text::same("min N"),
};
const GREATEST: &Place = &Place {
    id: "max_N",
    title: text("Under the full load", "Unter Volllast"),
    short: Text::same("max N"),
};
const METRE: Term = qty(1.0, M);

pub const BEAM_SPAN: Topic = Topic::new("wall", "opening_width");

/// The added eccentricity of 0.04·d comes from the limit loads, whose walls are no more slender than this rule allows.
const SLENDERNESS: Rule = Rule::scope(
    "arch-slenderness",
    "Height over thickness",
    "Höhe durch Dicke",
    facts::BASEMENT_ARCH.clause(),
)
.on(topics::HEIGHT)
.hint(
    "Use din1053-exact and din1053-shear with the moments given.",
    "din1053-exact und din1053-shear mit gegebenen Momenten verwenden.",
);

#[derive(Clone, Copy, Debug)]
pub struct Arch {
    wall: Strip,
    strength: Strength,
    beta_rhs: Term,
}

impl Arch {
    pub(super) fn prepare(sheet: &mut Sheet, wall: Strip, masonry: &Masonry) -> Self {
        sheet.require(&SLENDERNESS, (wall.h / wall.d).at_most(11.0));
        require_thickness(sheet, wall.d);
        let strength = Strength::new(sheet, wall.sigma_0, false);
        let sigma_0hs = masonry.sigma_0hs(sheet);
        Self {
            wall,
            strength,
            beta_rhs: shear::beta_rhs(sheet, sigma_0hs),
        }
    }

    pub(super) fn check(&self, sheet: &mut Sheet, load: BasementLoad) {
        if !is_compressed(sheet, load.n_min, N_MIN) {
            return;
        }
        let pressure = EarthPressure::new(sheet, self.wall.fill, load.surcharge, self.wall.h);
        sheet.at(LEAST, |sheet| {
            self.check_under(sheet, &pressure, load.n_min)
        });
        sheet.at(GREATEST, |sheet| {
            self.check_under(sheet, &pressure, load.n_max)
        });
    }

    /// The thrust line passes a third of the thickness off centre at head and foot.
    fn check_under(&self, sheet: &mut Sheet, pressure: &EarthPressure, n_head: Term) {
        let Strip {
            d, h, a, weight, ..
        } = self.wall;
        let n_foot = sheet.step(N_FOOT, STATICS, n_head + weight * d * h);
        let restraint = Ends {
            head: sheet.step(M_HEAD, ARCH_CLAUSE, n_head * (d / 3.0)),
            foot: sheet.step(M_FOOT, ARCH_CLAUSE, n_foot * (d / 3.0)),
        };
        let shears = pressure.shears(sheet, Some(restraint));

        let greatest = pressure.span_moment(sheet, shears.foot, restraint.foot);
        let n = sheet.step(N_SPAN, STATICS, n_foot - weight * d * greatest.level);
        let span = joint(sheet, n, max(greatest.moment, 0.0) / n + 0.04 * d, d);
        span.check_cracking(sheet);
        self.strength.check(sheet, IN_SPAN, &span);

        sheet.remark(AT_HEAD.label);
        let head = joint(sheet, n_head, a / 3.0, a);
        self.strength.check(sheet, AT_HEAD, &head);
        self.check_shear(sheet, SHEAR_HEAD, &head, shears.head);

        sheet.remark(AT_FOOT.label);
        let foot = joint(sheet, n_foot, d / 3.0, d);
        self.strength.check(sheet, AT_FOOT, &foot);
        self.check_shear(sheet, SHEAR_FOOT, &foot, shears.foot);
    }

    pub(super) fn check_under_beam(
        &self,
        sheet: &mut Sheet,
        load: BasementLoad,
        limits: &Limits,
        beam: &PreparedBeam,
    ) {
        let Strip {
            d,
            h,
            a,
            weight,
            fill,
            ..
        } = self.wall;
        if !allows_surcharge(sheet, load) {
            return;
        }
        let thrust = sheet.step(THRUST, BEAM_CLAUSE, max(limits.least, load.n_min));

        let greatest = THRUST.of(max(thrust, load.n_max).value());
        sheet.check(GREATEST_LOAD, TOP_CLAUSE, greatest, limits.greatest);

        let height = sheet.step(SPAN, STATICS, h - beam.given.depth);
        let shears = EarthPressure::new(sheet, fill, load.surcharge, height).shears(sheet, None);
        sheet.at(HEAD, |sheet| {
            let head = joint(sheet, thrust, a / 3.0, a);
            self.check_shear(sheet, SHEAR_HEAD, &head, shears.head);
        });
        sheet.at(FOOT, |sheet| {
            let n = sheet.step(N_FOOT, STATICS, thrust + weight * d * height);
            let foot = joint(sheet, n, thrust * (d / 3.0) / n, d);
            self.check_shear(sheet, SHEAR_FOOT, &foot, shears.foot);
        });

        let head = ArchHead {
            thrust,
            top_load: load.n_min,
            shear: shears.head,
            fill: Fill {
                height: fill.height - height,
                ..fill
            },
            surcharge: load.surcharge,
            a,
        };
        beam.check(sheet, head);
    }

    fn check_shear(&self, sheet: &mut Sheet, kind: &'static CheckKind, joint: &Section, q: Term) {
        let compressed = joint.compressed_part(sheet);
        let tau = shear::tau(sheet, shear::PLATE_FACTOR, q * METRE, compressed.area);
        let permitted =
            shear::exact_across(sheet, self.beta_rhs, compressed.stress, self.strength.gamma);
        sheet.check(kind, shear::EXACT_CLAUSE, tau, permitted);
    }
}

/// A metre of a bed joint.
fn joint(sheet: &mut Sheet, n: Term, e: Term, depth: Term) -> Section {
    Section {
        n: n * METRE,
        e: sheet.step(ECCENTRICITY, ARCH_CLAUSE, e),
        depth,
        width: METRE,
    }
}
