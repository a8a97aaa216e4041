//! Which channels of a wall hold bars.

use crate::calc::bars::Bars;
use crate::codes::en1996::section::Layer;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Channel {
    /// From the left end of the wall, in mm.
    pub centre: f64,
    pub is_end: bool,
    pub bars: Option<Bars>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub channels: Vec<Channel>,
}

impl Layout {
    /// The end channels hold `edge`. Inner channels are counted from the nearer end, and every k-th holds `vertical`.
    pub fn new(
        length: f64,
        channel_spacing: f64,
        edge: Option<Bars>,
        vertical: Option<Bars>,
    ) -> Self {
        let count = (length / channel_spacing + 1e-6).floor() as usize;
        let every = vertical.and_then(|bars| bars.spacing).map_or(1, |spacing| {
            (spacing / channel_spacing).round().max(1.0) as usize
        });
        let channel = |index: usize| {
            let from_end = index.min(count - 1 - index);
            let bars = if from_end == 0 {
                edge
            } else {
                vertical.filter(|_| from_end.is_multiple_of(every))
            };
            Channel {
                centre: length / 2.0 + (index as f64 - (count - 1) as f64 / 2.0) * channel_spacing,
                is_end: from_end == 0,
                bars,
            }
        };
        Self {
            channels: (0..count).map(channel).collect(),
        }
    }

    /// How many end channels, or how many inner ones, hold bars.
    pub fn filled(&self, at_ends: bool) -> usize {
        self.channels
            .iter()
            .filter(|channel| channel.is_end == at_ends && channel.bars.is_some())
            .count()
    }

    pub fn layers(&self) -> Vec<Layer> {
        self.channels
            .iter()
            .filter_map(|channel| {
                Some(Layer {
                    depth: channel.centre,
                    area: channel.bars?.area(),
                })
            })
            .collect()
    }

    /// The greatest distance between neighbouring channels that hold at least `area`.
    pub fn widest_gap(&self, area: f64) -> f64 {
        let holding: Vec<Layer> = self
            .layers()
            .into_iter()
            .filter(|layer| layer.area >= area)
            .collect();
        holding
            .windows(2)
            .map(|pair| pair[1].depth - pair[0].depth)
            .fold(0.0, f64::max)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn five_metres_give_the_steel_of_the_thesis_and_a_gap_in_the_middle() {
        let layout = Layout::new(5000.0, 250.0, Bars::parse("4Ø10"), Bars::parse("2Ø8/500"));
        let area: f64 = layout.layers().iter().map(|layer| layer.area).sum();
        assert!((area - 1433.0).abs() < 0.5);
        assert_eq!(
            (
                layout.filled(true),
                layout.filled(false),
                layout.widest_gap(0.0)
            ),
            (2, 8, 750.0)
        );
    }
}
