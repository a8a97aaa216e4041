//! A whole house from its plan: every pier in every storey gets its loads, its share of wind and earthquake, and the
//! proofs of a wall.

mod causes;
mod continuity;
mod doubts;
mod faces;
mod flanges;
mod fronts;
mod gables;
mod joints;
mod lead_in;
mod lift;
mod lintels;
mod lopsided;
mod one_way;
mod peaks;
mod piers;
mod remarks;
mod setbacks;
mod snow;
pub mod tables;
mod trace;
mod weights;

use std::sync::{Arc, OnceLock};

use super::{Bracing, Exposure, actions, inertia, note_absent_actions, seismic};
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::model::building::floors::Analysis;
use crate::model::building::plan::Share;
use crate::model::house::House;
use crate::model::house::frame::Frame;
use crate::proofs::wall::choice::Chosen;
use crate::proofs::wall::proof::Subject;
pub use gables::gable_faults;
pub(super) use lift::MEAN_SUCTION;
pub use piers::PierProof;

/// What acts on a house besides its weight, and how its walls share that.
pub struct Conditions {
    pub exposure: Exposure,
    pub analysis: Analysis,
    /// One for each wall.
    pub shares: Vec<Share>,
    /// Of the imposed load.
    pub psi_0: Term,
    /// Walls that meet are toothed in, and may be each other's flanges.
    pub is_toothed: bool,
}

pub fn check(sheet: &mut Sheet, house: &Arc<House>, conditions: Conditions) -> Result<(), Missing> {
    remarks::say_faults(sheet, house);
    if sheet.is_refused() {
        return Ok(());
    }
    let (frame, exposure) = (Frame::of(house, &conditions.shares), &conditions.exposure);
    let actions = actions(sheet, &frame.building, exposure)?;
    if sheet.is_refused() {
        return Ok(());
    }
    let Some(bracing) = Bracing::of(sheet, &frame.building, exposure, conditions.analysis)? else {
        return Ok(());
    };
    let earthquake = exposure.earthquake.as_ref();
    let limits = earthquake
        .map(|earthquake| sheet.tacitly(|sheet| seismic::limits_of_plain_walls(sheet, earthquake)));
    let prover = Arc::new(piers::Prover {
        house: Arc::clone(house),
        shared: bracing.share(sheet, actions),
        faces: faces::Faces::of(sheet, house, &frame, exposure.wind.as_ref()),
        suction: lift::suction(sheet, house, &frame, exposure.wind.as_ref()),
        seismic_limits: limits.transpose()?,
        tracer: OnceLock::new(),
        moments: lopsided::Moments::of(house),
        frame,
        conditions,
    });
    let (frame, exposure) = (&prover.frame, &prover.conditions.exposure);
    let inertia = inertia::share(exposure)?;
    gables::check(sheet, house, exposure.wind.as_ref(), inertia);
    if !prover.check_all(sheet) {
        return Ok(());
    }
    tables::of_all(sheet, &prover);
    note_absent_actions(sheet, exposure);
    super::doubts::on_the_site(sheet, &frame.building, exposure);
    super::doubts::on_the_moduli(sheet, &frame.building);
    doubts::on_the_slabs(sheet, house);
    snow::on_lower_roofs(sheet, house);
    if exposure.earthquake.is_some() {
        doubts::open_soft_storey(sheet, house, frame);
    }
    doubts::bar_weakest_mortar(sheet, house);
    one_way::remark(sheet, house);
    peaks::open(sheet, house, |id| prover.member(id));
    setbacks::open(sheet, house, |id| prover.member(id));
    doubts::open_loose_piers(sheet, house, frame.first, inertia, |id| prover.member(id));
    lift::open_lifted_heads(sheet, house, prover.suction);
    remarks::on_the_whole(sheet, house, frame);
    Ok(())
}

fn passes(chosen: &Chosen) -> bool {
    chosen.proofs.iter().all(|it| it.verdict() == Verdict::Pass)
}

fn open_proofs(chosen: &Chosen) -> usize {
    let messages = chosen.proofs.iter().flat_map(|it| &it.sheet.messages);
    messages.filter_map(Message::open_proof).count()
}

/// The greatest among a pier's proofs of these subjects.
fn utilisation(chosen: &Chosen, subjects: &[Subject]) -> f64 {
    let mut greatest = 0.0_f64;
    for tried in &chosen.proofs {
        if subjects.contains(&tried.proof.subject())
            && let Some((_, check)) = tried.sheet.governing()
        {
            greatest = greatest.max(check.rank());
        }
    }
    greatest
}
