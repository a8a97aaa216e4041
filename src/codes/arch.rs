//! A wall as an arch with three hinges, under a load across it.
//!
//! `tests/reference/arch.py` holds the non-linear calculation that these rules stay below.

use super::facts;
use super::sources::STATICS;
use crate::calc::prelude::*;

vars! {
    pub BLOCK = "c", "c", MM, "Depth of the stress block", "Tiefe des Spannungsblocks";
    pub AT_END = "e_held", "e_B", MM, "Eccentricity of the load against the wind", "Ausmitte der Last gegen den Wind";
    pub AT_HEAD = "M_held", "M_B,o", KNM, "Moment that the head holds", "Vom Kopf aufgenommenes Moment";
    pub AT_FOOT = "M_held", "M_B,u", KNM, "Moment that the foot holds", "Vom Fuß aufgenommenes Moment";
    pub OF_A_BEAM = "M_0", "M_0", KNM, "Moment of the wind between hinges", "Moment des Windes zwischen Gelenken";
    pub DEFLECTION = "f_0", "f_B", MM, "Deflection until the ends hold", "Durchbiegung, bis die Enden halten";
    HEAD_OVER_FOOT = "r", "r", RATIO, "Resistance at the head over that at the foot", "Widerstand am Kopf zu dem am Fuß";
    HINGE_FACTOR = "k", "k_B", RATIO, "Factor for a hinge above mid-height", "Beiwert für ein Gelenk über der Wandmitte";
    ABOVE_MID = "M_w_upper", "ΔM_w", KNM, "Wind moment for a span that breaks above mid-height", "Windmoment für einen Bruch über der Wandmitte";
    LEAST_LOAD = "n_req_light", "n_erf,o", KN_M, "Least top load under a head with little load", "Mindestauflast bei gering belastetem Kopf";
    IN_SPAN = "M_span", "M_B,m", KNM, "Moment that is left to the span", "Im Feld verbleibendes Moment";
}

pub const CLAUSE: Clause = facts::WIND_ARCH.clause();
const LIGHT_HEAD: Clause = facts::LIGHT_HEAD.clause();

/// Under a deeper block the wall would crush before it had turned as far as its slab.
pub fn deepest_block(a: Term) -> Term {
    a / 4.0
}

/// The deeper the block `c` and the stockier the wall, the less it can turn, and the less far its load moves.
pub fn eccentricity(a: Term, h: Term, c: Term, greatest: Term) -> Term {
    min(greatest, 0.75 * a - max(36.0 * a / h, 3.0) * c)
}

/// The same where neither end is sure to be turned against the wind, so that the wall must turn twice as far.
pub fn eccentricity_if_both_give_way(a: Term, h: Term, c: Term, greatest: Term) -> Term {
    min(greatest, 0.75 * a - max(72.0 * a / h, 3.0) * c)
}

/// The load on head or foot, and the moment with which that end resists the wind.
#[derive(Clone, Copy, Debug)]
pub struct End {
    pub n: Term,
    /// None where it turns freely.
    pub held: Option<Term>,
}

#[derive(Clone, Copy, Debug)]
pub struct Ends {
    pub head: End,
    pub foot: End,
}

/// What mid-height must carry of the moment between hinges.
pub fn span_moment(sheet: &mut Sheet, of_a_beam: Term, ends: Ends) -> Term {
    let raised = match hinge_factor(sheet, ends) {
        Some(factor) => factor * of_a_beam,
        None => of_a_beam,
    };
    let held = [ends.head.held, ends.foot.held].into_iter().flatten();
    let left = held
        .reduce(|head, foot| head + foot)
        .map_or(raised, |held| raised - held / 2.0);
    if left.value() < 0.0 {
        return sheet.step(IN_SPAN, CLAUSE, max(left, qty(0.0, KNM)));
    }
    sheet.step(IN_SPAN, CLAUSE, left)
}

/// Where the head resists less than the foot, the span breaks above mid-height. Resistances R that change evenly over
/// the height carry (√R_o + √R_u)²/4, and not their mean. None where they are equal.
fn hinge_factor(sheet: &mut Sheet, ends: Ends) -> Option<Term> {
    let at_head = match ends.head.held {
        Some(_) => ends.head.n,
        None => ends.head.n / 2.0,
    };
    if at_head.value() == ends.foot.n.value() {
        return None;
    }
    Some(factor_for(sheet, at_head / ends.foot.n, CLAUSE))
}

fn factor_for(sheet: &mut Sheet, head_over_foot: Term, clause: Clause) -> Term {
    let ratio = sheet.step(HEAD_OVER_FOOT, STATICS, head_over_foot);
    let factor = 2.0 * (1.0 + ratio) / (1.0 + ratio.sqrt()).squared();
    sheet.step(HINGE_FACTOR, clause, factor)
}

/// What a check at mid-height misses of the wind's moment between hinges, where the head has under half the load of the
/// foot. Beyond that it is less than 3 %.
pub fn above_mid_height(
    sheet: &mut Sheet,
    of_a_beam: Term,
    head: Term,
    foot: Term,
) -> Option<Term> {
    if of_a_beam.value() == 0.0 || head.at_least(foot / 2.0).holds() {
        return None;
    }
    sheet.unconfirmed(&facts::LIGHT_HEAD, None);
    let factor = factor_for(sheet, head / foot, LIGHT_HEAD);
    Some(sheet.step(ABOVE_MID, LIGHT_HEAD, (factor - 1.0) * of_a_beam))
}

/// The standard's least top load has a reserve of a quarter, which is spent where the head has a ninth of the foot's load.
pub fn least_top_load(sheet: &mut Sheet, of_the_standard: Term, head_over_foot: Term) -> Term {
    let factor = factor_for(sheet, head_over_foot, LIGHT_HEAD);
    sheet.step(LEAST_LOAD, LIGHT_HEAD, 0.8 * factor * of_the_standard)
}

pub const HOW_IT_STANDS: Text = text(
    "As the wind bends the wall, the load at its ends moves to the face that resists. The sections are checked without the wind, and the arch with it.",
    "Biegt der Wind die Wand, so wandert die Last an ihren Enden zum haltenden Rand. Die Querschnitte sind ohne Wind nachgewiesen, der Bogen mit ihm.",
);

const fn place(id: &'static str, en: &'static str, de: &'static str) -> Place {
    Place {
        id,
        title: text(en, de),
        short: text("arch", "Bogen"),
    }
}

pub const HEAD: &Place = &place("arch_head", "Arch, head", "Bogen, Wandkopf");
pub const FOOT: &Place = &place("arch_foot", "Arch, foot", "Bogen, Wandfuß");
pub const SPAN: &Place = &place("arch", "Arch, mid-height", "Bogen, Wandmitte");
