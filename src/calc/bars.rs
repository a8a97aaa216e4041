//! Reinforcing bars as engineers write them: `4Ø10`, `2Ø8/500`.

use std::fmt;

use super::number::shortest;
use super::parse;
use super::text::Lang;
use super::unit::{Dimension, Unit};

/// The diameters in millimetres that are rolled.
pub const DIAMETERS: [u32; 10] = [6, 8, 10, 12, 14, 16, 20, 25, 28, 32];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bars {
    pub count: u32,
    pub diameter: u32,
    /// In millimetres; none for a single group of bars.
    pub spacing: Option<f64>,
}

impl Bars {
    /// The area of one group in mm².
    pub fn area(self) -> f64 {
        f64::from(self.count) * std::f64::consts::PI * f64::from(self.diameter).powi(2) / 4.0
    }

    pub fn parse(written: &str) -> Option<Self> {
        let (group, spacing) = match written.split_once(['/', '@']) {
            Some((group, spacing)) => (group, Some(length_in_mm(spacing)?)),
            None => (written, None),
        };
        let (count, diameter) = group.split_once(|c| "Øø⌀∅φΦϕdDxX×".contains(c))?;
        let count = if count.trim().is_empty() {
            1
        } else {
            count.trim().parse().ok()?
        };
        let diameter = diameter
            .trim_start_matches([' ', 'Ø', 'ø', '⌀'])
            .trim()
            .trim_end_matches("mm")
            .trim()
            .parse()
            .ok()?;
        Some(Self {
            count,
            diameter,
            spacing,
        })
    }

    /// The same bars in the next larger or smaller size.
    pub fn stepped(self, up: bool) -> Self {
        let next = match up {
            true => DIAMETERS.iter().find(|&&size| size > self.diameter),
            false => DIAMETERS.iter().rfind(|&&size| size < self.diameter),
        };
        Self {
            diameter: next.copied().unwrap_or(self.diameter),
            ..self
        }
    }
}

fn length_in_mm(written: &str) -> Option<f64> {
    let reading = parse::quantity(written).ok()?;
    let unit = Unit::named(if reading.unit.is_empty() {
        "mm"
    } else {
        reading.unit
    })?;
    (unit.dimension == Dimension::Length).then_some(reading.number * unit.size)
}

impl fmt::Display for Bars {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}Ø{}", self.count, self.diameter)?;
        self.spacing.map_or(Ok(()), |spacing| {
            write!(out, "/{}", shortest(spacing, Lang::En))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_usual_spelling_gives_the_same_bars() {
        for written in [
            "2Ø8/500",
            "2ø8/500",
            "2 ⌀ 8 / 50 cm",
            "2d8@500",
            "2x8/0,5 m",
            "2xØ8/500mm",
        ] {
            assert_eq!(
                Bars::parse(written),
                Some(Bars {
                    count: 2,
                    diameter: 8,
                    spacing: Some(500.0)
                }),
                "{written}"
            );
        }
        for written in ["", "8", "2Ø", "-2Ø8", "2Ø8/", "2Ø8/5 kN"] {
            assert_eq!(Bars::parse(written), None, "{written}");
        }
    }
}
