//! The language and the character set in which a terminal is addressed.

use super::text::{Arg, Lang, Phrase};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Voice {
    pub lang: Lang,
    /// Only 7-bit characters.
    pub ascii: bool,
}

impl Voice {
    pub fn say(self, words: impl Into<Arg>) -> String {
        self.spell(Phrase::from(words.into()).say(self.lang))
    }

    /// Finished words in the terminal's character set.
    pub fn spell(self, words: String) -> String {
        if !self.ascii || words.is_ascii() {
            return words;
        }
        let mut spelt = String::with_capacity(words.len());
        for letter in words.chars() {
            match spelling(letter) {
                _ if letter.is_ascii() => spelt.push(letter),
                Some(letters) if "ÄÖÜ".contains(letter) && spelt.ends_with(char::is_uppercase) => {
                    spelt += &letters.to_uppercase()
                }
                Some(letters) => spelt.push_str(letters),
                None => spelt.push(cell(letter)),
            }
        }
        spelt
    }
}

fn spelling(letter: char) -> Option<&'static str> {
    const SPELLINGS: &str = "äae öoe üue ÄAe ÖOe ÜUe ßss ≤<= ≥>= −- ·* ²2 ³3 ⁴4 ₀0 ₁1 ₂2 ₃3 ₄4 Ød √sqrt ∞inf ‰permille °deg …... †+ ±+- \
        αalpha βbeta γgamma δdelta εeps ζzeta ηeta θtheta κkappa λlambda μmu νnu πpi ρrho σsigma τtau φphi ψpsi \
        ΦPhi ΔDelta ΣSum ↑Up ↓Down ←Left →Right";
    if ('\u{2500}'..='\u{28ff}').contains(&letter) {
        return None;
    }
    SPELLINGS
        .split(' ')
        .find_map(|pair| pair.strip_prefix(letter))
        .or_else(|| {
            deunicode::deunicode_char(letter)
                .map(str::trim)
                .filter(|letters| !letters.is_empty() && !letters.contains(char::is_control))
        })
}

/// The 7-bit character that stands for a drawing character in one cell.
pub fn cell(letter: char) -> char {
    match letter {
        _ if letter.is_ascii() => letter,
        '─' | '┄' => '-',
        '━' | '═' => '=',
        '│' | '┆' => '|',
        '█' | '┃' | '║' => '#',
        '\u{2500}'..='\u{257f}' => '+',
        '░' | '·' => '.',
        '●' | '•' | '◆' => '*',
        '○' => 'o',
        '✓' => '+',
        '✗' | '×' => 'x',
        '‹' | '◀' => '<',
        '›' | '▶' => '>',
        '▲' => '^',
        '▼' => 'v',
        '\u{a0}' | '\u{2800}' => ' ',
        '\u{2801}'..='\u{28ff}' => braille(letter as u32 - 0x2800),
        _ => '?',
    }
}

fn braille(dots: u32) -> char {
    let rows = [0x09, 0x12, 0x24, 0xc0].map(|row| dots & row != 0);
    match rows {
        [true, _, false, false] => '\'',
        [false, false, false, true] => '_',
        [false, false, true, _] => '.',
        [false, true, _, false] => '-',
        _ => ':',
    }
}
