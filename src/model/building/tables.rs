//! The weights of a building's storeys and the forces on them, each with its parts.

use super::horizontal::{Push, at_foot, moment_at_head};
use super::mass::{SHARE_OF_SNOW, Weight};
use super::plan::{Building, Mass};
use crate::calc::prelude::*;
use crate::calc::row::{Row, table};
use crate::codes::bracing::{Direction, PerAxis};

fn named(building: &Building, storey: usize) -> Row {
    let mut row = Row::default();
    row.words(
        text("Storey", "Geschoss"),
        building.storeys[storey].name.as_str(),
    );
    row
}

/// What a storey's weight is made of.
#[derive(Default)]
struct Parts {
    area: f64,
    slab: f64,
    walls: f64,
    roof: f64,
    imposed: f64,
    snow: f64,
}

fn parts_of(building: &Building, index: usize) -> Parts {
    let storey = &building.storeys[index];
    if let Some(masses) = &storey.masses {
        return Parts {
            area: masses.area,
            slab: masses.of_slab,
            walls: masses.of_walls,
            roof: masses.permanent.force - masses.of_slab - masses.of_walls,
            imposed: masses.imposed.force,
            snow: masses.snow.force,
        };
    }
    let slab = building.load_of_slab(index);
    Parts {
        area: match storey.mass {
            Mass::FloorArea(area) => area,
            Mass::Weight(_) => 0.0,
        },
        slab: slab.permanent,
        walls: building.walls_at(index).weight,
        imposed: slab.imposed,
        ..Parts::default()
    }
}

/// `psi_2` is none without an earthquake.
pub fn weights(building: &Building, psi_2: Option<Term>) -> Grid {
    let (mut rows, mut is_raised) = (Vec::new(), false);
    for index in (0..building.storeys.len()).rev() {
        let (parts, whole) = (parts_of(building, index), building.weight(index, 1.0));
        let mut row = named(building, index);
        row.number("A", parts.area, M2);
        let forces = [
            ("G_D", parts.slab),
            ("G_W", parts.walls),
            ("G_R", parts.roof),
            ("Q", parts.imposed),
            ("S", parts.snow),
        ];
        for (symbol, force) in forces {
            row.number(symbol, force, KN);
        }
        row.number("W", whole.force, KN);
        is_raised |= whole.force > 1.001 * forces.iter().map(|it| it.1).sum::<f64>();
        if let Some(psi_2) = psi_2 {
            let seismic = building.weight(index, psi_2.value());
            row.number("W_E", seismic.force, KN);
            row.words(
                Text::same("x_M"),
                Amount::new(seismic.at.over_the_walls.x, M),
            );
            row.words(
                Text::same("y_M"),
                Amount::new(seismic.at.over_the_walls.y, M),
            );
        }
        rows.push(row);
    }
    let mut title = vec![PARTS_OF_WEIGHT.into()];
    title.extend(psi_2.map(seismic_weight));
    title.extend(is_raised.then(|| RAISED_WEIGHT.into()));
    table(Phrase::joined(title, Text::same(". ")), rows)
}

const PARTS_OF_WEIGHT: Text = text(
    "Weight W at each slab: the slab (D), half of the walls below and above it (W), roof and gables (R), imposed load Q and snow S",
    "Gewicht W an jeder Decke: Decke (D), halbe Wände darunter und darüber (W), Dach und Giebel (R), Nutzlast Q und Schnee S",
);
const RAISED_WEIGHT: Text = text(
    "A stated weight counts where it is more, and so does the sum of what the walls carry",
    "Ein angegebenes Gewicht gilt, wo es größer ist, ebenso die Summe der Wandlasten",
);

fn seismic_weight(psi_2: Term) -> Phrase {
    phrase!(
        "In an earthquake W_E = ΣG + ψ_2·Q + {}·S acts at x_M, y_M, with ψ_2 = {}",
        "Beim Erdbeben wirkt W_E = ΣG + ψ_2·Q + {}·S in x_M, y_M, mit ψ_2 = {}",
        Amount::new(psi_2.value().max(SHARE_OF_SNOW), RATIO),
        psi_2
    )
}

/// The force on a storey with its height, and the shear and moment at the storey's foot.
fn add_forces(row: &mut Row, building: &Building, pushes: &[Push], storey: usize) {
    let (own, above) = (
        at_foot(building, pushes, storey),
        at_foot(building, pushes, storey + 1),
    );
    let (force, on_it) = (
        own.shear - above.shear,
        pushes.iter().filter(|it| it.storey == storey),
    );
    row.number("F_i", force, KN);
    row.number(
        "z",
        on_it.map(|it| it.force * it.level).sum::<f64>() / force,
        M,
    );
    row.number("V", own.shear, KN);
    row.number("M", own.moment, KNM);
    row.number("a_M", (own.moment - above.moment) / own.shear, M);
    let in_walls = own.moment - moment_at_head(building, pushes, storey);
    row.number("a_o", in_walls / own.shear, M);
}

pub fn earthquake(building: &Building, weights: &[Weight], pushes: &[Push]) -> Grid {
    let mut rows = Vec::new();
    for (index, weight) in weights.iter().enumerate().rev() {
        let mut row = named(building, index);
        row.number("W_E", weight.force, KN);
        add_forces(&mut row, building, pushes, index);
        rows.push(row);
    }
    let title = text(
        "Earthquake: F_i = F_b·z·W_E/Σ(z·W_E) at the height z of each mass, with V and M at the storey's foot; a storey adds V·a_M to M, and V·a_o of that within its walls",
        "Erdbeben: F_i = F_b·z·W_E/Σ(z·W_E) in der Höhe z jeder Masse, mit V und M am Geschossfuß; ein Geschoss erhöht M um V·a_M, davon V·a_o innerhalb seiner Wände",
    );
    table(title, rows)
}

fn offset(building: &Building, direction: Direction, share: f64) -> Amount {
    Amount::new(share * building.outline.size()[direction.other()], M)
}

/// `eccentricity` is a share of the plan's size.
pub fn directions_of_earthquake(building: &Building, eccentricity: f64) -> Phrase {
    phrase!(
        "The forces in x act e = {} beside the masses and those in y {}, to either side, each with 30 % of the other. Their moment about the centre of stiffness is the torque T.",
        "Die Kräfte in x wirken e = {} neben den Massen und die in y {}, zu beiden Seiten, je mit 30 % der anderen. Ihr Moment um den Steifigkeitsmittelpunkt ist das Torsionsmoment T.",
        offset(building, Direction::X, eccentricity),
        offset(building, Direction::Y, eccentricity)
    )
}

/// `pushes` include `tilt` times each weight. The eccentricity is a share of the plan's size.
pub fn wind(
    building: &Building,
    weights: &[Weight],
    pushes: &[Push],
    tilt: f64,
    (direction, eccentricity): (Direction, f64),
) -> Grid {
    let mut rows = Vec::new();
    for (index, storey) in building.storeys.iter().enumerate().rev() {
        let on_it = || pushes.iter().filter(|it| it.storey == index);
        let on_roof: f64 = on_it()
            .filter(|it| it.level > storey.top)
            .map(|it| it.force)
            .sum();
        let (whole, tilting) = (
            on_it().map(|it| it.force).sum::<f64>(),
            tilt * weights[index].force,
        );
        let mut row = named(building, index);
        row.number("h", storey.top - storey.foot, M);
        row.number("F_W", whole - on_roof - tilting, KN);
        row.number("h_R", if on_roof > 0.0 { building.rise() } else { 0.0 }, M);
        row.number("F_R", on_roof, KN);
        row.number("φ·W", tilting, KN);
        let (across, at) = (direction.other(), weights[index].at.over_the_walls);
        let symbol = PerAxis { x: "x_W", y: "y_W" };
        row.words(Text::same(symbol[across]), Amount::new(at[across], M));
        add_forces(&mut row, building, pushes, index);
        rows.push(row);
    }
    let title = phrase!(
        "Wind in {}, e = {} beside the middle: pressure times width times height on walls (W) and roof (R), and φ·W at the centre of weight. F_i is the sum, at the height z, with V and M at the storey's foot; a storey adds V·a_M to M, and V·a_o of that within its walls",
        "Wind in {}, e = {} neben der Mitte: Druck mal Breite mal Höhe auf Wände (W) und Dach (R), dazu φ·W im Schwerpunkt. F_i ist die Summe, in der Höhe z, mit V und M am Geschossfuß; ein Geschoss erhöht M um V·a_M, davon V·a_o innerhalb seiner Wände",
        direction.label(),
        offset(building, direction, eccentricity)
    );
    table(title, rows)
}
