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
    AT_CORNER = "w_A", "w_A", KN_M2, "", "";
    ELSEWHERE = "w_B", "w_B", KN_M2, "", "";
    IN_CORNER = "l_A", "l_A", M, "", "";
    SPREAD_OVER = "l_w", "l_w", M, "", "";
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
    /// Of the building, in the wind's direction.
    aspect: f64,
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
                aspect: height / size[axis],
            }
        });
        sheet.heading("Wind across the walls", "Wind quer zu den Wänden");
        sheet.grid(|| grid(faces, q_p));
        if wind.q_p_of_bands() >= q_p.value() {
            sheet.remark(phrase!(
                "The strongest band stands for q_p = {}.",
                "Der stärkste Windbereich entspricht q_p = {}.",
                q_p
            ));
        }
        Self::ByZone(faces)
    }

    /// The formula of what [`Self::on`] gives, where there is one.
    pub fn formula_for(&self, house: &House, id: PierId) -> Option<Term> {
        match self {
            Self::ByZone(faces) => Some(faces[house.run(id).axis.direction].mean_on(house, id)),
            Self::Unknown | Self::ByBands(_) => None,
        }
    }

    pub fn on(&self, house: &House, id: PierId) -> WindAcross {
        let pressure = match self {
            _ if house.role(id) == WallRole::Inner => return WindAcross::Sheltered,
            Self::Unknown => return WindAcross::Unknown,
            Self::ByBands(pressures) => pressures[id.storey],
            Self::ByZone(faces) => faces[house.run(id).axis.direction]
                .mean_on(house, id)
                .value(),
        };
        WindAcross::Pressure(PRESSURE.of(pressure))
    }
}

impl Suction {
    /// Each end of a wall counts as a corner, one at a time.
    fn mean_on(&self, house: &House, id: PierId) -> Term {
        let (wall, facade) = (house.run(id).axis.along, house.pier(id).facade);
        let near = |end: f64| {
            facade
                .overlap(Interval::around(end, self.corner_width))
                .max(0.0)
        };
        let spread = facade
            .length()
            .min(SPREAD * house.plan().storeys[id.storey].clear_height);
        let (at_corner, elsewhere) = (AT_CORNER.of(self.at_corner), ELSEWHERE.of(self.elsewhere));
        match near(wall.from).max(near(wall.to)) {
            0.0 => elsewhere,
            length if length >= spread => at_corner,
            length => {
                elsewhere + (at_corner - elsewhere) * IN_CORNER.of(length) / SPREAD_OVER.of(spread)
            }
        }
    }
}

fn grid(faces: PerAxis<Suction>, q_p: Term) -> Grid {
    let row = |(axis, suction): (&'static str, Suction)| {
        vec![
            axis.into(),
            Amount::new(suction.corner_width, M).into(),
            Amount::new(suction.aspect, RATIO).into(),
            Amount::new(-suction.at_corner / q_p.value(), RATIO).into(),
            Amount::new(-suction.elsewhere / q_p.value(), RATIO).into(),
            Amount::new(suction.at_corner, KN_M2).into(),
            Amount::new(suction.elsewhere, KN_M2).into(),
        ]
    };
    let title = phrase!(
        "Wind on the outer walls, w = |c_pe|·q_p: region A over e/5 at their ends, and B between. A pier gets the mean over l_w, which is its facade up to 2·h, and has l_A in region A",
        "Wind auf die Außenwände, w = |c_pe|·q_p: Bereich A auf e/5 an ihren Enden, dazwischen B. Ein Pfeiler erhält das Mittel über l_w, seine Fassade bis 2·h, wovon l_A im Bereich A liegt"
    );
    let symbols = ["e/5", "h/d", "c_pe,A", "c_pe,B", "w_A", "w_B"].map(Text::same);
    let columns = [text("Walls along", "Wände in")].into_iter().chain(symbols);
    Grid::with_columns(
        title,
        columns,
        [("x", faces.x), ("y", faces.y)].map(row).into(),
    )
}
