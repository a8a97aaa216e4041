//! What stands on a panel: it presses the joints shut, and must itself be carried.

use super::{PanelLoad, remarks};
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::codes::en1990::GAMMA_G;
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::en1996::panel::{self, Edge, Edges, Pair};
use crate::codes::rules::Rules;
use crate::codes::sources::{EN_1990, STATICS};
use crate::model::forces::{LateralLoad, VerticalLoad};
use crate::model::wall::{Head, SlabAbove, Wall};
use crate::proofs::en1996::buckling::Buckling;
use crate::proofs::en1996::vertical::GeneralMethod;
use crate::proofs::guards::require_order;

vars! {
    SIGMA_D = "sigma_d", "σ_d", N_MM2, "Least compressive stress where the moment acts", "Kleinste Druckspannung am Ort des Moments";
    GREATEST_LOAD = "n_max", "n_max", KN_M, "Greatest design load on the head", "Größte Bemessungslast am Wandkopf";
    AT_FOOT = "n_foot", "n_Ed,u", KN_M, "Greatest design load at the foot", "Größte Bemessungslast am Wandfuß";
    STRIP = "l_strip", "b", M, "Length of the strip", "Länge des Streifens";
    N_HEAD = "N_head", "N_o", KN, "Normal force at the head", "Normalkraft am Wandkopf";
    N_FOOT = "N_foot", "N_u", KN, "Normal force at the foot", "Normalkraft am Wandfuß";
}

const NOTHING: Term = qty(0.0, KN_M);
const LEAST_LOAD: Topic = Topic::new("loads", "n");

const AS_COLUMN: &Place = &Place {
    id: "vertical",
    title: text(
        "As a wall under mainly vertical load",
        "Als überwiegend vertikal belastete Wand",
    ),
    short: text("vertical", "vertikal"),
};

const LEAST: &Place = &Place {
    id: "min_N",
    title: text(
        "With open joints, under the least load",
        "Mit klaffender Fuge, unter der kleinsten Last",
    ),
    short: Text::same("min N"),
};
const GREATEST: &Place = &Place {
    id: "max_N",
    title: text(
        "With open joints, under the greatest load",
        "Mit klaffender Fuge, unter der größten Last",
    ),
    short: Text::same("max N"),
};

/// Design loads per length.
#[derive(Clone, Copy)]
struct Compression {
    head: Term,
    foot: Term,
}

pub struct TopLoad {
    rules: Rules,
    /// The wall as it stands under vertical load.
    column: Wall,
    is_loadbearing: bool,
    /// Its foot and its head can hold it without its sides.
    stands_alone: bool,
    weight_per_area: Option<Term>,
    /// The share of the wall's height that stands above the section with the greatest moment.
    share_above: f64,
    /// None if compression does not count.
    greatest_stress: Option<Term>,
}

impl TopLoad {
    pub fn prepare(
        sheet: &mut Sheet,
        rules: &Rules,
        wall: &Wall,
        edges: Edges,
        is_loadbearing: bool,
    ) -> Result<Self, Missing> {
        let Pair(foot, head) = edges.ends;
        let mut load = Self {
            rules: *rules,
            column: column(wall, edges),
            is_loadbearing,
            stands_alone: foot == Edge::Fixed || foot == Edge::Pinned && head != Edge::Free,
            weight_per_area: wall.weight_per_area(sheet),
            share_above: match (foot, head, edges.sides.held()) {
                (Edge::Free, ..) | (_, Edge::Fixed, _) => 0.0,
                (_, Edge::Free, 0 | 1) => 1.0,
                _ => 0.5,
            },
            greatest_stress: None,
        };
        if is_loadbearing && !load.stands_alone {
            sheet.say(remarks::cannot_bear());
        } else if is_loadbearing || load.weight_per_area.is_some() {
            load.greatest_stress = load.greatest_stress(sheet)?;
        }
        Ok(load)
    }

    pub fn is_loadbearing(&self) -> bool {
        self.is_loadbearing
    }

    /// A wall that only carries itself may be more slender than one that bears; its weight then does not count.
    fn greatest_stress(&self, sheet: &mut Sheet) -> Result<Option<Term>, Missing> {
        let masonry = &self.column.masonry;
        if masonry.stated.f_k.is_none()
            && masonry.coefficients.is_none()
            && masonry.unit_type.is_none()
        {
            sheet.say(remarks::no_strength(self.is_loadbearing));
            return Ok(None);
        }
        let write = |sheet: &mut Sheet| {
            let strength = masonry.strength(sheet, &self.rules)?;
            let buckling = Buckling::prepare(sheet, &self.rules, &self.column, &strength)?;
            Ok(panel::greatest_stress(sheet, buckling.phi, buckling.f_d))
        };
        if !self.is_loadbearing && Sheet::trial(write).0.has(Effect::Fails) {
            sheet.say(remarks::too_slender_for_weight());
            return Ok(None);
        }
        write(sheet).map(Some)
    }

    /// The flexural strength upwards, with the compression that counts.
    pub fn raise(&self, sheet: &mut Sheet, f_xd1: Term, top_load: Option<Term>) -> Term {
        let own = self.weight_per_area.filter(|_| self.share_above > 0.0);
        let own = own.map(|weight| weight * self.column.h * self.share_above);
        let line_load = [top_load, own].into_iter().flatten().reduce(|a, b| a + b);
        let Some((line_load, greatest)) = line_load.zip(self.greatest_stress) else {
            return f_xd1;
        };
        let sigma_d = sheet.step(SIGMA_D, STATICS, line_load / self.column.t);
        panel::f_xd1_apparent(sheet, f_xd1, sigma_d, greatest)
    }

    /// The least load on a held head, or else on the foot. None if no compression counts there.
    pub fn on_held_ends(&self, load: PanelLoad) -> Option<Term> {
        self.greatest_stress?;
        let least = self.least_load(load);
        let n = match self.column.head {
            Head::Held => least.head,
            Head::Free => least.foot,
        };
        (n.value() > 0.0).then_some(n)
    }

    /// Within the stress that counts, compression cannot govern. Beyond it, the general method decides as well.
    pub fn check_compression(&self, sheet: &mut Sheet, load: PanelLoad) -> Result<(), Missing> {
        let Some(greatest_stress) = self.greatest_stress.filter(|_| self.is_loadbearing) else {
            return Ok(());
        };
        let greatest = self.greatest_load(sheet, load);
        if sheet.given((greatest.foot / self.column.t).at_most(greatest_stress))
            || greatest.head.value() == 0.0
        {
            return Ok(());
        }
        sheet.at(AS_COLUMN, |sheet| {
            let Some(method) = GeneralMethod::prepare(sheet, &self.rules, &self.column)? else {
                return Ok(());
            };
            let load = greatest.on(sheet, self.column.l()?, load.w);
            method.check(sheet, &load)
        })
    }

    /// Whether its compression alone holds it as a strip, where flexure does not.
    pub fn stands_with_open_joints(&self, load: PanelLoad) -> bool {
        let (trial, _) = Sheet::trial(|sheet| self.check_with_open_joints(sheet, load));
        trial.checks().next().is_some() && trial.verdict() == Verdict::Pass
    }

    /// By the general method, for a metre of wall.
    pub fn check_with_open_joints(
        &self,
        sheet: &mut Sheet,
        load: PanelLoad,
    ) -> Result<(), Missing> {
        const METRE: Term = qty(1.0, M);
        if !self.stands_alone || self.greatest_stress.is_none() {
            return Ok(());
        }
        let l = sheet.step(STRIP, STATICS, min(self.column.l()?, METRE));
        let strip = Wall {
            length: Some(l),
            held: HeldSides::None,
            ..self.column.clone()
        };
        let Some(method) = GeneralMethod::prepare(sheet, &self.rules, &strip)? else {
            return Ok(());
        };
        sheet.at(LEAST, |sheet| {
            let least = self.least_load(load).on(sheet, l, load.w);
            method.check(sheet, &least)
        })?;
        let under_greatest = |sheet: &mut Sheet| {
            let greatest = self.greatest_load(sheet, load).on(sheet, l, load.w);
            method.check(sheet, &greatest)
        };
        // More of its own weight only steadies a wall, unless it crushes it.
        if !self.is_loadbearing && Sheet::trial(under_greatest).0.verdict() == Verdict::Pass {
            return Ok(());
        }
        sheet.at(GREATEST, under_greatest)
    }

    fn least_load(&self, load: PanelLoad) -> Compression {
        let head = load.top_load.unwrap_or(NOTHING);
        Compression {
            head,
            foot: self
                .weight_per_area
                .map_or(head, |weight| below(head, weight * self.column.h)),
        }
    }

    fn greatest_load(&self, sheet: &mut Sheet, load: PanelLoad) -> Compression {
        let head = match (load.greatest_top_load, load.top_load) {
            (Some(stated), least) => {
                require_order(sheet, least.unwrap_or(stated), stated, LEAST_LOAD);
                stated
            }
            (None, Some(least)) => {
                sheet.say_once(remarks::no_imposed_load());
                sheet.step(GREATEST_LOAD, EN_1990.whole(), GAMMA_G * least)
            }
            (None, None) => NOTHING,
        };
        let foot = match self.weight_per_area {
            Some(weight) => sheet.step(
                AT_FOOT,
                EN_1990.whole(),
                below(head, GAMMA_G * weight * self.column.h),
            ),
            None => head,
        };
        Compression { head, foot }
    }
}

impl Compression {
    /// On a length `l` of wall, with the pressure `w`.
    fn on(self, sheet: &mut Sheet, l: Term, w: Term) -> VerticalLoad {
        VerticalLoad {
            n_head: Some(sheet.step(N_HEAD, STATICS, self.head * l)),
            lateral: Some(LateralLoad {
                pressure: w,
                is_restrained: false,
            }),
            ..VerticalLoad::centric(sheet.step(N_FOOT, STATICS, self.foot * l))
        }
    }
}

/// The load at the foot. A bare head is not written.
fn below(head: Term, weight: Term) -> Term {
    if head.value() == 0.0 {
        weight
    } else {
        head + weight
    }
}

/// Nothing says that slabs restrain it.
fn column(wall: &Wall, edges: Edges) -> Wall {
    let is_held = edges.ends.1 != Edge::Free;
    Wall {
        head: if is_held { Head::Held } else { Head::Free },
        held: HeldSides::from(if is_held { edges.sides.held() } else { 0 }),
        side_distance: wall.length,
        slab: SlabAbove {
            restrains: false,
            ..wall.slab
        },
        ..wall.clone()
    }
}
