//! How to set a piece tighter, so that it does without a last page that is nearly empty.

/// Type is set no smaller than this, which saves about a fifth of the height.
const LEAST_SQUEEZE: f64 = 0.88;
/// Of a page: a last page with less is nearly empty.
const NEARLY_EMPTY: f64 = 0.12;
/// A position that overruns its first page by less is worth fitting onto it.
const SHORT_OVERRUN: f64 = 0.42;
/// Of a page: what flat fractions save on it.
const SAVED_BY_FLAT: f64 = 0.1;
/// Of a page: by this a length that is foreseen may fall short.
const FORESIGHT: f64 = 0.03;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fit {
    /// The factor on the size of type.
    pub squeeze: f64,
    /// Divisions are written with a stroke, which brings a short position onto one page.
    pub is_flat: bool,
}

impl Fit {
    pub const USUAL: Self = Self {
        squeeze: 1.0,
        is_flat: false,
    };
}

/// In the order in which to try them, for a piece that fills `length` pages.
pub fn tighter(length: f64) -> Vec<Fit> {
    let (full, overrun) = (length.floor(), length.fract());
    let fit = |overrun: f64, is_flat| Fit {
        squeeze: (0.985 - 0.6 * overrun / full).max(LEAST_SQUEEZE),
        is_flat,
    };
    let mut fits = Vec::new();
    if full >= 1.0 && overrun < NEARLY_EMPTY || full == 2.0 && overrun < SHORT_OVERRUN / 2.0 {
        fits.push(fit(overrun, false));
    }
    if full == 1.0 && overrun < SHORT_OVERRUN {
        fits.push(fit((overrun - SAVED_BY_FLAT).max(0.0), true));
        fits.push(fit(1.0, true));
    }
    fits.dedup();
    fits
}

/// For a piece that is foreseen to fill `length` pages; none if it may do without, or is too long.
pub fn onto_one_page(length: f64) -> Option<Fit> {
    let is_overrun = (1.0..1.0 + SHORT_OVERRUN).contains(&length);
    let first = tighter(length + FORESIGHT).first().copied();
    first.filter(|_| is_overrun)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_is_foreseen_to_overrun_one_page_is_squeezed_at_once() {
        for length in [0.99, 1.43, 2.05] {
            assert_eq!(onto_one_page(length), None);
        }
        assert!(onto_one_page(1.02).is_some_and(|fit| !fit.is_flat && fit.squeeze < 0.97));
        assert!(onto_one_page(1.3).is_some_and(|fit| fit.is_flat));
    }

    #[test]
    fn only_a_small_overrun_is_squeezed_and_only_a_single_page_gets_flat_fractions() {
        for length in [0.05, 0.9, 1.43, 2.22, 3.13] {
            assert_eq!(tighter(length), []);
        }
        let [only] = tighter(4.1)[..] else { panic!() };
        assert!(!only.is_flat && only.squeeze > 0.96);
        assert!(!tighter(1.1)[0].is_flat && tighter(1.2)[0].is_flat);
        assert!(tighter(1.41).iter().all(|fit| fit.squeeze >= 0.88));
    }
}
