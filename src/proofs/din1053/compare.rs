//! Either procedure satisfies the standard. Where the simplified one passes a wall that the exact one fails, the
//! proof stays open.

use super::exact::forces::Loading;
use super::exact::{ExactWall, Setup};
use super::outline::Openings;
use super::simplified::NormalForces;
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::codes::din1053::Procedure;
use crate::codes::en1996::SHEAR;
use crate::model::wall::Wall;

/// Makes a proof by the chosen procedure.
pub fn prove(
    sheet: &mut Sheet,
    chosen: Procedure,
    proof: impl Fn(&mut Sheet, Procedure) -> Result<(), Missing>,
) -> Result<(), Missing> {
    proof(sheet, chosen)?;
    if chosen == Procedure::Exact || sheet.verdict() != Verdict::Pass {
        return Ok(());
    }
    // The exact procedure may lack an input, and then says nothing.
    let (exact, _) = Sheet::trial(|sheet| proof(sheet, Procedure::Exact));
    if exact.verdict() == Verdict::Fail {
        let slides = exact.worst_of(SHEAR).is_some_and(|check| !check.passes());
        sheet.say(exact_fails(if slides {
            OpenProof::Shear
        } else {
            OpenProof::Bending
        }));
    }
    Ok(())
}

/// For a wall that has passed the simplified method. That may count a raised σ_0, which the exact one does not.
pub fn under_central_load(
    sheet: &mut Sheet,
    wall: &Wall,
    openings: Openings,
    forces: NormalForces,
) {
    let setup = Setup {
        openings,
        ..Setup::default()
    };
    let (exact, ()) = Sheet::trial(|sheet| {
        if let Ok(Some(proof)) = ExactWall::prepare(sheet, wall, setup) {
            proof.check(sheet, Loading::central(forces));
        }
    });
    if exact.verdict() == Verdict::Fail && sheet.verdict() == Verdict::Pass {
        sheet.say_once(exact_fails(OpenProof::Buckling));
    }
}

fn exact_fails(proof: OpenProof) -> Message {
    let text = phrase!(
        "The wall passes the simplified procedure, but fails the exact one.",
        "Die Wand erfüllt das vereinfachte Verfahren, aber nicht das genauere."
    );
    let hint = phrase!(
        "The exact procedure shows where it fails; stronger units may help.",
        "Das genauere Verfahren zeigt, wo sie versagt; festere Steine können helfen."
    );
    Message::open(proof, "exact-fails", text).hint(hint)
}
