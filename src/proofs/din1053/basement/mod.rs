//! A basement wall by limit loads, by the Hammes table, or as an arch under its earth pressure. All is per metre.

mod arch;
mod beam;
mod limit_loads;

use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::codes::facts;
use crate::codes::masonry::Mortar;
use crate::codes::topics;
use crate::model::masonry::Masonry;
use crate::model::wall::Wall;
use crate::proofs::guards::{out_of_order, require_order};
use arch::Arch;
use beam::PreparedBeam;
pub use beam::ThrustBeam;
use limit_loads::Limits;

pub use crate::codes::din1053::basement::Fill;

const PROCEDURE: Topic = Topic::new("options", "procedure");
const N_MIN: Topic = Topic::new("loads", "n_min");
/// Stands in for no top load at all, under which the head still has its bond.
const BARELY_LOADED: Term = qty(0.001, KN_M);

choices! {
    pub enum Procedure {
        TopLoad = "top-load", "top load", "Auflast";
        MidFill = "mid-fill", "half fill height", "halbe Anschüttung";
        Hammes = "hammes", "Hammes table", "Hammes-Tabelle";
        EarthPressure = "earth-pressure", "earth pressure", "Erddruck";
        ThrustBeam = "thrust-beam", "thrust beam", "Biegeträger";
    }
}

/// What makes a wall a basement wall.
#[derive(Clone, Copy, Debug)]
pub struct Basement {
    pub fill: Fill,
    /// The weight density of the masonry.
    pub wall_weight: Term,
    /// The procedure `thrust-beam` needs it.
    pub beam: Option<ThrustBeam>,
}

/// Service loads under the slab, and the load on the ground.
#[derive(Clone, Copy, Debug)]
pub struct BasementLoad {
    pub n_min: Term,
    pub n_max: Term,
    pub surcharge: Term,
}

/// What every procedure starts from.
#[derive(Clone, Copy, Debug)]
struct Strip {
    d: Term,
    h: Term,
    /// The thickness that bears at the head.
    a: Term,
    sigma_0: Term,
    weight: Term,
    fill: Fill,
}

pub struct BasementWall {
    proof: Proof,
    strip: Strip,
}

enum Proof {
    Limits(Limits),
    Arch(Arch),
    ArchUnderBeam(Arch, Limits, Box<PreparedBeam>),
}

impl BasementWall {
    /// None outside the procedure's limits.
    pub fn prepare(
        sheet: &mut Sheet,
        wall: &Wall,
        basement: &Basement,
        procedure: Procedure,
    ) -> Result<Option<Self>, Missing> {
        super::note_withdrawal(sheet);
        sheet.heading(
            "Strength and limits of application",
            "Festigkeit und Anwendungsgrenzen",
        );
        let strip = Strip {
            d: wall.t,
            h: wall.h,
            a: bearing(sheet, wall, procedure),
            sigma_0: wall.masonry.sigma_0(sheet, Some(wall.t))?,
            weight: basement.wall_weight,
            fill: basement.fill,
        };
        let masonry = &wall.masonry;
        sheet.say(assumptions());
        if wall.slab.bearing_depth.is_none() {
            sheet.say(full_bearing());
        }
        match masonry.mortar {
            Some(Mortar::I) => sheet.say(weakest_mortar()),
            Some(_) => {}
            None => sheet.say(unknown_mortar()),
        }
        let proof = match procedure {
            Procedure::TopLoad => Limits::by_standard_table(sheet, &strip).map(Proof::Limits),
            Procedure::MidFill => Limits::at_mid_fill(sheet, &strip).map(Proof::Limits),
            Procedure::Hammes => Limits::by_hammes(sheet, &strip, masonry).map(Proof::Limits),
            Procedure::EarthPressure => Some(Proof::Arch(Arch::prepare(sheet, strip, masonry))),
            Procedure::ThrustBeam => {
                let beam = basement.beam.ok_or(Missing(arch::BEAM_SPAN))?;
                let arch = Arch::prepare(sheet, strip, masonry);
                Limits::of_thrust(sheet, &strip).map(|limits| {
                    let beam = PreparedBeam::new(sheet, beam, strip.d);
                    Proof::ArchUnderBeam(arch, limits, Box::new(beam))
                })
            }
        };
        if sheet.is_refused() {
            return Ok(None);
        }
        Ok(proof.map(|proof| Self { proof, strip }))
    }

    pub fn check(&self, sheet: &mut Sheet, load: BasementLoad) {
        if load.n_min.above(load.n_max).holds()
            && matches!(&self.proof, Proof::Limits(limits) if limits.is_beyond_table)
        {
            // Release 060c15c did not apply to such a wall, and no file that it calculated may become invalid.
            return sheet.say(Message {
                effect: Effect::OutOfScope,
                ..out_of_order(load.n_min, load.n_max).about(N_MIN)
            });
        }
        require_order(sheet, load.n_min, load.n_max, N_MIN);
        match &self.proof {
            Proof::Limits(limits) => limits.check(sheet, load),
            Proof::Arch(arch) => arch.check(sheet, load),
            Proof::ArchUnderBeam(arch, limits, beam) => {
                arch.check_under_beam(sheet, load, limits, beam)
            }
        }
    }

    /// Limit loads waive the proof under the earth pressure. Where the wall would fail that, it stays open.
    pub fn compare_with_arch(&self, sheet: &mut Sheet, masonry: &Masonry, load: BasementLoad) {
        let (mut strip, mut least, mut hint) = (self.strip, BARELY_LOADED, SEE_THE_ARCH);
        match &self.proof {
            Proof::Arch(_) => return,
            // The beam gives the arch its thrust, and shortens it.
            Proof::ArchUnderBeam(_, limits, beam) if limits.least.above(load.n_min).holds() => {
                strip.h = strip.h - beam.given.depth;
                (least, hint) = (limits.least, SEE_THE_ARCH_UNDER_ITS_THRUST);
            }
            Proof::Limits(_) | Proof::ArchUnderBeam(..) => {}
        }
        let load = BasementLoad {
            n_min: max(load.n_min, least),
            n_max: max(load.n_max, least),
            ..load
        };
        let (arch, ()) =
            Sheet::trial(|sheet| Arch::prepare(sheet, strip, masonry).check(sheet, load));
        if arch.verdict() != Verdict::Fail {
            return;
        }
        let mut failing = arch.checks().filter(|check| !check.passes());
        let only_slides =
            !arch.has(Effect::Fails) && failing.all(|check| check.kind.id.starts_with("shear"));
        let proof = match only_slides {
            true => OpenProof::Shear,
            false => OpenProof::Bending,
        };
        sheet.say_once(arch_fails(proof).hint(hint));
    }
}

/// Limit loads know the wall's thickness at most, and do not refuse a deeper bearing.
fn bearing(sheet: &mut Sheet, wall: &Wall, procedure: Procedure) -> Term {
    match wall.slab.bearing_depth {
        Some(a) if a.above(wall.t).holds() && procedure != Procedure::EarthPressure => wall.t,
        _ => wall.slab.bearing(sheet, wall.t),
    }
}

/// Whether the procedure applies to the wall, and passes it under all the loads.
pub fn passes(
    wall: &Wall,
    basement: &Basement,
    procedure: Procedure,
    loads: &[BasementLoad],
) -> bool {
    let (sheet, ()) = Sheet::trial(|sheet| {
        if let Ok(Some(proof)) = BasementWall::prepare(sheet, wall, basement, procedure) {
            for &load in loads {
                proof.check(sheet, load);
            }
        }
    });
    sheet.verdict() == Verdict::Pass
}

/// Says which other procedures pass a wall that the chosen one does not.
pub fn recommend(
    sheet: &mut Sheet,
    wall: &Wall,
    basement: &Basement,
    chosen: Procedure,
    loads: &[BasementLoad],
) {
    let mut passing = Vec::new();
    for &other in Procedure::ALL {
        if other != chosen && other != Procedure::ThrustBeam && passes(wall, basement, other, loads)
        {
            passing.push(other.key());
        }
    }
    if !passing.is_empty() {
        sheet.say(others_pass(passing));
    } else if chosen != Procedure::ThrustBeam && passes_under_a_beam(wall, basement, loads) {
        sheet.say(none_passes().hint(BEAM_HELPS));
    } else {
        sheet.say(none_passes());
    }
}

/// The beam's span bears on the beam alone, so any will do.
fn passes_under_a_beam(wall: &Wall, basement: &Basement, loads: &[BasementLoad]) -> bool {
    let beam = Some(ThrustBeam {
        clear_span: qty(1.0, M),
        depth: qty(0.0, M),
        design: None,
        end_load: None,
    });
    passes(
        wall,
        &Basement { beam, ..*basement },
        Procedure::ThrustBeam,
        loads,
    )
}

const BEAM_HELPS: Text = text(
    "A beam could take the arch's thrust: procedure thrust-beam.",
    "Ein Träger könnte den Gewölbeschub aufnehmen: Verfahren thrust-beam.",
);

fn assumptions() -> Message {
    let text = phrase!(
        "Assumed: the slab acts as a diaphragm, the ground does not rise, and there is no water pressure.",
        "Angenommen: Die Decke wirkt als Scheibe, das Gelände steigt nicht an, und es gibt keinen Wasserdruck."
    );
    Message::assumption("basement-assumptions", text)
}

fn full_bearing() -> Message {
    let text = phrase!(
        "Assumed, as it is not given: the slab bears on the whole thickness.",
        "Angenommen, da nicht angegeben: Die Decke liegt auf der ganzen Wanddicke auf."
    );
    Message::assumption("full-bearing", text).about(topics::BEARING_DEPTH)
}

fn weakest_mortar() -> Message {
    let text = phrase!(
        "NM I is not allowed in a basement wall.",
        "NM I ist in Kellerwänden nicht zulässig."
    );
    let hint = phrase!("It needs NM II or better.", "Nötig ist mindestens NM II.");
    Message::fails("mortar-I", text)
        .about(topics::MORTAR)
        .hint(hint)
        .cite(facts::WEAKEST_MORTAR.clause())
}

fn unknown_mortar() -> Message {
    let text = phrase!(
        "Assumed, as it is not given: the mortar is NM II or better.",
        "Angenommen, da nicht angegeben: Der Mörtel ist mindestens NM II."
    );
    Message::assumption("basement-mortar", text).about(topics::MORTAR)
}

fn arch_fails(proof: OpenProof) -> Message {
    let text = phrase!(
        "The wall keeps to its limit loads, but fails the proof under its earth pressure, which they stand in for.",
        "Die Wand hält ihre Grenzlasten ein, versagt aber im Nachweis unter Erddruck, den sie ersetzen."
    );
    Message::open(proof, "earth-pressure-fails", text).about(PROCEDURE)
}

const SEE_THE_ARCH: Text = text(
    "The procedure earth-pressure shows where. Filled head joints help against shear, and a thicker wall against bending too.",
    "Das Verfahren earth-pressure zeigt, wo. Vermörtelte Stoßfugen helfen gegen Schub, eine dickere Wand auch gegen Biegung.",
);
const SEE_THE_ARCH_UNDER_ITS_THRUST: Text = text(
    "The procedure earth-pressure shows where, with the thrust as top load and the height under the beam. Filled head joints help against shear.",
    "Das Verfahren earth-pressure zeigt, wo, mit dem Gewölbeschub als Auflast und der Höhe unter dem Träger. Vermörtelte Stoßfugen helfen gegen Schub.",
);

fn others_pass(procedures: Vec<&str>) -> Message {
    let text = phrase!(
        "The wall would pass by this procedure: {}.",
        "Die Wand wäre mit diesem Verfahren nachgewiesen: {}.",
        Phrase::list(procedures)
    );
    Message::warning("other-procedures", text).about(PROCEDURE)
}

fn none_passes() -> Message {
    let text = phrase!(
        "No other procedure passes either.",
        "Auch kein anderes Verfahren ist erfüllt."
    );
    Message::note("other-procedures", text).about(PROCEDURE)
}
