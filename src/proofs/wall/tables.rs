//! The tables of a wall's loads, and the worst of each storey.

use crate::calc::part::{Cell, Standing};
use crate::calc::prelude::*;
use crate::calc::row::{Row, table};
use crate::model::stack::takedown::{G_FOOT, Line, Q_FOOT};
use crate::model::stack::{Stack, Storey};

pub(super) const STOREY: Text = text("Storey", "Geschoss");

/// `lines` run from the roof down. Each foot is the one above, plus what the line adds.
pub fn loads(stack: &Stack, lines: &[Line]) -> Grid {
    let mut rows = Vec::new();
    for (storey, line) in stack.storeys.iter().rev().zip(lines) {
        let floor = &storey.floor;
        let imposed = Sheet::silently(|sheet| floor.imposed_load(sheet));
        let size = |term: Option<Term>| term.map_or(0.0, Term::value);
        let pier = stack.facade.zip(stack.length);
        let share = pier.map_or(1.0, |(facade, l)| facade.width.value() / l.value());
        let width = share * size(line.width);
        let (permanent, variable) = (width * size(floor.permanent), width * size(imposed));
        let mut row = Row::default();
        row.words(STOREY, storey.name.as_str());
        row.number("h", storey.clear_height(), M);
        row.number("b", width, M);
        row.number("g", size(floor.permanent), KN_M2);
        row.number("g·b", permanent, KN_M);
        row.number("g_S", line.added.permanent - permanent, KN_M);
        row.number("g_W", line.weight.value() / storey.clear_height(), KN_M2);
        row.number("g_W·h", line.weight.value(), KN_M);
        row.number("g_u", line.foot.permanent, KN_M);
        let is_less = lines
            .iter()
            .any(|it| it.foot.least < 0.999 * it.foot.permanent);
        row.number("g_u,min", if is_less { line.foot.least } else { 0.0 }, KN_M);
        row.number("q", size(imposed), KN_M2);
        row.number("q·b", variable, KN_M);
        row.number("q_S", line.added.imposed - variable, KN_M);
        row.number("q_u", line.foot.imposed + line.foot.snow, KN_M);
        rows.push(row);
    }
    table(LINE_LOADS, rows)
}

const LINE_LOADS: Text = text(
    "Characteristic loads carried down, without point loads. A metre of wall carries the width b of slab. g_S and q_S come from roof, snow, line loads and the masonry beside a pier; g_u and q_u are the sums at the foot. The least load has only what is sure to arrive, without that masonry",
    "Charakteristische Lasten von oben nach unten, ohne Einzellasten. Ein Meter Wand trägt die Deckenbreite b. g_S und q_S kommen aus Dach, Schnee, Linienlasten und dem Mauerwerk neben einem Pfeiler; g_u und q_u sind die Summen am Fuß. Die kleinste Last enthält nur, was sicher ankommt, ohne dieses Mauerwerk",
);

const LEAST: &str = "g_foot_min";
/// The results at the foot that not every wall has to show.
const FURTHER: [&str; 5] = [
    LEAST,
    "H_wind_foot",
    "M_wind_foot",
    "H_earthquake_foot",
    "M_earthquake_foot",
];

/// None unless it is the sheet of a wall.
pub fn foundations(sheet: &Sheet) -> Option<Grid> {
    let result = |id: &str| sheet.results.iter().find(|it| it.var.id == id);
    let size = |id: &str| result(id).map_or(0.0, |it| it.value);
    result(G_FOOT.id)?;
    let mut row = Row::default();
    for result in [G_FOOT.id, Q_FOOT.id, "s_foot", "G_foot", "Q_foot"]
        .into_iter()
        .filter_map(result)
    {
        row.words(Text::same(result.var.symbol), result.amount());
    }
    let is_telling = |id: &&str| match *id {
        LEAST => size(LEAST) < 0.999 * size(G_FOOT.id),
        force => size(force) > 0.0,
    };
    for result in FURTHER.into_iter().filter(is_telling).filter_map(result) {
        row.words(Text::same(result.var.symbol), result.amount());
    }
    let title = text(
        "Loads on the foundation, characteristic; the variable ones include the snow",
        "Lasten auf dem Fundament, charakteristisch; die veränderlichen enthalten den Schnee",
    );
    Some(table(title, vec![row]))
}

/// The lowest storey of the same thickness and masonry. The report derives the worst of such storeys.
pub fn kind_of(stack: &Stack, index: usize) -> usize {
    let kind = |storey: &Storey| {
        let masonry = &storey.masonry;
        (
            storey.t.value(),
            masonry.unit_type,
            masonry.class,
            masonry.mortar,
        )
    };
    let is_alike = |other: &Storey| kind(other) == kind(&stack.storeys[index]);
    stack.storeys.iter().position(is_alike).unwrap_or(index)
}

/// The worst of each row of the matrix.
pub fn by_storey(sheet: &Sheet) -> Vec<Option<Standing>> {
    let worst = |row: Vec<Option<Cell>>| {
        let standings = row.into_iter().flatten().map(|cell| cell.standing);
        standings.reduce(|worst, next| if next > worst { next } else { worst })
    };
    sheet.cells_of_parts().into_iter().map(worst).collect()
}
