//! The wind on the faces of the outer walls.

use crate::calc::prelude::*;
use crate::codes::bracing::PerAxis;
use crate::codes::en1991::{self, Region};
use crate::codes::masonry::WallRole;
use crate::model::building::wind::Wind;
use crate::model::house::frame::Frame;
use crate::model::house::{House, PierId};
use crate::model::plan::shapes::Interval;
use crate::model::stack::WindAcross;

vars! {
    pub(super) PRESSURE = "w_k", "w_k", KN_M2, "Wind on its face", "Wind auf die Wandfläche";
}

/// A wall spreads the wind over this many times its height, along its length.
const SPREAD: f64 = 2.0;

pub enum Faces {
    Unknown,
    /// For each storey, from pressure and suction together. They stand for the suction near a corner.
    ByBands(Vec<f64>),
    /// For the walls along each axis.
    ByZone(PerAxis<Suction>),
}

/// On a wall along which the wind blows. Wind that meets it head-on presses no harder than it sucks in the middle.
#[derive(Clone, Copy)]
pub struct Suction {
    at_corner: f64,
    elsewhere: f64,
    corner_width: f64,
}

impl Faces {
    pub fn of(sheet: &mut Sheet, house: &House, frame: &Frame, wind: Option<&Wind>) -> Self {
        let (Some(wind), building) = (wind, &frame.building) else {
            return Self::Unknown;
        };
        let Some(q_p) = sheet.tacitly(|sheet| wind.q_p(sheet, building)) else {
            if wind.bands.is_empty() {
                return Self::Unknown;
            }
            let of_storey = |storey: usize| &building.storeys[storey.saturating_sub(frame.first)];
            let storeys = 0..house.plan().storeys.len();
            return Self::ByBands(
                storeys
                    .map(|storey| wind.pressure_on(building, of_storey(storey)))
                    .collect(),
            );
        };
        let q_p = q_p.with_value(q_p.value().max(wind.q_p_of_bands()));
        let (height, size) = (building.height_above_ground(), building.outer_size());
        let faces = PerAxis::from_fn(|axis| {
            let mut pressure = |region| {
                sheet.tacitly(|sheet| {
                    let c_pe = en1991::c_pe(sheet, region, Some(num(height / size[axis])));
                    en1991::w_k(sheet, c_pe, q_p).value()
                })
            };
            Suction {
                at_corner: pressure(Region::A),
                elsewhere: pressure(Region::B),
                corner_width: size[axis.other()].min(2.0 * height) / 5.0,
            }
        });
        sheet.heading("Wind across the walls", "Wind quer zu den Wänden");
        sheet.grid(|| grid(faces));
        if wind.q_p_of_bands() >= q_p.value() {
            sheet.remark(phrase!(
                "The strongest band stands for q_p = {}.",
                "Der stärkste Windbereich entspricht q_p = {}.",
                q_p
            ));
        }
        Self::ByZone(faces)
    }

    pub fn on(&self, house: &House, id: PierId) -> WindAcross {
        let pressure = match self {
            _ if house.role(id) == WallRole::Inner => return WindAcross::Sheltered,
            Self::Unknown => return WindAcross::Unknown,
            Self::ByBands(pressures) => pressures[id.storey],
            Self::ByZone(faces) => faces[house.run(id).axis.direction].mean_on(house, id),
        };
        WindAcross::Pressure(PRESSURE.of(pressure))
    }
}

impl Suction {
    /// Each end of a wall counts as a corner, one at a time.
    fn mean_on(&self, house: &House, id: PierId) -> f64 {
        let (wall, facade) = (house.run(id).axis.along, house.pier(id).facade);
        let near = |end: f64| {
            facade
                .overlap(Interval::around(end, self.corner_width))
                .max(0.0)
        };
        let spread = facade
            .length()
            .min(SPREAD * house.plan().storeys[id.storey].clear_height);
        let share = (near(wall.from).max(near(wall.to)) / spread).min(1.0);
        self.elsewhere + share * (self.at_corner - self.elsewhere)
    }
}

fn grid(faces: PerAxis<Suction>) -> Grid {
    let row = |(axis, suction): (&'static str, Suction)| {
        vec![
            axis.into(),
            Amount::new(suction.corner_width, M).into(),
            Amount::new(suction.at_corner, KN_M2).into(),
            Amount::new(suction.elsewhere, KN_M2).into(),
        ]
    };
    let title = phrase!(
        "Wind on the outer walls: region A at their ends, and B between. A pier gets the mean over its facade",
        "Wind auf die Außenwände: Bereich A an ihren Enden, dazwischen B. Ein Pfeiler erhält das Mittel über seine Fassade"
    );
    let symbols = ["e/5", "w_A", "w_B"].map(Text::same);
    let columns = [text("Walls along", "Wände in")].into_iter().chain(symbols);
    Grid::with_columns(
        title,
        columns,
        [("x", faces.x), ("y", faces.y)].map(row).into(),
    )
}
