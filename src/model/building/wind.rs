//! Wind on a building, with the forces from its being out of plumb.

use super::horizontal::{self, Action, Push};
use super::plan::{Building, refusal};
use crate::calc::prelude::*;
use crate::codes::bracing::{self, Direction, PerAxis};
use crate::codes::sources::HANDBOOK;
use crate::model::actions::Cause;

const UP_TO: Topic = Topic::new("wind", "up_to");
const PLAN_SIZE: PerAxis<Topic> = PerAxis {
    x: Topic::new("options", "size_x"),
    y: Topic::new("options", "size_y"),
};

/// It starts where the one before ends.
#[derive(Clone, Copy, Debug)]
pub struct Band {
    pub up_to: f64,
    pub pressure: f64,
    /// That wind in each direction meets; none for the plan's.
    pub width: PerAxis<Option<f64>>,
}

#[derive(Clone, Debug)]
pub struct Wind {
    pub bands: Vec<Band>,
    /// As a share of the plan size.
    pub eccentricity: f64,
    /// Of the imposed load.
    pub psi_0: Term,
}

impl Wind {
    pub fn action(
        &self,
        sheet: &mut Sheet,
        building: &Building,
        height: Term,
    ) -> Result<Action, Missing> {
        sheet.heading("Wind and out-of-plumb forces", "Wind und Lotabweichung");
        self.require_rising_bands(sheet, building.height());
        sheet.say(stated_pressures());
        let tilt = bracing::out_of_plumb(sheet, height).value();
        let weights = building.weights(1.0);
        let mut patterns = Vec::new();
        for &direction in Direction::ALL {
            let mut pushes = self.pushes(building, direction)?;
            for (index, (storey, weight)) in building.storeys.iter().zip(&weights).enumerate() {
                pushes.push(Push {
                    force: tilt * weight.force,
                    level: storey.top,
                    storey: index,
                    point: weight.at,
                });
            }
            let title = phrase!(
                "Wind in {} with φ·W: force on each storey, with shear and moment at its foot",
                "Wind in {} mit φ·W: Kraft auf jedes Geschoss, mit Querkraft und Moment am Fuß",
                direction.label()
            );
            sheet.grid(|| horizontal::storey_grid(title, building, &weights, &pushes));
            patterns.extend(horizontal::patterns(
                building,
                &pushes,
                direction,
                self.eccentricity,
            ));
        }
        Ok(Action {
            cause: Cause::Wind,
            psi: self.psi_0,
            patterns,
        })
    }

    fn require_rising_bands(&self, sheet: &mut Sheet, height: f64) {
        let mut start = 0.0;
        for (row, band) in self.bands.iter().enumerate() {
            let falls_short = row + 1 == self.bands.len() && band.up_to + 1.0 < height;
            if band.up_to <= start || falls_short {
                sheet.say(short_profile(row, height));
            }
            start = band.up_to;
        }
    }

    /// The resultant of each band on each storey. The top storey also takes what lies above it.
    fn pushes(&self, building: &Building, direction: Direction) -> Result<Vec<Push>, Missing> {
        let of_plan = Some(building.outline.size()[direction.other()]).filter(|width| *width > 0.0);
        let (mut pushes, mut start) = (Vec::new(), 0.0);
        for band in &self.bands {
            let width = band.width[direction]
                .or(of_plan)
                .ok_or(Missing(PLAN_SIZE[direction.other()]))?;
            for (index, storey) in building.storeys.iter().enumerate() {
                let is_top = index + 1 == building.storeys.len();
                let low = storey.foot.max(start);
                let high = if is_top {
                    band.up_to
                } else {
                    band.up_to.min(storey.top)
                };
                if high > low {
                    pushes.push(Push {
                        force: band.pressure * width * (high - low),
                        level: low.midpoint(high),
                        storey: index,
                        point: building.centre_of(index),
                    });
                }
            }
            start = band.up_to;
        }
        Ok(pushes)
    }
}

fn short_profile(row: usize, height: f64) -> Message {
    let text = phrase!(
        "The bands of wind must rise, and reach the top slab at {}.",
        "Die Windbereiche müssen ansteigen und die oberste Decke auf {} erreichen.",
        Amount::new(height, M)
    );
    refusal("wind-profile", UP_TO, row, text).hint(phrase!("Raise up_to.", "up_to erhöhen."))
}

fn stated_pressures() -> Message {
    let text = phrase!(
        "The wind pressures are the engineer's; the out-of-plumb forces act with them.",
        "Die Winddrücke sind vorgegeben; die Kräfte aus Lotabweichung wirken mit ihnen zusammen."
    );
    Message::note("wind-profile", text).cite(HANDBOOK.clause("4.3.3"))
}
