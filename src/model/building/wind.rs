//! Wind on a building, with the forces from its being out of plumb.

use super::horizontal::{self, Action, Push};
use super::plan::{Building, Storey, refusal};
use super::tables;
use crate::calc::explain::total;
use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::codes::bracing::{self, Direction, PerAxis};
use crate::codes::din1055;
use crate::codes::en1991::{self, Exposure, Region, Terrain, WindZone};
use crate::codes::facts;
use crate::codes::sources::{DIN_1053, STATICS};
use crate::model::actions::Cause;

/// Pressure and suction on a building together, as a multiple of q_p.
const FRONT_AND_BACK: f64 = 1.3;
/// Heights that differ by less than this, in mm, are the same.
const ROUNDING: f64 = 1e-6;

vars! {
    BAND_TOP = "z_band", "z", M, "Top of the band", "Oberer Rand des Bereichs";
    ABOVE_GROUND = "H_ground", "h", M, "Plinth, storeys and roof", "Sockel, Geschosse und Dach";
    BASE = "h_base", "h_0", M, "", "";
    HEIGHT = "H", "H", M, "", "";
    RISE = "h_roof", "h_R", M, "", "";
    SIZE_X = "l_x", "L_x", M, "", "";
    SIZE_Y = "l_y", "L_y", M, "", "";
    THICKNESS = "t", "t", MM, "", "";
    OVERHANG = "overhang", "ü", M, "", "";
    ASPECT = "aspect", "h/d", RATIO, "Height over depth", "Höhe durch Tiefe";
    WIDTH = "b", "b", M, "Width that the wind meets", "Angeströmte Breite";
    ROOF_WIDTH = "b_roof", "b_D", M, "Mean width of the roof", "Mittlere Breite des Dachs";
}

const IN_X: &Place = &Place {
    id: "x",
    title: Text::same("Wind in x"),
    short: Text::same("x"),
};
const IN_Y: &Place = &Place {
    id: "y",
    title: Text::same("Wind in y"),
    short: Text::same("y"),
};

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
    /// From which the pressure follows as c·q.
    pub coefficient: Option<Term>,
    /// That wind in each direction meets; none for the plan's.
    pub width: PerAxis<Option<f64>>,
}

#[derive(Clone, Debug)]
pub struct Wind {
    /// Their heights count from the ground. Without any, the zone gives the force on the building.
    pub bands: Vec<Band>,
    pub zone: Option<WindZone>,
    pub terrain: Option<Terrain>,
    /// As a share of the plan size.
    pub eccentricity: f64,
    /// Of the imposed load.
    pub psi_0: Term,
}

impl Wind {
    /// None without a zone, and above the heights of its table.
    pub fn q_p(&self, sheet: &mut Sheet, building: &Building) -> Option<Term> {
        let exposure = Exposure {
            zone: self.zone?,
            terrain: self.terrain,
            height: sheet.step(ABOVE_GROUND, STATICS, above_ground(building)),
        };
        en1991::q_p(sheet, exposure)
    }

    /// The q_p that the strongest band stands for; zero without bands.
    pub fn q_p_of_bands(&self) -> f64 {
        let pressures = self.bands.iter().map(|band| band.pressure);
        pressures.fold(0.0, f64::max) / FRONT_AND_BACK
    }

    /// For wind in each direction, with heights that count from the lowest floor. None if the wind is not known.
    fn profiles(
        &self,
        sheet: &mut Sheet,
        building: &Building,
    ) -> Result<Option<PerAxis<Vec<Band>>>, Missing> {
        let q_p = self.q_p(sheet, building);
        if !self.bands.is_empty() {
            let bands = self.stated_profile(sheet, building);
            return Ok(Some(PerAxis::from_fn(|_| bands.clone())));
        }
        let Some(q_p) = q_p else {
            sheet.say(above_the_table());
            return Ok(None);
        };
        Ok(Some(PerAxis {
            x: sheet.at(IN_X, |sheet| {
                profile_of_zone(sheet, building, Direction::X, q_p)
            })?,
            y: sheet.at(IN_Y, |sheet| {
                profile_of_zone(sheet, building, Direction::Y, q_p)
            })?,
        }))
    }

    /// The last band goes on up to a ridge.
    fn stated_profile(&self, sheet: &mut Sheet, building: &Building) -> Vec<Band> {
        let base = building.shell.base;
        self.require_rising_bands(sheet, building.height() + base);
        sheet.say(stated_pressures());
        let mut bands = self.bands.clone();
        let count = bands.len();
        for (index, band) in bands.iter_mut().enumerate() {
            if let Some(c) = band.coefficient {
                let ridge = (index + 1 == count).then(|| building.height_above_ground());
                band.pressure = by_din_1055(sheet, c, band.up_to.max(ridge.unwrap_or(0.0)));
            }
            band.up_to = (band.up_to - base).max(0.0);
        }
        if let Some(last) = bands.last_mut().filter(|_| building.rise() > 0.0) {
            last.up_to = last.up_to.max(building.height() + building.rise());
        }
        bands
    }

    /// None if the wind is not known; that proof is then open.
    pub fn action(
        &self,
        sheet: &mut Sheet,
        building: &Building,
        height: Term,
    ) -> Result<Option<Action>, Missing> {
        sheet.heading("Wind and out-of-plumb forces", "Wind und Lotabweichung");
        let Some(profiles) = self.profiles(sheet, building)? else {
            return Ok(None);
        };
        if self.eccentricity == 0.0 {
            sheet.say(centred());
        } else {
            sheet.rests_on(&facts::WIND_OFF_CENTRE);
        }
        let tilt = bracing::out_of_plumb(sheet, height).value();
        let weights = building.weights(1.0);
        let (mut patterns, mut on_roof) = (Vec::new(), PerAxis::<f64>::default());
        for &direction in Direction::ALL {
            let mut pushes = pushes_of(&profiles[direction], building, direction)?;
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
            let aim = (direction, self.eccentricity);
            sheet.grid(|| tables::wind(building, &weights, &pushes, tilt, aim));
            patterns.extend(horizontal::patterns(
                building,
                &pushes,
                direction,
                self.eccentricity,
            ));
        }
        if !self.bands.is_empty() && on_roof.x.max(on_roof.y) > 0.0 {
            sheet.say(above_top_slab(self.bands.len() - 1, height, on_roof));
        }
        Ok(Some(Action {
            cause: Cause::Wind,
            psi: self.psi_0,
            patterns,
        }))
    }

    /// The greatest of the bands that meet a storey, and of the suction at a corner in the zone.
    pub fn pressure_on(&self, building: &Building, storey: &Storey) -> f64 {
        let of_zone = Sheet::silently(|sheet| {
            let c_pe = en1991::c_pe(sheet, Region::A, None);
            self.q_p(sheet, building)
                .map_or(0.0, |q_p| en1991::w_k(sheet, c_pe, q_p).value())
        });
        let (foot, top) = (
            storey.foot + building.shell.base,
            storey.top + building.shell.base,
        );
        let (mut greatest, mut start) = (of_zone, f64::NEG_INFINITY);
        for band in &self.bands {
            if start < top && band.up_to > foot {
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
}

/// Of a band that reaches `top` above ground. Beyond the table the sheet is refused.
pub fn by_din_1055(sheet: &mut Sheet, c: Term, top: f64) -> f64 {
    let top = sheet.found(BAND_TOP, STATICS, top);
    let q = din1055::q(sheet, top, UP_TO);
    q.map_or(0.0, |q| din1055::w(sheet, din1055::LOAD, c, q).value())
}

/// The plinth, the storeys and the roof.
fn above_ground(building: &Building) -> Term {
    let (height, parts) = (
        building.height_above_ground(),
        [
            BASE.of(building.shell.base),
            HEIGHT.of(building.height()),
            RISE.of(building.rise()),
        ],
    );
    let sum = total(parts).filter(|sum| sum.value() == height);
    sum.unwrap_or(num(height))
}

/// Over the outer faces of the walls.
fn outer_size(building: &Building, axis: Direction) -> Term {
    let var = PerAxis {
        x: SIZE_X,
        y: SIZE_Y,
    };
    let between_axes = var[axis].of(building.outline.size()[axis]);
    match building.shell.thickness {
        0.0 => between_axes,
        thickness => between_axes + THICKNESS.of(thickness),
    }
}

/// The walls, and above them the roof as the wind sees it: a gable has half the width.
fn profile_of_zone(
    sheet: &mut Sheet,
    building: &Building,
    direction: Direction,
    q_p: Term,
) -> Result<Vec<Band>, Missing> {
    let size = building.outer_size();
    if size[direction] <= 0.0 {
        return Err(Missing(PLAN_SIZE[direction]));
    }
    let height = ABOVE_GROUND.of(building.height_above_ground());
    let aspect = sheet.step(ASPECT, STATICS, height / outer_size(building, direction));
    let c_f = en1991::c_f(sheet, Some(aspect));
    let pressure = en1991::w_k(sheet, c_f, q_p).value();
    let band = |up_to: f64, width: f64| Band {
        up_to,
        pressure,
        coefficient: None,
        width: PerAxis::from_fn(|_| Some(width)),
    };
    let width = sheet.step(WIDTH, STATICS, outer_size(building, direction.other()));
    let mut bands = vec![band(building.height(), width.value())];
    if let Some(roof) = building.shell.roof {
        let of_roof = if roof.ridge == direction {
            width / 2.0
        } else {
            width + 2.0 * OVERHANG.of(roof.overhang)
        };
        bands.push(band(
            building.height() + roof.rise,
            sheet.step(ROOF_WIDTH, STATICS, of_roof).value(),
        ));
    }
    Ok(bands)
}

/// The resultant of each band on each storey. The top storey also takes what lies above it.
fn pushes_of(
    bands: &[Band],
    building: &Building,
    direction: Direction,
) -> Result<Vec<Push>, Missing> {
    let of_plan = Some(building.outer_size()[direction.other()]).filter(|width| *width > 0.0);
    let (mut pushes, mut start) = (Vec::new(), 0.0);
    for band in bands {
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

fn short_profile(row: usize, height: f64) -> Message {
    let text = phrase!(
        "The bands of wind must rise, and reach the top slab at {}.",
        "Die Windbereiche müssen ansteigen und die oberste Decke auf {} erreichen.",
        Amount::new(height, M)
    );
    refusal("wind-profile", UP_TO, row, text).hint(phrase!("Raise up_to.", "up_to erhöhen."))
}

fn above_the_table() -> Message {
    let text = phrase!(
        "The table of wind pressures ends at 25 m, so the building is not checked for wind.",
        "Die Tabelle der Winddrücke endet bei 25 m; das Gebäude ist nicht für Wind nachgewiesen."
    );
    Message::open(OpenProof::Wind, "no-wind", text)
        .about(PRESSURE)
        .hint(phrase!("Add bands of wind.", "Windbereiche ergänzen."))
}

fn stated_pressures() -> Message {
    let text = phrase!(
        "Assumed: the bands give all the wind, that on the roof included. The out-of-plumb forces act with it.",
        "Angenommen: Die Bereiche geben den ganzen Wind an, auch den auf das Dach. Die Kräfte aus Lotabweichung wirken mit ihm zusammen."
    );
    Message::assumption("wind-profile", text).cite(DIN_1053.clause("6.4"))
}

fn centred() -> Message {
    let text = phrase!(
        "Assumed: the wind acts on the middle of each face.",
        "Angenommen: Der Wind greift in der Mitte jeder Seite an."
    );
    let hint = phrase!(
        "Enter 10 % for a design to EN 1991-1-4.",
        "Für eine Bemessung nach EN 1991-1-4 10 % eingeben."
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
