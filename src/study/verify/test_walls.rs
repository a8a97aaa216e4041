//! Fourteen walls that were loaded to failure, against their calculated resistance.

use std::sync::Arc;

use serde::Deserialize;

use super::Comparison;
use crate::calc::prelude::*;
use crate::methods::infill_shear_wall::{read_load, read_wall};
use crate::methods::{fields::infill, infill_shear_wall};
use crate::plot::Figure;
use crate::plot::chart::{Axis, Chart, Curve, Marker, MarkerKind};
use crate::project::outcome::Outcome;
use crate::proofs::infill::limit::shear_range;

const FILE: &str = include_str!("../../../verification/test-walls.csv");

/// What the walls share: all partial factors 1, and both units with horizontal channels.
const COMMON: [(&str, &str); 4] = [
    ("height", "1.75 m"),
    ("gamma_M", "1"),
    ("gamma_C", "1"),
    ("gamma_S", "1"),
];
const UNIT_20_40: [(&str, &str); 7] = [
    ("unit", "custom"),
    ("delta", "1.15"),
    ("unit_thickness", "200"),
    ("channel_length", "140"),
    ("channel_width", "140"),
    ("channel_spacing", "200"),
    ("horizontal_channels", "true"),
];

/// Forces in kN; `default` and `shares_added` are model-computed.
#[derive(Debug, Deserialize)]
struct Row {
    wall: String,
    unit: String,
    joint: String,
    concrete: String,
    /// Raised where the infill was stronger than its class, to give the same composite strength.
    unit_strength: String,
    length: String,
    edge: String,
    vertical: String,
    horizontal: String,
    f_yk: String,
    f_ywk: String,
    top_load: String,
    test: f64,
    thesis: f64,
    default: f64,
    shares_added: f64,
}

impl Row {
    fn resistance(&self, adds_shares: bool) -> Option<f64> {
        let method = infill_shear_wall::METHOD;
        let mut position = crate::project::starter::position(method, &self.wall);
        let own = [
            ("joint", &self.joint),
            ("concrete", &self.concrete),
            ("unit_strength", &self.unit_strength),
            ("length", &self.length),
            ("edge", &self.edge),
            ("vertical", &self.vertical),
            ("horizontal", &self.horizontal),
            ("f_yk", &self.f_yk),
            ("f_ywk", &self.f_ywk),
            ("N", &self.top_load),
        ];
        position.set(&infill::UNIT, 0, "SBZ.i");
        let unit: &[_] = if self.unit == "20-40" {
            &UNIT_20_40
        } else {
            &[]
        };
        let option = [(
            "add_shares_at_open_foot",
            if adds_shares { "true" } else { "false" },
        )];
        for &(key, written) in own
            .map(|(key, value)| (key, value.as_str()))
            .iter()
            .chain(&COMMON)
            .chain(unit)
            .chain(&option)
        {
            position.set(method.field(key)?, 0, written);
        }
        let inputs = Outcome::of(&Arc::new(position), false, false).inputs;
        Some(shear_range(&read_wall(&inputs)?, read_load(&inputs, 0)?)?.greatest)
    }
}

pub struct TestWalls {
    /// Each with its resistance by default and with the shares added, in newtons.
    walls: Vec<(Row, [f64; 2])>,
}

fn kilonewtons(force: f64) -> Arg {
    Amount::new(force * KN.size, KN).into()
}

impl TestWalls {
    pub fn calculate() -> Self {
        let with_resistances = |row: Row| {
            let resistances =
                [false, true].map(|adds_shares| row.resistance(adds_shares).unwrap_or(f64::NAN));
            (row, resistances)
        };
        Self {
            walls: csv::Reader::from_reader(FILE.as_bytes())
                .deserialize()
                .flatten()
                .map(with_resistances)
                .collect(),
        }
    }

    pub(super) fn comparisons(&self) -> impl Iterator<Item = Comparison> {
        self.walls.iter().flat_map(|(row, found)| {
            [
                (row.default, found[0], "V_max"),
                (row.shares_added, found[1], "V_max, add_shares"),
            ]
            .map(|(wanted, found, key)| {
                let subject = phrase!("{}: {}", "{}: {}", row.wall.as_str(), key);
                Comparison::of_numbers(
                    "Pusch 4, 5".to_owned(),
                    subject,
                    wanted,
                    Some(Amount::new(found, KN)),
                    0.5,
                )
            })
        })
    }

    /// Test over calculation.
    fn ratios(&self, variant: usize) -> impl Iterator<Item = f64> + Clone {
        self.walls
            .iter()
            .map(move |(row, found)| row.test * KN.size / found[variant])
    }

    pub fn write(&self, sheet: &mut Sheet) {
        sheet.heading("Walls tested to failure", "Bis zum Bruch geprüfte Wände");
        sheet.remark(text(
            "Tests in Bucharest, Ljubljana and Pavia, as Pusch reports them in chapters 4 and 5. Calculated with all partial factors 1 and without the detailing rules. Assumed: the same vertical bars in every channel, 2Ø8 in walls 17-5 and 17-6, edge bars 4Ø8 in 17-3 and 17-4, and l = 2.40 m for 2.6 and 2.8. Walls 17-1 and 17-2 count the measured strength of their infill.",
            "Versuche in Bukarest, Ljubljana und Pavia, wie Pusch sie in Kapitel 4 und 5 wiedergibt. Gerechnet mit Teilsicherheitsbeiwerten 1 und ohne Konstruktionsregeln. Angenommen: gleiche Vertikalstäbe in jedem Kanal, 2Ø8 in 17-5 und 17-6, Randstäbe 4Ø8 in 17-3 und 17-4 sowie l = 2,40 m für 2.6 und 2.8. Bei 17-1 und 17-2 zählt die gemessene Festigkeit des Füllbetons.",
        ));
        let ratio = |ratio: f64| Arg::from(Amount::exact((ratio * 100.0).round() / 100.0, RATIO));
        let row = |(row, found): &(Row, [f64; 2])| {
            let each = found.iter().flat_map(|found| {
                [
                    Amount::new(*found, KN).into(),
                    ratio(row.test * KN.size / found),
                ]
            });
            [
                row.wall.as_str().into(),
                kilonewtons(row.test),
                kilonewtons(row.thesis),
            ]
            .into_iter()
            .chain(each)
            .collect()
        };
        let columns = [
            text("Wall", "Wand"),
            text("Test", "Versuch"),
            Text::same("Pusch"),
            Text::same("mauer"),
            text("Test/mauer", "Versuch/mauer"),
            text("Shares added", "Summe"),
            text("Test/added", "Versuch/Summe"),
        ];
        let title = text("Greatest shear force", "Größte Querkraft").into();
        sheet.grid(|| Grid::with_columns(title, columns, self.walls.iter().map(row).collect()));
        for (variant, name) in [
            text("By default", "Mit den Vorgaben"),
            text("With the shares added", "Mit addierten Anteilen"),
        ]
        .into_iter()
        .enumerate()
        {
            let (ratios, count) = (self.ratios(variant), self.walls.len() as f64);
            let mean = ratios.clone().sum::<f64>() / count;
            let deviation = (ratios
                .clone()
                .map(|ratio| (ratio - mean).powi(2))
                .sum::<f64>()
                / (count - 1.0))
                .sqrt();
            let below = self
                .walls
                .iter()
                .zip(ratios)
                .filter(|(_, ratio)| *ratio < 1.0)
                .map(|((row, _), _)| row.wall.as_str());
            sheet.remark(phrase!(
                "{}, test over calculation has a mean of {} and a standard deviation of {}. Below the calculation: {}.",
                "{} hat das Verhältnis Versuch/Rechnung den Mittelwert {} und die Standardabweichung {}. Unter der Rechnung: {}.",
                name, ratio(mean), ratio(deviation), Phrase::list(below)
            ));
        }
        sheet.remark(text(
            "Wall 17-4 also failed below its unreinforced twin and below the thesis's own value; the thesis doubts that test.",
            "Wand 17-4 versagte auch unter der unbewehrten Wand und unter dem Wert der Diplomarbeit, die den Versuch anzweifelt.",
        ));
    }

    pub fn figure(&self) -> (Phrase, Figure) {
        let marker = |(row, found): &(Row, [f64; 2])| {
            let (label, kind) = match row.test * KN.size < found[0] {
                true => (
                    phrase!(
                        "{}, below the calculation",
                        "{}, unter der Rechnung",
                        row.wall.as_str()
                    ),
                    MarkerKind::Selected,
                ),
                false => (row.wall.as_str().into(), MarkerKind::Other),
            };
            Marker {
                label,
                at: [found[0], row.test * KN.size],
                kind,
                passes: true,
            }
        };
        let axis = |name: Text| Axis {
            name: name.into(),
            ..Axis::new("", KN)
        };
        let chart = Chart {
            x: axis(text("calculated", "gerechnet")),
            y: axis(text("tested", "geprüft")),
            curves: vec![
                Curve::new(
                    text("test = calculation", "Versuch = Rechnung"),
                    [[0.0; 2], [800.0 * KN.size; 2]],
                )
                .faint(),
            ],
            markers: self.walls.iter().map(marker).collect(),
        };
        (
            text("Test against calculation", "Versuch gegen Rechnung").into(),
            Figure::Chart(chart),
        )
    }
}
