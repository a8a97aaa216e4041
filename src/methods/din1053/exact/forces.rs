//! The forces at head, mid-height and foot: as given, or formed from the slabs' loads.

use super::Wall;
use super::fields::*;
use crate::calc::prelude::*;
use crate::codes::din1053::node::{self, FRAME_CLAUSE, Frame, M_Z, RULE_CLAUSE, Span};
use crate::codes::din1053::{self as din};
use crate::codes::masonry::Slab;
use crate::codes::sources::{DIN_1053, HANDBOOK, STATICS};

vars! {
    WIND_PRESSURE = "M_wD", "M_wD", KNM, "Moment from wind pressure", "Moment aus Winddruck";
    WIND_SUCTION = "M_wS", "M_wS", KNM, "Moment from wind suction", "Moment aus Windsog";
    REACTION = "A_Z", "A_Z", KN_M, "Reaction of the slab at the head", "Auflagerkraft der Decke am Kopf";
    FROM_HEAD_NODE = "M_node_head", "M_K", KNM_M, "Wall moment from the node at the head", "Wandmoment aus dem Kopfknoten";
    FROM_FOOT_NODE = "M_node_foot", "M_F", KNM_M, "Wall moment from the node at the foot", "Wandmoment aus dem Fußknoten";
    FORCE_HEAD = "N_head", "N_o", KN, "Normal force at the head", "Normalkraft am Kopf";
    FORCE_MID = "N_mid", "N_m", KN, "Normal force at mid-height", "Normalkraft in der Mitte";
    FORCE_FOOT = "N_foot", "N_u", KN, "Normal force at the foot", "Normalkraft am Fuß";
    MOMENT_HEAD = "M_head", "M_o,ges", KNM, "Moment at the head", "Moment am Kopf";
    MOMENT_MID = "M_mid", "M_m,ges", KNM, "Moment at mid-height", "Moment in der Mitte";
    MOMENT_FOOT = "M_foot", "M_u,ges", KNM, "Moment at the foot", "Moment am Fuß";
}

#[derive(Clone, Copy, Debug)]
pub struct Cut {
    pub n: Term,
    pub m: Term,
    pub in_plane: Option<Term>,
}

/// Where the imposed load stands. The slab at the foot always has all of it.
#[derive(Clone, Copy, Debug)]
pub struct Pattern {
    pub name: &'static str,
    loads_storeys_above: bool,
    /// Whether the slab at the head has all of it, or half.
    loads_head_fully: bool,
}

const PATTERNS: [Option<Pattern>; 4] = [
    Some(Pattern {
        name: "g, p/2",
        loads_storeys_above: false,
        loads_head_fully: false,
    }),
    Some(Pattern {
        name: "g, p",
        loads_storeys_above: false,
        loads_head_fully: true,
    }),
    Some(Pattern {
        name: "g + p, p/2",
        loads_storeys_above: true,
        loads_head_fully: false,
    }),
    Some(Pattern {
        name: "g + p, p",
        loads_storeys_above: true,
        loads_head_fully: true,
    }),
];

#[derive(Clone, Copy, Debug)]
enum Nodes {
    /// The eccentricity of the reactions.
    FivePercent(Term),
    Frame(Frame),
}

#[derive(Clone, Copy, Debug)]
pub struct Formed {
    nodes: Nodes,
    slab: Slab,
    share: Term,
    wall_weight: Term,
    slab_ends_here: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Moments {
    Given,
    Formed(Formed),
}

impl Moments {
    pub(super) fn read(inputs: &Inputs, sheet: &mut Sheet, wall: &Wall) -> Result<Self, Missing> {
        let source: Origin = inputs.choice(&MOMENTS)?;
        if source == Origin::Given {
            return Ok(Self::Given);
        }
        sheet.heading("Nodes", "Knoten");
        if wall.sides.is_none() {
            let text = phrase!(
                "A free-standing wall has no slab at its head.",
                "Eine freistehende Wand hat am Kopf keine Decke."
            );
            sheet.say(
                Message::invalid("free-standing", text)
                    .about(&MOMENTS)
                    .hint(phrase!("Give the moments.", "Die Momente angeben.")),
            );
        }
        let (length, other) = (inputs.term(&SLAB_SPAN)?, inputs.maybe_term(&OTHER_SPAN));
        let nodes = if source == Origin::FivePercent {
            let rule = Rule::scope("imposed-load", "Imposed load", "Verkehrslast", RULE_CLAUSE)
                .about(&IMPOSED_LOAD)
                .hint(
                    "Take the moments from the frame.",
                    "Die Momente am Rahmen ermitteln.",
                );
            sheet.require_or_assume(&rule, inputs.maybe_term(&IMPOSED_LOAD), |load| {
                load.at_most(qty(5.0, KN_M2))
            });
            if wall.a.below(wall.d).holds() {
                let text = phrase!(
                    "The 5 % rule is only a rough guide where the slab bears on part of the wall.",
                    "Bei teilweise aufliegender Decke ist die 5-%-Regel nur eine grobe Näherung."
                );
                let hint = phrase!(
                    "Give the moments, with the offset of the bearing.",
                    "Die Momente samt Versatz des Auflagers angeben."
                );
                sheet.say(
                    Message::warning("part-bearing", text)
                        .about(&MOMENTS)
                        .hint(hint)
                        .cite(RULE_CLAUSE),
                );
            }
            Nodes::FivePercent(node::five_percent(
                sheet,
                length,
                other,
                inputs.flag(&TWO_WAY),
            ))
        } else {
            let span = Span {
                length,
                far_end: inputs.choice(&FAR_END)?,
            };
            let other = other
                .zip(inputs.maybe_choice(&OTHER_FAR_END))
                .map(|(length, far_end)| Span { length, far_end });
            let (slab, masonry) = (
                [inputs.term(&SLAB_MODULUS)?, inputs.term(&SLAB_THICKNESS)?],
                [din::modulus(sheet, wall.sigma_0), wall.d],
            );
            Nodes::Frame(Frame::new(sheet, span, other, slab, masonry, wall.h))
        };
        Ok(Self::Formed(Formed {
            nodes,
            slab: inputs.choice(&SLAB)?,
            share: inputs.term(&NODE_SHARE)?,
            wall_weight: inputs.term(&WALL_WEIGHT)?,
            slab_ends_here: other.is_none(),
        }))
    }

    /// The cases that one row of the loads leads to.
    pub fn patterns(&self) -> &'static [Option<Pattern>] {
        if matches!(self, Self::Given) {
            &[None]
        } else {
            &PATTERNS
        }
    }

    pub(super) fn forces(
        &self,
        load: &Inputs,
        pattern: Option<Pattern>,
        sheet: &mut Sheet,
        wall: &Wall,
    ) -> Result<[Cut; 3], Missing> {
        let formed = if let Self::Formed(formed) = self {
            pattern.map(|pattern| (formed, pattern))
        } else {
            None
        };
        let (forces, moments) = match formed {
            Some((formed, pattern)) => formed.forces(load, pattern, sheet, wall)?,
            None => (
                [load.term(&N_HEAD)?, load.term(&N_MID)?, load.term(&N_FOOT)?],
                [load.term(&M_HEAD)?, load.term(&M_MID)?, load.term(&M_FOOT)?],
            ),
        };
        let slab_ends_here = formed.is_some_and(|(formed, _)| formed.slab_ends_here);
        let wind = wind_moments(
            load,
            sheet,
            wall,
            [slab_ends_here, slab_ends_here || formed.is_none()],
        );
        let vars = [MOMENT_HEAD, MOMENT_MID, MOMENT_FOOT];
        Ok([0, 1, 2].map(|index| {
            let m = match (wind.map(|wind| wind(index, moments[index])), formed) {
                (None, None) => moments[index],
                (with_wind, _) => sheet.step(
                    vars[index],
                    HANDBOOK.clause("6.6.3"),
                    with_wind.unwrap_or(moments[index]),
                ),
            };
            Cut {
                n: forces[index],
                m,
                in_plane: load.maybe_term(IN_PLANE_MOMENTS[index]),
            }
        }))
    }
}

/// A function that adds the wind's moment to that of a section, in the worse direction.
fn wind_moments(
    load: &Inputs,
    sheet: &mut Sheet,
    wall: &Wall,
    [slab_ends_here, may_be_outer]: [bool; 2],
) -> Option<impl Fn(usize, Term) -> Term + Copy + use<>> {
    let Some(pressure) = load.maybe_term(&PRESSURE_ACROSS) else {
        if may_be_outer
            && (wall.d.below(qty(240.0, MM)).holds() || wall.h.above(qty(3.0, M)).holds())
        {
            let text = phrase!(
                "An outer wall this thin or high, or in a building over 20 m, must also carry wind across it.",
                "Eine so dünne oder hohe Außenwand, oder eine in einem Gebäude über 20 m, muss auch Wind quer zur Wand tragen."
            );
            sheet.say_once(
                Message::warning("wind-needed", text)
                    .about(&PRESSURE_ACROSS)
                    .hint(phrase!(
                        "Enter the wind, unless the moments hold it.",
                        "Den Wind eingeben, falls die Momente ihn nicht enthalten."
                    ))
                    .cite(DIN_1053.clause("7.3")),
            );
        }
        return None;
    };
    // A held wall takes half of w·h²/8 in the span and half at its ends; a free-standing one is a cantilever.
    let is_held = wall.sides.is_some();
    let (divisor, clause) = if is_held {
        (16.0, DIN_1053.clause("7.2.5"))
    } else {
        (2.0, STATICS)
    };
    let mut moment =
        |var, w: Term| sheet.step(var, clause, w * wall.b * wall.h.squared() / divisor);
    let from_pressure = moment(WIND_PRESSURE, pressure);
    let from_suction = load
        .maybe_term(&SUCTION)
        .map(|suction| moment(WIND_SUCTION, suction));
    Some(move |index: usize, m: Term| {
        let greater = from_suction.map_or(from_pressure, |suction| max(from_pressure, suction));
        match (index, from_suction.filter(|_| slab_ends_here)) {
            (0, _) if !is_held => m,
            (1, _) if !is_held => m.abs() + greater / 4.0,
            // Where a slab ends, pressure turns the head the way that the slab does, and suction the foot.
            (0, Some(suction)) => max(m + from_pressure, suction - m),
            (2, Some(suction)) => max(m + suction, from_pressure - m),
            _ => m.abs() + greater,
        }
    })
}

impl Formed {
    fn forces(
        &self,
        load: &Inputs,
        pattern: Pattern,
        sheet: &mut Sheet,
        wall: &Wall,
    ) -> Result<([Term; 3], [Term; 3]), Missing> {
        sheet.heading("Forces", "Schnittgrößen");
        let (a_g, a_p, clause) = (
            load.term(&G_REACTION)?,
            load.term(&P_REACTION)?,
            HANDBOOK.clause("6.6.3"),
        );
        // Over an inner wall, the frame's other pattern moves the load to the other span rather than take it away.
        let keeps_reaction = pattern.loads_storeys_above
            && !self.slab_ends_here
            && matches!(self.nodes, Nodes::Frame(_));
        let reaction = sheet.step(
            REACTION,
            clause,
            if pattern.loads_head_fully || keeps_reaction {
                a_g + a_p
            } else {
                a_g + a_p / 2.0
            },
        );
        let above = if pattern.loads_storeys_above {
            load.term(&G_ABOVE)? + load.term(&P_ABOVE)?
        } else {
            load.term(&G_ABOVE)?
        };
        let n_head = sheet.step(FORCE_HEAD, clause, (above + reaction) * wall.b);
        let weight = self.wall_weight * wall.b * wall.h;
        let forces = [
            n_head,
            sheet.step(FORCE_MID, clause, n_head + weight / 2.0),
            sheet.step(FORCE_FOOT, clause, n_head + weight),
        ];

        let at_foot = load.maybe_term(&FOOT_REACTION).unwrap_or(a_g + a_p);
        let head = self.wall_moment(
            load,
            sheet,
            FROM_HEAD_NODE,
            self.slab,
            reaction,
            pattern.loads_head_fully,
        )?;
        let foot = self.wall_moment(load, sheet, FROM_FOOT_NODE, Slab::Floor, at_foot, true)?;
        Ok((
            forces,
            [head * wall.b, (head - foot) / 2.0 * wall.b, foot * wall.b],
        ))
    }

    fn wall_moment(
        &self,
        load: &Inputs,
        sheet: &mut Sheet,
        var: &'static Var,
        level: Slab,
        reaction: Term,
        is_full: bool,
    ) -> Result<Term, Missing> {
        let shared = |moment: Term| {
            if level == Slab::Roof {
                moment
            } else {
                self.share * moment
            }
        };
        let frame = match self.nodes {
            Nodes::FivePercent(e_z) => {
                let node = sheet.step(M_Z, RULE_CLAUSE, reaction * e_z);
                return Ok(sheet.step(var, RULE_CLAUSE, shared(node)));
            }
            Nodes::Frame(frame) => frame,
        };
        let (g, p) = (load.term(&G_SLAB)?, load.term(&P_SLAB)?);
        let patterns = [[g + p, g + p / 2.0], [g + p / 2.0, g + p]];
        let [first, second] = patterns.map(|loads| {
            Sheet::silently(|sheet| frame.node_moment(sheet, level, loads))
                .value()
                .abs()
        });
        // The full pattern is the one with the greater moment.
        let node = frame.node_moment(
            sheet,
            level,
            patterns[usize::from((first >= second) != is_full)],
        );
        Ok(sheet.step(var, FRAME_CLAUSE, shared(num(2.0) / 3.0 * node)))
    }
}
