//! The stresses under a resultant that stands: linear without tension, or as a block; and the shear at a junction.

use super::profile::Strip;
use super::section::{Effective, Resultant, Section};
use super::{End, JUNCTION_CLAUSE};
use crate::calc::prelude::*;
use crate::codes::sources::STATICS;

vars! {
    KERN = "e_kern", "e_K", M, "Eccentricity at which the joint opens", "Ausmitte, ab der die Fuge klafft";
    EDGE = "sigma_R", "σ_R", N_MM2, "Edge stress", "Randspannung";
    FAR_EDGE = "sigma_R_far", "σ_R,2", N_MM2, "Stress at the other edge", "Spannung am anderen Rand";
    STATIC_MOMENT = "S_0", "S_0", M3, "Static moment of the compressed part, about its neutral axis", "Statisches Moment des überdrückten Teils um die Nulllinie";
    INERTIA = "I_0", "I_0", M4, "Its second moment about that axis", "Sein Flächenmoment 2. Grades um diese Linie";
    COMPRESSED = "l_c_lin", "l_c,lin", M, "Compressed length, from equilibrium", "Überdrückte Länge aus dem Gleichgewicht";
    IN_WEB = "N_web", "N_S", KN, "Normal force in the web", "Normalkraft im Steg";
    HALF_OPEN = "c_N_min", "c_N,min", M, "Resultant from the edge, with the joint open to the centroid", "Randabstand der Resultierenden, wenn die Fuge bis zum Schwerpunkt klafft";
    E_MAX = "e_max", "e_zul", M, "Greatest eccentricity", "Zulässige Ausmitte";
    BLOCK = "l_c_pl", "l_c,pl", M, "Length of the stress block whose centroid is the resultant", "Länge des Spannungsblocks mit dem Schwerpunkt in der Resultierenden";
    BLOCK_AREA = "A_pl", "A_pl", M2, "Area of the stress block", "Fläche des Spannungsblocks";
    IN_WEB_PLASTIC = "N_web_pl", "N_S,pl", KN, "Force of the block in the web", "Kraft des Blocks im Steg";
    S_LEFT = "S_left", "S_l", M3, "Static moment of the left flange", "Statisches Moment des linken Flanschs";
    S_RIGHT = "S_right", "S_r", M3, "Static moment of the right flange", "Statisches Moment des rechten Flanschs";
    I_LEFT = "I_left", "I_c,l", M4, "Second moment of the compressed part, which governs", "Flächenmoment des maßgebenden überdrückten Teils";
    I_RIGHT = "I_right", "I_c,r", M4, "Second moment of the compressed part, which governs", "Flächenmoment des maßgebenden überdrückten Teils";
    F_LEFT = "F_left", "F_l", KN, "Force of the stresses in the left overhangs", "Kraft der Spannungen in den linken Überständen";
    F_RIGHT = "F_right", "F_r", KN, "Force of the stresses in the right overhangs", "Kraft der Spannungen in den rechten Überständen";
    TAU_LEFT = "tau_left", "τ_l", N_MM2, "Shear stress at the left junction", "Schubspannung am linken Anschnitt";
    TAU_RIGHT = "tau_right", "τ_r", N_MM2, "Shear stress at the right junction", "Schubspannung am rechten Anschnitt";
}

#[derive(Clone, Copy, Debug)]
pub struct Linear {
    pub resultant: Resultant,
    pub edge: Term,
    /// At the other edge; none where the joint is open.
    pub far_edge: Option<Term>,
    /// The compressed length.
    pub l_c: Term,
}

#[derive(Clone, Copy, Debug)]
pub struct Block {
    pub length: Term,
    pub area: Term,
}

struct JunctionVars {
    static_moment: &'static Var,
    inertia: &'static Var,
    force: &'static Var,
    stress: &'static Var,
}

impl Linear {
    /// The depth at which the stress would be zero; it may lie beyond the section, or nowhere.
    fn neutral_axis(&self) -> f64 {
        let drop = self.edge.value() - self.far_edge.map_or(0.0, Term::value);
        self.l_c.value() * self.edge.value() / drop
    }

    fn force_in(&self, strip: Strip) -> f64 {
        let (from, to) = (strip.from, strip.to.min(self.l_c.value()));
        let mean = self.edge.value() * (1.0 - from.midpoint(to) / self.neutral_axis());
        mean * strip.width * (to - from).max(0.0)
    }
}

impl Section {
    pub fn linear(&self, sheet: &mut Sheet, resultant: Resultant) -> Linear {
        let (n, e, near) = (resultant.n.total, resultant.e, resultant.centroid_from_edge);
        let kern = sheet.step(KERN, STATICS, self.inertia / (self.area * (self.l - near)));
        if sheet.given(e.at_most(kern)) {
            let far_edge = n / self.area - n * e * (self.l - near) / self.inertia;
            return Linear {
                resultant,
                edge: sheet.step(EDGE, STATICS, n / self.area + n * e * near / self.inertia),
                far_edge: Some(sheet.step(FAR_EDGE, STATICS, far_edge)),
                l_c: self.l,
            };
        }
        let profile = self.seen_from(resultant.edge);
        let depth = profile.open_joint(resultant.from_edge.value());
        let part = profile.up_to(depth);
        let s_0 = sheet.found(STATIC_MOMENT, STATICS, part.static_moment(depth));
        let i_0 = sheet.found(INERTIA, STATICS, part.inertia_about(depth));
        let l_c = sheet.step(COMPRESSED, STATICS, resultant.from_edge + i_0 / s_0);
        Linear {
            resultant,
            edge: sheet.step(EDGE, STATICS, n * l_c / s_0),
            far_edge: None,
            l_c,
        }
    }

    /// Only this part of the normal force gives the web friction.
    pub fn force_in_web(&self, sheet: &mut Sheet, linear: &Linear) -> Term {
        let both_edges = linear.far_edge.map_or(linear.edge, |far| linear.edge + far);
        sheet.step(IN_WEB, STATICS, both_edges / 2.0 * self.t * linear.l_c)
    }

    /// The eccentricity that opens the joint up to the centroid.
    pub fn e_max(&self, sheet: &mut Sheet, resultant: &Resultant, clause: Clause) -> Term {
        let (profile, centroid) = (self.seen_from(resultant.edge), resultant.centroid_from_edge);
        let least = profile.resultant_of_triangle(centroid.value());
        let least = sheet.found(HALF_OPEN, STATICS, least);
        sheet.step(E_MAX, clause, centroid - least)
    }

    pub fn block(&self, sheet: &mut Sheet, resultant: &Resultant) -> Block {
        let profile = self.seen_from(resultant.edge);
        let length = sheet.found(BLOCK, STATICS, profile.block(resultant.from_edge.value()));
        let mut area = self.t * length;
        if let Some(near) = self.flanges.at(resultant.edge) {
            area = area + near.b * min(near.t, length);
        }
        if let Some(far) = self.flanges.at(resultant.edge.other())
            && length.value() > self.l.value() - far.t.value()
        {
            area = area + far.b * (length + far.t - self.l);
        }
        Block {
            length,
            area: sheet.step(BLOCK_AREA, STATICS, area),
        }
    }

    pub fn block_in_web(&self, sheet: &mut Sheet, n: Term, block: Block) -> Term {
        sheet.step(
            IN_WEB_PLASTIC,
            STATICS,
            n * self.t * block.length / block.area,
        )
    }

    /// The force of the stresses in a flange's overhangs, over their length.
    pub fn per_length_of_flange(&self, end: End, linear: &Linear) -> f64 {
        self.flanges.at(end).map_or(0.0, |flange| {
            let overhangs = self.overhangs(end, flange, linear.resultant.edge);
            linear.force_in(overhangs) / overhangs.width
        })
    }

    /// As they lie from the compressed `edge`.
    fn overhangs(&self, end: End, flange: Effective, edge: End) -> Strip {
        let from = match end == edge {
            true => 0.0,
            false => self.l.value() - flange.t.value(),
        };
        Strip {
            from,
            to: from + flange.t.value(),
            width: flange.b.value(),
        }
    }

    /// From V·S/I, or from what the overhangs take or give over the height above, whichever is more.
    ///
    /// The joint closes further up, so S/I is the greater of the whole and the compressed section.
    pub fn junction_stress(
        &self,
        sheet: &mut Sheet,
        end: End,
        flange: Effective,
        linear: &Linear,
        v: Term,
    ) -> Term {
        let vars = junction_vars(end);
        let (edge, l) = (linear.resultant.edge, self.l.value());
        let overhangs = self.overhangs(end, flange, edge);
        let whole_flange = Strip {
            width: overhangs.width + self.t.value(),
            ..overhangs
        };
        let depth = linear.l_c.value();
        let compressed = self.seen_from(edge).up_to(depth);
        let open = whole_flange.static_moment(depth, compressed.centroid());
        let closed = whole_flange.static_moment(l, linear.resultant.centroid_from_edge.value());
        let open_governs = linear.far_edge.is_none()
            && open.abs() / compressed.inertia() > closed.abs() / self.inertia.value();
        let (s, i) = match open_governs {
            true => (
                open,
                sheet.found(vars.inertia, STATICS, compressed.inertia()),
            ),
            false => (closed, self.inertia),
        };
        let s = sheet.found(vars.static_moment, STATICS, s.abs());

        let force = sheet.found(vars.force, STATICS, linear.force_in(overhangs));
        let handed_over = match linear.resultant.n.of_flanges.at(end) {
            Some(own) => (force - own).abs(),
            None => force,
        };
        let flow = max(v * s / i, handed_over / self.height_above);
        sheet.step(vars.stress, JUNCTION_CLAUSE, flow / flange.junction)
    }
}

fn junction_vars(end: End) -> JunctionVars {
    match end {
        End::Left => JunctionVars {
            static_moment: S_LEFT,
            inertia: I_LEFT,
            force: F_LEFT,
            stress: TAU_LEFT,
        },
        End::Right => JunctionVars {
            static_moment: S_RIGHT,
            inertia: I_RIGHT,
            force: F_RIGHT,
            stress: TAU_RIGHT,
        },
    }
}
