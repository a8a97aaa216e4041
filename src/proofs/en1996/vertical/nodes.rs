//! The moments that the slabs put into a wall, from a frame at each node.

use super::GeneralMethod;
use crate::calc::prelude::*;
use crate::codes::en1996::node::{self, FarEnd, Member};
use crate::codes::rules::Annex;
use crate::model::node::{Footing, Node, NodeMoments, Nodes, Span};

const HEAD_NODE: &Place = &Place {
    id: "node_head",
    title: text("Node at the head", "Knoten am Wandkopf"),
    ..*HEAD
};
const FOOT_NODE: &Place = &Place {
    id: "node_foot",
    title: text("Node at the foot", "Knoten am Wandfuß"),
    ..*FOOT
};

const LOAD_WIDTH: Topic = Topic::new("wall", "load_width");

vars! {
    M_PERMANENT = "M_g", "M_g", KNM, "Moment from the permanent load", "Moment aus ständiger Last";
    M_IMPOSED = "M_q", "M_q", KNM, "Moment from the imposed load", "Moment aus Nutzlast";
    M_OTHER_IMPOSED = "M_q_other", "M_q,2", KNM, "Moment from the imposed load on the other slab", "Moment aus Nutzlast der anderen Decke";
}

impl GeneralMethod<'_> {
    /// Once for a wall, as they are characteristic. None if the nodes are refused.
    pub fn node_moments(
        &self,
        sheet: &mut Sheet,
        nodes: &Nodes<Node>,
    ) -> Option<Nodes<NodeMoments>> {
        if let Some(width) = nodes.head.load_width
            && width.below(self.strut.l).holds()
        {
            sheet.say(narrower_than_wall(width, self.strut.l));
            return None;
        }
        let modulus = match self.strut.modulus() {
            Some(known) => known,
            None => self.wall.masonry.modulus(sheet, &self.strength),
        };
        let mut solve = |place, node| sheet.at(place, |sheet| self.solve(sheet, node, modulus));
        Some(Nodes {
            head: solve(HEAD_NODE, &nodes.head),
            foot: match &nodes.foot {
                Footing::Slab(node) => Footing::Slab(solve(FOOT_NODE, node)),
                Footing::Either(node) => Footing::Either(solve(FOOT_NODE, node)),
                Footing::Ground => Footing::Ground,
            },
        })
    }

    fn solve(&self, sheet: &mut Sheet, node: &Node, modulus: Term) -> NodeMoments {
        let wall = Member {
            modulus,
            width: self.strut.l,
            thickness: match self.rules.annex {
                Annex::Germany => self.strut.a,
                Annex::Austria | Annex::Recommended => self.strut.t,
            },
            length: self.strut.h,
            far_end: FarEnd::Fixed,
        };
        let k_1 = wall.k(sheet, node::K_1);
        let mut walls = k_1;
        if let Some(beyond) = node.beyond {
            let next = Member {
                modulus: beyond.modulus.unwrap_or(modulus),
                thickness: match beyond.t {
                    // It stands on the same bearing.
                    Some(t) if wall.thickness.below(self.strut.t).holds() => min(t, wall.thickness),
                    Some(t) => t,
                    None => wall.thickness,
                },
                length: beyond.h.unwrap_or(wall.length),
                ..wall
            };
            walls = walls + next.k(sheet, node::K_2);
        }

        let member = |span: &Span| Member {
            modulus: node.slab_modulus,
            width: node.load_width.unwrap_or(wall.width),
            thickness: node.slab_thickness,
            length: span.length,
            far_end: span.far_end,
        };
        let slab = member(&node.slab);
        let mut slabs = slab.k(sheet, node::K_3);
        let mut permanent = slab.fixed_end_moment(node.slab.load.permanent);
        let imposed = slab.fixed_end_moment(node.slab.load.imposed);
        let mut other_imposed = None;
        if let Some(span) = &node.other {
            let other = member(span);
            slabs = slabs + other.k(sheet, node::K_4);
            permanent = permanent - other.fixed_end_moment(span.load.permanent);
            other_imposed = Some(other.fixed_end_moment(span.load.imposed));
        }

        let share = node::share(sheet, k_1, walls, slabs);
        NodeMoments {
            permanent: sheet.step(M_PERMANENT, node::CLAUSE, share * permanent),
            imposed: sheet.step(M_IMPOSED, node::CLAUSE, share * imposed),
            other_imposed: other_imposed
                .map(|moment| sheet.step(M_OTHER_IMPOSED, node::CLAUSE, share * moment)),
        }
    }
}

fn narrower_than_wall(width: Term, l: Term) -> Message {
    let text = phrase!(
        "The width of slab, {}, is less than the wall's length, {}.",
        "Die Deckenbreite {} ist kleiner als die Wandlänge {}.",
        width,
        l
    );
    let hint = phrase!(
        "Enter the pier's length plus half of each opening beside it, or leave it empty.",
        "Die Pfeilerlänge samt der Hälfte jeder Öffnung daneben eingeben oder leer lassen."
    );
    Message::invalid("load-width", text)
        .about(LOAD_WIDTH)
        .hint(hint)
}
