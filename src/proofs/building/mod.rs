//! A building under gravity, earthquake and wind: the forces in every wall in every storey, and each one's proof.

mod across;
mod bases;
mod doubts;
mod dynamics;
mod elevation;
mod forces;
pub mod house;
mod inertia;
mod members;
pub mod overview;
pub mod seismic;
mod sharing;
mod slabs;
mod uplift;
mod whole;

use std::sync::Arc;

use crate::calc::prelude::*;
use crate::codes::sources::STATICS;
use crate::model::actions::Cause;
use crate::model::building::earthquake::Earthquake;
use crate::model::building::floors::{Analysis, Floors};
use crate::model::building::gravity;
use crate::model::building::horizontal::Action;
use crate::model::building::plan::{BUILDING_HEIGHT, Building};
use crate::model::building::tables;
use crate::model::building::wind::Wind;
pub use across::Seating;
use sharing::Shared;

const PRESSURE: Topic = Topic::new("wind", "pressure");

/// What the site brings.
#[derive(Clone, Debug)]
pub struct Exposure {
    pub earthquake: Option<Earthquake>,
    pub wind: Option<Wind>,
}

pub fn check(
    sheet: &mut Sheet,
    building: &Building,
    exposure: &Exposure,
    analysis: Analysis,
    seating: &Seating,
) -> Result<(), Missing> {
    let actions = actions(sheet, building, exposure)?;
    if building.walls.is_empty() {
        sheet.say(no_walls());
        return Ok(());
    }
    if sheet.is_refused() {
        return Ok(());
    }
    let Some(bracing) = Bracing::of(sheet, building, exposure, analysis)? else {
        return Ok(());
    };
    let shared = bracing.share(sheet, actions);
    let carried = gravity::carry_down(building);
    members::check_all(sheet, building, &carried, &shared);
    overview::of_entered(sheet, building, &shared);
    slabs::compare_with_walls(sheet, building, exposure.earthquake.as_ref());
    bases::screen(sheet, building, &carried, &shared)?;
    inertia::screen(
        sheet,
        building,
        &carried,
        &shared,
        inertia::share(exposure)?,
    );
    across::screen(sheet, building, &carried, exposure.wind.as_ref(), seating)?;
    uplift::screen(sheet, building, &carried, &shared, exposure.wind.as_ref());
    note_absent_actions(sheet, exposure);
    doubts::on_the_site(sheet, building, exposure);
    doubts::on_the_slabs(sheet, building);
    doubts::on_the_moduli(sheet, building);
    whole::note_unused_types(sheet, building);
    Ok(())
}

/// The floors on the walls that hold them.
struct Bracing {
    all: Arc<Floors>,
    /// None without an earthquake, and if too few walls can brace in one.
    in_earthquake: Option<Arc<Floors>>,
}

impl Bracing {
    /// None if a storey is not braced.
    fn of(
        sheet: &mut Sheet,
        building: &Building,
        exposure: &Exposure,
        analysis: Analysis,
    ) -> Result<Option<Self>, Missing> {
        let Some(all) = sharing::on_all_walls(sheet, building, analysis) else {
            return Ok(None);
        };
        whole::limit_lability(sheet, &all);
        let in_earthquake = match &exposure.earthquake {
            Some(earthquake) => seismic::floors(sheet, building, analysis, earthquake)?,
            None => None,
        };
        if let Some(earthquake) = &exposure.earthquake {
            dynamics::test_period(sheet, &all, earthquake)?;
            let bracing = in_earthquake.as_ref().unwrap_or(&all);
            dynamics::test_regularity(sheet, bracing, earthquake);
            elevation::test(sheet, bracing, earthquake);
        }
        Ok(Some(Self {
            all: Arc::new(all),
            in_earthquake: in_earthquake.map(Arc::new),
        }))
    }

    fn share(&self, sheet: &mut Sheet, actions: Vec<Action>) -> Vec<Shared> {
        let mut shared = Vec::new();
        for action in actions {
            match (action.cause, &self.in_earthquake) {
                (Cause::Earthquake, Some(bracing)) => {
                    shared.push(Shared::among_some(sheet, action, bracing, &self.all))
                }
                (Cause::Earthquake, None) => {}
                (Cause::Wind | Cause::Other, _) => shared.push(Shared::among(action, &self.all)),
            }
        }
        shared
    }
}

pub fn actions(
    sheet: &mut Sheet,
    building: &Building,
    exposure: &Exposure,
) -> Result<Vec<Action>, Missing> {
    let height = sheet.found(BUILDING_HEIGHT, STATICS, building.height());
    if exposure.earthquake.is_some() || exposure.wind.is_some() {
        sheet.grid(|| tables::weights(building, exposure.earthquake.as_ref().map(|it| it.psi_2)));
    }
    let mut actions = Vec::new();
    if let Some(earthquake) = &exposure.earthquake {
        actions.push(earthquake.action(sheet, building, height)?);
    }
    if let Some(wind) = &exposure.wind {
        actions.extend(wind.action(sheet, building, height)?);
    }
    Ok(actions)
}

/// Many sites have no earthquake, but every building has wind.
fn note_absent_actions(sheet: &mut Sheet, exposure: &Exposure) {
    if exposure.earthquake.is_none() {
        sheet.say(no_earthquake());
    }
    match (&exposure.wind, &exposure.earthquake) {
        (Some(_), _) => {}
        (None, Some(_)) => sheet.say(no_wind("no-wind")),
        (None, None) => sheet.say(no_wind("no-action")),
    }
}

fn no_earthquake() -> Message {
    let text = phrase!(
        "Assumed: the site has no earthquake.",
        "Angenommen: Am Standort ist kein Erdbeben anzusetzen."
    );
    Message::assumption("no-earthquake", text)
}

fn no_wind(id: &'static str) -> Message {
    let text = phrase!(
        "The building is not checked for wind and for being out of plumb.",
        "Das Gebäude ist nicht für Wind und Lotabweichung nachgewiesen."
    );
    let hint = phrase!(
        "Enter the wind zone, or add a band of wind.",
        "Die Windzone eingeben oder einen Windbereich ergänzen."
    );
    Message::open(OpenProof::Wind, id, text)
        .about(PRESSURE)
        .hint(hint)
}

fn no_walls() -> Message {
    let text = phrase!(
        "The building has no walls, so only its forces are given.",
        "Das Gebäude hat keine Wände; deshalb werden nur die Kräfte angegeben."
    );
    Message::note("no-walls", text).hint(phrase!(
        "Add wall types and walls.",
        "Wandtypen und Wände ergänzen."
    ))
}

/// The names of some walls for a message, each once.
fn listed(building: &Building, mut walls: Vec<usize>) -> Phrase {
    walls.sort_by_key(|&wall| (building.walls[wall].row, &building.walls[wall].name));
    walls.dedup_by_key(|wall| (building.walls[*wall].row, &building.walls[*wall].name));
    few_of(
        walls
            .iter()
            .map(|&wall| building.walls[wall].name.clone())
            .collect(),
    )
}

/// No more than a line can hold.
fn few_of(names: Vec<String>) -> Phrase {
    const MOST: usize = 8;
    let first = Phrase::list(names.iter().map(String::as_str).take(MOST));
    match names.len().saturating_sub(MOST) {
        0 => first,
        rest => phrase!("{} and {} more", "{} und {} weitere", first, rest),
    }
}
