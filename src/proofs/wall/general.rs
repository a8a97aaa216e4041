//! A storey by the general method of Eurocode 6: the moments at its nodes, wind across it, and shear in its joints.

use super::proof::{Ends, settle};
use super::simplified::ask_for_wind;
use crate::calc::prelude::*;
use crate::codes::en1996::node::FarEnd;
use crate::codes::facts;
use crate::codes::rules::Rules;
use crate::codes::sources::STATICS;
use crate::model::actions::{Cause, Gravity, leading};
use crate::model::actions_vertical::{VerticalActions, envelope};
use crate::model::forces::{Bounds, EndMoments, Forces, LateralLoad, SlabMoments};
use crate::model::node::{Footing, Node, NodeMoments, Nodes, Span, WallBeyond};
use crate::model::stack::{Floor, Member, Neighbour, Spanning};
use crate::model::wall::Wall;
use crate::proofs::en1996::plate_shear::{AT_FOOT, AT_HEAD, PlateShear};
use crate::proofs::en1996::vertical::{ASKS_FOR_SHEAR, GeneralMethod};

vars! {
    N_G = "N_G", "N_Gk", KN, "Permanent normal force at the foot", "Ständige Normalkraft am Wandfuß";
    N_Q = "N_Q", "N_Qk", KN, "Variable normal force", "Veränderliche Normalkraft";
    OVER_BEARING = "g_over_bearing", "g_a", KN_M, "Permanent load of the slab over its bearing", "Ständige Last der Decke über ihrem Auflager";
    WEIGHT = "G_w", "G_w", KN, "Weight of the wall", "Gewicht der Wand";
    M_G = "M_G_head", "M_Gk,o", KNM, "Permanent moment of loads that stand off centre", "Ständiges Moment ausmittiger Lasten";
    M_Q = "M_Q_head", "M_Qk,o", KNM, "Variable moment of loads that stand off centre", "Veränderliches Moment ausmittiger Lasten";
    ON_PIER = "w_pier", "w_k,P", KN_M2, "Wind that the pier takes", "Wind auf den Pfeiler";
    N_JOINT = "N_joint", "N_Ed", KN, "Least normal force in the joint", "Kleinste Normalkraft in der Fuge";
    M_JOINT = "M_joint", "M_Ed", KNM, "Moment in the joint", "Moment in der Fuge";
}

/// A joint whose moment would lie further out stands on a stress block.
const GREATEST_ECCENTRICITY: f64 = 0.45;

/// A wall with the moments that its nodes give it.
pub struct Framed<'a> {
    pub proof: GeneralMethod<'a>,
    /// None between timber floors.
    pub nodes: Option<Nodes<NodeMoments>>,
    /// At the head, from the wall above and from joists.
    pub off_centre: Gravity<Term>,
}

impl<'a> Framed<'a> {
    /// None if the masonry or the nodes are refused.
    pub fn prepare(
        sheet: &mut Sheet,
        member: &'a Member,
        rules: &Rules,
    ) -> Result<Option<Self>, Missing> {
        let Some(proof) = GeneralMethod::prepare(sheet, rules, &member.wall)? else {
            return Ok(None);
        };
        let nodes = nodes(sheet, member, rules).and_then(|it| proof.node_moments(sheet, &it));
        let off_centre = off_centre(sheet, member);
        let framed = Self {
            proof: proof.on_firm_foot(),
            nodes,
            off_centre,
        };
        Ok((!sheet.is_refused()).then_some(framed))
    }

    /// All that the slabs can do, to go with design forces.
    pub fn slabs(&self) -> Option<SlabMoments> {
        self.nodes.as_ref().map(envelope)
    }

    pub fn design_moment(&self) -> Term {
        match self.off_centre.permanent.value() + self.off_centre.imposed.value() > 0.0 {
            true => self.off_centre.design_value(),
            false => qty(0.0, KNM),
        }
    }
}

pub fn vertical(
    sheet: &mut Sheet,
    member: &Member,
    rules: &Rules,
    ends: Ends,
) -> Result<(), Missing> {
    let Some(framed) = Framed::prepare(sheet, member, rules)? else {
        return Ok(());
    };
    let (l, loads) = (member.length(), member.loads);
    let wind = wind(sheet, member, ends);
    let none = qty(0.0, KNM);
    for (name, permanent) in member.permanent_loads() {
        sheet.case(name.into(), None, |sheet| {
            let permanent = with_slab_over_bearing(sheet, member, permanent);
            let actions = VerticalActions {
                gravity: Gravity {
                    permanent: sheet.step(N_G, STATICS, (permanent + loads.weight) * l),
                    imposed: sheet.step(N_Q, STATICS, loads.head.imposed * l),
                },
                own_weight: Some(sheet.step(WEIGHT, STATICS, loads.weight * l)),
                m_head: framed.off_centre,
                m_foot: Gravity {
                    permanent: none,
                    imposed: none,
                },
                end_moments: EndMoments::Unknown,
                nodes: framed.nodes,
                wind,
                wind_in_plane: None,
                psi_0: loads.psi_0,
            };
            framed.proof.check_actions(sheet, &actions)
        })?;
    }
    if let Some(wind) = wind
        && sheet.messages.iter().any(|said| said.id == ASKS_FOR_SHEAR)
    {
        let h = member.wall.h;
        let shear = leading(wind.pressure) * l * h / 2.0;
        let is_arch = sheet.grounds.facts.contains(&&facts::WIND_ARCH);
        let across = Across {
            shear,
            restraint: match is_arch {
                // An arch may hold all of the wind's moment at its ends.
                true => Some(shear * h / 2.0),
                false => wind.is_restrained.then(|| shear * h / 8.0),
            },
        };
        across.check(sheet, member, rules, &framed);
    }
    ask_for_wind(sheet, member);
    Ok(())
}

/// A head that is sure of nothing else would have no compression, and could never pass.
fn with_slab_over_bearing(sheet: &mut Sheet, member: &Member, permanent: Term) -> Term {
    let over_bearing = member.floor.over_bearing(member.wall.t);
    if permanent.value() == 0.0 && over_bearing > 0.0 {
        return sheet.found(OVER_BEARING, STATICS, over_bearing);
    }
    permanent
}

/// Characteristic, on the wall's own length.
pub fn wind(sheet: &mut Sheet, member: &Member, ends: Ends) -> Option<LateralLoad> {
    let mut pressure = member.wind_pressure()?;
    if member.load_width.is_some() {
        pressure = sheet.step(ON_PIER, STATICS, member.on_pier(pressure));
    }
    Some(LateralLoad {
        pressure,
        is_restrained: ends == Ends::Restrained,
    })
}

fn nodes(sheet: &mut Sheet, member: &Member, rules: &Rules) -> Option<Nodes<Node>> {
    let foot = match &member.below {
        Some((floor, wall)) if floor.is_solid() => {
            Footing::Slab(node(sheet, member, rules, floor, Some(wall)))
        }
        _ if !member.floor.is_solid() => return None,
        _ => Footing::Ground,
    };
    let head = node(sheet, member, rules, &member.floor, member.above.as_ref());
    Some(Nodes { head, foot })
}

fn node(
    sheet: &mut Sheet,
    member: &Member,
    rules: &Rules,
    floor: &Floor,
    beyond: Option<&Neighbour>,
) -> Node {
    let mut load = floor.even_load();
    if !floor.is_solid() {
        // Joists turn freely on the wall.
        load.permanent = load.permanent.with_value(0.0);
        load.imposed = load.imposed.with_value(0.0);
    } else if floor.line.permanent.or(floor.line.imposed).is_some() {
        sheet.say_once(even_loads());
    }
    let span = |length| Span {
        length,
        far_end: FarEnd::Pinned,
        load,
    };
    Node {
        slab: span(floor.span),
        other: floor.other_span.map(span),
        slab_thickness: floor.thickness,
        slab_modulus: floor.modulus,
        load_width: member.load_width,
        beyond: beyond.map(|wall| wall_beyond(wall, rules)),
    }
}

fn wall_beyond(wall: &Neighbour, rules: &Rules) -> WallBeyond {
    let modulus = Sheet::silently(|sheet| {
        let strength = wall.masonry.strength(sheet, rules).ok()?;
        Some(wall.masonry.modulus(sheet, &strength))
    });
    WallBeyond {
        t: Some(wall.t),
        h: Some(wall.h),
        // A neighbour without a strength is refused in its own storey.
        modulus: modulus.filter(|modulus| modulus.value().is_finite()),
    }
}

/// The loads from above stand off centre by the offset, and joists press on a triangle of their bearing. Where they
/// meet from both sides, the longer ones outweigh the others, and the imposed load may lie on one side only.
pub fn off_centre(sheet: &mut Sheet, member: &Member) -> Gravity<Term> {
    let (loads, floor) = (member.loads, &member.floor);
    let run_beside = floor.spanning == Spanning::Along && floor.tributary.is_none();
    let mut on_joists = Gravity::<Option<Term>>::default();
    if !floor.is_solid() && !run_beside {
        let (weight, span) = (loads.slab.permanent, floor.span);
        on_joists = Gravity {
            permanent: Some(match floor.other_span {
                Some(other) => weight * (span - other).abs() / (span + other),
                None => weight,
            }),
            imposed: Some(loads.slab.imposed),
        };
    }
    let mut moment = |var, head: Term, slab: Term, one_sided: Option<Term>| {
        let of_wall = member.offset_size().map(|e| (head - slab) * e);
        let one_sided = one_sided.filter(|load| load.value() > 0.0);
        let of_joists = one_sided.map(|load| load * member.bearing_depth() / 6.0);
        match [of_wall, of_joists]
            .into_iter()
            .flatten()
            .reduce(|a, b| a + b)
        {
            Some(per_metre) => sheet.step(var, STATICS, max(per_metre, 0.0) * member.length()),
            None => qty(0.0, KNM),
        }
    };
    let (head, slab) = (loads.head, loads.slab);
    Gravity {
        permanent: moment(M_G, head.permanent, slab.permanent, on_joists.permanent),
        imposed: moment(M_Q, head.imposed, slab.imposed, on_joists.imposed),
    }
}

/// What the design wind does to each joint.
struct Across {
    shear: Term,
    /// The moment that each end is asked to hold.
    restraint: Option<Term>,
}

impl Across {
    /// Leaves the proof open where too little is known of the mortar.
    fn check(&self, sheet: &mut Sheet, member: &Member, rules: &Rules, framed: &Framed) {
        let joint = Wall {
            t: member.bearing_depth(),
            ..member.strip()
        };
        let prepare = |sheet: &mut Sheet| PlateShear::prepare(sheet, rules, &joint, Cause::Wind);
        settle(sheet, ASKS_FOR_SHEAR);
        match Sheet::silently(prepare) {
            Ok(Some(_)) => {}
            Ok(None) => return sheet.say_once(shear_open("f_vk0")),
            Err(Missing(topic)) => return sheet.say_once(shear_open(topic.key)),
        }
        let name = text("shear across the wall", "Plattenschub");
        sheet.case(name.into(), None, |sheet| {
            let Ok(Some(proof)) = prepare(sheet) else {
                return;
            };
            let (l, loads, slabs) = (member.length(), member.loads, framed.slabs());
            let restraint = self.restraint.unwrap_or(qty(0.0, KNM));
            let least = with_slab_over_bearing(sheet, member, loads.least);
            let mut head = Forces {
                n: least * l,
                v: self.shear,
                m: framed.design_moment() + magnitude(slabs.map(|slabs| slabs.head)),
            };
            let foot = Forces {
                n: (least + loads.weight) * l,
                v: self.shear,
                m: magnitude(slabs.map(|slabs| slabs.foot)) + restraint,
            };
            if member.wall.slab.restrains {
                head.m = head.m + restraint;
            }
            for (at, forces) in [(&AT_HEAD, head), (&AT_FOOT, foot)] {
                let n = sheet.step(N_JOINT, STATICS, forces.n);
                let held = GREATEST_ECCENTRICITY * n.value() * joint.t.value();
                let m = sheet.found(M_JOINT, STATICS, forces.m.value().min(held));
                // A head without load stays closed, and holds by its bond.
                let n = n.with_value(n.value().max(f64::EPSILON));
                proof.check_design(sheet, at, Forces { n, m, ..forces });
            }
        });
    }
}

pub fn magnitude(moment: Option<Bounds>) -> Term {
    match moment {
        Some(moment) => max(moment.least.abs(), moment.greatest.abs()),
        None => qty(0.0, KNM),
    }
}

pub fn even_loads() -> Message {
    let text = phrase!(
        "Assumed for the moments at the nodes: a slab's line loads come from even area loads on its spans.",
        "Für die Knotenmomente angenommen: Die Linienlasten einer Decke stammen aus gleichmäßigen Flächenlasten auf ihren Feldern."
    );
    Message::assumption("even-loads", text)
}

fn shear_open(lacking: &str) -> Message {
    let text = phrase!(
        "Shear across the wall needs a proof, for which {} is not known.",
        "Der Plattenschub braucht einen Nachweis; dafür fehlt {}.",
        lacking
    );
    let hint = phrase!(
        "Enter it for the storey, or in its named masonry.",
        "Im Geschoss oder in seinem benannten Mauerwerk eingeben."
    );
    Message::open(OpenProof::Shear, ASKS_FOR_SHEAR, text).hint(hint)
}
