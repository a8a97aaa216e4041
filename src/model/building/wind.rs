//! Wind on a building, with the forces from its being out of plumb.

use super::horizontal::{self, Action, Push};
use super::plan::{Building, Storey, refusal};
use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::codes::bracing::{self, Direction, PerAxis};
use crate::codes::sources::HANDBOOK;
use crate::model::actions::Cause;

/// Heights that differ by less than this, in mm, are the same.
const ROUNDING: f64 = 1e-6;

const UP_TO: Topic = Topic::new("wind", "up_to");
const PRESSURE: Topic = Topic::new("wind", "pressure");
const ECCENTRICITY: Topic = Topic::new("options", "wind_eccentricity");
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
        if self.eccentricity == 0.0 {
            sheet.say(centred());
        }
        let tilt = bracing::out_of_plumb(sheet, height).value();
        let weights = building.weights(1.0);
        let (mut patterns, mut on_roof) = (Vec::new(), PerAxis::<f64>::default());
        for &direction in Direction::ALL {
            let mut pushes = self.pushes(building, direction)?;
            if pushes.iter().all(|push| push.force == 0.0) {
                sheet.say(no_force(direction));
            }
            let above_the_top = pushes.iter().filter(|push| push.level > building.height());
            on_roof[direction] = above_the_top.map(|push| push.force).sum();
            for (index, (storey, weight)) in building.storeys.iter().zip(&weights).enumerate() {
                pushes.push(Push {
                    force: tilt * weight.force,
                    level: storey.top,
                    storey: index,
                    at: weight.at,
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
        if on_roof.x.max(on_roof.y) > 0.0 {
            sheet.say(above_top_slab(self.bands.len() - 1, height, on_roof));
        }
        Ok(Action {
            cause: Cause::Wind,
            psi: self.psi_0,
            patterns,
        })
    }

    /// The greatest of the bands that meet a storey.
    pub fn pressure_on(&self, storey: &Storey) -> f64 {
        let (mut greatest, mut start) = (0.0_f64, 0.0);
        for band in &self.bands {
            if start < storey.top && band.up_to > storey.foot {
                greatest = greatest.max(band.pressure);
            }
            start = band.up_to;
        }
        greatest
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
            let mut meet = |storey: usize, foot: f64, top: f64| {
                let (low, high) = (foot.max(start), top.min(band.up_to));
                if high > low + ROUNDING {
                    pushes.push(Push {
                        force: band.pressure * width * (high - low),
                        level: low.midpoint(high),
                        storey,
                        at: building.centre_of(storey),
                    });
                }
            };
            for (index, storey) in building.storeys.iter().enumerate() {
                meet(index, storey.foot, storey.top);
            }
            meet(building.storeys.len() - 1, building.height(), band.up_to);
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
        "Assumed: the bands give all the wind, that on the roof included. The out-of-plumb forces act with it.",
        "Angenommen: Die Bereiche geben den ganzen Wind an, auch den auf das Dach. Die Kräfte aus Lotabweichung wirken mit ihm zusammen."
    );
    Message::assumption("wind-profile", text).cite(HANDBOOK.clause("4.3.3"))
}

fn centred() -> Message {
    let text = phrase!(
        "Assumed: the wind acts on the middle of each face.",
        "Angenommen: Der Wind greift in der Mitte jeder Seite an."
    );
    let hint = phrase!(
        "Enter 10 %, which is recalled from EN 1991-1-4.",
        "10 % eingeben; so steht es der Erinnerung nach in EN 1991-1-4."
    );
    Message::assumption("wind-centred", text)
        .about(ECCENTRICITY)
        .hint(hint)
}

fn no_force(direction: Direction) -> Message {
    let text = phrase!(
        "The bands give no wind in {}.",
        "Die Bereiche ergeben keinen Wind in {}.",
        direction.label()
    );
    let hint = phrase!(
        "Enter a pressure and a width above zero.",
        "Einen Winddruck und eine Breite über null eingeben."
    );
    Message::open(OpenProof::Wind, "no-wind", text)
        .at(Spot::of(PRESSURE, Some(0)))
        .hint(hint)
}

fn above_top_slab(row: usize, height: Term, force: PerAxis<f64>) -> Message {
    let text = phrase!(
        "The wind reaches above the top slab at {}. The top storey takes that part as wind on a roof: {} in x and {} in y.",
        "Der Wind reicht über die oberste Decke auf {}. Das oberste Geschoss nimmt diesen Teil als Wind auf ein Dach auf: {} in x und {} in y.",
        height,
        Amount::new(force.x, KN),
        Amount::new(force.y, KN)
    );
    let hint = phrase!(
        "If nothing stands there, end the band at the slab.",
        "Steht dort nichts, den Bereich an der Decke enden lassen."
    );
    Message::note("wind-above-top", text)
        .at(Spot::of(UP_TO, Some(row)))
        .hint(hint)
}
