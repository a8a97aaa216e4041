//! How much of the flanges a proof counts. The standards set only the most, and a wider flange strains its junction.

use super::{across, remarks};
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::model::flanges::{Across, ByEnd, Flanges};

/// Of the effective width. The web alone comes after them.
const SHARES: [f64; 3] = [1.0, 0.5, 0.25];

#[derive(Clone, Copy, Debug)]
pub struct Counted {
    pub flanges: Flanges,
    pub share: f64,
    /// None where the cross walls have proofs of their own.
    pub across: Option<ByEnd<Across>>,
}

impl Counted {
    pub fn in_full(flanges: Flanges, across: Option<ByEnd<Across>>) -> Self {
        Self {
            flanges,
            share: 1.0,
            across,
        }
    }
}

/// Writes the proof with the flanges that [`choose`] counts, and says why if that is less than `all`.
pub fn prove(
    sheet: &mut Sheet,
    all: Option<Counted>,
    proof: impl Fn(&mut Sheet, Option<Counted>) -> Result<(), Missing>,
) -> Result<(), Missing> {
    if all.is_none() {
        return proof(sheet, None);
    }
    let counted = choose(all, &proof)?;
    let share = counted.map(|counted| counted.share);
    if share != Some(1.0) {
        let (with_all, _) = Sheet::trial(|sheet| write(sheet, all, &proof));
        sheet.say(remarks::narrowed(share, &with_all));
        if counted.is_none() {
            across::keep_open(sheet, &with_all);
        }
    }
    write(sheet, counted, &proof)
}

/// The widest flanges with which the wall passes, if possible with no proof across them open, or else those that bring
/// it nearest. None for the web alone.
pub fn choose(
    all: Option<Counted>,
    proof: impl Fn(&mut Sheet, Option<Counted>) -> Result<(), Missing>,
) -> Result<Option<Counted>, Missing> {
    let Some(all) = all else {
        return Ok(None);
    };
    let widths = SHARES.map(|share| Some(Counted { share, ..all }));
    let (mut nearest, mut least, mut with_open_proof) = (widths[0], None, None);
    for counted in widths.into_iter().chain([None]) {
        let (sheet, written) = Sheet::trial(|sheet| write(sheet, counted, &proof));
        written?;
        match sheet.verdict() {
            Verdict::Pass if across::left_open(&sheet).is_some() => {
                with_open_proof = with_open_proof.or(counted);
            }
            Verdict::Pass | Verdict::Invalid => return Ok(counted),
            Verdict::Fail if least.is_none_or(|least| Shortfall::of(&sheet) < least) => {
                (nearest, least) = (counted, Some(Shortfall::of(&sheet)));
            }
            Verdict::Fail | Verdict::NotApplicable => {}
        }
    }
    Ok(with_open_proof.or(nearest))
}

/// The proof, and whether a wall that passes it has a reserve for the moments that are not given.
fn write(
    sheet: &mut Sheet,
    counted: Option<Counted>,
    proof: impl Fn(&mut Sheet, Option<Counted>) -> Result<(), Missing>,
) -> Result<(), Missing> {
    proof(sheet, counted)?;
    if let Some(counted) = counted
        && let Some(entered) = counted.across
        && let Some(usual) = across::with_usual_moments(&counted.flanges, entered)
        && sheet.verdict() == Verdict::Pass
    {
        let bent = Counted {
            across: Some(usual),
            ..counted
        };
        let (tried, _) = Sheet::trial(|sheet| proof(sheet, Some(bent)));
        across::ask_for_moments(sheet, entered, &tried);
    }
    Ok(())
}

/// How far a wall is from passing. A broken rule weighs more than any utilisation.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Shortfall {
    breaks_a_rule: bool,
    utilisation: f64,
}

impl Shortfall {
    fn of(sheet: &Sheet) -> Self {
        Self {
            breaks_a_rule: sheet.has(Effect::Fails),
            utilisation: sheet
                .governing()
                .map_or(f64::INFINITY, |(_, check)| check.rank()),
        }
    }
}
