//! A panel under lateral load: its flexural strengths, and its moments by yield lines.
//!
//! The yield-line solution stands in for the tables of annex E. It meets all but 17 of their 1344 values within 0.002.

use crate::calc::prelude::*;
use crate::codes::facts;
use crate::codes::sources::STATICS;

vars! {
    F_XD1 = "f_xd1", "f_xd1", N_MM2, "Design flexural strength, upwards", "Bemessungsbiegefestigkeit, vertikal";
    F_XD2 = "f_xd2", "f_xd2", N_MM2, "Design flexural strength, sideways", "Bemessungsbiegefestigkeit, horizontal";
    GREATEST_STRESS = "sigma_d_max", "σ_d,max", N_MM2, "Greatest compressive stress that counts", "Größte anrechenbare Druckspannung";
    F_XD1_APPARENT = "f_xd1_app", "f_xd1,app", N_MM2, "Flexural strength with the top load", "Biegefestigkeit mit Auflast";
    M_RD1 = "M_Rd1", "m_Rd1", KNM_M, "Bending resistance, upwards", "Biegewiderstand, vertikal";
    M_RD2 = "M_Rd2", "m_Rd2", KNM_M, "Bending resistance, sideways", "Biegewiderstand, horizontal";
    T_COUNTED = "t_cal", "t_cal", MM, "Thickness that counts for spanning both ways", "Für das zweiachsige Tragen angesetzte Dicke";
    H_COUNTED = "h_cal", "h_cal", M, "Height at which the coefficients begin", "Höhe, bei der die Beiwerte beginnen";
    L_COUNTED = "l_cal", "l_cal", M, "Length at which the coefficients begin", "Länge, bei der die Beiwerte beginnen";
    F_XD2_COUNTED = "f_xd2_counted", "f_xd2,ef", N_MM2, "Strength sideways that counts", "Angesetzte Festigkeit in Längsrichtung";
    MU = "mu", "μ", RATIO, "Ratio of the flexural strengths", "Verhältnis der Biegefestigkeiten";
    RATIO_R = "r", "r", RATIO, "Side ratio of the equivalent isotropic panel", "Seitenverhältnis der isotropen Ersatzplatte";
    SIDES = "S_l", "S_l", RATIO, "Sides: 1 fixed, 0 pinned", "Seiten: 1 eingespannt, 0 gelenkig";
    ENDS = "S_h", "S_h", RATIO, "Foot and head: 1 fixed, 0 pinned", "Fuß und Kopf: 1 eingespannt, 0 gelenkig";
    OPPOSITE = "i", "i", ONE, "Opposite the free edge: 1 fixed, 0 pinned", "Gegenüber dem freien Rand: 1 eingespannt, 0 gelenkig";
    SHORT = "a", "a", RATIO, "Shorter reduced span", "Kürzere reduzierte Stützweite";
    LONG = "b", "b", RATIO, "Longer reduced span", "Längere reduzierte Stützweite";
    TURNED = "r_turned", "r_q", RATIO, "Side ratio of the panel turned on its side", "Seitenverhältnis der gedrehten Platte";
    PARAMETER = "P", "P", RATIO, "Auxiliary value", "Hilfswert";
    FORK = "y", "y", RATIO, "Distance at which the yield lines meet", "Abstand des Bruchlinienknotens";
    REACH = "a_free", "a", RATIO, "Reach of the yield lines along the free edge", "Reichweite der Bruchlinien am freien Rand";
    MEETING = "T_1", "T_1", RATIO, "Coefficient if the yield lines meet", "Beiwert, wenn sich die Bruchlinien treffen";
    APART = "T_2", "T_2", RATIO, "Coefficient if they reach the free edge", "Beiwert, wenn sie den freien Rand erreichen";
    ALLOWANCE = "k_E", "k_E", RATIO, "Allowance for a tall panel that is weak upwards", "Zuschlag für hohe, vertikal schwache Platten";
    ALPHA_2 = "alpha_2", "α_2", RATIO, "Bending moment coefficient", "Momentenbeiwert";
    V_ED = "v_Ed", "v_Ed", KN_M, "Design shear force at the edge", "Bemessungsquerkraft am Rand";
    pub M_ED1 = "M_Ed1", "m_Ed1", KNM_M, "Design moment, upwards", "Bemessungsmoment, vertikal";
    pub M_ED2 = "M_Ed2", "m_Ed2", KNM_M, "Design moment, sideways", "Bemessungsmoment, horizontal";
}

pub const MOMENT_CLAUSE: Clause = facts::PANEL_MOMENTS.clause();
pub const RESISTANCE_CLAUSE: Clause = facts::PANEL_RESISTANCE.clause();
/// The coefficients hold up to this thickness.
pub const THICKEST: Term = qty(250.0, MM);
/// The coefficients begin at this μ.
const LEAST_MU: f64 = 0.05;

pub const GERMAN_CAPS: Clause = facts::GERMAN_FLEXURE.clause();
pub const GERMAN_F_XK1: Term = qty(0.2, N_MM2);
pub const GERMAN_F_XK2: Term = qty(0.7, N_MM2);

pub const SHEAR_CLAUSE: Clause = facts::PANEL_SHEAR.clause();

pub const SERVICE_CLAUSE: Clause = facts::PANEL_IN_SERVICE.clause();

choices! {
    pub enum Edge {
        Free = "free", "free", "frei";
        Pinned = "pinned", "pinned", "gelenkig";
        Fixed = "fixed", "fixed", "eingespannt";
    }
}

/// Two opposite edges.
#[derive(Clone, Copy, Debug)]
pub struct Pair(pub Edge, pub Edge);

#[derive(Clone, Copy, Debug)]
pub struct Edges {
    /// Left and right.
    pub sides: Pair,
    /// Foot and head.
    pub ends: Pair,
}

impl Edge {
    /// The moment that it takes, as a share of that in the span.
    fn restraint(self) -> Term {
        num(if self == Self::Fixed { 1.0 } else { 0.0 })
    }
}

impl Pair {
    pub fn held(self) -> u32 {
        u32::from(self.0 != Edge::Free) + u32::from(self.1 != Edge::Free)
    }

    /// The better held of the two.
    fn firmer(self) -> Edge {
        self.0.max(self.1)
    }

    /// What w·l² is divided by for the greatest elastic moment of a strip; none if the strip cannot stand.
    pub fn strip_divisor(self) -> Option<f64> {
        match (self.0.min(self.1), self.firmer()) {
            (Edge::Fixed, _) => Some(12.0),
            (Edge::Pinned, _) => Some(8.0),
            (Edge::Free, Edge::Fixed) => Some(2.0),
            (Edge::Free, _) => None,
        }
    }

    /// The share of a strip's load that the better of two held edges takes.
    fn greatest_reaction(self) -> f64 {
        if self.0 == self.1 { 0.5 } else { 0.625 }
    }

    /// The span, in thicknesses, up to which these two edges alone keep a wall stiff enough in service.
    fn stiff_span(self) -> f64 {
        15.0 * f64::from(self.held())
    }

    /// One edge is free, and the other lets the wall turn.
    fn can_swing(self) -> bool {
        self.held() == 1 && self.firmer() == Edge::Pinned
    }

    fn restraint(self, sheet: &mut Sheet, var: &'static Var) -> Term {
        let sum = (1.0 + self.0.restraint()).sqrt() + (1.0 + self.1.restraint()).sqrt();
        sheet.step(var, STATICS, sum.squared())
    }
}

/// Whether a wall lies inside the limits of annex F wherever its curves run. They begin at 100 mm.
pub fn is_surely_stiff(edges: Edges, t: Term, h: Term, l: Term) -> bool {
    let by_ends = h.at_most(edges.ends.stiff_span() * t).holds();
    let by_sides = l.at_most(edges.sides.stiff_span() * t).holds() && h.at_most(80.0 * t).holds();
    t.at_least(qty(100.0, MM)).holds() && (by_ends || by_sides)
}

/// A thicker panel is at least as strong as one of the greatest thickness.
pub fn thickness_counted(sheet: &mut Sheet, t: Term) -> Term {
    if t.at_most(THICKEST).holds() {
        return t;
    }
    sheet.step(T_COUNTED, MOMENT_CLAUSE, min(t, THICKEST))
}

#[derive(Clone, Copy, Debug)]
pub struct Size {
    pub h: Term,
    pub l: Term,
}

impl Size {
    pub fn is_below_tables(self) -> bool {
        self.h.below(0.3 * self.l).holds()
    }

    pub fn raised_to_tables(self, sheet: &mut Sheet) -> Self {
        let h = sheet.step(H_COUNTED, MOMENT_CLAUSE, max(self.h, 0.3 * self.l));
        Self { h, ..self }
    }
}

/// The tables run from h/l = 0.3 to 2. Beyond them, yield lines tend to a strip, except in a narrow band that swings
/// about its one long edge and stands by torsion alone. That counts as the wider, weaker panel at the tables' end.
pub fn size_counted(sheet: &mut Sheet, edges: Edges, size: Size) -> Size {
    let Size { h, l } = size;
    if edges.ends.can_swing() && size.is_below_tables() {
        return size.raised_to_tables(sheet);
    }
    if edges.sides.can_swing() && h.above(2.0 * l).holds() {
        let l = sheet.step(L_COUNTED, MOMENT_CLAUSE, max(l, h / 2.0));
        return Size { h, l };
    }
    size
}

pub fn f_xd1(sheet: &mut Sheet, f_xk1: Term, gamma_m: Term) -> Term {
    sheet.step(F_XD1, RESISTANCE_CLAUSE, f_xk1 / gamma_m)
}

pub fn f_xd2(sheet: &mut Sheet, f_xk2: Term, gamma_m: Term) -> Term {
    sheet.step(F_XD2, RESISTANCE_CLAUSE, f_xk2 / gamma_m)
}

/// Beyond it the wall is one under mainly vertical load.
pub fn greatest_stress(sheet: &mut Sheet, phi: Term, f_d: Term) -> Term {
    sheet.step(GREATEST_STRESS, RESISTANCE_CLAUSE, 0.15 * phi * f_d)
}

pub fn f_xd1_apparent(sheet: &mut Sheet, f_xd1: Term, sigma_d: Term, greatest: Term) -> Term {
    sheet.step(
        F_XD1_APPARENT,
        RESISTANCE_CLAUSE,
        f_xd1 + min(sigma_d, greatest),
    )
}

pub fn m_rd1(sheet: &mut Sheet, f_xd1: Term, t: Term) -> Term {
    sheet.step(M_RD1, RESISTANCE_CLAUSE, f_xd1 * t.squared() / 6.0)
}

pub fn m_rd2(sheet: &mut Sheet, f_xd2: Term, t: Term) -> Term {
    sheet.step(M_RD2, RESISTANCE_CLAUSE, f_xd2 * t.squared() / 6.0)
}

/// The tables begin at μ = 0.05, so a greater strength sideways does not count.
pub fn f_xd2_counted(sheet: &mut Sheet, f_xd1: Term, f_xd2: Term) -> Term {
    if (f_xd1 / f_xd2).below(LEAST_MU).holds() {
        return sheet.step(F_XD2_COUNTED, MOMENT_CLAUSE, f_xd1 / LEAST_MU);
    }
    f_xd2
}

/// The tables end at 1, so a greater strength upwards does not count.
pub fn mu(sheet: &mut Sheet, f_xd1: Term, f_xd2: Term) -> Term {
    sheet.step(MU, MOMENT_CLAUSE, min(f_xd1 / f_xd2, 1.0))
}

/// For a panel that is held on three or four edges, with μ above 0.
pub fn alpha_2(sheet: &mut Sheet, edges: Edges, h: Term, l: Term, mu: Term) -> Term {
    let r = sheet.step(RATIO_R, STATICS, h / l / mu.sqrt());
    let by_yield_lines = match (edges.sides.held(), edges.ends.held()) {
        (2, 2) => on_four_edges(sheet, edges, r),
        (2, _) => {
            let s = edges.sides.restraint(sheet, SIDES);
            on_three_edges(sheet, r, s, edges.ends.firmer())
        }
        _ => {
            let s = edges.ends.restraint(sheet, ENDS);
            let turned = sheet.step(TURNED, STATICS, 1.0 / r);
            r.squared() * on_three_edges(sheet, turned, s, edges.sides.firmer())
        }
    };
    let alpha_2 =
        allowance(sheet, h / l, mu).map_or(by_yield_lines, |factor| factor * by_yield_lines);
    sheet.step(ALPHA_2, MOMENT_CLAUSE, alpha_2)
}

fn on_four_edges(sheet: &mut Sheet, edges: Edges, r: Term) -> Term {
    let across = 2.0 / edges.sides.restraint(sheet, SIDES).sqrt();
    let upwards = 2.0 * r / edges.ends.restraint(sheet, ENDS).sqrt();
    let a = sheet.step(SHORT, STATICS, min(across, upwards));
    let b = sheet.step(LONG, STATICS, max(across, upwards));
    a.squared() / 24.0 * ((3.0 + (a / b).squared()).sqrt() - a / b).squared()
}

/// `s` is the restraint of the two edges beside the free one, and `opposite` the edge across from it.
fn on_three_edges(sheet: &mut Sheet, r: Term, s: Term, opposite: Edge) -> Term {
    let i = sheet.found(OPPOSITE, STATICS, opposite.restraint().value());
    let p = sheet.step(PARAMETER, STATICS, s * r.squared());
    let fork = r * (((1.0 + i).squared() + 3.0 * p * (1.0 + i)).sqrt() - (1.0 + i)) / p;
    let y = sheet.step(FORK, STATICS, min(r, fork));
    let a = sheet.step(
        REACH,
        STATICS,
        min(
            ((p.squared() + 3.0 * p * (3.0 + i)).sqrt() - p) / (3.0 + i),
            1.0,
        ),
    );
    let meeting = sheet.step(
        MEETING,
        STATICS,
        (r / 2.0 - y / 6.0) / (s * r + (1.0 + i) / y),
    );
    let apart = sheet.step(
        APART,
        STATICS,
        r * (0.5 - a / 6.0) / (s * r / a + (a + i) / r),
    );
    max(meeting, apart)
}

/// From h/l = 2 and up to μ = 0.25 the yield lines are up to 4.2 % under the tables, so 5 % is added. As between the
/// tables' cells, it grows from nothing at h/l = 1.75 and at μ = 0.3.
fn allowance(sheet: &mut Sheet, aspect: Term, mu: Term) -> Option<Term> {
    let applies = aspect.value() > 1.75 && mu.value() < 0.3;
    let share = || min((aspect - 1.75) / 0.25, 1.0) * min((0.3 - mu) / 0.05, 1.0);
    applies.then(|| sheet.step(ALLOWANCE, MOMENT_CLAUSE, 1.0 + 0.05 * share()))
}

/// The moment upwards is μ times this, and so uses as much of its resistance, or less.
pub fn m_ed2(sheet: &mut Sheet, alpha_2: Term, w: Term, l: Term) -> Term {
    sheet.step(M_ED2, MOMENT_CLAUSE, alpha_2 * w * l.squared())
}

pub fn m_ed1(sheet: &mut Sheet, mu: Term, m_ed2: Term) -> Term {
    sheet.step(M_ED1, MOMENT_CLAUSE, mu * m_ed2)
}

/// At the better held of two edges. A panel with the moment `m_ed` in that direction gives it no more than the deepest
/// point of a triangle between yield lines.
pub fn v_ed(sheet: &mut Sheet, edges: Pair, w: Term, span: Term, m_ed: Option<Term>) -> Term {
    let of_a_strip = match edges.held() {
        2 => edges.greatest_reaction() * w * span,
        _ => w * span,
    };
    let Some(m_ed) = m_ed else {
        return sheet.step(V_ED, STATICS, of_a_strip);
    };
    let factor = if edges.firmer() == Edge::Fixed {
        12.0
    } else {
        6.0
    };
    sheet.step(
        V_ED,
        SHEAR_CLAUSE,
        min(of_a_strip, (factor * w * m_ed).sqrt()),
    )
}
