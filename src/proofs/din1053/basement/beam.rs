//! The beam that holds the arch down where the top load does not.

use crate::calc::prelude::*;
use crate::codes::din1053::basement::{BEAM_CLAUSE, Fill};
use crate::codes::en1990::GAMMA_G_HOLDING;
use crate::codes::facts;
use crate::codes::sources::STATICS;
use crate::model::actions::leading;
use crate::proofs::concrete_beam::{Beam, BeamLoad, CONCRETE, ConcreteBeam};

vars! {
    LOAD = "p_T", "p_T", KN_M, "Upward load on the beam", "Last von unten auf den Träger";
    SPAN = "l_T", "l_T", M, "Span of the beam", "Stützweite des Trägers";
    SHEAR = "Q_T", "Q_T", KN, "Shear and uplift at each end of the beam", "Querkraft und abhebende Kraft je Trägerende";
    MOMENT = "M_T", "M_T", KNM, "Moment of the beam", "Moment des Trägers";
    DESIGN_LOAD = "p_Ed", "p_Ed", KN_M, "Design load on the beam", "Bemessungslast des Trägers";
    LIFTING = "F_lift", "F_dst", KN, "Design force that lifts each end", "Bemessungskraft, die jedes Ende abhebt";
    HOLDING = "F_hold", "F_stb", KN, "Design force that holds it down", "Bemessungskraft, die es niederhält";
    COVERED = "h_e_beam", "h_e,B", M, "Height of the fill against the beam", "Anschütthöhe vor dem Träger";
    SIDEWAYS = "H_T", "H_T", KN_M, "Sideways force of wall and soil on the beam", "Waagerechte Kraft von Wand und Boden auf den Träger";
    TWIST = "m_T", "m_T", KNM_M, "Twisting moment under the slab", "Torsionsmoment unter der Decke";
}

const DESIGN_CLAUSE: Clause = facts::THRUST_DESIGN_LOAD.clause();
const UPLIFT: &CheckKind = &CheckKind::new("uplift", "Uplift", "Abheben");
const BEAM: &Place = &Place {
    id: "beam",
    title: text("Design of the beam", "Bemessung des Trägers"),
    short: text("beam", "Träger"),
};

const END_LOAD: Topic = Topic::new("reinforcement", "end_load");
const WITHIN_WALL: Rule = Rule::requirement(
    "core-width",
    "Width of the core",
    "Breite des Kerns",
    STATICS,
)
.on(Topic::new("reinforcement", "core_width"));
const WITHIN_CORE: Rule = Rule::requirement(
    "beam-depth",
    "Depth of the beam below the slab",
    "Höhe des Trägers unter der Decke",
    STATICS,
)
.on(Topic::new("wall", "beam_depth"))
.hint(
    "The arch reaches up to the concrete. Enter no more than the core's height.",
    "Das Gewölbe reicht bis zum Beton. Höchstens die Kernhöhe eingeben.",
);

#[derive(Clone, Copy, Debug)]
pub struct ThrustBeam {
    pub clear_span: Term,
    /// How far it reaches below the slab.
    pub depth: Term,
    /// Its concrete and steel; none leaves its proof open.
    pub design: Option<Beam>,
    /// The permanent load that holds each end down.
    pub end_load: Option<Term>,
}

/// Service loads per length, at the head of the arch.
#[derive(Clone, Copy, Debug)]
pub struct ArchHead {
    pub thrust: Term,
    /// The permanent load on the beam.
    pub top_load: Term,
    pub shear: Term,
    /// With its height above the beam's underside, which may be negative.
    pub fill: Fill,
    pub surcharge: Term,
    /// The thickness that bears.
    pub a: Term,
}

#[derive(Clone, Copy, Debug)]
pub struct PreparedBeam {
    pub given: ThrustBeam,
    /// None too if it fails whatever its load.
    proof: Option<ConcreteBeam>,
}

impl ArchHead {
    fn sideways(&self, sheet: &mut Sheet) -> Term {
        if self.fill.height.value() <= 0.0 {
            return sheet.step(SIDEWAYS, STATICS, self.shear);
        }
        let covered = sheet.step(COVERED, STATICS, self.fill.height);
        let pressure = self.fill.k_a * (self.surcharge + self.fill.weight * covered / 2.0);
        sheet.step(SIDEWAYS, STATICS, self.shear + pressure * covered)
    }
}

impl PreparedBeam {
    /// On a wall of thickness `d`.
    pub fn new(sheet: &mut Sheet, given: ThrustBeam, d: Term) -> Self {
        let proof = given.design.and_then(|design| {
            let span = span(sheet, given.clear_span);
            sheet.require(&WITHIN_WALL, design.width.at_most(d));
            sheet.require(&WITHIN_CORE, given.depth.at_most(design.depth));
            ConcreteBeam::prepare(sheet, &Beam { span, ..design })
        });
        Self { given, proof }
    }

    pub fn check(&self, sheet: &mut Sheet, head: ArchHead) {
        sheet.heading("Forces on the beam", "Schnittgrößen des Trägers");
        let upward = sheet.step(LOAD, BEAM_CLAUSE, head.thrust - head.top_load);
        let span = span(sheet, self.given.clear_span);
        let shear = sheet.step(SHEAR, STATICS, upward * span / 2.0);
        let moment = sheet.step(MOMENT, STATICS, upward * span.squared() / 8.0);
        if upward.value() <= 0.0 {
            return sheet.remark(NOT_NEEDED);
        }
        if self.given.design.is_none() {
            return sheet.say(beam_needed(moment, shear));
        }
        // The arch springs from the inner side, so its thrust and its push turn the beam the same way.
        let sideways = head.sideways(sheet);
        let twist = head.thrust * head.a / 3.0 + sideways * self.given.depth;
        let twist = sheet.step(TWIST, STATICS, twist);
        sheet.say(tied_to_slab(sideways, twist));
        sheet.at(BEAM, |sheet| {
            let line = sheet.step(
                DESIGN_LOAD,
                DESIGN_CLAUSE,
                leading(head.thrust) - head.top_load,
            );
            let load = BeamLoad {
                line,
                tension: qty(0.0, KN),
                lasts: true,
            };
            if let Some(proof) = self.proof {
                proof.check(sheet, load);
            }
            match self.given.end_load {
                None => sheet.say(ends_not_held(shear)),
                Some(end_load) => check_uplift(sheet, head, span, end_load),
            }
        });
    }
}

fn check_uplift(sheet: &mut Sheet, head: ArchHead, span: Term, end_load: Term) {
    sheet.heading("Uplift of its ends", "Abheben der Trägerenden");
    let upward = leading(head.thrust) - GAMMA_G_HOLDING * head.top_load;
    let lifting = sheet.step(LIFTING, DESIGN_CLAUSE, upward * span / 2.0);
    let holding = sheet.step(HOLDING, DESIGN_CLAUSE, GAMMA_G_HOLDING * end_load);
    sheet.check(UPLIFT, DESIGN_CLAUSE, lifting, holding);
}

fn span(sheet: &mut Sheet, clear_span: Term) -> Term {
    sheet.step(SPAN, BEAM_CLAUSE, 1.05 * clear_span)
}

const NOT_NEEDED: Text = text(
    "The top load holds the arch without a beam.",
    "Die Auflast hält das Gewölbe ohne Träger.",
);

fn beam_needed(moment: Term, shear: Term) -> Message {
    let text = phrase!(
        "The wall holds only under a stiff beam that carries M = {} and Q = {}.",
        "Die Wand trägt nur unter einem steifen Träger, der M = {} und Q = {} aufnimmt.",
        moment,
        shear
    );
    let hint = phrase!(
        "Choose its concrete to have it designed.",
        "Seinen Beton wählen, damit er bemessen wird."
    );
    Message::open(OpenProof::Beam, "thrust-beam", text)
        .about(CONCRETE)
        .hint(hint)
        .cite(BEAM_CLAUSE)
}

fn tied_to_slab(shear: Term, twist: Term) -> Message {
    let text = phrase!(
        "The beam is cast with the slab or tied into it, which takes {} sideways and a twisting moment of {}, as service loads.",
        "Der Träger ist mit der Decke betoniert oder an sie angeschlossen; sie übernimmt als Gebrauchslasten {} waagerecht und ein Torsionsmoment von {}.",
        shear,
        twist
    );
    Message::note("beam-at-slab", text).for_drawing()
}

fn ends_not_held(uplift: Term) -> Message {
    let text = phrase!(
        "Each end of the beam lifts with {} in service. What holds it down is not checked.",
        "Jedes Trägerende hebt unter Gebrauchslast mit {} ab. Was es niederhält, ist nicht nachgewiesen.",
        uplift
    );
    let hint = phrase!(
        "Enter the permanent load that rests on each end or is tied to it.",
        "Die ständige Last eingeben, die auf jedem Ende ruht oder an ihm hängt."
    );
    Message::open(OpenProof::Anchorage, "beam-ends", text)
        .about(END_LOAD)
        .hint(hint)
}
