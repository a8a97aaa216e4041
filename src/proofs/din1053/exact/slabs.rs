//! The forces in a wall from the loads of its slabs, by the 5 % rule or at a frame.

use super::ExactWall;
use super::forces::{Cut, Cuts, FORCES_CLAUSE, Moments};
use crate::calc::prelude::*;
use crate::codes::din1053::node::{
    self, FRAME_CLAUSE, Frame, M_Z, Member, RULE_CLAUSE, Span, SpanLoads,
};
use crate::codes::din1053::{self as din};
use crate::codes::masonry::Slab;
use crate::codes::topics;
use crate::model::wall::Wall;
use crate::proofs::din1053::outline::Outline;

vars! {
    REACTION = "A_Z", "A_Z", KN_M, "Reaction of the slab at the head", "Auflagerkraft der Decke am Kopf";
    FROM_HEAD_NODE = "M_node_head", "M_K", KNM_M, "Wall moment from the node at the head", "Wandmoment aus dem Kopfknoten";
    FROM_FOOT_NODE = "M_node_foot", "M_F", KNM_M, "Wall moment from the node at the foot", "Wandmoment aus dem Fußknoten";
    FORCE_HEAD = "N_head", "N_o", KN, "Normal force at the head", "Normalkraft am Kopf";
    FORCE_MID = "N_mid", "N_m", KN, "Normal force at mid-height", "Normalkraft in der Mitte";
    FORCE_FOOT = "N_foot", "N_u", KN, "Normal force at the foot", "Normalkraft am Fuß";
}

const MOMENTS: Topic = Topic::new("options", "moments");
const ON_SLABS: Topic = Topic::new("loads", "g_slab");

const GREATEST_IMPOSED: Term = qty(5.0, KN_M2);
const IMPOSED_LOAD: Rule = Rule::scope("imposed-load", "Imposed load", "Verkehrslast", RULE_CLAUSE)
    .on(topics::IMPOSED_LOAD)
    .hint(
        "Take the moments from the frame.",
        "Die Momente am Rahmen ermitteln.",
    );

/// The slabs at head and foot, which are alike. `other` is the span on the other side of an inner wall.
#[derive(Clone, Copy, Debug)]
pub enum NodeModel {
    FivePercent {
        span: Term,
        other: Option<Term>,
        is_two_way: bool,
    },
    Frame {
        span: Span,
        other: Option<Span>,
        slab: Member,
    },
}

#[derive(Clone, Copy, Debug)]
pub struct SlabSetup {
    pub model: NodeModel,
    /// Of a floor node's moment, for this wall.
    pub share: Term,
    /// Per area of wall.
    pub wall_weight: Term,
}

/// A permanent load and an imposed one.
#[derive(Clone, Copy, Debug)]
pub struct Load {
    pub g: Term,
    pub p: Term,
}

/// Service loads per metre of wall.
#[derive(Clone, Copy, Debug)]
pub struct SlabLoads {
    pub from_above: Load,
    pub reaction: Load,
    /// The whole reaction of the slab at the foot; none if it is that at the head.
    pub reaction_at_foot: Option<Term>,
    /// Per area. The frame needs it.
    pub on_slabs: Option<Load>,
}

/// How much imposed load a slab has. Half of it counts as permanent for the moments at the nodes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Imposed {
    None,
    Half,
    Full,
}

/// Where the imposed load stands.
#[derive(Clone, Copy, Debug)]
pub struct Pattern {
    pub name: &'static str,
    loads_storeys_above: bool,
    at_head: Imposed,
    at_foot: Imposed,
}

/// Those of the handbook's example 6.6.
pub const PATTERNS: [Pattern; 4] = [
    Pattern {
        name: "g, p/2",
        loads_storeys_above: false,
        at_head: Imposed::Half,
        at_foot: Imposed::Full,
    },
    Pattern {
        name: "g, p",
        loads_storeys_above: false,
        at_head: Imposed::Full,
        at_foot: Imposed::Full,
    },
    Pattern {
        name: "g + p, p/2",
        loads_storeys_above: true,
        at_head: Imposed::Half,
        at_foot: Imposed::Full,
    },
    FULL_SLABS,
];

pub const FULL_SLABS: Pattern = Pattern {
    name: "g + p, p",
    loads_storeys_above: true,
    at_head: Imposed::Full,
    at_foot: Imposed::Full,
};

/// With less load on the slab at the foot, its moment balances less of the head's at mid-height.
pub const LIGHT_FOOT_PATTERNS: [Pattern; 2] = [
    Pattern {
        name: "g, p | p/2",
        loads_storeys_above: false,
        at_head: Imposed::Full,
        at_foot: Imposed::Half,
    },
    Pattern {
        name: "g + p, p | p/2",
        loads_storeys_above: true,
        at_head: Imposed::Full,
        at_foot: Imposed::Half,
    },
];

/// No imposed load may hold a wall against what pushes it over.
pub const EMPTY_SLABS: Pattern = Pattern {
    name: "g",
    loads_storeys_above: false,
    at_head: Imposed::None,
    at_foot: Imposed::None,
};

impl Pattern {
    /// Of a slab at the foot that has this reaction under its full load.
    pub fn reaction_at_foot(self, Load { g, p }: Load) -> Term {
        match self.at_foot {
            Imposed::Full => g + p,
            Imposed::Half => g + p / 2.0,
            Imposed::None => g,
        }
    }
}

#[derive(Clone, Copy, Debug)]
enum Nodes {
    FivePercent { e_z: Term },
    Frame(Frame),
}

/// One slab where it meets the wall.
#[derive(Clone, Copy, Debug)]
struct Node {
    level: Slab,
    reaction: Term,
    imposed: Imposed,
}

#[derive(Clone, Copy, Debug)]
pub struct Slabs {
    pub moments: Moments,
    nodes: Nodes,
    above: Slab,
    share: Term,
    wall_weight: Term,
    /// The greatest imposed reaction that agrees with the limit of the 5 % rule, where that is only assumed.
    greatest_reaction: Option<Term>,
}

impl Slabs {
    pub fn prepare(sheet: &mut Sheet, wall: &Wall, exact: &ExactWall, setup: SlabSetup) -> Self {
        sheet.heading("Nodes", "Knoten");
        if exact.is_free_standing() {
            sheet.say(no_slab_at_head());
        }
        let mut greatest_reaction = None;
        let (nodes, runs_on) = match setup.model {
            NodeModel::FivePercent {
                span,
                other,
                is_two_way,
            } => {
                sheet.require_or_assume(&IMPOSED_LOAD, wall.site.imposed_load, |p| {
                    p.at_most(GREATEST_IMPOSED)
                });
                if wall.site.imposed_load.is_none() {
                    // No support takes more than 5/8 of a span.
                    let spans = other.map_or(span, |other| span + other);
                    greatest_reaction = Some(0.625 * spans * GREATEST_IMPOSED);
                }
                if exact.outline.bears_partly() {
                    sheet.say(part_bearing());
                }
                let e_z = node::five_percent(sheet, span, other, is_two_way);
                (Nodes::FivePercent { e_z }, other.is_some())
            }
            NodeModel::Frame { span, other, slab } => {
                let masonry = Member {
                    modulus: din::modulus(sheet, exact.sigma_0),
                    thickness: wall.t,
                };
                let k_1 = node::k_1(sheet, slab, span.length, masonry, wall.h);
                (Nodes::Frame(Frame { span, other, k_1 }), other.is_some())
            }
        };
        Self {
            moments: if runs_on {
                Moments::SlabRunsOn
            } else {
                Moments::SlabEnds
            },
            nodes,
            above: wall.slab.kind,
            share: setup.share,
            wall_weight: setup.wall_weight,
            greatest_reaction,
        }
    }

    /// The limit on the imposed load is not assumed against the slab's reaction.
    pub fn require_ordinary_load(&self, sheet: &mut Sheet, reaction: Load) {
        if let Some(greatest) = self.greatest_reaction
            && reaction.p.above(greatest).holds()
        {
            sheet.say_once(heavy_reaction(reaction.p));
        }
    }

    pub fn forces(
        &self,
        sheet: &mut Sheet,
        wall: &Outline,
        loads: SlabLoads,
        pattern: Pattern,
    ) -> Result<Cuts, Missing> {
        sheet.heading("Forces", "Schnittgrößen");
        let reaction = sheet.step(
            REACTION,
            FORCES_CLAUSE,
            self.reaction(loads.reaction, pattern),
        );
        let mut from_above = loads.from_above.g;
        if pattern.loads_storeys_above {
            from_above = from_above + loads.from_above.p;
        }
        let weight = match wall.openings_area {
            Some(openings) => self.wall_weight * max(wall.b * wall.h - openings, 0.0),
            None => self.wall_weight * wall.b * wall.h,
        };
        let n_head = sheet.step(FORCE_HEAD, FORCES_CLAUSE, (from_above + reaction) * wall.b);
        let n_mid = sheet.step(FORCE_MID, FORCES_CLAUSE, n_head + weight / 2.0);
        let n_foot = sheet.step(FORCE_FOOT, FORCES_CLAUSE, n_head + weight);

        let head = Node {
            level: self.above,
            reaction,
            imposed: pattern.at_head,
        };
        let as_at_head = pattern.reaction_at_foot(loads.reaction);
        let foot = Node {
            level: Slab::Floor,
            reaction: loads.reaction_at_foot.unwrap_or(as_at_head),
            imposed: pattern.at_foot,
        };
        let m_head = self.wall_moment(sheet, FROM_HEAD_NODE, head, loads.on_slabs)?;
        let m_foot = self.wall_moment(sheet, FROM_FOOT_NODE, foot, loads.on_slabs)?;
        Ok(Cuts {
            head: Cut {
                n: n_head,
                m: m_head * wall.b,
                in_plane: None,
            },
            mid: Cut {
                n: n_mid,
                m: (m_head - m_foot) / 2.0 * wall.b,
                in_plane: None,
            },
            foot: Cut {
                n: n_foot,
                m: m_foot * wall.b,
                in_plane: None,
            },
        })
    }

    fn reaction(&self, Load { g, p }: Load, pattern: Pattern) -> Term {
        // Over an inner wall, the frame's other pattern moves the load to the other span rather than take it away.
        let is_inner_frame =
            self.moments == Moments::SlabRunsOn && matches!(self.nodes, Nodes::Frame(_));
        match pattern.at_head {
            Imposed::Full => g + p,
            Imposed::Half if is_inner_frame && pattern.loads_storeys_above => g + p,
            Imposed::Half => g + p / 2.0,
            Imposed::None => g,
        }
    }

    fn wall_moment(
        &self,
        sheet: &mut Sheet,
        var: &'static Var,
        node: Node,
        on_slabs: Option<Load>,
    ) -> Result<Term, Missing> {
        let (moment, clause) = match self.nodes {
            Nodes::FivePercent { e_z } => (
                sheet.step(M_Z, RULE_CLAUSE, node.reaction * e_z),
                RULE_CLAUSE,
            ),
            Nodes::Frame(frame) => {
                let loads = span_loads(frame, node, on_slabs.ok_or(Missing(ON_SLABS))?);
                // Cracks leave two thirds of the elastic moment.
                (
                    num(2.0) / 3.0 * frame.node_moment(sheet, node.level, loads),
                    FRAME_CLAUSE,
                )
            }
        };
        Ok(match node.level {
            Slab::Roof => sheet.step(var, clause, moment),
            Slab::Floor => sheet.step(var, clause, self.share * moment),
        })
    }
}

/// One span has all its imposed load, and the other half. The full pattern is the one with the greater moment.
fn span_loads(frame: Frame, node: Node, Load { g, p }: Load) -> SpanLoads {
    let on_own = SpanLoads {
        own: g + p,
        other: g + p / 2.0,
    };
    let on_other = SpanLoads {
        own: g + p / 2.0,
        other: g + p,
    };
    let own_governs =
        size_of_moment(frame, node.level, on_own) >= size_of_moment(frame, node.level, on_other);
    match (node.imposed, own_governs) {
        (Imposed::Full, true) | (Imposed::Half, false) => on_own,
        (Imposed::Full, false) | (Imposed::Half, true) => on_other,
        (Imposed::None, _) => SpanLoads { own: g, other: g },
    }
}

fn size_of_moment(frame: Frame, level: Slab, loads: SpanLoads) -> f64 {
    Sheet::silently(|sheet| frame.node_moment(sheet, level, loads))
        .value()
        .abs()
}

fn no_slab_at_head() -> Message {
    let text = phrase!(
        "A free-standing wall has no slab at its head.",
        "Eine freistehende Wand hat am Kopf keine Decke."
    );
    let hint = phrase!("Give the moments.", "Die Momente angeben.");
    Message::invalid("free-standing", text)
        .about(MOMENTS)
        .hint(hint)
}

fn heavy_reaction(reaction: Term) -> Message {
    let text = phrase!(
        "An imposed reaction of {} points to more than the 5 kN/m² up to which the 5 % rule holds.",
        "Eine Auflagerkraft aus Verkehr von {} deutet auf mehr als die 5 kN/m², bis zu denen die 5-%-Regel gilt.",
        reaction
    );
    let hint = phrase!(
        "Enter the imposed load, or take the moments from the frame.",
        "Die Verkehrslast eingeben oder die Momente am Rahmen ermitteln."
    );
    Message::open(OpenProof::Bending, "heavy-reaction", text)
        .about(topics::IMPOSED_LOAD)
        .hint(hint)
        .cite(RULE_CLAUSE)
}

fn part_bearing() -> Message {
    let text = phrase!(
        "The slab bears on part of the wall. The 5 % rule is applied to that part, and its offset is added at mid-height.",
        "Die Decke liegt nur teilweise auf. Die 5-%-Regel gilt für diesen Teil; sein Versatz kommt in Wandmitte hinzu."
    );
    Message::note("part-bearing", text)
        .about(topics::BEARING_DEPTH)
        .cite(RULE_CLAUSE)
}
