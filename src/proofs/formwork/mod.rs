//! A concrete wall in permanent formwork units, by the DIBt guideline.

mod across;
mod bars;
mod columns;
mod continuous;
mod core;
mod corner_bars;
mod grid_shear;
mod materials;
mod models;
mod partition;
mod reinforced;
mod site;
mod struts;
mod wall;

use self::core::CoreType;
use crate::calc::prelude::*;
use crate::proofs::guards::is_compressed;
use columns::ColumnRow;
use materials::Materials;
use models::Models;

pub use models::HORIZONTAL;
pub use site::{Pour, Site};
pub use wall::{
    Concrete, Equation6, FormworkLoad, FormworkWall, Model, Partition, PartitionLoad,
    Reinforcement, StrutLayout,
};

const COLUMN_BARS: Topic = Topic::new("reinforcement", "column_bars");
const RUNG_BARS: Topic = Topic::new("reinforcement", "rung_bars");
const RUNG_SPACING: Topic = Topic::new("wall", "rung_spacing");
const H: Topic = Topic::new("loads", "H");
const N: Topic = Topic::new("loads", "N");

pub struct FormworkProof<'a> {
    wall: &'a FormworkWall,
    core: CoreType,
    /// None outside the guideline's limits.
    resistance: Option<Resistance>,
}

struct Resistance {
    /// Of a grid; no other core has any.
    models: Option<Models>,
    columns: ColumnRow,
}

impl<'a> FormworkProof<'a> {
    /// None for a core that cannot be built.
    pub fn prepare(sheet: &mut Sheet, wall: &'a FormworkWall) -> Result<Option<Self>, Missing> {
        core::require_fit(sheet, wall);
        let core = core::classify(sheet, wall);
        core::require_limits(sheet, wall, core);
        if sheet.has(Effect::Invalid) {
            return Ok(None);
        }
        let mut resistance = None;
        if !sheet.is_refused() {
            let materials = Materials::new(sheet, wall);
            let models = match core {
                CoreType::Grid(rungs) if wall.partition.is_none() => {
                    Some(Models::prepare(sheet, wall, rungs, &materials)?)
                }
                _ => None,
            };
            let columns = ColumnRow::prepare(sheet, wall, core, &materials);
            if let Some(partition) = wall.partition {
                partition::state_conditions(sheet, partition);
            }
            if !sheet.is_refused() {
                resistance = Some(Resistance { models, columns });
            }
        }
        Ok(Some(Self {
            wall,
            core,
            resistance,
        }))
    }

    pub fn takes_loads(&self) -> bool {
        self.resistance.is_some()
    }

    pub fn check(&self, sheet: &mut Sheet, load: FormworkLoad) {
        let Some(Resistance { models, columns }) = &self.resistance else {
            return;
        };
        // The wall is the same from either end and either face.
        let mut load = FormworkLoad {
            h: load.h.with_value(load.h.value().abs()),
            e: load.e.with_value(load.e.value().abs()),
            ..load
        };
        if !is_compressed(sheet, load.n, N) {
            return;
        }
        let pressure = load.pressure.filter(|w| w.value() > 0.0);
        let across = pressure.map(|w| columns.check_pressure(sheet, self.wall, load, w));
        if let Some(across) = across {
            load.e = across.e;
        }
        let shear = across.map(|across| across.shear);
        let is_pushed = load.h.value() != 0.0 || load.m.value() != 0.0;
        match (models, self.core) {
            (Some(models), CoreType::Grid(rungs)) => {
                models.check(sheet, load);
                columns.check_grid(sheet, self.wall, rungs, load);
                columns.check_grid_sliding(sheet, load, shear);
                columns.check_column_shear(sheet, self.wall, load);
            }
            (_, CoreType::Continuous) if is_pushed => {
                columns.check_continuous(sheet, self.wall, load, shear);
            }
            _ => {
                if is_pushed {
                    sheet.say(core::no_grid(self.core));
                }
                columns.check_under_normal_force(sheet, self.wall, load);
            }
        }
    }

    pub fn check_partition(&self, sheet: &mut Sheet, load: PartitionLoad) {
        if let Some((resistance, partition)) = self.resistance.as_ref().zip(self.wall.partition) {
            resistance
                .columns
                .check_partition(sheet, self.wall, partition, load);
        }
    }

    pub fn advise_site(&self, sheet: &mut Sheet, site: &Site) {
        let is_plain = self
            .resistance
            .as_ref()
            .is_some_and(|it| it.columns.materials.face.is_none());
        let joints = if is_plain && self.wall.partition.is_some() {
            site::Joints::Barred
        } else {
            site::Joints::Allowed
        };
        site::advise(sheet, self.wall, self.core, site, joints);
    }
}
