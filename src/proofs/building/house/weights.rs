//! Writes out the sums behind the weight at each slab, so that a reader can follow them to the inputs.

use super::piers::Prover;
use crate::calc::prelude::*;
use crate::model::actions::Gravity;
use crate::model::building::mass::Masses;
use crate::model::house::House;
use crate::model::plan::level::Level;

/// In N. Less than this is a rounding error.
const NOTHING: f64 = 1.0;

const PLUS: Text = Text::same(" + ");

const HOW_THEY_ADD_UP: Text = text(
    "The weights at the slabs, from above. A force at the end of a sum is that of beams and line loads, or in G_R that of the gables. G_W has the piers, then the masonry at openings and the columns, below and above the slab.",
    "Die Gewichte an den Decken, von oben. Eine Kraft am Ende einer Summe ist die der Unterzüge und Linienlasten, bei G_R die der Giebel. G_W enthält die Pfeiler, dann das Mauerwerk an Öffnungen und die Stützen, unter und über der Decke.",
);

/// All of a slab that has one load.
struct Floor {
    area: f64,
    load: Gravity<f64>,
}

pub fn explain(sheet: &mut Sheet, prover: &Prover) {
    let (house, frame, exposure) = (&prover.house, &prover.frame, &prover.conditions.exposure);
    if exposure.earthquake.is_none() && exposure.wind.is_none() {
        return;
    }
    sheet.remark(HOW_THEY_ADD_UP);
    for (index, storey) in frame.building.storeys.iter().enumerate().rev() {
        if let Some(masses) = &storey.masses {
            let sums = Phrase::joined(sums(house, frame.first + index, masses), Text::same("; "));
            sheet.remark(phrase!("{}: {}.", "{}: {}.", storey.name.as_str(), sums));
        }
    }
}

fn sums(house: &House, storey: usize, masses: &Masses) -> Vec<Phrase> {
    let floors = floors(house.level(storey));
    let permanent: Vec<_> = floors
        .iter()
        .map(|it| (it.area, it.load.permanent))
        .collect();
    let imposed: Vec<_> = floors.iter().map(|it| (it.area, it.load.imposed)).collect();
    let mut sums = vec![
        sum("G_D", &permanent, masses.of_slab),
        sum("Q", &imposed, masses.imposed.force),
        of_walls(house, storey, masses),
    ];
    if let Some(roof) = house.roof.filter(|_| storey + 1 == house.loads.len()) {
        let patches = house.level(storey).slab.patches.iter();
        let area = patches
            .filter(|it| it.is_indoors())
            .map(|it| it.rect.area())
            .sum();
        let weight = masses.permanent.force - masses.of_slab - masses.of_walls;
        sums.push(sum("G_R", &[(area, roof.load().permanent)], weight));
        sums.push(sum("S", &[(area, roof.load().snow)], masses.snow.force));
    }
    sums
}

fn floors(level: &Level) -> Vec<Floor> {
    let mut floors: Vec<Floor> = Vec::new();
    for patch in level.slab.patches.iter().filter(|it| it.needs_support()) {
        let (area, load) = (patch.rect.area(), patch.load);
        match floors.iter_mut().find(|known| known.load == load) {
            Some(known) => known.area += area,
            None => floors.push(Floor { area, load }),
        }
    }
    floors
}

/// Each area times its load, and the force that makes up the whole.
fn sum(symbol: &'static str, loaded: &[(f64, f64)], whole: f64) -> Phrase {
    let (mut parts, mut rest) = (Vec::new(), whole);
    for &(area, load) in loaded {
        rest -= area * load;
        let (area, load) = (Amount::new(area, M2), Amount::new(load, KN_M2));
        parts.push(phrase!("{} · {}", "{} · {}", area, load));
    }
    if rest > NOTHING {
        parts.push(Phrase::list([Amount::new(rest, KN)]));
    }
    let (parts, whole) = (Phrase::joined(parts, PLUS), Amount::new(whole, KN));
    phrase!(
        "{} = {} = {}",
        "{} = {} = {}",
        Text::same(symbol),
        parts,
        whole
    )
}

fn of_walls(house: &House, storey: usize, masses: &Masses) -> Phrase {
    let (plan, mut parts) = (house.plan(), Vec::new());
    let storeys = house.layout.levels.iter().zip(&house.loads);
    for (level, loads) in storeys.skip(storey).take(2) {
        let piers: f64 = loads.piers.iter().map(|pier| pier.own_weight).sum();
        let spandrels = (0..level.bridges.len()).map(|it| level.spandrel_weight(plan, it));
        let columns = level.columns.iter().map(|&it| plan.columns[it].weight);
        for force in [piers, spandrels.chain(columns).sum()] {
            if force > NOTHING {
                parts.push(Amount::new(force, KN));
            }
        }
    }
    let (parts, whole) = (
        Phrase::joined(parts, PLUS),
        Amount::new(masses.of_walls, KN),
    );
    phrase!("G_W = ({})/2 = {}", "G_W = ({})/2 = {}", parts, whole)
}
