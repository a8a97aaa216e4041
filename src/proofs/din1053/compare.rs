//! Either procedure satisfies the standard. Where the simplified one passes a wall that the exact one fails, the
//! proof stays open.

use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::codes::din1053::Procedure;
use crate::codes::en1996::SHEAR;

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

fn exact_fails(proof: OpenProof) -> Message {
    let text = phrase!(
        "The wall passes the simplified procedure, but fails the exact one.",
        "Die Wand erfüllt das vereinfachte Verfahren, aber nicht das genauere."
    );
    let hint = phrase!(
        "Choose the exact procedure to see where it fails, or take stronger units.",
        "Das genauere Verfahren zeigt, wo sie versagt; festere Steine können helfen."
    );
    Message::open(proof, "exact-fails", text)
        .about(Topic::new("options", "procedure"))
        .hint(hint)
}
